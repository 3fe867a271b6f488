import type { LogRecord } from '@log/core';
import { isPlainObject } from '@log/core/extend';
import { decodeRecord, encodeRecord } from '../codec/record-codec.ts';

/** The one key of a message that carries a record, so that a channel can carry other messages too. */
const KEY = '@log/record';

/** A record, or the sentinel, as a message. It holds text, which every kind of channel can carry. */
export function seal(record: LogRecord | null): object {
  return { [KEY]: record && encodeRecord(record) };
}

/** The record in a message, null for the sentinel, and undefined for a message that is not ours. */
export function unseal(message: unknown): LogRecord | null | undefined {
  const text = isPlainObject(message) ? message[KEY] : undefined;
  if (typeof text === 'string') return decodeRecord(text);
  return text === null ? null : undefined;
}
