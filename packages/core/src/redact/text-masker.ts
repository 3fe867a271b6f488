import { inspect } from '../value/inspect.ts';
import type { Editor } from './editing-copier.ts';
import { MIN_SECRET_LENGTH, maskAll, spellingsOf } from './known-secrets.ts';
import type { RedactRules } from './redact-rules.ts';

/** A key gives way only to what looks like a token, or `password: 'password'` would lose its key. */
export const MIN_SECRET_LENGTH_IN_KEY = 16;
/** Each secret is looked for in each text. Past this many characters of searching, all text is masked instead. */
const MAX_SEARCH = 500_000_000;
const HAS_ESCAPE = /[%+\\]/;

/** The text that a line shows for a primitive or a function, if that could hold a secret. */
export function textOfScalar(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return `${value}`;
  return typeof value === 'symbol' || typeof value === 'function' ? inspect(value) : undefined;
}

/** What the first pass over a record has found. */
interface Findings {
  readonly secrets: readonly string[];
  readonly texts: readonly string[];
  readonly keys: readonly string[];
  readonly isIncomplete: boolean;
}

/** The second pass: masks the secrets that the record repeats, and what the patterns match. */
export class TextMasker implements Editor {
  readonly replaced = 0;
  readonly #rules: RedactRules;
  readonly #found: Findings;
  readonly #masksAll: boolean;
  #shortestSecret = Infinity;
  #spellings: string[] | undefined;

  constructor(rules: RedactRules, found: Findings) {
    this.#rules = rules;
    this.#found = found;
    // Starting a search costs about as much as reading 20 characters.
    let characters = found.keys.length * 80;
    for (const text of found.texts) characters += text.length + 20;
    for (const { length } of found.secrets) if (length < this.#shortestSecret) this.#shortestSecret = length;
    this.#masksAll = found.isIncomplete || characters * found.secrets.length > MAX_SEARCH;
  }

  /** Whether a pass would change anything. Most records need none. */
  isNeeded(): boolean {
    for (const text of this.#found.texts) if (this.text(text) !== text) return true;
    for (const key of this.#found.keys) if (this.key(key) !== key) return true;
    return false;
  }

  enter(): undefined {}

  leave(): void {}

  scalar(value: unknown): unknown {
    const text = textOfScalar(value);
    const masked = text && this.text(text);
    return masked === text ? value : masked;
  }

  key(key: string): string {
    return this.text(key, MIN_SECRET_LENGTH_IN_KEY);
  }

  text(text: string, shortest = MIN_SECRET_LENGTH): string {
    const { mask, hasPatterns, maskPatterns } = this.#rules;
    if (text === mask) return text;
    let masked = text;
    if (text.length >= shortest) {
      if (this.#masksAll) return mask;
      if (text.length >= this.#shortestSecret) masked = maskAll(text, this.#secretsFor(text, shortest), mask);
    }
    try {
      return hasPatterns ? maskPatterns(masked) : masked;
    } catch {
      return mask; // a pattern has run out of stack
    }
  }

  #secretsFor(text: string, shortest: number): readonly string[] {
    let { secrets } = this.#found;
    // Other spellings are slow to make, and can only stand in text that has an escape.
    if (HAS_ESCAPE.test(text)) {
      this.#spellings ??= secrets.flatMap(spellingsOf);
      secrets = this.#spellings;
    }
    return shortest > MIN_SECRET_LENGTH ? secrets.filter((secret) => secret.length >= shortest) : secrets;
  }
}
