// What a rate limit tells records apart by.
import { dataOf, type LogRecord } from '../record/record.ts';
import { givenErrorText, recordError } from '../record/record-parts.ts';
import { fieldOf } from '../record/record-proxy.ts';
import { messageOf } from '../value/error-text.ts';
import { toText } from '../value/inspect.ts';
import { isError } from '../value/kinds.ts';
import { read } from '../value/read.ts';

const MAX_TEXT_LENGTH = 500;

const startOf = (value: unknown): string => toText(value).slice(0, MAX_TEXT_LENGTH);

/** The record's level, logger and message template. */
export function templateKey(record: LogRecord): string {
  return `${record.levelno}\0${record.name}\0${startOf(record.msg)}`;
}

/** The record's error, or else what its field `error` holds, such as a text. */
function errorOf(record: LogRecord): unknown {
  return recordError(record) ?? givenErrorText(dataOf(record)) ?? fieldOf(dataOf(record), 'error');
}

function typeOf(error: unknown): string {
  if (!isError(error)) return typeof error;
  return [read(Object(read(error, 'constructor')), 'name'), read(error, 'name')].map(startOf).join(' ');
}

/** The type of the record's error, if it has one. */
export function errorType(record: LogRecord): string | undefined {
  const error = errorOf(record);
  return error == null ? undefined : typeOf(error);
}

/** The error's type and message. It leaves the stack unread, since making that text is slow. */
function errorKind(record: LogRecord): unknown {
  const error = errorOf(record);
  return isError(error) ? `${typeOf(error)} ${startOf(messageOf(error))}` : error;
}

/** The field of that name, or else what its dots lead to inside objects. */
function valueAt(record: LogRecord, name: string): unknown {
  const whole = fieldOf(dataOf(record), name);
  if (whole != null || !name.includes('.')) return whole;
  const [first = '', ...rest] = name.split('.');
  const start = first === 'error' ? errorOf(record) : fieldOf(dataOf(record), first);
  return rest.reduce<unknown>((value, key) => read(Object(value), key), start);
}

/** The values of the named fields, where `error` is the record's error. Empty if it has none of them. */
export function valuesKey(record: LogRecord, names: readonly string[]): string {
  let key = '';
  for (const name of names) {
    const value = name === 'error' ? errorKind(record) : valueAt(record, name);
    if (value == null) continue;
    const text = startOf(value);
    // With its length, a value cannot be mistaken for two.
    key += `\0${name}\0${text.length}\0${text}`;
  }
  return key;
}
