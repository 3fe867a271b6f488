import { type LogRecord, makeLogRecord } from '@log/core';
import { isPlainObject } from '@log/core/extend';
import { readPickle } from './pickle/read.ts';
import { readJson } from './read-json.ts';

const MAX_NAME_LENGTH = 1000;
const NUMBERS = ['levelno', 'lineno', 'created', 'msecs', 'relativeCreated'];
const STRINGS = ['name', 'levelname', 'pathname', 'filename', 'module', 'funcName', 'exc_text', 'stack_info'];

/** The record in a frame's payload, which is a pickle or JSON. Throws if it is neither, or no record. */
export function readRecord(payload: Buffer): LogRecord {
  // No pickle opcode is `{`.
  const dict = payload[0] === 0x7b ? readJson(payload.toString()) : readPickle(payload);
  if (!isPlainObject(dict)) throw new Error('a frame holds no dict');
  for (const key of [...NUMBERS, ...STRINGS]) {
    const isNumber = NUMBERS.includes(key);
    if (dict[key] == null) delete dict[key];
    else if (isNumber ? !Number.isFinite(dict[key]) : typeof dict[key] !== 'string') {
      throw new Error(`a record's ${key} is no ${isNumber ? 'number' : 'string'}`);
    }
  }
  if (String(dict.name).length > MAX_NAME_LENGTH) {
    throw new RangeError(`a logger's name is longer than ${MAX_NAME_LENGTH} characters`);
  }
  const { extra, ...rest } = dict;
  // Here `extra` is a field like any other, and not the holder of the fields.
  const record = makeLogRecord({ name: 'root', ...rest, exc_info: null });
  if (extra !== undefined) record.extra.extra = extra;
  return record;
}
