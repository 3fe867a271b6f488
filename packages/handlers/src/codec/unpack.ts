import { URL } from 'node:url';
import type { Fields } from '@log/core';
import { setField } from '@log/core/extend';
import { INSPECT, type Packed, type PackedFields } from './packed.ts';

/** A value that reads, in a line and to a filter, as the one that was packed. */
export function unpack(packed: Packed): unknown {
  if (typeof packed !== 'object' || packed === null) return packed;
  if (!Array.isArray(packed)) return unpackInto({}, packed);
  switch (packed[0]) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(packed[1]);
    case 'bigint':
      return BigInt(packed[1]);
    case 'date':
      return new Date(Number(packed[1]));
    case 'URL':
      return URL.canParse(packed[1]) ? new URL(packed[1]) : packed[1];
    case 'URLSearchParams':
      return new URLSearchParams(packed[1]);
    case 'buffer':
      return Buffer.from(packed[1], 'base64');
    case 'text':
      return Object.defineProperty({}, INSPECT, { value: () => packed[1] });
    case 'list':
      return packed[1].map(unpack);
    case 'set':
      return new Set(packed[1].map(unpack));
    case 'map':
      return mapOf(packed[1].map(unpack));
    case 'instance':
      return unpackInto(Object.create(hide({}, { constructor: { name: packed[1] } })), packed[2]);
    case 'error': {
      const parts = { stack: undefined, ...unpackInto({}, packed[2]), constructor: { name: packed[1] } };
      return unpackInto(hide(new Error(), parts), packed[3]);
    }
    case 'described':
      return described(unpack(packed[1]), packed[2], unpack(packed[3]));
  }
}

function mapOf(items: unknown[]): Map<unknown, unknown> {
  const map = new Map();
  // Headers and a form may repeat a key.
  for (let i = 0; i < items.length; i += 2)
    map.set(map.has(items[i]) ? `${items[i]}#${map.size}` : items[i], items[i + 1]);
  return map;
}

/** Gives `target` the unpacked properties. */
export function unpackInto<T extends object>(target: T, properties: PackedFields): T {
  for (const key of Object.keys(properties))
    setField(target as Fields, key, unpack(properties[key] as Packed));
  return target;
}

/** The hidden properties show nowhere, but a redactor searches them. */
function described(shown: unknown, text: string | null, hidden: unknown): object {
  const methods = { toJSON: () => shown, ...(text !== null && { toString: () => text }) };
  const value = hide(Object.create(hide({}, methods)), { '@log/hidden': hidden });
  // A filter may read a property.
  for (const [key, property] of Object.entries(typeof shown === 'object' ? (shown ?? {}) : {}))
    if (!Object.hasOwn(methods, key)) setField(value, key, property);
  return value;
}

function hide<T extends object>(target: T, properties: Fields): T {
  for (const [key, value] of Object.entries(properties))
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return target;
}
