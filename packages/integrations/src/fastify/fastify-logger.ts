import { type Fields, INFO, type Logger } from '@log/core';
import {
  callOptions,
  dispatch,
  FieldSet,
  isError,
  isPlainObject,
  isTurnedOff,
  messageOf,
  readOptions,
} from '@log/core/extend';
import type { FastifyBaseLogger } from 'fastify';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { IS_ON, LevelMethods, LOG_CALL, toTreeLevel } from '../pino-like/level-methods.ts';
import { mergeSerializers, type Serializers, serialize } from '../pino-like/serialize.ts';
import { hasNoLevel, isOn } from '../source-level.ts';
import { nameTraceLevel } from '../trace-level.ts';
import { LEVELS, levelName, levelNumber } from './levels.ts';
import { fieldsInFirstArgument } from './pino-call.ts';
import { adaptDefaults, errorWithSafeUrl, withSafeUrl } from './safe-url.ts';

/** The options of `fastifyLogger`. */
export interface FastifyLoggerOptions {
  /** Serializers that add to Fastify's, or replace them. */
  serializers?: Serializers | undefined;
  /** Keeps the query in Fastify's own lines. Off by default, because it often holds tokens. */
  query?: boolean | undefined;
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
class FastifyLogger extends LevelMethods {
  static override name = 'FastifyLogger';

  readonly #logger: Logger;
  readonly #keepsQuery: boolean;
  #serializers: Serializers;
  #fields: FieldSet | undefined;
  /** A level that stands in for the logger's, such as a route's. */
  #level: number | undefined;
  #prefix = '';

  constructor(logger: Logger, serializers: Serializers, keepsQuery: boolean) {
    super();
    this.#logger = logger;
    this.#serializers = serializers;
    this.#keepsQuery = keepsQuery;
  }

  get level(): string {
    const effective = this.#logger.getEffectiveLevel();
    return levelName(this.#level ?? (hasNoLevel(this.#logger) ? INFO : effective));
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

  child(bindings: Fields, options?: ChildOptions): FastifyLogger {
    const child = new FastifyLogger(this.#logger, this.#serializers, this.#keepsQuery);
    if (options?.serializers) {
      // Fastify hands over its defaults once, in options that also have the key `logger`.
      child.#serializers =
        'logger' in options
          ? mergeSerializers(
              adaptDefaults(options.serializers, this.#logger, this.#keepsQuery),
              this.#serializers,
            )
          : mergeSerializers(this.#serializers, options.serializers);
    }
    child.#level = options?.level ? levelNumber(options.level) : this.#level;
    child.#prefix = this.#prefix + (options?.msgPrefix ?? '');
    child.#fields = new FieldSet(this.#fields, serialize(bindings, child.#serializers));
    return child;
  }

  [IS_ON](value: number): boolean {
    return this.#isEnabled(toTreeLevel(value));
  }

  #isEnabled(level: number): boolean {
    if (this.#level === undefined) return isOn(this.#logger, level, INFO);
    return level >= this.#level && !isTurnedOff(level);
  }

  [LOG_CALL](value: number, ...args: unknown[]): void {
    const level = toTreeLevel(value);
    const passes = (): boolean => this.#isEnabled(level);
    if (this.#serializers.err && isError(args[0])) {
      // As in pino, an error that comes first meets the serializer too.
      args[1] ??= messageOf(errorWithSafeUrl(args[0], this.#keepsQuery));
      args[0] = { err: args[0] };
    }
    const [first, second] = args;
    const fields = isPlainObject(first) ? first : fieldsInFirstArgument(first, second);
    if (fields && args.length === 2 && typeof second === 'string' && fields.err === undefined) {
      // Most calls are fields and a message, which leaves nothing for the call rule to sort.
      const parts = { msg: this.#prefix + second, fields: serialize(fields, this.#serializers) };
      dispatch(this.#logger, level, this.#fields, parts, passes);
      return;
    }
    if (fields) this.#takeFields(fields, args);
    else if (typeof first === 'string') args[0] = withSafeUrl(first, this.#keepsQuery);
    if (this.#prefix) {
      const at = typeof args[0] === 'string' ? 0 : 1;
      if (typeof args[at] === 'string') args[at] = this.#prefix + args[at];
    }
    dispatch(this.#logger, level, this.#fields, args, passes);
  }

  // Serializers run now, because a request or a reply changes as soon as the call returns.
  #takeFields(fields: Fields, args: unknown[]): void {
    let { err } = fields;
    if (isError(err)) err = errorWithSafeUrl(err, this.#keepsQuery);
    const error = !this.#serializers.err && isError(err) ? err : undefined;
    const hasMessageField = args[1] == null && typeof fields.msg === 'string';
    const omit = [...(error ? ['err'] : []), ...(hasMessageField ? ['msg'] : [])];
    args[0] = serialize(err === fields.err ? fields : { ...fields, err }, this.#serializers, omit);
    args[1] ??= hasMessageField ? fields.msg : error ? messageOf(error) : '';
    // Only a string after the fields is read as the message.
    if (isError(args[1])) args.splice(1, 0, '%s', messageOf(args[1]));
    else if (typeof args[1] !== 'string') args.splice(1, 0, '%s');
    if (error) args.push(callOptions({ exc_info: error }));
  }
}

/**
 * A logger for Fastify's `loggerInstance` that logs through the logger of this name.
 * @example
 * const app = Fastify({ loggerInstance: fastifyLogger('app.http') });
 */
export function fastifyLogger(
  name: LoggerOption = 'fastify',
  options?: FastifyLoggerOptions,
): FastifyBaseLogger {
  const { serializers = {}, query = false } = readOptions<FastifyLoggerOptions>(OPTIONS, OPTIONS, [options]);
  nameTraceLevel();
  return new FastifyLogger(toLogger(name, 'fastifyLogger'), mergeSerializers(serializers), query);
}
