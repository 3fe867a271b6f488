import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { confirmationOf } from '../record/confirmation.ts';
import { copyRecord, type LogRecord } from '../record/record.ts';
import { atExit } from '../report/exit.ts';
import { notice } from '../report/notice.ts';
import { intern } from '../text/intern.ts';
import { toText } from '../value/inspect.ts';
import { Filter } from './filter.ts';
import { probing } from './probe.ts';

/** The options of a RateLimitFilter. */
export interface RateLimitFilterOptions {
  /** How many records of one kind pass in each period. */
  limit: number;
  /** The period. 1000 by default. */
  perMs?: number | null | undefined;
}

interface Window {
  start: number;
  passed: number;
  suppressed: number;
}

const MAX_KINDS = 10_000;
const MAX_TEMPLATE_LENGTH = 500;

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
 * Limits each logger, level and message template. The next record that passes carries `suppressed: n`.
 * @example
 * handler.addFilter(new RateLimitFilter({ limit: 10, perMs: 60_000 }));
 */
export class RateLimitFilter extends Filter {
  static override name = 'RateLimitFilter';
  static override parameters: readonly string[] = ['limit', 'perMs'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    limit: { type: 'integer', min: 1, required: true },
    perMs: { type: 'number', min: 1 },
  };

  readonly limit: number;
  readonly perMs: number;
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
  }

  override filter(record: LogRecord): boolean | LogRecord {
    if (confirmationOf(record)) return true;
    const key = `${record.levelno}\0${record.name}\0${toText(record.msg).slice(0, MAX_TEMPLATE_LENGTH)}`;
    const now = Date.now();
    const current = this.#windows.get(key);
    const window = current ?? this.#older.get(key) ?? { start: now, passed: 0, suppressed: 0 };
    // The clock may be set back, too.
    const isOver = now - window.start >= this.perMs || now < window.start;
    if (probing.isRunning) return isOver || window.passed < this.limit;
    if (!current) this.#remember(key, window);
    if (isOver) Object.assign(window, { start: now, passed: 0 });
    if (window.passed >= this.limit) {
      window.suppressed++;
      this.#uncounted.change(1);
      return false;
    }
    window.passed++;
    if (window.suppressed === 0) return true;
    // A copy, because other handlers have not missed those records.
    const copy = copyRecord(record);
    copy.extra.suppressed = window.suppressed;
    this.#uncounted.change(-window.suppressed);
    window.suppressed = 0;
    return copy;
  }

  /** Prints how many suppressed records no line has counted, and starts afresh. A reload that drops the filter calls it. */
  reportSuppressed(): void {
    this.#uncounted.report();
    this.#windows.clear();
    this.#older.clear();
  }

  #remember(key: string, window: Window): void {
    if (this.#windows.size >= MAX_KINDS) [this.#older, this.#windows] = [this.#windows, new Map()];
    this.#windows.set(intern(key), window);
  }
}
