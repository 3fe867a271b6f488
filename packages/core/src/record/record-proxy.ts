// A record's fields are also its properties, as in Python. They are kept in one object, and a proxy sends every
// operation on such a name there. Real properties would give each call site's records a shape of their own, which
// slows down all code that reads records.
import { type Fields, setField } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { ATTRIBUTES, isAttribute } from './attributes.ts';
import { assignFields, takeFields } from './fields.ts';
import { followMapping, noteMapping } from './mapping-fields.ts';
import { mayInterpolate } from './message.ts';
import {
  CARRIED,
  type Carried,
  DATA,
  FIELDS,
  isSlot,
  MAPPING,
  MERGED,
  PROXY,
  RENDERED_ERROR,
  type RecordData,
} from './slots.ts';

/** The record's fields, for reading at once. This may be the caller's object, with lazy values and getters. */
export function fieldsOf(data: RecordData): Fields | undefined {
  if (data[MAPPING] !== undefined) followMapping(data, data[MAPPING]);
  return data[FIELDS];
}

/** The record's fields in an object of its own, which may be changed. */
export function ownFields(data: RecordData): Fields {
  fieldsOf(data);
  return takeFields(data);
}

/** Whether a name stands for a field. One must not hide a method, or make a record look like a promise. */
export function isFieldName(data: RecordData, key: string | symbol): key is string {
  return typeof key === 'string' && !(key in data) && key !== 'then' && key !== 'toJSON';
}

export function hasField(data: RecordData, key: string): boolean {
  try {
    const fields = fieldsOf(data);
    return fields !== undefined && Object.prototype.propertyIsEnumerable.call(fields, key);
  } catch {
    return false; // the caller's object is a proxy that throws
  }
}

export function fieldOf(data: RecordData, key: string): unknown {
  return hasField(data, key) ? resolve(read(data[FIELDS] as Fields, key)) : undefined;
}

function carriedOf(data: RecordData): Carried {
  const fields = assignFields({}, ownFields(data));
  return {
    fields,
    interpolates: data.args?.length === 0 || mayInterpolate(data),
    renderedError: data[RENDERED_ERROR],
  };
}

/** Called before the message or the arguments are handed out or replaced. */
function beforeChange(data: RecordData): void {
  data[MERGED] = undefined;
  noteMapping(data);
}

function get(data: RecordData, key: string | symbol): unknown {
  if (key === DATA) return data;
  if (key === CARRIED) return carriedOf(data);
  if (key === 'args') beforeChange(data);
  return isFieldName(data, key) ? fieldOf(data, key) : Reflect.get(data, key, data[PROXY]);
}

const has = (data: RecordData, key: string | symbol): boolean =>
  isFieldName(data, key) ? hasField(data, key) : key === CARRIED || key in data;

export const RECORD_TRAPS: ProxyHandler<RecordData> = {
  get,
  has,
  set(data, key, value, record) {
    if (record !== data[PROXY]) return Reflect.set(data, key, value, record);
    if (key === 'msg' || key === 'args') beforeChange(data);
    // The text that a formatter has made of an error goes with it.
    if (key === 'exc_info' && value !== data.exc_info && data.exc_text === data[RENDERED_ERROR])
      data.exc_text = null;
    if (isFieldName(data, key)) setField(ownFields(data), key, value);
    else if (key !== CARRIED) return Reflect.set(data, key, value, Object.hasOwn(data, key) ? data : record);
    return true;
  },
  deleteProperty(data, key) {
    data[MERGED] = undefined;
    return Reflect.deleteProperty(isFieldName(data, key) ? ownFields(data) : data, key);
  },
  defineProperty(data, key, given) {
    data[MERGED] = undefined;
    const isField =
      isFieldName(data, key) && (given.enumerable ?? hasField(data, key)) && given.configurable !== false;
    if (!isField) return Reflect.defineProperty(data, key, given);
    const getter = given.get && { get: given.get.bind(data[PROXY]) };
    return Reflect.defineProperty(ownFields(data), key, { ...given, ...getter, configurable: true });
  },
  // A spread has the attributes and the fields, as Python's `__dict__` has.
  ownKeys(data) {
    const fields = Object.keys(ownFields(data)).filter((key) => isFieldName(data, key));
    const others = Reflect.ownKeys(data).filter((key) => !isAttribute(key as string) && !isSlot(key));
    return [...ATTRIBUTES, ...fields, ...others, CARRIED];
  },
  getOwnPropertyDescriptor(data, key) {
    if (key === CARRIED || isAttribute(key as string) || (isFieldName(data, key) && hasField(data, key)))
      return { value: get(data, key), enumerable: true, writable: true, configurable: true };
    return Reflect.getOwnPropertyDescriptor(data, key);
  },
  // The fields are not the target's own properties, so a proxy could not list them once that was sealed.
  preventExtensions: () => false,
};
