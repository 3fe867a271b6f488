import { getLevelName, TRACE, WARNING } from '@log/core';
import { suggestion } from '@log/core/extend';

/** Syslog's severities by name. */
export const PRIORITY_NAMES: Record<string, number> = {
  emerg: 0,
  panic: 0,
  alert: 1,
  crit: 2,
  critical: 2,
  err: 3,
  error: 3,
  warn: 4,
  warning: 4,
  notice: 5,
  info: 6,
  debug: 7,
};

/** Syslog's facilities by name. */
export const FACILITY_NAMES: Record<string, number> = {
  kern: 0,
  user: 1,
  mail: 2,
  daemon: 3,
  auth: 4,
  syslog: 5,
  lpr: 6,
  news: 7,
  uucp: 8,
  cron: 9,
  authpriv: 10,
  ftp: 11,
  ntp: 12,
  security: 13,
  console: 14,
  'solaris-cron': 15,
  local0: 16,
  local1: 17,
  local2: 18,
  local3: 19,
  local4: 20,
  local5: 21,
  local6: 22,
  local7: 23,
};

/** The severity of each level. */
export const PRIORITY_MAP: Record<string, string> = {
  DEBUG: 'debug',
  INFO: 'info',
  WARNING: 'warning',
  ERROR: 'error',
  CRITICAL: 'critical',
};

/** The severity of the standard level at or below this number. */
export function priorityOfLevel(levelno: number): string {
  return ['debug', 'debug', 'info', 'warning', 'error'][Math.floor(Math.max(levelno, 0) / 10)] ?? 'critical';
}

/** The level that a name stands for. As in Python's handler, one that names none is a warning. */
export function numberOfLevel(name: string): number {
  const known = name === 'TRACE' ? TRACE : getLevelName(name);
  return typeof known === 'number' ? known : Number(/^Level (\d+)$/.exec(name)?.[1] ?? WARNING);
}

/** A number as it is, or the number of a name in any letter case. */
export function codeIn(names: Record<string, number>, what: string, value: string | number): number {
  if (typeof value === 'number') return value;
  const name = Object.hasOwn(names, value) ? value : String(value).toLowerCase();
  if (Object.hasOwn(names, name)) return names[name] as number;
  throw new TypeError(`${what} cannot be '${value}'. ${suggestion(name, Object.keys(names))}`);
}
