// What a row of the table of rules looks like. rule-table.ts has the rows, and rules.ts runs them.
import type { Rules } from './rules.ts';

// Where a name stands, from the surest place to the least sure. A rule holds as far as its `reach`.
export const KEY = 0;
/** In JSON inside a text, or in an HTTP message's head. */
export const JSON_TEXT = 1;
export const QUERY = 2;
/** As `name=value` in any text. */
export const PAIR = 3;
/** As `name: value`, `--name value` and the like. */
export const PROSE = 4;

/** A part of a text, and what stands in its place if not the mask. */
export type Span = [start: number, end: number, replacement?: string | undefined];

/** Masks values by their name. */
export interface NameRule {
  /** Tried on a name's words in lower case, such as `db.api key`, and on its letters alone, `dbapikey`. */
  readonly name: RegExp;
  /** How the names end, for the guard. */
  readonly endings?: string;
  readonly reach: number;
  /** Whether this value is masked. `holder` is the object that has it, if it is not in a text. */
  takes(value: unknown, holder: object | undefined, rules: Rules): boolean;
}

/** Adds what it finds in a text to `spans`, in time that is linear in the text's length. */
export type Finder = (text: string, spans: Span[], rules: Rules, depth: number) => void;

/** Masks parts of any text. With neither `hints` nor `afterName`, it reads every text, and numbers too. */
export interface TextRule {
  readonly find: Finder;
  /** It finds nothing in a text that has none of these, in any letter case. */
  readonly hints?: string;
  /** The same, for a secret's name with one of these characters after it. */
  readonly afterName?: string;
}

export type Rule = NameRule | TextRule;
