import { hasProcess } from '#platform';
import { applyFilter, Filterer, type FilterLike, runFilters } from '../filter/filterer.ts';
import type { Handler } from '../handler/handler.ts';
import { settings } from '../handler/settings.ts';
import { getLevelName, type Level, NOTSET, toLevel } from '../levels.ts';
import type { DeclaredFields } from '../log-types.ts';
import { checkOption } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import { type Caller, calls, findCallerAt } from '../record/caller.ts';
import { confirming } from '../record/confirmation.ts';
import { getLogRecordFactory } from '../record/factory.ts';
import { assignFields, merge, toFields } from '../record/fields.ts';
import { dataOf, type LogRecord } from '../record/record.ts';
import { FIELDS } from '../record/slots.ts';
import { coversDefault, redactorOf } from '../redact/redact-filter.ts';
import { countRecord } from '../report/counts.ts';
import { notice } from '../report/notice.ts';
import { BoundLogger } from './bound-logger.ts';
import { isLetPast } from './chosen-level.ts';
import { dispatch } from './dispatch.ts';
import { clearLevelCaches, isInSubtree, levelCheck, NOT_CACHED } from './level-cache.ts';
import { LogMethods } from './log-methods.ts';
import { masked, offer } from './offer.ts';
import { childrenOf, loggerNamed, tree } from './tree.ts';

/** The options of a logger's `addFilter`. */
export interface AddFilterOptions {
  /** Also filters the records of every descendant, made now or later. A RedactFilter always does. */
  inherit?: boolean | undefined;
}

const ADD_FILTER: Configurable = { name: 'addFilter', optionSpecs: { inherit: { type: 'boolean' } } };

/**
 * A named place in the tree, with a level, filters and handlers. Get one from `getLogger`.
 * @example
 * const log = getLogger('shop.db');
 * log.setLevel('DEBUG');
 */
export class Logger extends LogMethods implements Filterer {
  static override name = 'Logger';

  /** The dotted name. */
  name: string;
  /** Whether records also go to the ancestors' handlers. */
  propagate = true;
  /** Replaced, never changed in place, so that a record on its way sees a whole list. */
  handlers: Handler[] = [];
  /** The filters of this logger's own records. */
  filters: FilterLike[] = [];
  /** Those of `filters` that were added with `inherit`. */
  inheritedFilters: FilterLike[] = [];

  /** @internal */
  readonly _isSubclassed: boolean;
  /** @internal Whether it is a configuration that keeps it disabled. */
  _disabledByConfig = false;
  /** @internal Whether `level` has been assigned. */
  _isLevelSet = false;
  #level: number;
  /** From this level up a call is on, whatever the context. It is valid while `_floor` is. */
  #cachedOwnLevel = 0;
  /** The cache under `beforeLevelCheck`, where a call must not return before it has polled. */
  #polledMinLevel = 0;
  #polledVersion: number | undefined;
  #parent: Logger | null = null;
  #disabled = false;
  #hasToldOfNoHandler = false;
  /** The filter that `filter` has just run last. */
  #lastFilter: FilterLike | undefined;

  constructor(name: string, level: Level = NOTSET) {
    super();
    this.name = checkOption("A logger's name", { type: 'string' }, name) as string;
    this.#level = toLevel(level);
    this._isSubclassed = new.target !== Logger;
  }

  /** The logger's own level. NOTSET defers to the parent. */
  get level(): number {
    return this.#level;
  }
  set level(level: Level) {
    this.#level = toLevel(level);
    this._isLevelSet = true;
    clearLevelCaches();
  }

  /** The nearest ancestor that exists. The root has none. */
  get parent(): Logger | null {
    return this.#parent;
  }
  set parent(parent: Logger | null) {
    for (let each = parent; each; each = each.parent) {
      if (each === this) throw new RangeError(`The logger '${this.name}' cannot be its own ancestor`);
    }
    this.#parent = parent;
    clearLevelCaches();
  }

  /** Whether the logger drops its own records. Its descendants' still pass. */
  get disabled(): boolean {
    return this.#disabled;
  }
  set disabled(disabled: boolean) {
    this.#disabled = !!disabled;
    this._disabledByConfig = false;
    clearLevelCaches();
  }

  /** Sets the logger's own level. */
  setLevel(level: Level): void {
    this.level = level;
  }

  /** The first level that is set, from this logger up. */
  getEffectiveLevel(): number {
    levelCheck.poll?.();
    for (let logger: Logger | null = this; logger; logger = logger.parent) {
      if (logger.level) return logger.level;
    }
    return NOTSET;
  }

  isEnabledFor(level: Level): boolean {
    if (typeof level === 'number') {
      if (level < this._floor) return false;
      if (this._floor !== NOT_CACHED && level >= this.#cachedOwnLevel) return true;
    }
    return this.#decide(typeof level === 'number' ? level : toLevel(level));
  }

  #decide(level: number): boolean {
    if (levelCheck.poll) {
      levelCheck.poll();
      if (level < this.#polledMinLevel && this.#polledVersion === levelCheck.version) return false;
    }
    if (this.#disabled) return false;
    const lowestAllowed = levelCheck.disabledUpTo + 1;
    const own = Math.max(this.getEffectiveLevel(), lowestAllowed);
    const exceptions = [...levelCheck.exceptions].filter(({ logger }) => isInSubtree(this.name, logger));
    if (this._floor === NOT_CACHED && this.#canCacheLevel()) {
      const min = Math.max(Math.min(own, ...exceptions.map((each) => each.level)), lowestAllowed);
      if (levelCheck.poll) {
        this.#polledMinLevel = min;
        this.#polledVersion = levelCheck.version;
      } else {
        levelCheck.loggersWithCachedLevel.push(this);
        this.#cachedOwnLevel = own;
        this._floor = min;
      }
    }
    if (level >= own || level < lowestAllowed) return level >= own;
    return exceptions.some((each) => level >= each.level && each.applies());
  }

  // A logger outside the tree must stay collectable, and an override may answer differently each time.
  #canCacheLevel(): boolean {
    const { getEffectiveLevel, isEnabledFor } = Logger.prototype;
    const isPlain = this.getEffectiveLevel === getEffectiveLevel && this.isEnabledFor === isEnabledFor;
    return isPlain && tree.loggers.get(this.name) === this;
  }

  /** The descendant with this dotted suffix. */
  getChild(suffix: string): Logger {
    checkOption("A logger's name", { type: 'string' }, suffix);
    return loggerNamed(this === tree.loggers.get('root') ? suffix : `${this.name}.${suffix}`, Logger);
  }

  /** The loggers that are one name part below this one. */
  getChildren(): Set<Logger> {
    return childrenOf(this);
  }

  /**
   * A logger that puts these fields on every record.
   * @example
   * const jobLog = log.bind({ jobId: 7 });
   */
  bind(fields: DeclaredFields): BoundLogger {
    return new BoundLogger(this, fields);
  }

  /** Adds a handler, unless it is there. */
  addHandler(handler: Handler): void {
    checkOption('A handler', { type: 'handler' }, handler);
    if (!this.handlers.includes(handler)) this.handlers = [...this.handlers, handler];
  }

  /** Removes a handler, if it is there. It stays open. */
  removeHandler(handler: Handler): void {
    this.handlers = this.handlers.filter((each) => each !== handler);
  }

  /** Whether a record would find a handler, here or as far up as it propagates. */
  hasHandlers(): boolean {
    if (tree.divert?.(this)) return true;
    for (let logger: Logger | null = this; logger; logger = logger.propagate ? logger.parent : null) {
      if (logger.handlers.length > 0) return true;
    }
    return false;
  }

  /** Adds a filter. As in Python it sees this logger's own records only, unless `inherit` is set or it is a RedactFilter. */
  addFilter(filter: FilterLike, options?: AddFilterOptions): void {
    const { inherit } = readOptions<AddFilterOptions>(ADD_FILTER, ADD_FILTER, [options]);
    Filterer.prototype.addFilter.call(this, filter);
    if (inherit && !this.inheritedFilters.includes(filter))
      this.inheritedFilters = [...this.inheritedFilters, filter];
  }

  /** Removes a filter, if it is there. */
  removeFilter(filter: FilterLike): void {
    this.filters = this.filters.filter((each) => each !== filter);
    this.inheritedFilters = this.inheritedFilters.filter((each) => each !== filter);
  }

  /** Runs this logger's filters, then the inherited ones from the nearest ancestor up. */
  filter(record: LogRecord): LogRecord | boolean {
    let last = this.filters.at(-1);
    let current = (last ? Filterer.prototype.filter.call(this, record) : record) as LogRecord | false;
    for (let logger = this.parent; logger; logger = logger.parent) {
      const { filters } = logger;
      for (let i = 0; current && i < filters.length; i++) {
        if (!isInherited(logger, filters[i] as FilterLike)) continue;
        last = filters[i] as FilterLike;
        current = applyFilter(last, current);
      }
    }
    this.#lastFilter = last;
    return current;
  }

  /** Filters a record and passes it to the handlers. The logger's level is not checked. */
  handle(record: LogRecord): void {
    if (confirming.tracker?.follow(this, record, OWN.handle) || this.#disabled) return;
    const passed = runFilters(this, record);
    if (!passed) return;
    // An override could add a secret after the filter has run.
    const isMasked =
      coversDefault(this.#lastFilter) && this.filter === ownFilter && this.callHandlers === ownCallHandlers;
    if (isMasked) this.#offerToHandlers(passed, passed);
    else this.callHandlers(passed);
  }

  /** Masks a record's secrets, and offers it to this logger's handlers and its ancestors', as far as it propagates. */
  callHandlers(record: LogRecord): void {
    this.#offerToHandlers(record, undefined);
  }

  /** `known` is the masked record, if there is one already. */
  #offerToHandlers(record: LogRecord, known: LogRecord | undefined): void {
    if (tree.divert?.(this)) {
      tree.divert(this, known ?? masked(record));
      return;
    }
    const data = dataOf(record);
    countRecord(data.levelno);
    let found = 0;
    let safe = known;
    for (let logger: Logger | null = this; logger; logger = logger.propagate ? logger.parent : null) {
      const { handlers } = logger;
      for (let i = 0; i < handlers.length; i++, found++)
        safe = offer(handlers[i] as Handler, record, data, safe);
    }
    tree.taps?.take(this, record, safe);
    if (found > 0) return;
    if (settings.lastResort) {
      // The last resort's WARNING is a default too, so it does not hide what an adapter has let past the root's.
      if (hasProcess && isLetPast(this, record, settings.lastResort))
        settings.lastResort.handle(masked(record));
      else offer(settings.lastResort, record, data, known);
    } else if (settings.raiseExceptions && !this.#hasToldOfNoHandler) {
      this.#hasToldOfNoHandler = true;
      notice(`no handler was found for the logger '${this.name}'`);
    }
  }

  /** The file, line and function of the running logging call, and its stack if asked. */
  findCaller(stack_info = false, stacklevel = 1): Caller {
    const boundary = calls.current?.boundary;
    // Above `dispatch` are `_log` and the method that the user called.
    return findCallerAt(boundary ?? Logger.prototype.findCaller, boundary ? 2 : 0, stack_info, stacklevel);
  }

  /** Makes a record by the record factory. Without `pathname`, the caller is found when it is read. */
  makeRecord(
    name: string,
    level: Level,
    pathname: string | undefined,
    lineno: number | undefined,
    msg: unknown,
    args?: readonly unknown[] | null,
    exc_info?: unknown,
    func?: string | null,
    extra?: object | null,
    sinfo?: string | null,
  ): LogRecord {
    const fields = assignFields({}, toFields(extra), true);
    const options = { name, level, pathname, lineno, msg, args, exc_info, func, sinfo, [FIELDS]: fields };
    const record = getLogRecordFactory()(options);
    // A factory that builds its own options has not passed the fields on.
    if (dataOf(record)[FIELDS] !== fields) record.extra = merge(fields, record.extra);
    return record;
  }

  /** Python's form, such as `<Logger app (WARNING)>`. */
  override toString(): string {
    const type = this === tree.loggers.get('root') ? 'RootLogger' : this.constructor.name;
    return `<${type} ${this.name} (${getLevelName(this.getEffectiveLevel())})>`;
  }

  /** @internal */
  _overridesRecordHooks(): boolean {
    return this.makeRecord !== OWN.makeRecord || this.findCaller !== OWN.findCaller;
  }

  protected _log(level: number, ...args: unknown[]): void {
    dispatch(this, level, undefined, args);
  }
}

// A class's `prototype` is slow to read, so each call would pay for it.
const OWN = /* @__PURE__ */ (() => Logger.prototype)();
const ownFilter = /* @__PURE__ */ (() => OWN.filter)();
const ownCallHandlers = /* @__PURE__ */ (() => OWN.callHandlers)();

/** Whether one of a logger's filters also sees the descendants' records. A redactor that did not would let most through. */
export function isInherited(logger: Logger, filter: FilterLike): boolean {
  return logger.inheritedFilters.includes(filter) || redactorOf(filter) !== undefined;
}
