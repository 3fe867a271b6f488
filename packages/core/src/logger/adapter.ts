import { getLevelName, type Level } from '../levels.ts';
import { checkOption } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { parseCall } from '../record/call.ts';
import { assignFields, toFields } from '../record/fields.ts';
import { forward } from '../record/frames.ts';
import { callOptions, type LogOptions } from '../record/log-options.ts';
import { reportBrokenCall } from '../report/failure.ts';
import type { Fields } from '../value/kinds.ts';
import type { BoundLogger } from './bound-logger.ts';
import { type LogEntry, readLogCall } from './log-call.ts';
import { LogMethods } from './log-methods.ts';
import type { Logger } from './logger.ts';

/** The options of a LoggerAdapter. */
export interface LoggerAdapterOptions {
  /** Whether a call's fields join the adapter's. If false, the adapter's replace them, as in Python. */
  merge_extra?: boolean | undefined;
}

/** A call's keyword arguments, as `process` gets them. */
export interface AdapterKwargs extends LogOptions {
  extra?: Fields | undefined;
}

const OPTIONS = { name: 'LoggerAdapter', optionSpecs: { merge_extra: { type: 'boolean' } } } as const;

/**
 * Wraps a logger, and passes each call through `process`.
 * @example
 * new LoggerAdapter(getLogger('shop'), { region: 'eu' }).info('started');
 */
export class LoggerAdapter<Extra extends object = Fields> extends LogMethods {
  static override name = 'LoggerAdapter';

  logger: Logger | BoundLogger | LoggerAdapter<object>;
  /** Read at each call. It may be a Map, an instance with getters, or any other object. */
  extra: Extra;
  merge_extra: boolean;

  constructor(
    logger: Logger | BoundLogger | LoggerAdapter<object>,
    extra?: Extra | null,
    options?: LoggerAdapterOptions,
  ) {
    super();
    checkOption("An adapter's logger", { type: 'object', method: 'log' }, logger);
    this.logger = logger;
    this.extra = extra ?? ({} as Extra);
    this.merge_extra = readOptions<LoggerAdapterOptions>(OPTIONS, OPTIONS, [options]).merge_extra ?? true;
  }

  /** Returns the message and keyword arguments to log. By default it adds `extra` to the fields. */
  process(msg: unknown, kwargs: AdapterKwargs): [msg: unknown, kwargs: LogOptions] {
    const extra = assignFields({}, toFields(this.extra));
    return [msg, { ...kwargs, extra: this.merge_extra ? assignFields(extra, kwargs.extra) : extra }];
  }

  /** @internal The other calls all come through here. Users see the inherited signature, which may be strict. */
  override log(level: Level | LogEntry, ...given: unknown[]): void {
    try {
      const levelno = readLogCall(level, given);
      if (levelno === undefined || !this.isEnabledFor(levelno)) return;
      const { msg, args, interpolate, exc_info, wantsStack, stacklevel, fields } = parseCall(given);
      const kwargs = { exc_info, stack_info: wantsStack, stacklevel, extra: assignFields({}, fields) };
      const [message, options] = this.process(msg, kwargs);
      const parsed = callOptions({ ...options, parsed: { interpolate } });
      forward['@log:1'](this.logger, this.logger.log, levelno, message, ...args, parsed);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  protected _log(level: number, ...args: unknown[]): void {
    forward['@log:2'](this, this.log, level, ...args);
  }

  /** The logger's name. */
  get name(): string {
    return this.logger.name;
  }

  isEnabledFor(level: Level): boolean {
    return this.logger.isEnabledFor(level);
  }

  /** The logger's effective level. */
  getEffectiveLevel(): number {
    return this.logger.getEffectiveLevel();
  }

  /** Sets the logger's level. */
  setLevel(level: Level): void {
    this.#target().setLevel(level);
  }

  /** Whether the logger's records would find a handler. */
  hasHandlers(): boolean {
    return this.#target().hasHandlers();
  }

  /** Python's form, such as `<LoggerAdapter app (WARNING)>`. */
  override toString(): string {
    return `<${this.constructor.name} ${this.name} (${getLevelName(this.getEffectiveLevel())})>`;
  }

  #target(): Logger | LoggerAdapter<object> {
    return 'setLevel' in this.logger ? this.logger : this.logger.logger;
  }
}
