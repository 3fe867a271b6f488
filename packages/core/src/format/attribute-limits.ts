import { environment } from '#platform';
import { notice } from '../report/notice.ts';
import { truncate } from '../text/width.ts';
import { isPlainObject } from '../value/kinds.ts';

/** How many attributes a record may have in OpenTelemetry, and how many characters each string in them. */
export interface AttributeLimits {
  count: number;
  valueLength: number;
}

/** The limits that the OTEL_ variables set. Without one, `count` attributes of any length. */
export function readAttributeLimits(count = 128): AttributeLimits {
  const limit = (name: string): number | undefined =>
    wholeNumber(`OTEL_LOGRECORD_ATTRIBUTE_${name}_LIMIT`) ?? wholeNumber(`OTEL_ATTRIBUTE_${name}_LIMIT`);
  return { count: limit('COUNT') ?? count, valueLength: limit('VALUE_LENGTH') ?? Infinity };
}

/** Plain data with each string, and each run of bytes, cut to `length`. */
export function shorten(value: unknown, length: number): unknown {
  if (typeof value === 'string') return truncate(value, length);
  if (value instanceof Uint8Array) return value.slice(0, length);
  if (Array.isArray(value)) return value.map((item) => shorten(item, length));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shorten(item, length)]));
}

function wholeNumber(name: string): number | undefined {
  const text = environment(name)?.trim();
  if (text && /^\d+$/.test(text)) return Number(text);
  if (text) notice(`${name}='${text}' is ignored: it must be a whole number`);
  return undefined;
}
