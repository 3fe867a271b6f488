// OTLP's JSON is written as text. Building its many small objects first costs more than the rest of a logging call.
import type { Fields, LogRecord } from '@log/core';
import { isPlainObject, recordError, recordFields, renderError, toText } from '@log/core/extend';
import { toPlain } from '../socket/record-dict.ts';

const INT64_LIMIT = 2n ** 63n;
/** Protobuf's parsers stop at 100 nested messages, and each level of a map takes three. */
const MAX_DEPTH = 20;
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** A record as OTLP's JSON, with `body` as its text. */
export function otlpRecord(record: LogRecord, body: string): string {
  let fields = recordFields(record);
  let trace = '';
  if (fields.trace_id !== undefined || fields.span_id !== undefined) {
    fields = { ...fields };
    trace = takeTrace(fields);
  }
  const exception = exceptionOf(record);
  if (record.stack_info) fields = { ...fields, 'code.stacktrace': record.stack_info };
  if (exception) fields = { ...fields, ...exception };
  return (
    `{"timeUnixNano":"${nanoseconds(record.created)}","observedTimeUnixNano":"${nanoseconds(Date.now() / 1000)}",` +
    `"severityNumber":${severityOf(record.levelno)},"severityText":${otlpString(String(record.levelname))},` +
    `"body":${anyValue(body, 0)},"attributes":${keyValues(fields)}${trace}}`
  );
}

/** OTLP's list of attributes, as JSON. */
export function keyValues(fields: Readonly<Fields>): string {
  let list = '';
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (value === undefined) continue;
    list += `${list && ','}${keyValue(key, value instanceof Uint8Array ? value : toPlain(value), 0)}`;
  }
  return `[${list}]`;
}

/** A string as JSON. Protobuf strings are UTF-8, so one lone surrogate could get a whole batch refused. */
export function otlpString(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text.replace(/[\ud800-\udfff]/gu, '\ufffd')) : `"${text}"`;
}

/** To the microsecond. OTLP's times are unsigned, and 0 means unknown. */
function nanoseconds(time: number): string {
  if (!(time >= 1 && time < 1e10)) return '0';
  const microseconds = Math.round(time * 1e6);
  const seconds = Math.floor(microseconds / 1e6);
  return `${seconds}${String(microseconds - seconds * 1e6).padStart(6, '0')}000`;
}

/** Each ten levels are one of OTLP's ranges of four: DEBUG starts at 5, INFO 9, WARN 13, ERROR 17, FATAL 21. */
function severityOf(level: number): number {
  if (!(level > 0)) return 0;
  if (level < 10) return 1;
  return Math.min(1 + 4 * Math.floor(level / 10) + Math.min(Math.floor(level % 10) || 0, 3), 24);
}

/** Removes the trace's ids from the fields, and returns them as members of a record. */
function takeTrace(fields: Fields): string {
  const traceId = takeHex(fields, 'trace_id', 32);
  const spanId = takeHex(fields, 'span_id', 16);
  const flags = Number.parseInt((traceId && takeHex(fields, 'trace_flags', 2)) || '0', 16);
  return (
    (flags ? `,"flags":${flags}` : '') +
    (traceId ? `,"traceId":"${traceId}"` : '') +
    (spanId ? `,"spanId":"${spanId}"` : '')
  );
}

/** Removes and returns an id. One that is not well formed stays an attribute, or the server would refuse the batch. */
function takeHex(fields: Fields, key: string, length: number): string | undefined {
  const value = fields[key];
  if (typeof value !== 'string' || value.length !== length || !/^[\da-f]+$/i.test(value)) return undefined;
  delete fields[key];
  return value.toLowerCase();
}

function exceptionOf(record: LogRecord): Fields | undefined {
  const error = recordError(record);
  if (error == null) return record.exc_text ? { 'exception.stacktrace': record.exc_text } : undefined;
  const plain = toPlain(error);
  const { type, message } = isPlainObject(plain) ? plain : ({} as Fields);
  return {
    'exception.type': typeof type === 'string' ? type : typeof error,
    'exception.message': toText(message ?? error),
    'exception.stacktrace': renderError(error),
  };
}

function keyValue(key: string, value: unknown, depth: number): string {
  return `{"key":${otlpString(key)},"value":${anyValue(value, depth)}}`;
}

function anyValue(value: unknown, depth: number): string {
  if (typeof value === 'string') return `{"stringValue":${otlpString(value)}}`;
  if (typeof value === 'boolean') return `{"boolValue":${value}}`;
  if (typeof value === 'bigint') {
    return value >= -INT64_LIMIT && value < INT64_LIMIT
      ? `{"intValue":"${value}"}`
      : `{"stringValue":"${value}"}`;
  }
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return `{"intValue":${value}}`;
    return Number.isFinite(value) ? `{"doubleValue":${value}}` : `{"doubleValue":"${value}"}`;
  }
  if (value instanceof Uint8Array) return `{"bytesValue":"${Buffer.from(value).toString('base64')}"}`;
  if (!value) return '{}';
  if (depth >= MAX_DEPTH) return anyValue('[Cut: too deep]', depth);
  if (Array.isArray(value))
    return `{"arrayValue":{"values":[${value.map((item) => anyValue(item, depth + 1))}]}}`;
  return `{"kvlistValue":{"values":[${Object.entries(value).map(([key, item]) => keyValue(key, item, depth + 1))}]}}`;
}
