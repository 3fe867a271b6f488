// OTLP's JSON is written as text. Building its many small objects first costs more than the rest of a logging call.
import type { Fields } from '@log/core';
import type { OpenTelemetryRecord } from '@log/core/extend';
import { cutToBytes } from '../socket/cut.ts';
import { nanoseconds } from './otlp-time.ts';

const INT64_LIMIT = 2n ** 63n;
/** Protobuf's parsers stop at 100 nested messages, and each level of a map takes three. */
const MAX_DEPTH = 20;
/** A message or a stack may be longer than the queue, which would lose the whole record. */
const MAX_STRING_BYTES = 4 * 1024 * 1024;
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** A record as OTLP's JSON, with `body` as its text, and `time` in nanoseconds. */
export function otlpRecord(record: OpenTelemetryRecord, body: string, time: string): string {
  const { severityNumber, severityText, attributes, droppedAttributesCount, traceId, spanId, traceFlags } =
    record;
  const dropped = droppedAttributesCount ? `,"droppedAttributesCount":${droppedAttributesCount}` : '';
  const trace =
    (traceFlags ? `,"flags":${traceFlags}` : '') +
    (traceId ? `,"traceId":"${traceId}"` : '') +
    (spanId ? `,"spanId":"${spanId}"` : '');
  return (
    `{"timeUnixNano":"${time}","observedTimeUnixNano":"${nanoseconds(Date.now() / 1000)}",` +
    `"severityNumber":${severityNumber},"severityText":${otlpString(severityText)},` +
    `"body":${anyValue(body, 0)},"attributes":${keyValues(attributes)}${dropped}${trace}}`
  );
}

/** OTLP's list of attributes, as JSON. The values are plain data. */
export function keyValues(attributes: Readonly<Fields>): string {
  let list = '';
  for (const key of Object.keys(attributes)) list += `${list && ','}${keyValue(key, attributes[key], 0)}`;
  return `[${list}]`;
}

/** A string as JSON. Protobuf strings are UTF-8, so one lone surrogate could get a whole batch refused. */
export function otlpString(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text.replace(/[\ud800-\udfff]/gu, '\ufffd')) : `"${text}"`;
}

function keyValue(key: string, value: unknown, depth: number): string {
  return `{"key":${otlpString(key)},"value":${anyValue(value, depth)}}`;
}

function anyValue(value: unknown, depth: number): string {
  if (typeof value === 'string') return `{"stringValue":${otlpString(cutToBytes(value, MAX_STRING_BYTES))}}`;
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
