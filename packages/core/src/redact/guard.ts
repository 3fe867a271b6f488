// Most texts hold no secret, and one regular expression costs more than writing the text does. So a single pass
// looks up each three characters in a table, and only the rules whose hints are there get to run.

/** The last three characters, without their case. */
const shift = (last: number, code: number): number => ((last << 7) | (code & 127) | 32) & 0x1fffff;
const slotOf = (last: number): number => (last ^ (last >> 9)) & 0x7fff;

/** Tells which of up to 31 rules might find something in a text. */
export class Guard {
  readonly #isEndOfHint = new Uint8Array(0x8000);
  readonly #hints = new Map<number, [hint: string, bit: number][]>();
  #always = 0;

  /** Each rule's hints are in lower case. One with a hint of under three characters always runs. */
  constructor(hintsOfRules: readonly (readonly string[])[]) {
    hintsOfRules.forEach((hints, rule) => {
      for (const hint of hints) {
        if (hint.length < 3) this.#always |= 1 << rule;
        const last = [...hint].reduce((sum, character) => shift(sum, character.charCodeAt(0)), 0);
        this.#isEndOfHint[slotOf(last)] = 1;
        this.#hints.set(last, [...(this.#hints.get(last) ?? []), [hint, 1 << rule]]);
      }
    });
  }

  /** A bit for each such rule. */
  check(text: string): number {
    const isEndOfHint = this.#isEndOfHint;
    let bits = this.#always;
    for (let i = 0, last = 0; i < text.length; i++) {
      last = shift(last, text.charCodeAt(i));
      if (isEndOfHint[slotOf(last)] !== 0) bits = this.#addHints(text, i + 1, last, bits);
    }
    return bits;
  }

  #addHints(text: string, end: number, last: number, known: number): number {
    let bits = known;
    for (const [hint, bit] of this.#hints.get(last) ?? [])
      if (!(bits & bit) && text.slice(end - hint.length, end).toLowerCase() === hint) bits |= bit;
    return bits;
  }
}
