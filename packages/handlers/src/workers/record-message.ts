import { type Fields, type LogRecord, makeLogRecord } from '@log/core';
import { recordFields, setField } from '@log/core/extend';
import { MAX_RECORD_BYTES } from '../socket/limits.ts';
import { readRecord } from '../socket/read-record.ts';
import { attributesOf, recordDict } from '../socket/record-dict.ts';
import { serialize } from '../socket/serialize.ts';
import { pack } from './pack.ts';
import type { Packed, PackedFields } from './packed.ts';
import { unpack, unpackInto } from './unpack.ts';

/** What each string is cut to, in turn, until the record fits. */
const STRING_LIMITS = [Infinity, MAX_RECORD_BYTES / 4, MAX_RECORD_BYTES / 256];

type Message = [attributes: PackedFields, fields: PackedFields, parts: Packed[]];

/**
 * A record as text. The message also travels unmerged, because the parent's filters need its parts: a
 * redactor looks at an argument's keys, and a rate limit at the template.
 */
export function encodeRecord(record: LogRecord): string {
  const { msg, args, exc_info, exc_text } = record;
  const parts = [msg].concat(args ?? []);
  const hasParts = typeof msg !== 'string' || parts.length > 1;
  const attributes = { ...attributesOf(record), exc_info, exc_text };
  for (const limit of STRING_LIMITS) {
    const message: Message = [
      packEach(attributes, limit),
      packEach(recordFields(record), limit),
      hasParts ? parts.map((part) => pack(part, limit)) : [],
    ];
    const text = JSON.stringify(message);
    if (3 * text.length <= MAX_RECORD_BYTES || Buffer.byteLength(text) <= MAX_RECORD_BYTES) return text;
  }
  // It has too many values, and SocketHandler's form cuts those visibly.
  return serialize(recordDict(record), 'json', MAX_RECORD_BYTES).toString('utf8', 4);
}

/** The record that `encodeRecord` was given. */
export function decodeRecord(text: string): LogRecord {
  if (text.startsWith('{')) return readRecord(Buffer.from(text));
  const [attributes, fields, parts]: Message = JSON.parse(text);
  const record = makeLogRecord(unpackInto({ extra: unpackInto({}, fields) }, attributes));
  if (parts.length === 0) return record;
  const merged = record.msg;
  const values = parts.map(unpack);
  [record.msg, ...record.args] = values;
  // A subclass of LogRecord may merge in its own way. Its text is kept, unless a key could be hidden in it.
  if (!values.some((value) => value && typeof value === 'object') && record.getMessage() !== merged) {
    Object.assign(record, { msg: merged, args: [] });
  }
  return record;
}

/** Each value has the limits to itself, as it has in a line. */
function packEach(values: Readonly<Fields>, maxStringBytes: number): PackedFields {
  const packed: PackedFields = {};
  for (const key of Object.keys(values)) setField(packed, key, pack(values[key], maxStringBytes));
  return packed;
}
