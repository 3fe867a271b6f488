import { hostname } from 'node:os';
import type { Fields } from '@log/core';
import standard, {
  type SerializedError,
  type SerializedRequest,
  type SerializedResponse,
} from 'pino-std-serializers';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import type {
  TransportBaseOptions,
  TransportMultiOptions,
  TransportOptions,
  TransportPipelineOptions,
  TransportSingleOptions,
  TransportTargetOptions,
} from '../pino-transport/options.ts';
import { BoundFields } from './bindings.ts';
import { destination } from './destination.ts';
import { findLevel, levelMapping } from './levels.ts';
import { classFor, prepareBindings, version } from './logger.ts';
import {
  type MultiStreamOptions,
  type MultiStream as MultiStreamRes,
  multistream,
  type Stream,
  type StreamEntry,
} from './multistream.ts';
import { readSettings, type Settings } from './settings.ts';
import { symbols } from './symbols.ts';
import { stdTimeFunctions } from './time.ts';
import { openTransport, transport } from './transport.ts';
import type {
  BaseLogger,
  Bindings,
  ChildLoggerOptions,
  DestinationStream,
  Level,
  LevelChangeEventListener,
  LevelMapping,
  LevelOrString,
  LevelWithSilent,
  LevelWithSilentOrString,
  LogDescriptor,
  LogEvent,
  LogFn,
  Logger,
  LoggerExtras,
  LoggerOptions,
  redactOptions,
  SerializerFn,
  TimeFn,
  WriteFn,
} from './types.ts';

/** pino's serializers for errors, requests and responses. */
export const stdSerializers: typeof standard = { ...standard };

/** pino's levels. */
export const levels: LevelMapping = levelMapping();

/** The stream of the option `transport`. As in pino, it takes the place of a stream that is given too. */
function optionTransport(options: LoggerOptions, target: unknown): Stream | undefined {
  const { transport: given, formatters, customLevels } = options;
  if (!given) return undefined;
  if (typeof target === 'string') throw new Error('only one of option.transport or stream can be specified');
  if ('write' in given)
    throw new Error(
      'option.transport do not allow stream, please pass to option directly. e.g. pino(transport)',
    );
  if ('targets' in given && given.targets?.length && formatters?.level)
    throw new Error('option.transport.targets do not allow custom level formatters');
  const { levels: named } = given as TransportMultiOptions;
  return openTransport({ ...given, levels: { ...named, ...customLevels } } as TransportOptions, pino);
}

/** `NoInfer`, which TypeScript 5.0 lacks. The place that a logger is passed to must not decide its custom levels. */
type NotInferred<T> = [T][T extends unknown ? 0 : never];

/** The bindings of a new logger. A record has its logger's name and its process already. */
function baseBindings(settings: Settings, options: LoggerOptions): BoundFields {
  const { base, name } = options;
  // `base: undefined` is how pino's manual says to leave these two out.
  const format = settings.formatters.bindings;
  const given = { ...('base' in options ? base : { pid: process.pid, hostname: hostname() }) };
  const named = name === undefined ? given : { ...given, name };
  const own =
    base === null ? {} : prepareBindings(settings, (format ? (format(named) ?? {}) : named) as Fields);
  const forTree = settings.tree && (base || format) ? { ...own } : undefined;
  if (forTree && name !== undefined && forTree.name === name) delete forTree.name;
  const bound = new BoundFields(undefined, own, forTree, settings.stringify);
  bound.freeze();
  return bound;
}

/** The level that a new logger starts with, or undefined if it follows the tree. */
function firstLevel(settings: Settings, { level, enabled }: LoggerOptions): string | undefined {
  const lower = typeof level === 'string' ? level.toLowerCase() : '';
  const name = enabled === false ? 'silent' : Object.hasOwn(STANDARD_LEVELS, lower) ? lower : level;
  if (findLevel(settings.levels, name ?? 'info') === undefined)
    throw new Error(`default level:${name ?? 'info'} must be included in custom levels`);
  return name ?? (settings.tree && !settings.comparison ? undefined : 'info');
}

/**
 * A logger with pino's API. It logs to the tree's logger of its `name`, or writes pino's lines to a destination.
 * @example
 * import pino from '@log/integrations/pino';
 * pino({ name: 'app' }).child({ job: 7 }).info({ items: 3 }, 'saved');
 */
export function pino<Custom extends string = never, OnlyCustom extends boolean = boolean>(
  options?: LoggerOptions<Custom, OnlyCustom> | DestinationStream | string,
  stream?: DestinationStream | string,
): Logger<NotInferred<Custom>, NotInferred<OnlyCustom>> {
  const isTarget =
    typeof options === 'string' || typeof (options as Stream | undefined)?.write === 'function';
  const given = (isTarget ? {} : (options ?? {})) as LoggerOptions;
  const target = (isTarget ? options : stream) as Stream | string | undefined;
  if (target && typeof target !== 'string' && typeof target.write !== 'function')
    throw new TypeError("pino's destination must be a path, or have a write method");
  const settings = readSettings(
    given,
    optionTransport(given, target) ??
      (typeof target === 'string' ? destination(target) : (target ?? undefined)),
  );
  const level = firstLevel(settings, given);
  const logger = new (classFor(settings))(settings, baseBindings(settings, given), undefined);
  if (level !== undefined) logger.level = level;
  logger.onChild = given.onChild as typeof logger.onChild;
  const { messageKey, errorKey } = settings;
  settings.stream?.emit?.('message', {
    code: 'PINO_CONFIG',
    config: { levels: settings.levels, messageKey, errorKey },
  });
  return logger as never;
}

/** Everything is also a member of the function, as in `pino.destination` and `pino.Logger`. */
export declare namespace pino {
  export type {
    BaseLogger,
    Bindings,
    ChildLoggerOptions,
    DestinationStream,
    Level,
    LevelChangeEventListener,
    LevelMapping,
    LevelOrString,
    LevelWithSilent,
    LevelWithSilentOrString,
    LogDescriptor,
    LogEvent,
    LogFn,
    Logger,
    LoggerExtras,
    LoggerOptions,
    MultiStreamOptions,
    MultiStreamRes,
    redactOptions,
    SerializedError,
    SerializedRequest,
    SerializedResponse,
    SerializerFn,
    StreamEntry,
    TimeFn,
    TransportBaseOptions,
    TransportMultiOptions,
    TransportPipelineOptions,
    TransportSingleOptions,
    TransportTargetOptions,
    WriteFn,
  };
  export {
    destination,
    levels,
    multistream,
    pino,
    pino as default,
    stdSerializers,
    stdTimeFunctions,
    symbols,
    transport,
    version,
  };
}

Object.assign(pino, {
  destination,
  levels,
  multistream,
  pino,
  default: pino,
  stdSerializers,
  stdTimeFunctions,
  symbols,
  transport,
  version,
});
