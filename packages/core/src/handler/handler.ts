import { hasProcess } from '#platform';
import { Filterer, type FilterLike, runFilters } from '../filter/filterer.ts';
import { defaultFormatter } from '../format/text/formatter.ts';
import { getLevelName, type Level, NOTSET, SILENT, toLevel } from '../levels.ts';
import { checkOption, type OptionSpecs } from '../options/option-spec.ts';
import { type Configurable, checkSubclassOptions, readOptions } from '../options/read-options.ts';
import { calls } from '../record/caller.ts';
import { confirming } from '../record/confirmation.ts';
import type { LogRecord } from '../record/record.ts';
import { maskText } from '../redact/mask-text.ts';
import { type Backlog, Counts, countFailure, countTaken } from '../report/counts.ts';
import { printFailure } from '../report/failure.ts';
import { catchRejection, isThenable } from '../report/rejection.ts';
import { holdRecords, signals } from '../report/signals.ts';
import { hasBrand, INSPECT } from '../value/kinds.ts';
import { emits } from './emits.ts';
import { setMaxLevel } from './max-level.ts';
import { handlerName, register, registry, shownOutput } from './registry.ts';
import { shutdown, startFlushes } from './shutdown.ts';

const HANDLER = Symbol.for('@log/core.handler');

/** A Formatter, or anything else that turns a record into text. */
export interface FormatterLike {
  format(record: LogRecord, handler?: Handler): string;
}

/** The options that every handler takes. */
export interface HandlerOptions {
  /** The lowest level that the handler takes. */
  level?: Level | null | undefined;
  /** The highest level that the handler takes. Unlike `level`, it also holds behind a wrapper. */
  maxLevel?: Level | null | undefined;
  formatter?: FormatterLike | null | undefined;
  filters?: readonly FilterLike[] | null | undefined;
  /** The name for `getHandlerByName`, reports and `explain`. */
  name?: string | null | undefined;
}

/** What a handler tells `explain` about the way that records take through it. */
export interface HandlerRouting {
  /** It throws every record away. */
  discards?: boolean | undefined;
  /** It checks the level of each handler in `forwardsTo` before it passes a record on. */
  checksTargetLevels?: boolean | undefined;
  /** A configuration leaves it, or a wrapper of it, on its logger, as it must a worker's way to its parent. */
  isPermanent?: boolean | undefined;
  /** Equal for handlers that write to the same place. By default, the text of `describeOutput`. */
  destination?: unknown;
  /** Copies of the RedactFilters that its records meet in another thread or process. */
  redactors?: readonly { filter(record: LogRecord): LogRecord }[] | undefined;
  /** A sentence about what happens to a record of this level, if there is something to add. */
  noteFor?(levelno: number): string | undefined;
}

/**
 * Sends records somewhere. A subclass needs only `emit`.
 *
 * @example
 * class Alert extends Handler {
 *   emit(record: LogRecord) {
 *     pager.send(this.format(record));
 *   }
 * }
 */
export class Handler extends Filterer {
  static override name = 'Handler';

  /** The constructor's parameters in Python's order. A subclass lists its own options here. */
  static parameters: readonly string[] = ['level'];
  /** What each option takes, in addition to the parent class's. */
  static optionSpecs: OptionSpecs = {
    level: { type: 'level' },
    maxLevel: { type: 'level', yields: true },
    formatter: { type: 'object', method: 'format' },
    filters: { type: 'array' },
    name: { type: 'string' },
  };

  /** @internal Left out of the types, where a subclass's own would have to match it. */
  static checkOptions(
    { level = NOTSET, maxLevel = SILENT }: Record<string, number>,
    target: Configurable,
  ): void {
    if (!maxLevel || (maxLevel < level && level < SILENT))
      throw new RangeError(`${target.name}: no record would pass this maxLevel`);
  }

  /** `describeRouting` for a handler that is not made, from its checked options. `log-config` calls it. */
  static describeRouting?(options: never): HandlerRouting;

  formatter: FormatterLike | null;
  /** @internal Closed, with no record since. */
  _isClosed = false;
  /** @internal */
  declare _maxLevel: number | undefined;
  /** @internal */
  readonly _healthCounts = new Counts();
  readonly #options: object;
  #level: number;
  #name: string | null = null;

  constructor(options?: HandlerOptions | Level);
  constructor(...args: unknown[]) {
    const options = readOptions<HandlerOptions>(Handler, new.target, args);
    super();
    (this as { [HANDLER]?: true })[HANDLER] = true;
    this.#options = options;
    this.#level = (options.level as number | undefined) ?? NOTSET;
    if (options.maxLevel) setMaxLevel(this, options.maxLevel as number);
    this.formatter = options.formatter ?? null;
    for (const filter of options.filters ?? []) super.addFilter(filter);
    this.#rename(options.name ?? null);
    register(this);
    // A subclass may override `handleError`, and call that itself, so the counting goes in front of it.
    this._healthCounts.countsErrors = countAndHandleError;
    Object.defineProperty(this, 'handleError', {
      value: countAndHandleError,
      writable: true,
      configurable: true,
    });
    if (hasProcess) signals.handlers ??= { startFlushes, shutdown };
    this.createLock();
  }

  /** The lowest level that the handler takes. */
  get level(): number {
    return this.#level;
  }
  set level(level: Level) {
    this.#level = toLevel(level);
  }

  /** The name for `getHandlerByName`. */
  get name(): string | null {
    return this.#name;
  }
  set name(name: string | null) {
    this.#rename(name);
  }

  /** Python's getter for `name`. */
  get_name(): string | null {
    return this.name;
  }

  /** Python's setter for `name`. */
  set_name(name: string | null): void {
    this.name = name;
  }

  /** Sets the lowest level that the handler takes. */
  setLevel(level: Level): void {
    this.level = level;
  }

  /** Sets the formatter. With none, the message and its fields are written. */
  setFormatter(formatter: FormatterLike | null): void {
    if (formatter != null) checkOption('A formatter', { type: 'object', method: 'format' }, formatter);
    this.formatter = formatter ?? null;
  }

  /** The record as text, by the handler's formatter. */
  format(record: LogRecord): string {
    return (this.formatter ?? defaultFormatter()).format(record, this);
  }

  /** Sends the record. What it throws, or what its promise rejects with, goes to `handleError`. */
  emit(_record: LogRecord): void {
    throw new Error(`${this.constructor.name} must implement emit(record)`);
  }

  /** Filters the record and emits it. Returns the record that was emitted, or false. */
  handle(record: LogRecord): LogRecord | boolean {
    const passed = runFilters(this, record);
    if (!passed) return false;
    this._isClosed = false;
    countTaken(this, this._healthCounts, (calls.current?.data ?? passed).created);
    try {
      this.acquire();
      try {
        const result: unknown = this.emit(passed);
        if (result !== undefined) this.#awaitEmit(result, passed);
        confirming.tracker?.emitted(this, passed, result);
        emits.noted?.push([this, passed]);
        if (hasProcess) emits.meter?.emitted(this, passed);
      } finally {
        // A value's `toString` may have closed the handler before the record went into its buffer.
        this._isClosed = false;
        this.release();
      }
    } catch (error) {
      this._healthCounts.refused++;
      reportHandlerError(this, passed, error);
    }
    return passed;
  }

  /** Reports a failure on stderr: each cause once, then in counted summaries. `lost` counts records. */
  handleError(_record: LogRecord | undefined, error?: unknown, lost = 1): void {
    printFailure(this, `${handlerName(this)} failed`, error, lost, maskText);
  }

  /** Sends what is held back. */
  flush(): void | Promise<void> {}

  /** Frees what the handler holds, and its name. Safe to call twice. */
  close(): void | Promise<void> {
    this._isClosed = true;
    this.#unlist();
  }

  /** A hook for a subclass that shares something between threads. JavaScript itself needs no lock. */
  createLock(): void {}

  /** Called before each `emit`. */
  acquire(): void {}

  /** Called after each `emit`. */
  release(): void {}

  /** Where the records go, in a few words, for reports and `explain`. */
  describeOutput(): string {
    return '';
  }

  /** Tells `health` and `flush` what the handler holds back, if it does. */
  describeBacklog(): Backlog | undefined {
    return undefined;
  }

  /** The handlers that this one passes records to. They are flushed after it. */
  forwardsTo(): readonly Handler[] {
    return [];
  }

  /** Tells `explain` how records pass through this handler. */
  describeRouting(): HandlerRouting | undefined {
    return undefined;
  }

  /** Whether it sends structured records when it has no formatter. `basicConfig` then adds no default one. */
  hasOwnFormat(): boolean {
    return false;
  }

  /** Whether a person reads the output on a terminal. */
  writesToTerminal(): boolean {
    return false;
  }

  /** Python's form, such as `<FileHandler /var/log/app.log (INFO)>`. */
  override toString(): string {
    const output = this.describeRouting()?.discards ? '' : shownOutput(this);
    return `<${this.constructor.name}${output ? ` ${output}` : ''} (${getLevelName(this.level)})>`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** The constructor's options, checked and converted by `optionSpecs`. Throws if a required one is missing. */
  protected checkedOptions<T extends object = Record<string, unknown>>(): T {
    return checkSubclassOptions<T>(this.constructor, this.#options);
  }

  #unlist(): void {
    if (this.#name && registry.named.get(this.#name)?.deref() === this) registry.named.delete(this.#name);
  }

  #rename(name: string | null): void {
    this.#unlist();
    this.#name = this._healthCounts.name = name;
    if (name) registry.named.set(name, new WeakRef(this));
  }

  #awaitEmit(result: unknown, record: LogRecord): void {
    if (!isThenable(result)) return;
    const counts = this._healthCounts;
    counts.emitting++;
    const settled = Promise.resolve(result).then(
      () => counts.emitting--,
      (error) => {
        counts.emitting--;
        reportHandlerError(this, record, error);
      },
    );
    registry.emitting.add(settled);
    settled.then(() => registry.emitting.delete(settled));
    if (hasProcess) settled.then(holdRecords());
  }
}

function count(handler: Handler, record: LogRecord | undefined, error?: unknown, lost = 1): void {
  countFailure(handler, error, lost, record);
  if (handler._healthCounts) handler._healthCounts.name ??= handlerName(handler);
}

function countAndHandleError(this: Handler, ...args: Parameters<Handler['handleError']>): unknown {
  // If the program has put a function of its own in front of this one, `reportHandlerError` has counted.
  if (this.handleError === countAndHandleError) count(this, ...args);
  return Object.getPrototypeOf(this).handleError.apply(this, args);
}

/** Calls `handleError`, which a subclass may have replaced with one that throws. */
export function reportHandlerError(
  handler: Handler,
  record: LogRecord | undefined,
  error: unknown,
  lost = 1,
): void {
  const report = (): void =>
    printFailure(handler, `${handler.constructor?.name} failed`, error, lost, maskText);
  try {
    if (!handler._healthCounts || handler.handleError !== handler._healthCounts.countsErrors)
      count(handler, record, error, lost);
    catchRejection(handler.handleError(record, error, lost), report);
  } catch {
    report();
  }
}

/** Whether the value is a Handler, made by any copy of this package. */
export function isHandler(value: unknown): value is Handler {
  return hasBrand(value, HANDLER);
}

/** Whether a configuration must leave this handler on its logger. */
export function isPermanent(handler: Handler): boolean {
  return [handler, ...(handler.forwardsTo?.() ?? [])].some((each) => each.describeRouting?.()?.isPermanent);
}
