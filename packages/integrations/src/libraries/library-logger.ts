import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { CRITICAL, DEBUG, ERROR, type Fields, INFO, type Logger, TRACE, WARNING } from '@log/core';
import { type CallParts, isError, isPlainObject } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { isOn } from '../source-level.ts';
import { nameTraceLevel } from '../trace-level.ts';
import { describeQuery, type LibraryOptions, wantsParameters } from './parameters.ts';
import { send } from './send.ts';
import { LEVELS_OF_WINSTON } from './winston.ts';

type Method = (...args: unknown[]) => void;

/** A console, with the further methods that libraries look for in a logger. */
export interface LibraryLogger extends globalThis.Console {
  /** Logs at TRACE. OpenTelemetry's `diag` calls it. */
  verbose: Method;
  /** Logs at CRITICAL. */
  fatal: Method;
  /** Logs at WARNING. knex calls it. */
  deprecate: Method;
  /** Sets the logger's level, for Slack's libraries. It ignores `'info'`, which is their default. */
  setLevel(level: string): void;
  /** The level by Slack's names. The result is generic because Slack declares it as an enum. */
  getLevel<Name extends string = 'debug' | 'info' | 'warn' | 'error'>(): Name;
  /** Does nothing: the logger keeps its place in the tree. */
  setName(name: string): void;
}

const METHODS = {
  trace: TRACE,
  verbose: TRACE,
  debug: DEBUG,
  info: INFO,
  warn: WARNING,
  deprecate: WARNING,
  error: ERROR,
  fatal: CRITICAL,
};

/** Temporal and code for winston call `log(level, message, fields)`, where a console would take the level for text. */
const TEMPORAL_LEVELS = new Map<unknown, number>(
  Object.entries({ TRACE, DEBUG, INFO, WARN: WARNING, ERROR }),
);

const isQuery = (value: unknown): value is Fields =>
  isPlainObject(value) && typeof value.sql === 'string' && 'bindings' in value;

/** knex and the AWS SDK log an object with no message, which holds the values that they sent. */
function readLoneObject(value: unknown, showsParameters: boolean): CallParts | undefined {
  const queries = [value].flat();
  if (queries.length > 0 && queries.every(isQuery)) {
    const parameters = queries.flatMap(({ bindings }) => bindings ?? []);
    return describeQuery(queries.map(({ sql }) => sql).join('; '), parameters, showsParameters);
  }
  if (!isPlainObject(value) || typeof value.commandName !== 'string') return undefined;
  const { input: _input, output: _output, ...rest } = value;
  return { msg: `${value.clientName} ${value.commandName}`, fields: showsParameters ? value : rest };
}

/** A console for the methods that only Node can format, such as `table` and `timeEnd`. */
function consoleFor(logger: Logger): globalThis.Console {
  const stdout = new Writable({
    write(chunk, _encoding, done) {
      send(logger, INFO, () => ({ msg: String(chunk).trimEnd() }));
      done();
    },
  });
  return new Console({ stdout, colorMode: false });
}

/**
 * A logger for a library that takes one: the AWS SDK, OpenTelemetry's `diag`, Apollo, knex, Temporal, Slack's
 * Bolt, or anything that wants a console. Its methods need no `this`.
 * @example
 * const s3 = new S3Client({ logger: libraryLogger('aws.s3') });
 */
export function libraryLogger(name: LoggerOption, options?: LibraryOptions): LibraryLogger {
  const logger = toLogger(name, 'libraryLogger');
  const showsParameters = wantsParameters('libraryLogger', options);
  nameTraceLevel();
  const read = (args: unknown[]): CallParts | unknown[] => {
    // Some libraries pass their fields along even when they have none.
    const given = args.length === 2 && args[1] === undefined ? args.slice(0, 1) : args;
    return (given.length === 1 && readLoneObject(given[0], showsParameters)) || given;
  };
  const methods = Object.entries(METHODS).map(([method, level]): [string, Method] => [
    method,
    (...args) => send(logger, level, () => read(args)),
  ]);
  function getLevel<Name extends string>(): Name {
    const on = (['debug', 'info', 'warn'] as const).find((method) => isOn(logger, METHODS[method], INFO));
    return (on ?? 'error') as Name;
  }
  return Object.assign(
    consoleFor(logger),
    Object.fromEntries(methods) as Record<keyof typeof METHODS, Method>,
    {
      log(...args: unknown[]): void {
        const level =
          typeof args[1] === 'string' || isError(args[1])
            ? (TEMPORAL_LEVELS.get(args[0]) ?? LEVELS_OF_WINSTON.get(args[0]))
            : undefined;
        send(logger, level ?? INFO, () => read(level === undefined ? args : args.slice(1)));
      },
      dir: (value: unknown) => send(logger, INFO, () => ({ msg: value })),
      setLevel(level: string): void {
        // Slack's libraries pass on their default, or what `getLevel` told them. Neither is the program's choice.
        if (level !== 'info' && level !== getLevel()) logger.setLevel(level);
      },
      getLevel,
      setName() {},
    },
  );
}
