// Most texts hold no secret, and one regular expression costs more than writing the text does. So a single pass
// looks up three bytes at a time in a table, and only the rules whose hints are there get to run.
import { SCRATCH_TEXT, scratch, scratchView, toScratch } from '../text/scratch.ts';

/** Three bytes without their letter case. */
const THREE = 0x5f5f5f;
const TWO = 0x5f5f;
/** The pieces of a long text overlap by more than any hint's length. */
const OVERLAP = 64;

interface Hint {
  readonly text: string;
  readonly bit: number;
  /** Another hint with the same last three bytes. */
  readonly next: Hint | undefined;
}

/** Tells which of up to 31 rules might find something in a text. */
export class Guard {
  /**
   * The last three bytes of each hint, and the three before its last. One of the two ends at an even place, so
   * the pass can take two bytes a step. The second and third byte are the index, and the first picks a bit.
   */
  readonly #triples = new Int32Array(TWO + 1);
  readonly #hintsByEnd = new Map<number, Hint>();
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

  #add(text: string, bit: number): void {
    const end = text.length;
    const last =
      (text.charCodeAt(end - 3) | (text.charCodeAt(end - 2) << 8) | (text.charCodeAt(end - 1) << 16)) & THREE;
    (this.#triples[last >> 8] as number) |= 1 << last;
    // Any byte may stand before a hint of three.
    (this.#triples[last & TWO] as number) |= end > 3 ? 1 << text.charCodeAt(end - 4) : -1;
    this.#hintsByEnd.set(last, { text, bit, next: this.#hintsByEnd.get(last) });
  }

  /** A bit for each such rule. */
  check(text: string): number {
    if (text.length > SCRATCH_TEXT) return this.#checkInPieces(text);
    const length = toScratch(text);
    let bits = this.#always;
    for (let end = 2, first = 0; end <= length; end += 2) {
      const pair = scratchView.getUint16(end - 2, true);
      if (this.#has(first, pair)) bits |= this.#endingAt(end, length) | this.#endingAt(end + 1, length);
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

  /** The bits of the hints that end after `end` bytes of the scratch area, which has `length`. */
  #endingAt(end: number, length: number): number {
    if (end < 3 || end > length) return 0;
    const last = scratchView.getInt32(end - 3, true) & THREE;
    const before = end > 3 ? (scratch[end - 4] as number) : 0;
    if (!(this.#has(last, last >> 8) && this.#has(before, last))) return 0;
    let bits = 0;
    for (let hint = this.#hintsByEnd.get(last); hint; hint = hint.next)
      if (endsAt(hint.text, end)) bits |= hint.bit;
    return bits;
  }

  #has(first: number, pair: number): boolean {
    return (((this.#triples[pair & TWO] as number) >> first) & 1) === 1;
  }
}

function endsAt(hint: string, end: number): boolean {
  const start = end - hint.length;
  for (let i = 0; i < hint.length; i++)
    if (start < 0 || ((scratch[start + i] as number) ^ hint.charCodeAt(i)) & THREE) return false;
  return true;
}
