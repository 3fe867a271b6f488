import { Filter } from '../filter/filter.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { dataOf, type LogRecord } from '../record/record.ts';
import { PROXY } from '../record/slots.ts';
import { FilterRules, parseOptions } from './filter-rules.ts';
import { maskRecord } from './mask-record.ts';

/** `secrets` is a wider net than the default's. `personal` masks e-mail addresses, cards, IBANs and phone numbers. */
export type RedactPreset = 'secrets' | 'personal';

/** The options of a RedactFilter. With no preset, key, path or pattern, it is the `secrets` preset. */
export interface RedactFilterOptions {
  /** One set of ready-made rules, or a list of them. */
  preset?: RedactPreset | readonly RedactPreset[] | null | undefined;
  /** Names whose values are masked: whole, in any spelling, at any depth. */
  keys?: readonly string[] | string | null | undefined;
  /** Places from the top of the fields, such as `user.address`, `cards[*].number` or `*.pin`. */
  paths?: readonly string[] | string | null | undefined;
  /** Text to mask wherever it stands. A string is read as a regular expression. */
  patterns?: readonly (RegExp | string)[] | RegExp | string | null | undefined;
  /** What replaces a secret. `[REDACTED]` by default. */
  mask?: string | null | undefined;
  /** At least 16 bytes. What the `personal` preset finds is then replaced by a hash with this key. */
  pseudonymKey?: string | Uint8Array | null | undefined;
}

const REDACTOR = Symbol.for('@log/core.redactor');

interface Redactor {
  readonly options: RedactFilterOptions;
  readonly rules: FilterRules;
  /** Its class's own `filter` method. */
  readonly filter: unknown;
}

/** What a RedactFilter of any copy of core works with. Undefined for any other filter. */
export function redactorOf(filter: unknown): Redactor | undefined {
  return (filter as { [REDACTOR]?: Redactor } | null | undefined)?.[REDACTOR];
}

/** Whether the default would find nothing more to mask in a record that this filter has returned. */
export function coversDefault(filter: unknown): boolean {
  const redactor = redactorOf(filter);
  return redactor?.rules.coversDefault === true && redactor.filter === (filter as RedactFilter).filter;
}

/** The options that a RedactFilter was made with, but for its `pseudonymKey`. Undefined for any other filter. */
export function redactOptionsOf(filter: unknown): RedactFilterOptions | undefined {
  return redactorOf(filter)?.options;
}

/**
 * Masks more than the default does. On a logger it covers all descendants. The caller's objects never change.
 * @example
 * root.addFilter(new RedactFilter({ preset: ['secrets', 'personal'], keys: ['ssn'] }));
 */
export class RedactFilter extends Filter {
  static override name = 'RedactFilter';
  static override parameters: readonly string[] = ['keys', 'paths', 'patterns'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    preset: { type: ['array', 'string'] },
    keys: { type: ['array', 'string'], isShared: true },
    paths: { type: ['array', 'string'], isShared: true },
    patterns: { type: ['array', 'string', 'object'], isShared: true },
    mask: { type: 'string' },
    pseudonymKey: { type: ['string', 'object'], secret: true },
  };

  /** Throws on a preset, key, path or pattern that cannot be read, and on a weak `pseudonymKey`. */
  static checkOptions(options: RedactFilterOptions): void {
    parseOptions(options);
  }

  readonly #rules: FilterRules;

  constructor(options?: RedactFilterOptions | readonly string[]);
  constructor(...args: unknown[]) {
    const given = readOptions<RedactFilterOptions>(RedactFilter, new.target, args);
    super();
    this.#rules = new FilterRules(given);
    const { pseudonymKey: _, ...options } = given;
    Object.defineProperty(this, REDACTOR, { value: { options, rules: this.#rules, filter: ownFilter } });
  }

  override filter(record: LogRecord): LogRecord {
    return maskRecord(dataOf(record), this.#rules)[PROXY];
  }
}

const ownFilter = /* @__PURE__ */ (() => RedactFilter.prototype.filter)();
