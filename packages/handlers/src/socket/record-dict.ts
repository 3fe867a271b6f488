import type { Fields, LogRecord } from '@log/core';
import {
  isAttribute,
  recordAttributes,
  recordFields,
  setField,
  toJson,
  toPlain,
  Walk,
} from '@log/core/extend';

/** The attributes, and beside them the fields as plain data. A field that would hide an attribute gains a `_`. */
export function recordDict(record: LogRecord): Fields {
  const dict = recordAttributes(record);
  const walk = new Walk();
  const fields = recordFields(record);
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    // Python's receiver puts every key on its record, where `getMessage` would hide the method.
    const isReserved = isAttribute(name) || name === 'getMessage';
    let key = name;
    if (isReserved) for (key = `_${name}`; Object.hasOwn(fields, key); ) key = `_${key}`;
    setField(dict, key, toPlain(value, walk));
  }
  return dict;
}

/** A dict of plain data as JSON. Each value has the serialiser's limits to itself. */
export function dictJson(dict: Fields): string {
  return `{${Object.entries(dict).map(([key, value]) => `${toJson(key)}:${toJson(value)}`)}}`;
}
