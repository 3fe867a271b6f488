import { CRITICAL, DEBUG, ERROR, type Fields, INFO, type Logger, WARNING } from '@log/core';
import {
  callOptions,
  dispatch,
  FieldSet,
  isError,
  isPlainObject,
  isTurnedOff,
  readOptions,
  reportBrokenCall,
} from '@log/core/internal';
import type { FastifyBaseLogger } from 'fastify';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { nameTraceLevel, TRACE } from '../trace-level.ts';
import { fieldsOf } from './pino-call.ts';
import { LEVELS, levelName, levelNumber } from './pino-levels.ts';
import { errorWithoutQuery, textWithoutQuery } from './query.ts';
import { adaptDefaults, type Serializers, serialize } from './serializers.ts';

/** The options of `fastifyLogger`. */
export interface FastifyLoggerOptions {
  /** Serializers that add to Fastify's, or replace them. */
  serializers?: Serializers;
  /** Keeps the query in Fastify's own lines. Off by default, because it often holds tokens. */
  query?: boolean;
}

interface ChildOptions {
  level?: string;
  msgPrefix?: string;
  serializers?: Serializers;
}

const OPTIONS = {
  name: 'fastifyLogger',
  optionSpecs: { serializers: { type: 'object' }, query: { type: 'boolean' } },
} as const;

/** pino's interface over one of our loggers. A child is one small object, and has no place in the tree. */
class PinoLike {
  readonly #logger: Logger;
  readonly #keepsQuery: boolean;
  #serializers: Serializers;
  #fields: FieldSet | undefined;
  /** A level that stands in for the logger's, such as a route's. */
  #level: number | undefined;
  #prefix = '';

  constructor(logger: Logger, serializers: Serializers, keepsQuery: boolean) {
    this.#logger = logger;
    this.#serializers = serializers;
    this.#keepsQuery = keepsQuery;
  }

  get level(): string {
    return levelName(this.#level ?? this.#logger.getEffectiveLevel());
  }
  set level(name: string) {
    this.#level = levelNumber(name);
  }

  /** Fastify checks a route's `logLevel` against this when the route is added. */
  get levels(): { values: typeof LEVELS } {
    return { values: LEVELS };
  }

  isLevelEnabled(name: string): boolean {
    return name !== 'silent' && this.#isEnabled(levelNumber(name));
  }

  bindings(): Fields {
    return { ...this.#fields?.values };
  }

  setBindings(bindings: Fields): void {
    this.#fields = new FieldSet(this.#fields, serialize(bindings, this.#serializers));
  }

  child(bindings: Fields, options?: ChildOptions): PinoLike {
    const child = new PinoLike(this.#logger, this.#serializers, this.#keepsQuery);
    if (options?.serializers) {
      // Fastify hands over its defaults once, in options that also have the key `logger`.
      child.#serializers =
        'logger' in options
          ? { ...adaptDefaults(options.serializers, this.#keepsQuery), ...this.#serializers }
          : { ...this.#serializers, ...options.serializers };
    }
    child.#level = options?.level ? levelNumber(options.level) : this.#level;
    child.#prefix = this.#prefix + (options?.msgPrefix ?? '');
    child.#fields = new FieldSet(this.#fields, serialize(bindings, child.#serializers));
    return child;
  }

  trace(...args: unknown[]): void {
    this.#log(TRACE, args);
  }

  debug(...args: unknown[]): void {
    this.#log(DEBUG, args);
  }

  info(...args: unknown[]): void {
    this.#log(INFO, args);
  }

  warn(...args: unknown[]): void {
    this.#log(WARNING, args);
  }

  error(...args: unknown[]): void {
    this.#log(ERROR, args);
  }

  fatal(...args: unknown[]): void {
    this.#log(CRITICAL, args);
  }

  silent(): void {}

  #isEnabled(level: number): boolean {
    if (this.#level === undefined) return this.#logger.isEnabledFor(level);
    return level >= this.#level && !isTurnedOff(level);
  }

  #log(level: number, args: unknown[]): void {
    try {
      if (!this.#isEnabled(level)) return;
      const first = args[0];
      const fields = isPlainObject(first) ? first : fieldsOf(first, args[1]);
      if (fields) this.#takeFields(fields, args);
      else if (typeof first === 'string' && !this.#keepsQuery) args[0] = textWithoutQuery(first);
      if (this.#prefix) {
        const at = typeof args[0] === 'string' ? 0 : 1;
        if (typeof args[at] === 'string') args[at] = this.#prefix + args[at];
      }
      dispatch(this.#logger, level, this.#fields, args);
    } catch (error) {
      reportBrokenCall(error);
    }
  }

  // Serializers run now, because a request or a reply changes as soon as the call returns.
  #takeFields(fields: Fields, args: unknown[]): void {
    let { err } = fields;
    if (isError(err) && !this.#keepsQuery) err = errorWithoutQuery(err);
    const error = !this.#serializers.err && isError(err) ? err : undefined;
    const hasMessageField = args[1] == null && typeof fields.msg === 'string';
    const data = serialize(
      err === fields.err ? fields : { ...fields, err },
      this.#serializers,
      error && 'err',
    );
    if (hasMessageField) delete data.msg;
    args[0] = data;
    args[1] ??= hasMessageField ? fields.msg : (error?.message ?? '');
    // Only a string after the fields is read as the message.
    if (isError(args[1])) args.splice(1, 0, '%s', args[1].message);
    else if (typeof args[1] !== 'string') args.splice(1, 0, '%s');
    if (error) args.push(callOptions({ exc_info: error }));
  }
}

/** A logger for Fastify's `loggerInstance` that logs through the logger of this name. */
export function fastifyLogger(
  name: LoggerOption = 'fastify',
  options?: FastifyLoggerOptions,
): FastifyBaseLogger {
  const { serializers = {}, query = false } = readOptions<FastifyLoggerOptions>(OPTIONS, OPTIONS, [options]);
  nameTraceLevel();
  return new PinoLike(toLogger(name, 'fastifyLogger'), serializers, query);
}
