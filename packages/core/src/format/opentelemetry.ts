// A record in OpenTelemetry's data model, for the handler that sends OTLP and for the one that calls the SDK.
import { dataOf, type LogRecord } from '../record/record.ts';
import { givenErrorText, recordError, recordFields } from '../record/record-parts.ts';
import { errorParts } from '../value/error-parts.ts';
import { messageOf } from '../value/error-text.ts';
import { renderError, toText } from '../value/inspect.ts';
import { type Fields, isError, setField } from '../value/kinds.ts';
import { MAX_BINARY_BYTES } from '../value/limits.ts';
import { PLAIN, toPlain } from '../value/plain.ts';
import { Walk } from '../value/walk.ts';
import { type AttributeLimits, shorten } from './attribute-limits.ts';

/** Half of what a network handler queues by default, so that such a record is still sent. */
const MAX_ATTRIBUTE_BYTES = 0x80_0000; // 8 MiB. A bundler keeps an unused product.

/** What OpenTelemetry knows of a record, apart from its time and its body. */
export interface OpenTelemetryRecord {
  severityNumber: number;
  severityText: string;
  /** Plain data that the caller's later changes do not reach. Short binary data is a Uint8Array. */
  attributes: Fields;
  /** How many attributes were past the limit. */
  droppedAttributesCount: number;
  /** From the fields `trace_id`, `span_id` and `trace_flags`, if they are well formed. */
  traceId: string | undefined;
  spanId: string | undefined;
  traceFlags: number;
}

/** Each ten levels are one of OpenTelemetry's ranges of four: DEBUG starts at 5, INFO 9, WARN 13, ERROR 17, FATAL 21. */
function severityOf(level: number): number {
  if (!(level >= 10)) return level > 0 ? 1 : 0;
  return Math.min(1 + 4 * Math.floor(level / 10) + Math.min(Math.floor(level % 10) || 0, 3), 24);
}

/** A server would refuse the whole batch for an id that is not well formed. */
function wellFormedHex(value: unknown, length: number): string | undefined {
  const isValid = typeof value === 'string' && value.length === length && /^0*[1-9a-f][\da-f]*$/i.test(value);
  return isValid ? value.toLowerCase() : undefined;
}

/** Something that is no Error may still have a type and a message, as a serialised one has. */
function typeAndMessageOf(thrown: unknown): [type: string, message: unknown] {
  if (isError(thrown)) return [errorParts(thrown).type, messageOf(thrown)];
  const { type, message } = Object(toPlain(thrown)) as Fields;
  return [typeof type === 'string' ? type : typeof thrown, message ?? thrown];
}

function exceptionOf(record: LogRecord, error: unknown): Fields {
  if (error == null) {
    const text = givenErrorText(dataOf(record));
    return text ? { 'exception.stacktrace': text } : {};
  }
  const [type, message] = typeAndMessageOf(error);
  return {
    'exception.type': type,
    'exception.message': toText(message),
    'exception.stacktrace': renderError(error),
  };
}

/** The SDK takes no bigint, so there an integer that a number cannot hold is a string. */
const WITHOUT_BIGINT: typeof PLAIN = /* @__PURE__ */ (() => ({
  ...PLAIN,
  scalar(value: unknown) {
    const plain = PLAIN.scalar(value);
    return typeof plain === 'bigint' ? String(plain) : plain;
  },
}))();

/** Maps a record to OpenTelemetry. Without `keepsBigInt`, a long integer becomes a string. */
export function toOpenTelemetry(
  record: LogRecord,
  limits: AttributeLimits,
  keepsBigInt = false,
): OpenTelemetryRecord {
  const { levelno, levelname, stack_info } = dataOf(record);
  const fields = recordFields(record);
  const error = recordError(record);
  const traceId = wellFormedHex(fields.trace_id, 32);
  const spanId = wellFormedHex(fields.span_id, 16);
  // The error comes first, so that no limit drops it.
  const own = {
    ...exceptionOf(record, error),
    ...(stack_info && { 'code.stacktrace': stack_info }),
  } as Fields;
  const attributes: Fields = {};
  let count = 0;
  const add = (key: string, value: unknown): void =>
    setField(attributes, key, limits.valueLength < Infinity ? shorten(value, limits.valueLength) : value);
  for (const key of Object.keys(own)) if (count++ < limits.count) add(key, own[key]);
  const walk = new Walk(MAX_ATTRIBUTE_BYTES);
  const attributeOf = (value: unknown): unknown => {
    if (typeof value === 'number') return value;
    if (value instanceof Uint8Array && value.length <= MAX_BINARY_BYTES) return new Uint8Array(value);
    return walk.visit(value, keepsBigInt ? PLAIN : WITHOUT_BIGINT);
  };
  for (const key of Object.keys(fields)) {
    // The SDK takes a trace only with its span, so one id alone stays an attribute too.
    const isInSpan = traceId && spanId && (key === 'trace_id' || key === 'span_id' || key === 'trace_flags');
    const value = fields[key];
    if (value === undefined || isInSpan || (value === error && isError(error)) || Object.hasOwn(own, key))
      continue;
    if (count++ < limits.count) add(key, attributeOf(walk.next(value)));
  }
  return {
    severityNumber: severityOf(levelno),
    severityText: String(levelname),
    attributes,
    droppedAttributesCount: Math.max(count - limits.count, 0),
    traceId,
    spanId,
    traceFlags: traceId ? Number.parseInt(wellFormedHex(fields.trace_flags, 2) ?? '0', 16) : 0,
  };
}
