import {
  CRITICAL,
  DEBUG,
  ERROR,
  existingLoggers,
  getLogger,
  INFO,
  type Logger,
  type OptionSpecs,
  TRACE,
  WARNING,
} from '@log/core';
import {
  callOptions,
  dispatch,
  isError,
  isPlainObject,
  messageOf,
  readOptions,
  reportBrokenCall,
} from '@log/core/extend';
import { namedLoggers } from '../named-loggers.ts';
import { isOn } from '../source-level.ts';
import { nameTraceLevel } from '../trace-level.ts';
import { errorFromStack, hasMessage, isName, isStack, resolveMessage, splitCall } from './nest-call.ts';

/** The options of a NestLogger. */
export interface NestLoggerOptions {
  /** Goes before each context: with `app`, the context `Users` logs to `app.Users`. */
  prefix?: string | undefined;
}

const LEVELS = { verbose: TRACE, debug: DEBUG, log: INFO, warn: WARNING, error: ERROR, fatal: CRITICAL };

/**
 * A LoggerService for Nest. Its context names the logger, and a `%` in a message is plain text.
 * @example
 * await NestFactory.create(AppModule, { logger: new NestLogger({ prefix: 'app' }) });
 */
export class NestLogger {
  static name = 'NestLogger';
  static parameters: readonly string[] = ['prefix'];
  static optionSpecs: OptionSpecs = { prefix: { type: 'string' } };

  readonly #prefix: string | undefined;
  readonly #loggerNamed = namedLoggers((context) => this.#nameOf(context));

  constructor(options?: NestLoggerOptions | string);
  constructor(...args: unknown[]) {
    this.#prefix = readOptions<NestLoggerOptions>(NestLogger, new.target, args).prefix;
    nameTraceLevel();
  }

  /** Logs at TRACE, level 5, below DEBUG. */
  verbose(message: unknown, ...params: unknown[]): void {
    this.#log(TRACE, message, params);
  }

  /** Logs at DEBUG. */
  debug(message: unknown, ...params: unknown[]): void {
    this.#log(DEBUG, message, params);
  }

  /** Logs at INFO. */
  log(message: unknown, ...params: unknown[]): void {
    this.#log(INFO, message, params);
  }

  /** Logs at WARNING. */
  warn(message: unknown, ...params: unknown[]): void {
    this.#log(WARNING, message, params);
  }

  /** Logs at ERROR. A stack may stand before the context. */
  error(message: unknown, ...params: unknown[]): void {
    this.#log(ERROR, message, params);
  }

  /** Logs at CRITICAL. A stack may stand before the context. */
  fatal(message: unknown, ...params: unknown[]): void {
    this.#log(CRITICAL, message, params);
  }

  /** Sets the level of the prefix's logger, or the root's, to the lowest of these. */
  setLogLevels(levels: readonly (keyof typeof LEVELS)[]): void {
    getLogger(this.#prefix).setLevel(Math.min(CRITICAL + 1, ...levels.map((name) => LEVELS[name])));
  }

  #nameOf(context: string): string {
    return [this.#prefix, context].filter(Boolean).join('.') || 'nest';
  }

  /** The logger for a context, or undefined if that is free text. The program can make any text a name. */
  #loggerOf(context: string, mayBeReason: boolean): Logger | undefined {
    const made = isName(context, mayBeReason) ? this.#loggerNamed(context) : undefined;
    const name = this.#nameOf(context);
    return made ?? existingLoggers().find((logger) => logger.name === name);
  }

  #log(level: number, message: unknown, params: unknown[]): void {
    try {
      const { messages, context } = splitCall(message, params, level >= ERROR);
      const named = context ? this.#loggerOf(context, level === ERROR && params.length === 1) : undefined;
      const logger = named ?? getLogger(this.#nameOf(''));
      const passes = (): boolean => isOn(logger, level, TRACE);
      if (!passes()) return;
      const values = messages.map(resolveMessage);
      if (context && !named) values.push(context);
      const thrown = values.find(isError);
      const stack = values.slice(1).find(isStack);
      const error = thrown ?? (stack === undefined ? undefined : errorFromStack(stack));
      const isShownAsError = (value: unknown): boolean =>
        error !== undefined && (value === error || (isStack(value) && value === error.stack));
      const texts = values.filter((value) => !isShownAsError(value) && !isPlainObject(value));
      const objects = values.filter(isPlainObject);
      // Core finds the message in an object that stands for the whole call, such as `{ message, id }`.
      const whole = texts.length === 0 && (!error || hasMessage(objects[0])) ? objects.shift() : undefined;
      const args = [
        ...(texts.length > 0 ? texts : [whole ?? (error ? messageOf(error) : '')]),
        ...objects.map((extra) => callOptions({ extra })),
        callOptions({ exc_info: error, parsed: whole ? undefined : { interpolate: false } }),
      ];
      dispatch(logger, level, undefined, args, passes);
    } catch (error) {
      reportBrokenCall(error);
    }
  }
}
