import { type Level, SILENT, toLevel, WARNING } from '../levels.ts';
import { callOptions } from '../record/log-options.ts';
import { callFailures, reportFailure } from '../report/failure.ts';
import { isPlainObject } from '../value/kinds.ts';

/** A whole call as one object, as winston takes it. */
export interface LogEntry {
  level: Level;
  message?: unknown;
  [field: string]: unknown;
}

/**
 * The level of a call of `log()`, or undefined for `silent`. What stands in the level's place and is no level is
 * moved into `args`, and the line is kept as a warning.
 */
export function readLogCall(first: unknown, args: unknown[]): number | undefined {
  let level: number;
  try {
    if (isPlainObject(first) && first.level !== undefined) {
      const { level: given, ...entry } = first;
      level = toLevel(given);
      args.unshift(entry);
    } else {
      level = toLevel(first);
    }
  } catch (error) {
    // Anything but one word before a message is the start of the call, and may hold what must not be reported.
    const isMisspelt = typeof first === 'string' && /^\w{1,20}$/.test(first) && typeof args[0] === 'string';
    const why = isMisspelt ? (error as Error).message : 'its first argument is no level';
    reportFailure(callFailures, 'log() used WARNING', why, 0);
    if (isMisspelt) args.push(callOptions({ extra: { unknownLevel: first } }));
    else args.unshift(first);
    return WARNING;
  }
  return level === SILENT ? undefined : level;
}
