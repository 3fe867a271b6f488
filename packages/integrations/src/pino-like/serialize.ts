import type { Fields } from '@log/core';
import { isPlainObject, setField, toText } from '@log/core/extend';

/** For each field's name, what turns its value into plain data. */
export type Serializers = Readonly<Record<string, ((value: never) => unknown) | undefined>>;

/** One table from several, of which the last wins. It has no prototype, so any name can be looked up in it. */
export function mergeSerializers(...tables: (Serializers | undefined)[]): Serializers {
  // V8 keeps this form in fast mode, and makes a hash table of `Object.create(null)`.
  const merged = Object.setPrototypeOf({}, null);
  // Inherited entries count: Fastify puts a plugin's serializers on the prototype of a route's.
  for (const table of tables) for (const key in table) merged[key] = table[key];
  return merged;
}

/** pino's own serializers hide the original in their result as `raw`, for which core would summarise it. */
export function withoutRaw(result: unknown): unknown {
  if (!isPlainObject(result) || !('raw' in result) || Object.hasOwn(result, 'raw')) return result;
  const data: Fields = {};
  for (const key of Object.keys(result)) setField(data, key, result[key]);
  return data;
}

/** A field's value after its serializer. If that throws, the raw value stays out of the log. */
export function serializeField(fields: Fields, key: string, serializer: Serializers[string]): unknown {
  try {
    const value = fields[key];
    return serializer && value !== undefined ? withoutRaw(serializer(value as never)) : value;
  } catch (error) {
    return `[Thrown: ${toText(error)}]`;
  }
}

export function hasSerializerFor(fields: Fields, serializers: Serializers): boolean {
  for (const key in fields) if (serializers[key] !== undefined) return true;
  return false;
}

/** The fields with the serializers applied, and without the keys `omit`. It copies only if something changes. */
export function serialize(fields: Fields, serializers: Serializers, omit?: readonly string[]): Fields {
  if (omit === undefined && !hasSerializerFor(fields, serializers)) return fields;
  const result: Fields = {};
  for (const key of Object.keys(fields)) {
    if (!omit?.includes(key)) setField(result, key, serializeField(fields, key, serializers[key]));
  }
  return result;
}
