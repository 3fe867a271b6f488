import { Writable } from 'node:stream';
import { CRITICAL, DEBUG, ERROR, type Fields, getLevelName, INFO, TRACE, WARNING } from '@log/core';
import { type CallParts, isError } from '@log/core/extend';
import { editError } from '../edit-error.ts';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { nameTraceLevel } from '../trace-level.ts';
import { LEVEL, SPLAT } from '../winston-symbols.ts';
import { send } from './send.ts';

type Info = Fields & { [LEVEL]?: unknown; [SPLAT]?: unknown[] };

/** winston's default levels, and those of its set for syslog. */
export const LEVELS_OF_WINSTON: ReadonlyMap<unknown, number> = /* @__PURE__ */ new Map([
  ['silly', TRACE],
  ['debug', DEBUG],
  ['verbose', DEBUG],
  ['http', DEBUG],
  ['info', INFO],
  ['notice', INFO],
  ['warn', WARNING],
  ['warning', WARNING],
  ['error', ERROR],
  ['crit', CRITICAL],
  ['alert', CRITICAL],
  ['emerg', CRITICAL],
  ['fatal', CRITICAL],
  ['trace', TRACE],
]);

/** A name that the program has given a level counts first. */
function levelOf(name: unknown): number {
  const named = getLevelName(String(name).toUpperCase());
  return typeof named === 'number' ? named : (LEVELS_OF_WINSTON.get(name) ?? INFO);
}

/** `format.errors()` leaves only an error's stack. */
function errorOf(stack: unknown): Error | undefined {
  const title = typeof stack === 'string' && /^([\w$]+)[^:\n]*(?:: (.*))?[\s\S]*\n +at /.exec(stack);
  return title ? Object.assign(new Error(title[2]), { name: title[1], stack }) : undefined;
}

function readInfo(info: Info): CallParts | unknown[] {
  // The record has a time of its own.
  const { level: _level, timestamp: _time, message, ...fields } = info;
  // winston writes the level and its `defaultMeta` onto an error that is logged alone.
  if (isError(info)) return [editError(info, (error) => (error === info ? { level: undefined } : {}))];
  // The call's own arguments have not met the logger's format, so what that has taken out must stay out.
  const given = isError(message)
    ? message
    : info[SPLAT]?.find((each) => isError(each) && each.stack === fields.stack);
  const removed: Fields = {};
  // winston copies an error's properties among the fields, where they would show twice, and without its `toJSON`.
  for (const key of given ? [...Object.keys(given), 'cause'] : []) {
    if (info[key] === (given as Fields)[key]) delete fields[key];
    else if (given !== message && key !== 'message') removed[key] = undefined;
  }
  const error = given ? editError(given, (each) => (each === given ? removed : {})) : errorOf(fields.stack);
  if (error && (error as Error).stack === fields.stack) delete fields.stack;
  return { msg: message, fields, exc_info: error };
}

/**
 * A transport that brings the lines of a winston logger, such as a dependency's, into the logger `name`.
 * @example
 * import winston from 'winston';
 *
 * const logger = winston.createLogger({ transports: [winstonTransport('billing')] });
 */
export function winstonTransport(name: LoggerOption = 'winston'): Writable {
  const logger = toLogger(name, 'winstonTransport');
  nameTraceLevel();
  let source: { level?: string; levels?: Record<string, number> } | undefined;
  function log(info: Info, done: () => void): void {
    const given = String(info[LEVEL] ?? info.level);
    const { level = 'info', levels = {} } = source ?? {};
    // winston leaves its logger's level to each transport. It counts until the program sets one here.
    const isHidden = (levels[given] as number) > (levels[level] as number);
    send(logger, levelOf(given), () => readInfo(info), isHidden ? Infinity : 0);
    done();
  }
  const transport = new Writable({ objectMode: true, write: (info, _encoding, done) => log(info, done) });
  transport.on('pipe', (from) => {
    source = from as typeof source;
  });
  return Object.assign(transport, { log });
}
