import { refusal } from './error.ts';

/** The size of a file with all that it extends, or of a message to `listen`. */
export const MAX_BYTES = 1_048_576;
/** How many files may extend each other in a row. */
export const MAX_CHAIN = 16;
/** How many files one configuration may have. Each is merged, and polled by `watch`. */
export const MAX_FILES = 100;
/** How deep values may nest. */
export const MAX_DEPTH = 64;
/** The reason given for values that nest deeper. */
export const TOO_DEEP = `values nest deeper than the limit of ${MAX_DEPTH} levels`;

/** A logger's name. The tree looks up each of its prefixes, which is quadratic. */
export const MAX_NAME_LENGTH = 1000;
/** How many of a file's own names are searched for the nearest one. */
export const MAX_CANDIDATES = 200;

const MAX_EXPANSION = 4_194_304;
const COST_OF_AN_ITEM = 16;

/** What one item counts for: empty ones must cost something too. */
export function costOf(value: unknown): number {
  return COST_OF_AN_ITEM + (typeof value === 'string' ? value.length : 0);
}

/** Bounds what references may multiply a small file into. */
export class ExpansionBudget {
  readonly #references: string;
  readonly #spent: { cost: number };

  /** Budgets that are given the same `spent` share one limit. */
  constructor(references: string, spent = { cost: 0 }) {
    this.#references = references;
    this.#spent = spent;
  }

  spend(cost: number): void {
    this.#spent.cost += cost;
    if (this.#spent.cost > MAX_EXPANSION)
      throw refusal(`${this.#references} expand to more than the limit of 4 MB`);
  }
}

/** Refuses nesting before it can overflow the stack. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw refusal(TOO_DEEP);
}

/** How many level rules, or temporary levels, configurations may have in force. Each rule slows disabled calls. */
export const MAX_RULES = 100;
/** The size of one rule's `where`, as JSON. */
export const MAX_WHERE_LENGTH = 65_536;
/** The longest time that a timer can wait, rounded down to days. */
export const MAX_DURATION_MS = 24 * 86_400_000;
