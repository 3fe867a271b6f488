// A record as text, on its way to another thread or process: from a joined worker, or through a QueueHandler.
import { type Fields, type LogRecord, makeLogRecord } from '@log/core';
import { recordAttributes, recordError, recordFields, setField } from '@log/core/extend';
import { MAX_RECORD_BYTES } from '../socket/limits.ts';
import { Packer } from './pack.ts';
import type { Packed, PackedFields } from './packed.ts';
import { unpack, unpackInto } from './unpack.ts';

/** What is cut, in turn, until the record fits: each string's bytes, each value's length, and the number of values. */
const LIMITS = [
  [Infinity, Infinity, Infinity],
  [MAX_RECORD_BYTES / 4, Infinity, Infinity],
  [MAX_RECORD_BYTES / 256, Infinity, Infinity],
  [MAX_RECORD_BYTES / 256, MAX_RECORD_BYTES / 16, Infinity],
  [1000, 1000, 200],
] as const;

type Message = [attributes: PackedFields, fields: PackedFields, parts: Packed[]];

function packEach(values: Readonly<Fields>, packer: Packer, maxValues: number): PackedFields {
  const packed: PackedFields = {};
  const keys = Object.keys(values);
  for (const key of keys.slice(0, maxValues))
    setField(packed, maxValues < Infinity ? key.slice(0, 1000) : key, packer.value(values[key]));
  if (keys.length > maxValues) packed['...'] = '[Cut: too large]';
  return packed;
}

/**
 * A record as text. The message also travels unmerged, because the receiver's filters need its parts: a
 * redactor looks at an argument's keys, and a rate limit at the template.
 */
export function encodeRecord(record: LogRecord): string {
  const { msg, args } = record;
  const parts = [msg].concat(args ?? []);
  const hasParts = typeof msg !== 'string' || parts.length > 1;
  const attributes = recordAttributes(record);
  const exc_info = record.exc_info == null ? null : recordError(record);
  if (exc_info != null) Object.assign(attributes, { exc_info, exc_text: null });
  let text = '';
  for (const [maxStringBytes, maxValueLength, maxValues] of LIMITS) {
    const packer = new Packer(maxStringBytes, maxValueLength);
    const message: Message = [
      packEach(attributes, packer, Infinity),
      packEach(recordFields(record), packer, maxValues),
      hasParts ? parts.slice(0, maxValues).map((part) => packer.value(part)) : [],
    ];
    if (parts.length > maxValues) message[2].push('[Cut: too large]');
    text = JSON.stringify(message);
    if (3 * text.length <= MAX_RECORD_BYTES || Buffer.byteLength(text) <= MAX_RECORD_BYTES) break;
  }
  return text;
}

/** The record that `encodeRecord` was given. */
export function decodeRecord(text: string): LogRecord {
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
