import type { Fields } from '@log/core';
import { type LogRecord, makeLogRecord } from '@log/core';
import { isError, isPlainObject, recordFields, setField, toJson } from '@log/core/extend';
import { readJson } from '../socket/read-json.ts';
import { attributesOf, dictJson } from '../socket/record-dict.ts';

/** The one key of a message that carries a record, so that a channel can carry other messages too. */
const KEY = '@log/record';

/** A record, or the sentinel, as a message. It holds JSON text, which every kind of channel can carry. */
export function seal(record: LogRecord | null): object {
  if (record === null) return { [KEY]: null };
  const { exc_info, exc_text } = record;
  const fields = Object.entries(recordFields(record)).filter(([, value]) => value !== undefined);
  const errorFields = fields.filter(([, value]) => isError(value)).map(([key]) => key);
  const attributes = dictJson({ ...attributesOf(record), exc_info, exc_text });
  return { [KEY]: `[${attributes},${dictJson(Object.fromEntries(fields))},${toJson(errorFields)}]` };
}

/** The record in a message, null for the sentinel, and undefined for a message that is not ours. */
export function unseal(message: unknown): LogRecord | null | undefined {
  const text = isPlainObject(message) ? message[KEY] : undefined;
  if (typeof text !== 'string') return text === null ? null : undefined;
  const [attributes, extra, errorFields] = readJson(text) as [Fields, Fields, string[]];
  for (const key of errorFields) setField(extra, key, reviveError(extra[key]));
  return makeLogRecord({ ...attributes, exc_info: reviveError(attributes.exc_info), extra });
}

/** An Error again, from the form that JSON gives one. Anything else that was thrown stays as it is. */
function reviveError(value: unknown): unknown {
  if (!isPlainObject(value) || typeof value.type !== 'string' || typeof value.stack !== 'string')
    return value;
  const { type, message, stack, cause, errors, ...own } = value;
  const error = new Error();
  const members = Array.isArray(errors) ? errors.map(reviveError) : errors;
  for (const [key, part] of Object.entries({
    name: type,
    message,
    stack,
    cause: reviveError(cause),
    errors: members,
  })) {
    if (part !== undefined)
      Object.defineProperty(error, key, { value: part, writable: true, configurable: true });
  }
  for (const [key, part] of Object.entries(own)) setField(error as unknown as Fields, key, reviveError(part));
  return error;
}
