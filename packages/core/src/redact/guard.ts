// Most texts hold no secret, and one regular expression costs more than writing the text does. So a single pass
// looks up each three characters in a table, and only the rules whose hints are there get to run.

const step = (hash: number, code: number): number => ((hash << 5) | (code & 31)) & 0x7fff;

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
        const hash = [...hint].reduce((sum, character) => step(sum, character.charCodeAt(0)), 0);
        this.#isEndOfHint[hash] = 1;
        this.#hints.set(hash, [...(this.#hints.get(hash) ?? []), [hint, 1 << rule]]);
      }
    });
  }

  /** A bit for each such rule. */
  check(text: string): number {
    const isEndOfHint = this.#isEndOfHint;
    let bits = this.#always;
    for (let i = 0, hash = 0; i < text.length; i++) {
      hash = step(hash, text.charCodeAt(i));
      if (isEndOfHint[hash] === 0) continue;
      for (const [hint, bit] of this.#hints.get(hash) ?? [])
        if (!(bits & bit) && text.slice(i + 1 - hint.length, i + 1).toLowerCase() === hint) bits |= bit;
    }
    return bits;
  }
}
