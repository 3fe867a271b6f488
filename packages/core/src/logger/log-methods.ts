import { getLevelName, type Level, toLevel } from '../levels.ts';
import type { Argument, CallArguments, IfChecked } from '../log-types.ts';
import { forward } from '../record/frames.ts';
import { callOptions } from '../record/log-options.ts';
import { reportBrokenCall } from '../report/failure.ts';
import { INSPECT } from '../value/kinds.ts';
import { NOT_CACHED } from './level-cache.ts';
import { type LogEntry, readLogCall } from './log-call.ts';

// The build writes an enum's values in place. With a constant's variable, a disabled call takes four times as long.
enum Levelno {
  BELOW_DEBUG = 9,
  DEBUG = 10,
  INFO = 20,
  WARNING = 30,
  ERROR = 40,
  CRITICAL = 50,
}

/**
 * The logging calls that loggers, bound loggers and adapters share. None of them throws.
 * They pass their arguments on spread: an array that does not escape is never built for a disabled call.
 */
abstract class UncheckedLogMethods {
  /** @internal Calls below this level are known to be off. See level-cache.ts. */
  _floor = NOT_CACHED;

  constructor() {
    // Bound as in Python, so that `promise.catch(log.error)` works. This picks up a subclass's overrides.
    this.trace = this.trace.bind(this);
    this.debug = this.debug.bind(this);
    this.info = this.info.bind(this);
    this.warning = this.warning.bind(this);
    this.warn = this.warn.bind(this);
    this.error = this.error.bind(this);
    this.exception = this.exception.bind(this);
    this.critical = this.critical.bind(this);
    this.fatal = this.fatal.bind(this);
    this.log = this.log.bind(this);
  }

  /** Whether a call at this level would make a record. */
  abstract isEnabledFor(level: Level): boolean;

  /** Logs at a level that is known to be enabled. It must be called straight from the method that the user called. */
  protected abstract _log(level: number, ...args: unknown[]): void;

  /** Logs a message, its arguments, fields and an error at TRACE. */
  trace(...args: unknown[]): void {
    if (this._floor > Levelno.BELOW_DEBUG) return;
    try {
      // By name, since a program may have given TRACE a number of its own.
      if (this.isEnabledFor(getLevelName('TRACE') as number)) this._log(toLevel('TRACE'), ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Logs a message, its arguments, fields and an error at DEBUG. */
  debug(...args: unknown[]): void {
    if (this._floor > Levelno.DEBUG) return;
    try {
      if (this.isEnabledFor(Levelno.DEBUG)) this._log(Levelno.DEBUG, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /**
   * Logs a message, its arguments, fields and an error at INFO.
   * @example
   * log.info('saved order %d', 42, { items: 3 });
   */
  info(...args: unknown[]): void {
    if (this._floor > Levelno.INFO) return;
    try {
      if (this.isEnabledFor(Levelno.INFO)) this._log(Levelno.INFO, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Logs a message, its arguments, fields and an error at WARNING. */
  warning(...args: unknown[]): void {
    if (this._floor > Levelno.WARNING) return;
    try {
      if (this.isEnabledFor(Levelno.WARNING)) this._log(Levelno.WARNING, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /**
   * Logs a message, its arguments, fields and an error at ERROR.
   * @example
   * log.error('payment failed', error, { orderId: 42 });
   */
  error(...args: unknown[]): void {
    if (this._floor > Levelno.ERROR) return;
    try {
      if (this.isEnabledFor(Levelno.ERROR)) this._log(Levelno.ERROR, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Logs a message, its arguments, fields and an error at CRITICAL. */
  critical(...args: unknown[]): void {
    if (this._floor > Levelno.CRITICAL) return;
    try {
      if (this.isEnabledFor(Levelno.CRITICAL)) this._log(Levelno.CRITICAL, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Logs at any level, given as a number or a name, or as winston's `{ level, message }`. */
  log(level: Level | LogEntry, ...args: unknown[]): void {
    try {
      const levelno = readLogCall(level, args);
      if (levelno !== undefined && this.isEnabledFor(levelno)) this._log(levelno, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /**
   * Logs at ERROR with what was thrown, or with the call's own stack if nothing is given.
   * @example
   * try { await pay(); } catch (error) { log.exception('payment failed', error); }
   */
  exception(...args: unknown[]): void {
    try {
      forward['@log:1'](this, this.error, ...args, callOptions({ exception: true }));
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Python's other name for `warning`. */
  warn(...args: unknown[]): void {
    if (this._floor > Levelno.WARNING) return;
    try {
      if (this.isEnabledFor(Levelno.WARNING)) forward['@log:1'](this, this.warning, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** Python's other name for `critical`. */
  fatal(...args: unknown[]): void {
    try {
      forward['@log:1'](this, this.critical, ...args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** The same calls, as a project that has opted in to strict types sees them. */
declare abstract class CheckedLogMethods extends UncheckedLogMethods {
  override trace<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override debug<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override info<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override warning<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override warn<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override error<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override exception<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override critical<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override fatal<Args extends Argument[]>(...args: CallArguments<Args>): void;
  override log<Args extends Argument[]>(level: Level | LogEntry, ...args: CallArguments<Args>): void;
}

/**
 * The base class of whatever has the logging calls. They are generic only where they are checked, because
 * TypeScript cannot call a union of two generic methods, such as `info` of `Logger | pino.Logger`.
 */
export const LogMethods: IfChecked<typeof CheckedLogMethods, typeof UncheckedLogMethods> =
  UncheckedLogMethods;
export type LogMethods = IfChecked<CheckedLogMethods, UncheckedLogMethods>;
