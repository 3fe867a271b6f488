import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { confirmationOf } from '../record/confirmation.ts';
import { copyRecord, type LogRecord } from '../record/record.ts';
import { atExit } from '../report/exit.ts';
import { notice } from '../report/notice.ts';
import { intern } from '../text/intern.ts';
import { inspect } from '../value/inspect.ts';
import { Filter } from './filter.ts';
import { probing } from './probe.ts';
import { errorType, templateKey, valuesKey } from './record-kind.ts';

/** The options of a RateLimitFilter. */
export interface RateLimitFilterOptions {
  /** How many records of one kind pass in each period. */
  limit: number;
  /** The period. 1000 by default. */
  perMs?: number | null | undefined;
  /** Fields whose values are counted apart, where `error` is the error's type and message. `['error']` by default. */
  by?: readonly string[] | string | null | undefined;
}

/** The counts of one kind of record. A template's own window is that of its records with none of the `by` fields. */
interface Window {
  start: number;
  passed: number;
  suppressed: number;
  /** Of a template: how many have passed, whatever their values. */
  passedInAll: number;
  /** Of a template: the suppressed records whose values have no window. */
  suppressedOthers: number;
  /** Of a template: the types of the errors that have passed. */
  types?: Set<string> | undefined;
}

const MAX_KINDS = 10_000;
/** A template passes this many times the limit in all, or an id in an error's message would lift the limit. */
const LIMITS_PER_TEMPLATE = 10;
/** An error of a type that has passed stops here, so that its flood leaves room for the first of another type. */
const LIMITS_FOR_SEEN_TYPES = 8;

const newWindow = (start: number): Window => ({
  start,
  passed: 0,
  suppressed: 0,
  passedInAll: 0,
  suppressedOthers: 0,
});

function namesOf({ by }: RateLimitFilterOptions): readonly string[] {
  const names =
    typeof by === 'string'
      ? by
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean)
      : [...(by ?? ['error'])];
  for (const name of names)
    if (typeof name !== 'string' || name.trim() === '')
      throw new TypeError(`RateLimitFilter: ${inspect(name)} is not a field's name`);
  return names;
}

/** Suppressed records that no later record has counted yet. The exit hook holds this, and not the filter. */
class Uncounted {
  #count = 0;
  #cancelReport: (() => void) | undefined;

  change(by: number): void {
    this.#count += by;
    if (this.#count > 0) this.#cancelReport ??= atExit(() => this.report(), 'report');
    else {
      this.#cancelReport?.();
      this.#cancelReport = undefined;
    }
  }

  report(): void {
    if (this.#count > 0)
      notice(`RateLimitFilter suppressed ${this.#count} record(s) that no later line counted`);
    this.#count = 0;
    this.change(0);
  }
}

/**
 * Limits each logger, level, message template and error. The next record that passes carries `suppressed: n`.
 * @example
 * handler.addFilter(new RateLimitFilter({ limit: 10, perMs: 60_000 }));
 */
export class RateLimitFilter extends Filter {
  static override name = 'RateLimitFilter';
  static override parameters: readonly string[] = ['limit', 'perMs', 'by'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    limit: { type: 'integer', min: 1, required: true },
    perMs: { type: 'number', min: 1 },
    by: { type: ['array', 'string'] },
  };

  /** Throws on a name in `by` that is empty or no string. */
  static checkOptions(options: RateLimitFilterOptions): void {
    namesOf(options);
  }

  readonly limit: number;
  readonly perMs: number;
  readonly by: readonly string[];
  // Two generations bound the memory: a kind that is not seen while one fills up is forgotten.
  #windows = new Map<string, Window>();
  #older = new Map<string, Window>();
  readonly #uncounted = new Uncounted();

  constructor(options: RateLimitFilterOptions | number);
  constructor(...args: unknown[]) {
    const options = readOptions<RateLimitFilterOptions>(RateLimitFilter, new.target, args);
    super();
    this.limit = options.limit;
    this.perMs = options.perMs ?? 1000;
    this.by = namesOf(options);
  }

  override filter(record: LogRecord): boolean | LogRecord {
    if (confirmationOf(record)) return true;
    const key = templateKey(record);
    const values = valuesKey(record, this.by);
    const now = Date.now();
    const template = this.#find(key) ?? this.#remember(key, newWindow(now));
    const known = values ? this.#find(values + key) : template;
    const type = values && this.by.includes('error') ? errorType(record) : undefined;
    const limits = type && template.types?.has(type) ? LIMITS_FOR_SEEN_TYPES : LIMITS_PER_TEMPLATE;
    const hasRoom =
      (this.#isOver(template, now) || template.passedInAll < this.limit * limits) &&
      (!known || this.#isOver(known, now) || known.passed < this.limit);
    if (probing.isRunning) return hasRoom;
    if (!hasRoom) {
      // Values get a window only once they pass, so that a flood of new ones does not push out the other counts.
      if (known) known.suppressed++;
      else template.suppressedOthers++;
      this.#uncounted.change(1);
      return false;
    }
    const window = known ?? this.#remember(values + key, newWindow(now));
    this.#renew(template, now).passedInAll++;
    if (type) template.types = (template.types ?? new Set<string>()).add(type);
    this.#renew(window, now).passed++;
    const suppressed = window.suppressed + template.suppressedOthers;
    if (suppressed === 0) return true;
    // A copy, because other handlers have not missed those records.
    const copy = copyRecord(record);
    copy.extra.suppressed = suppressed;
    this.#uncounted.change(-suppressed);
    window.suppressed = 0;
    template.suppressedOthers = 0;
    return copy;
  }

  /** Prints how many suppressed records no line has counted, and starts afresh. A reload that drops the filter calls it. */
  reportSuppressed(): void {
    this.#uncounted.report();
    this.#windows.clear();
    this.#older.clear();
  }

  #isOver({ start }: Window, now: number): boolean {
    // The clock may be set back, too.
    return now - start >= this.perMs || now < start;
  }

  #renew(window: Window, now: number): Window {
    return this.#isOver(window, now)
      ? Object.assign(window, { start: now, passed: 0, passedInAll: 0, types: undefined })
      : window;
  }

  #find(key: string): Window | undefined {
    const current = this.#windows.get(key);
    if (current) return current;
    const older = this.#older.get(key);
    return older && this.#remember(key, older);
  }

  #remember(key: string, window: Window): Window {
    if (probing.isRunning) return window;
    if (this.#windows.size >= MAX_KINDS) [this.#older, this.#windows] = [this.#windows, new Map()];
    this.#windows.set(intern(key), window);
    return window;
  }
}
