// A record's fields are also its properties, as in Python. They are kept in one object, and a proxy sends every
// operation on such a name there. Real properties would give each call site's records a shape of their own, which
// slows down all code that reads records.
import { type Fields, setField } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { ATTRIBUTES, isAttribute } from './attributes.ts';
import { assignFields } from './fields.ts';
import { DATA, FIELDS, OWNS_FIELDS, PROXY, type RecordData } from './slots.ts';

/** The record's fields in an object of its own, which may be changed. */
export function ownFields(data: RecordData): Fields {
  if (!data[OWNS_FIELDS]) data[FIELDS] = assignFields({}, data[FIELDS], true);
  data[OWNS_FIELDS] = true;
  return data[FIELDS] as Fields;
}

/** Whether a name stands for a field. One must not hide a method, or make a record look like a promise. */
export function isFieldName(data: RecordData, key: string | symbol): key is string {
  return typeof key === 'string' && !(key in data) && key !== 'then' && key !== 'toJSON';
}

export function hasField(data: RecordData, key: string): boolean {
  try {
    return data[FIELDS] !== undefined && Object.prototype.propertyIsEnumerable.call(data[FIELDS], key);
  } catch {
    return false; // the caller's object is a proxy that throws
  }
}

export function fieldOf(data: RecordData, key: string): unknown {
  return hasField(data, key) ? resolve(read(data[FIELDS] as Fields, key)) : undefined;
}

function get(data: RecordData, key: string | symbol): unknown {
  if (key === DATA) return data;
  return isFieldName(data, key) ? fieldOf(data, key) : Reflect.get(data, key, data[PROXY]);
}

const has = (data: RecordData, key: string | symbol): boolean =>
  isFieldName(data, key) ? hasField(data, key) : key === DATA || key in data;

export const RECORD_TRAPS: ProxyHandler<RecordData> = {
  get,
  has,
  set(data, key, value, record) {
    if (record !== data[PROXY]) return Reflect.set(data, key, value, record);
    if (isFieldName(data, key)) setField(ownFields(data), key, value);
    else if (key !== DATA) return Reflect.set(data, key, value, Object.hasOwn(data, key) ? data : record);
    return true;
  },
  deleteProperty: (data, key) => Reflect.deleteProperty(isFieldName(data, key) ? ownFields(data) : data, key),
  defineProperty(data, key, given) {
    const isField =
      isFieldName(data, key) && (given.enumerable ?? hasField(data, key)) && given.configurable !== false;
    return isField
      ? Reflect.defineProperty(ownFields(data), key, { ...given, configurable: true })
      : Reflect.defineProperty(data, key, given);
  },
  // A spread has the attributes and the fields, as Python's `__dict__` has, and the way back to its record.
  ownKeys(data) {
    const fields = Object.keys(ownFields(data)).filter((key) => isFieldName(data, key));
    const inner = Reflect.ownKeys(data).filter((key) => !isAttribute(key as string));
    return [...ATTRIBUTES, ...fields, ...inner, DATA];
  },
  getOwnPropertyDescriptor(data, key) {
    if (key === DATA || isAttribute(key as string) || (isFieldName(data, key) && hasField(data, key)))
      return { value: get(data, key), enumerable: true, writable: true, configurable: true };
    const own = Reflect.getOwnPropertyDescriptor(data, key);
    return own?.configurable && typeof key === 'symbol' ? { ...own, enumerable: false } : own;
  },
  preventExtensions: () => false,
};
