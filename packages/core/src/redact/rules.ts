import { BoundedCache } from '../text/bounded-cache.ts';
import { isObject } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { Guard } from './guard.ts';
import { isKeptMask, MASK } from './masks.ts';
import { JSON_TEXT, KEY, type NameRule, type Rule, type Span, type TextRule } from './rule.ts';

/** A property's name, or an index. */
export type Step = string | number;

const NO_SPANS: readonly Span[] = [];

/** Not a literal, since the class of all letters is slow to build, and few names need it. */
const NO_LETTERS = '\\P{L}+';

const keepLetters = (text: string): string =>
  /[^\0-\x7f]/.test(text) ? text.replace(new RegExp(NO_LETTERS, 'gu'), ' ') : ' ';

/** The two forms of a name that rules are tried on. */
export function formsOf(name: string): [words: string, letters: string] {
  const words = name
    .slice(-256)
    .replace(/\[|%5[bd]/gi, '.')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d.]+/g, keepLetters)
    .trim()
    .replace(/[ .]+$/, '');
  return [words, words.replace(/[ .]/g, '') || name];
}

/** Rows of the table of rules, ready to run. */
export class Rules {
  readonly mask: string;
  /** These rules or wider ones, for a search that does not know the path to a value. */
  suspects: Rules = this;
  /** Whether no cost is spared in looking for what a record repeats. */
  readonly isThorough: boolean = false;
  readonly readsNumbers: boolean;
  /** How the secret names end. */
  readonly endings: readonly string[];
  readonly #textRules: TextRule[];
  readonly #guard: Guard;
  readonly #rulesOfName: BoundedCache<NameRule[]>;
  /** Whether a key needs no closer look, whatever its value. */
  readonly plainKeys = new BoundedCache((key) => !this.knows(key, KEY) && this.find(key).length === 0);

  constructor(rules: readonly Rule[], mask = MASK) {
    const byName = rules.filter((rule) => 'name' in rule);
    const endings = byName.flatMap((rule) => rule.endings?.split(' ') ?? []);
    this.mask = mask;
    this.endings = endings;
    this.#textRules = rules.filter((rule) => 'find' in rule);
    this.readsNumbers = this.#textRules.some((rule) => !rule.hints && !rule.afterName);
    this.#guard = new Guard(
      this.#textRules.map(({ hints = '', afterName }) =>
        afterName
          ? endings.flatMap((ending) => [...afterName].map((next) => ending + next))
          : hints.split('|'),
      ),
    );
    this.#rulesOfName = new BoundedCache((name) => {
      const forms = formsOf(name);
      return byName.filter((rule) => forms.some((form) => rule.name.test(form)));
    });
  }

  /** Whether some value of this name is masked there. */
  knows(name: string, place = JSON_TEXT): boolean {
    return this.#rulesOfName.get(name).some(({ reach }) => reach >= place);
  }

  /** Whether this value is masked for its name. */
  hides(givenName: unknown, given: unknown, holder?: object, place = KEY): boolean {
    const name = isObject(givenName) ? resolve(givenName) : givenName;
    if (typeof name !== 'string') return false;
    for (const rule of this.#rulesOfName.get(name)) {
      const value = resolve(given);
      if (value !== undefined && rule.reach >= place && rule.takes(value, holder, this))
        return !this.isMask(value);
    }
    return false;
  }

  isMask(value: unknown): boolean {
    return value === this.mask || isKeptMask(value);
  }

  /** Whether a text has a secret in it, or has a secret's name where a value could follow. */
  isSuspect(text: string): boolean {
    const bits = this.#guard.check(text);
    const hasName = (rule: TextRule, i: number): unknown => rule.afterName && bits & (1 << i);
    return bits !== 0 && (this.#textRules.some(hasName) || this.#run(text, bits, 0).length > 0);
  }

  /** The parts of a text to mask. `depth` counts how often it has been decoded. */
  find(text: string, depth = 0): readonly Span[] {
    const bits = this.#guard.check(text);
    return bits === 0 ? NO_SPANS : this.#run(text, bits, depth);
  }

  #run(text: string, bits: number, depth: number): Span[] {
    const spans: Span[] = [];
    try {
      for (let i = 0; bits >> i !== 0; i++)
        if ((bits >> i) & 1) this.#textRules[i]?.find(text, spans, this, depth);
    } catch {
      spans.push([0, text.length]); // a pattern has run out of stack
    }
    if (spans.length === 0) return spans;
    return spans.filter(([start, end]) => start < end && !this.isMask(text.slice(start, end)));
  }

  /**
   * The name that a list gives an item, where `outer` leads to the list. Only Node's `rawHeaders` and a list of
   * entries are sure to be pairs: `['password', 'email']` may as well be the fields that a form lacks.
   */
  nameOfItem(list: unknown[], index: number, outer: Step | undefined): unknown {
    const isPairs = outer === 'rawHeaders' || (typeof outer === 'number' && list.length === 2);
    return isPairs && index % 2 === 1 ? read(list, index - 1) : undefined;
  }

  /** The name that the message or an argument gives the next argument. */
  nameOfArgument?(previous: unknown, value: unknown): string | undefined;

  /** Whether the value at this place is masked. */
  isOnPath?(path: readonly Step[]): boolean;
}

/** A text with its spans replaced. Those that overlap become one mask. */
export function replaceSpans(text: string, spans: readonly Span[], mask: string): string {
  const parts: string[] = [];
  let done = 0;
  for (const [start, end, replacement = mask] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = parts.at(-1) as string;
    if (start >= done) parts.push(text.slice(done, start), replacement);
    else if (!last.includes(mask) && (end > done || replacement.includes(mask)))
      parts[parts.length - 1] = mask;
    done = Math.max(done, end);
  }
  return parts.join('') + text.slice(done);
}
