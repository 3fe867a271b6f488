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

/** The error's type and message. It leaves the stack unread, since making that text is slow. */
function errorKind(record: LogRecord): unknown {
  const error = recordError(record);
  if (!isError(error)) return error ?? givenErrorText(dataOf(record));
  const className = read(Object(read(error, 'constructor')), 'name');
  return [className, read(error, 'name'), messageOf(error)].map(startOf).join(' ');
}

/** The values of the named fields, where `error` is the record's error. Empty if it has none of them. */
export function valuesKey(record: LogRecord, names: readonly string[]): string {
  let key = '';
  for (const name of names) {
    const value = name === 'error' ? errorKind(record) : fieldOf(dataOf(record), name);
    if (value == null) continue;
    const text = startOf(value);
    // With its length, a value cannot be mistaken for two.
    key += `\0${name}\0${text.length}\0${text}`;
  }
  return key;
}
