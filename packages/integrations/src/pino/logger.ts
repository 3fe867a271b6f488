import { EventEmitter } from 'node:events';
import { type Fields, flush } from '@log/core';
import { copyValue, isError, isTurnedOff, reportBrokenCall, setField } from '@log/core/extend';
import standard from 'pino-std-serializers';
import { isRequest, isResponse } from '../pino-like/http-messages.ts';
import { IS_ON, LevelMethods, LOG_CALL, PinoLevel } from '../pino-like/level-methods.ts';
import { serializeField, withoutRaw } from '../pino-like/serialize.ts';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import { hasNoLevel, sourceDecides } from '../source-level.ts';
import { BoundFields } from './bindings.ts';
import { findLevel } from './levels.ts';
import { streamOf, writeLine } from './line.ts';
import { formatForLine, formatForTree } from './message.ts';
import { passFields, withCaller } from './pino-caller.ts';
import { sendRecord } from './record.ts';
import { childSettings, type Settings } from './settings.ts';
import { answeringSymbols } from './symbols.ts';
import type { ChildLoggerOptions, LevelMapping, Logger } from './types.ts';

/** The version of pino whose API this follows. */
export const version: string = '10.4.0';

const SETTINGS = Symbol('settings');
const BOUND = Symbol('bindings');
const PARENT = Symbol('parent');
const OWN_LEVEL = Symbol('level');
const SELF = Symbol('self');

/** pino leaves these out of bindings, where they once were options. */
const isReserved = (key: string): boolean =>
  key === 'level' || key === 'serializers' || key === 'formatters' || key === 'customLevels';

/** Bindings as they are to be shown: serialized, masked, and safe from later changes to their values. */
export function prepareBindings({ serializers, redactor, tree }: Settings, bindings: Fields): Fields {
  const own: Fields = {};
  for (const key of Object.keys(bindings)) {
    if (isReserved(key)) continue;
    let value = serializeField(bindings, key, serializers[key]);
    if (redactor && value !== undefined) value = redactor.field(key, value);
    if (value === undefined) continue;
    setField(own, key, tree && typeof value === 'object' ? copyValue(value) : value);
  }
  return own;
}

function bind(settings: Settings, parent: BoundFields, bindings: Fields): BoundFields {
  const own = prepareBindings(settings, bindings);
  const bound = new BoundFields(parent, own, settings.tree && own, settings.stringify);
  if (!settings.tree) bound.freeze();
  return bound;
}

/** The level of the logger or its nearest ancestor. Undefined means that the tree decides. */
function givenLevel(logger: PinoLogger): number | undefined {
  let each = logger;
  while (each[OWN_LEVEL] === undefined && each[PARENT] !== undefined) each = each[PARENT];
  return each[OWN_LEVEL];
}

/** The Proxy through which this logger is called, or through which its ancestor was made. */
function wrapperOf(logger: PinoLogger): PinoLogger {
  let each = logger;
  while (each[SELF] === undefined) each = each[PARENT] as PinoLogger;
  return each;
}

/** The fields for a request or response that comes first. A serializer may still want its `raw`. */
function asField({ serializers }: Settings, key: string, data: object): Fields {
  return { [key]: serializers[key] ? data : withoutRaw(data) };
}

/** Reads a call's arguments by pino's rules, and sends it on. `frames` stand between this and the user's code. */
function readCall(logger: PinoLogger, value: number, args: unknown[], frames: number): void {
  const settings = logger[SETTINGS];
  const { tree, msgPrefix, mixin, errorKey } = settings;
  const isForTree = tree?.hasHandlers() === true;
  const first = args[0];
  const at = typeof first === 'object' || first === undefined ? 1 : 0;
  let fields = at === 1 ? ((first ?? undefined) as Fields | undefined) : undefined;
  let msg = first === null && args.length === 1 ? null : args[at];
  if (msgPrefix !== undefined && msg != null) msg = msgPrefix + msg;
  if (args.length > at + 1)
    msg = (isForTree ? formatForTree : formatForLine)(settings, msg, args.slice(at + 1));

  if (fields === undefined) {
    // The call has only a message.
  } else if (isRequest(fields)) {
    fields = asField(settings, 'req', standard.req(first as never));
  } else if (isResponse(fields)) {
    fields = asField(settings, 'res', standard.res(first as never));
  } else if (fields.constructor !== Object && isError(first)) {
    fields = { [errorKey]: first };
    if (msg === undefined) msg = first.message;
  } else if (msg === undefined && fields[settings.messageKey] === undefined) {
    msg = (fields[errorKey] as Error | undefined)?.message;
  }
  if (mixin) {
    fields ??= {};
    fields = settings.mergeMixin(fields, mixin(fields, value, logger as unknown as Logger)) as Fields;
  }
  if (logger[SELF] !== logger) fields = withCaller(wrapperOf(logger), fields, frames + 1);

  if (isForTree)
    sendRecord(settings, logger[BOUND], value, fields, msg, frames + 1, () => logger[IS_ON](value));
  else writeLine(logger, settings, logger[BOUND], value, fields, msg);
  if (value === PinoLevel.fatal) settings.stream?.flushSync?.();
}

/** pino's logger. A child is one small object, and has no place in the tree. */
export class PinoLogger extends LevelMethods {
  static override name = 'PinoLogger';

  [SETTINGS]: Settings;
  [BOUND]: BoundFields;
  [PARENT]: PinoLogger | undefined;
  [OWN_LEVEL]: number | undefined;
  /** The logger itself, which shows up a Proxy around it. Undefined below a logger that has one. */
  [SELF]: PinoLogger | undefined;
  onChild: ((child: PinoLogger) => void) | undefined;

  constructor(settings: Settings, bound: BoundFields, parent: PinoLogger | undefined) {
    super();
    this[SETTINGS] = settings;
    this[BOUND] = bound;
    this[PARENT] = parent;
    this[SELF] = parent?.[SELF] === parent ? this : undefined;
    this.onChild = parent?.onChild;
  }

  get level(): string {
    return this.levels.labels[this.levelVal] as string;
  }
  set level(level: string | number) {
    const value = findLevel(this.levels, level);
    if (value === undefined)
      throw new Error(`unknown level ${typeof level === 'number' ? 'value' : ''}${level}`);
    const [previous, previousValue] = [this.level, this.levelVal];
    this[OWN_LEVEL] = value;
    // As in pino, a child with no listeners of its own tells those of its nearest ancestor that has some.
    let heard: PinoLogger | undefined = this;
    while (heard && !Object.hasOwn(heard, '_events')) heard = heard[PARENT];
    (heard as EventEmitter | undefined)?.emit(
      'level-change',
      this.level,
      value,
      previous,
      previousValue,
      this,
    );
  }

  get levelVal(): number {
    const { tree, levels, treeLevels } = this[SETTINGS];
    const given = givenLevel(this);
    if (given !== undefined || !tree?.hasHandlers()) return given ?? (levels.values.info as number);
    const lowest = tree.getEffectiveLevel();
    if (hasNoLevel(tree)) return levels.values.info as number;
    return Math.min(
      ...Object.values(levels.values).filter((value) => (treeLevels[value] as number) >= lowest),
    );
  }
  set levelVal(_: number) {
    throw new Error('levelVal is read-only');
  }

  get levels(): LevelMapping {
    return this[SETTINGS].levels;
  }

  get msgPrefix(): string | undefined {
    return this[SETTINGS].msgPrefix;
  }

  get version(): string {
    return version;
  }

  get [Symbol.toStringTag](): string {
    return 'Pino';
  }

  isLevelEnabled(level: string): boolean {
    const value = typeof level === 'string' ? findLevel(this.levels, level) : undefined;
    return value === Infinity || (value !== undefined && this[IS_ON](value));
  }

  child(bindings: Fields, options?: ChildLoggerOptions<string>): PinoLogger {
    if (!bindings) throw new Error('missing bindings for child Pino');
    const settings = options ? childSettings(this[SETTINGS], options) : this[SETTINGS];
    const shown = (options?.formatters?.bindings?.(bindings) ?? bindings) as Fields;
    const Class = options?.customLevels ? classFor(settings) : (this.constructor as typeof PinoLogger);
    const child = new Class(settings, bind(settings, this[BOUND], shown), this);
    // As in pino, a child that is given its parent's level goes on following the parent.
    if (options?.level && (options.level !== this.level || givenLevel(this) === undefined))
      child.level = options.level;
    else if (options?.customLevels) child[OWN_LEVEL] = givenLevel(this);
    this.onChild?.(child);
    return child;
  }

  bindings(): Fields {
    const { pid: _pid, hostname: _hostname, ...rest } = JSON.parse(`{${this[BOUND].toString().slice(1)}}`);
    return rest;
  }

  setBindings(bindings: Fields): void {
    const format = this[PARENT] ? undefined : this[SETTINGS].formatters.bindings;
    this[BOUND] = bind(this[SETTINGS], this[BOUND], (format?.(bindings) ?? bindings) as Fields);
  }

  flush(callback?: (error?: Error) => void): void {
    if (callback != null && typeof callback !== 'function') throw new Error('callback must be a function');
    const { stream } = this[SETTINGS];
    const done = callback ?? (() => {});
    if (!stream) {
      flush().then(() => done(), done);
    } else if (typeof stream.flush === 'function') {
      stream.flush(done);
    } else {
      stream.flushSync?.();
      done();
    }
  }

  [IS_ON](value: number): boolean {
    const { tree, comparison, treeLevels, levels } = this[SETTINGS];
    const given = givenLevel(this);
    if (given !== undefined) {
      const passes = comparison ? comparison(value, given) && given !== Infinity : value >= given;
      return passes && !(tree && isTurnedOff(treeLevels[value] as number));
    }
    const level = treeLevels[value] as number;
    if (value < (levels.values.info as number)) return !!tree?.isEnabledFor(level) && tree.hasHandlers();
    if (tree?.isEnabledFor(level)) return true;
    return tree?.hasHandlers() ? sourceDecides(tree, level) : !isTurnedOff(level);
  }

  [LOG_CALL](value: number, ...args: unknown[]): void {
    const hook = this[SETTINGS].hooks.logMethod;
    if (!hook) {
      readCall(this, value, args, 2);
      return;
    }
    const called = this;
    // pino's has this name.
    const method = function LOG(this: unknown, ...changed: unknown[]): void {
      readCall(this instanceof PinoLogger ? this : called, value, changed, 4);
    };
    hook.call(this as unknown as Logger, args as [unknown], method, value);
  }
}

/** The class for a logger with these levels: it has a method for each, and none for a level that is left out. */
export function classFor({ levels }: Settings): typeof PinoLogger {
  const names = Object.keys({ ...STANDARD_LEVELS, ...levels.values });
  const changed = names.filter((name) => levels.values[name] !== STANDARD_LEVELS[name]);
  if (changed.length === 0) return PinoLogger;
  class WithCustomLevels extends PinoLogger {}
  for (const name of changed) {
    const value = levels.values[name];
    function method(this: PinoLogger, ...args: unknown[]): void {
      try {
        if (this[IS_ON](value as number)) this[LOG_CALL](value as number, ...args);
      } catch (error) {
        reportBrokenCall(error);
      }
    }
    const descriptor = {
      value: value === undefined ? undefined : method,
      writable: true,
      configurable: true,
    };
    Object.defineProperty(WithCustomLevels.prototype, name, descriptor);
  }
  return WithCustomLevels;
}

// A logger is also an EventEmitter, which sets itself up when it gets its first listener.
Object.setPrototypeOf(
  PinoLogger.prototype,
  answeringSymbols<PinoLogger>(Object.create(EventEmitter.prototype), {
    'pino.serializers': (logger) => logger[SETTINGS].serializers,
    'pino.formatters': (logger) => logger[SETTINGS].formatters,
    'pino.hooks': (logger) => logger[SETTINGS].hooks,
    'pino.stream': (logger) => streamOf(logger[SETTINGS]),
    'pino.stringify': (logger) => logger[SETTINGS].stringify,
    'pino.asJson': () => passFields,
    'pino.chindings': (logger) => logger[BOUND].toString(),
  }),
);
// They stand before the proxy, so that V8 finds them as fast as any method.
const { constructor: _, ...calls } = Object.getOwnPropertyDescriptors(LevelMethods.prototype);
Object.defineProperties(PinoLogger.prototype, calls as PropertyDescriptorMap);
