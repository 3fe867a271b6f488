// A logged value on its way to another thread or process. Plain JSON would not do: the receiver's formatters and
// filters go by a value's kind. A redactor, for one, masks the password in a URL but not in a string.

/** A value as JSON can hold it. An object is a plain object, and every array starts with the name of a kind. */
export type Packed =
  | string
  | number
  | boolean
  | null
  | PackedFields
  | [kind: 'undefined']
  | [kind: 'number' | 'bigint' | 'date' | 'URL' | 'URLSearchParams' | 'buffer' | 'text', text: string]
  /** In a Map's items, keys and values take turns. */
  | [kind: 'list' | 'set' | 'map', items: Packed[]]
  | [kind: 'instance', className: string, properties: PackedFields]
  | [kind: 'error', className: string, parts: PackedFields, own: PackedFields]
  /** An object that says how it reads: its data, its `toString`, and the properties that it keeps to itself. */
  | [kind: 'described', shown: Packed, text: string | null, hidden: Packed];

export interface PackedFields {
  [key: string]: Packed;
}

/** The method by which an object tells `util.inspect` how it reads. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The built-in kind of an object, such as `URL`. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
