// Most texts hold no secret, and one regular expression costs more than writing the text does. So a single pass
// looks up three bytes at a time in a table, and only the rules whose hints are there get to run.
import { SCRATCH_TEXT, scratch, scratchView, toScratch } from '../text/scratch.ts';

/** Three bytes without their letter case. */
const THREE = 0x5f5f5f;
const TWO = 0x5f5f;
/** The pieces of a long text overlap by more than any hint's length. */
const OVERLAP = 64;

interface Hint {
  readonly codes: readonly number[];
  readonly bit: number;
}

const wordOf = (codes: readonly number[]): number => codes.reduceRight((word, code) => (word << 8) | code, 0);

/** Tells which of up to 31 rules might find something in a text. */
export class Guard {
  /**
   * The last three bytes of each hint, and the three before its last. One of the two ends at an even place, so
   * the pass can take two bytes a step. The second and third byte are the index, and the first picks a bit.
   */
  readonly #triples = new Int32Array(TWO + 1);
  readonly #hintsByEnd = new Map<number, Hint[]>();
  #always = 0;

  /** A rule always runs if one of its hints is not ASCII, or has under three characters. */
  constructor(hintsOfRules: readonly (readonly string[])[]) {
    hintsOfRules.forEach((hints, rule) => {
      for (const hint of hints) {
        if (/^[\0-\x7f]{3,64}$/.test(hint)) this.#add(hint, 1 << rule);
        else this.#always |= 1 << rule;
      }
    });
  }

  #add(hint: string, bit: number): void {
    const codes = Array.from(hint, (character) => character.charCodeAt(0) & THREE);
    const last = wordOf(codes.slice(-3));
    (this.#triples[last >> 8] as number) |= 1 << last;
    // Any byte may stand before a hint of three.
    (this.#triples[last & 0xffff] as number) |= codes.length > 3 ? 1 << (codes.at(-4) as number) : -1;
    this.#hintsByEnd.set(last, [...(this.#hintsByEnd.get(last) ?? []), { codes, bit }]);
  }

  /** A bit for each such rule. */
  check(text: string): number {
    if (text.length > SCRATCH_TEXT) return this.#checkInPieces(text);
    const triples = this.#triples;
    const length = toScratch(text);
    let bits = this.#always;
    for (let end = 2, first = 0; end <= length; end += 2) {
      const pair = scratchView.getUint16(end - 2, true);
      if (((triples[pair & TWO] as number) >> first) & 1) bits |= this.#near(end, length);
      first = pair >> 8;
    }
    return bits;
  }

  #checkInPieces(text: string): number {
    let bits = 0;
    for (let at = 0; at < text.length; at += SCRATCH_TEXT - OVERLAP)
      bits |= this.check(text.slice(at, at + SCRATCH_TEXT));
    return bits;
  }

  #near(end: number, length: number): number {
    return (end > 2 ? this.#endingAt(end) : 0) | (end < length ? this.#endingAt(end + 1) : 0);
  }

  /** The bits of the hints that end there. */
  #endingAt(end: number): number {
    const last = scratchView.getInt32(end - 3, true) & THREE;
    const before = end > 3 ? (scratch[end - 4] as number) : 0;
    if (
      !(
        ((this.#triples[last >> 8] as number) >> last) &
        ((this.#triples[last & TWO] as number) >> before) &
        1
      )
    )
      return 0;
    const hints = this.#hintsByEnd.get(last);
    let bits = 0;
    for (let i = 0; hints !== undefined && i < hints.length; i++) {
      const { codes, bit } = hints[i] as Hint;
      const start = end - codes.length;
      let same = 0;
      while (start >= 0 && same < codes.length && ((scratch[start + same] as number) & THREE) === codes[same])
        same++;
      if (same === codes.length) bits |= bit;
    }
    return bits;
  }
}
