import { DEBUG, ERROR, type Fields, INFO, type LogRecord, WARNING } from '@log/core';
import { recordError, recordFields, renderError, setField, toPlain, Walk } from '@log/core/extend';
import { LEVEL } from '../winston-symbols.ts';

/** What winston gives a transport for one call. */
export type Info = Fields & Record<symbol, unknown>;

/** winston's default levels, and syslog's names among them, since a transport's `level` may be either. */
export const WINSTON_LEVELS: Readonly<Record<string, number>> = {
  error: 0,
  warn: 1,
  info: 2,
  http: 3,
  verbose: 4,
  debug: 5,
  silly: 6,
  emerg: 0,
  alert: 0,
  crit: 0,
  warning: 1,
  notice: 1,
};

function levelOf({ levelno }: LogRecord): string {
  if (levelno >= WARNING) return levelno >= ERROR ? 'error' : 'warn';
  if (levelno > DEBUG) return levelno >= INFO ? 'info' : 'verbose';
  return levelno === DEBUG ? 'debug' : 'silly';
}

/** Whether a transport's own settings let the record pass. */
export function takes({ level, silent }: { level?: string; silent?: boolean }, record: LogRecord): boolean {
  return (
    !silent && !(level && (WINSTON_LEVELS[level] as number) < (WINSTON_LEVELS[levelOf(record)] as number))
  );
}

/** A record as winston's `info`. It is a copy, since the transport may read it later, and its format may change it. */
export function infoOf(record: LogRecord): Info {
  const level = levelOf(record);
  const timestamp = new Date(Math.round(record.created * 1000)).toISOString();
  const info: Info = { level, message: record.getMessage(), timestamp, logger: record.name, [LEVEL]: level };
  const walk = new Walk();
  const error = recordError(record);
  const stack = error == null ? record.exc_text : renderError(error);
  if (stack || record.stack_info) info.stack = [stack, record.stack_info].filter(Boolean).join('\n');
  if (error != null && error === record.exc_info) info.error = toPlain(error, walk);
  const fields = recordFields(record);
  // A transport skips an info that has `exception: true`.
  const isTaken = (name: string): boolean => Object.hasOwn(info, name) || name === 'exception';
  for (const [key, value] of Object.entries(toPlain(fields, walk) as Fields)) {
    let name = key;
    while (isTaken(name)) name = `_${name}`;
    setField(info, name, value);
  }
  return info;
}
