import type { Fields, LogRecord } from '@log/core';
import { isAttribute, recordFields, renderError, setField, toJson } from '@log/core/extend';
import { readJson } from './read-json.ts';

/** A value as JSON would show it, but as data, and with every digit of a bigint. */
export function toPlain(value: unknown): unknown {
  const isCompound = typeof value === 'object' || typeof value === 'function' || typeof value === 'symbol';
  return isCompound ? readJson(toJson(value)) : (value ?? null);
}

/** A record's attributes as Python's `record.__dict__` has them, with the message merged and the error as text. */
export function attributesOf(record: LogRecord): Fields {
  return {
    name: record.name,
    msg: record.getMessage(),
    args: null,
    levelname: record.levelname,
    levelno: record.levelno,
    pathname: record.pathname,
    filename: record.filename,
    module: record.module,
    exc_info: null,
    exc_text: record.exc_info == null ? record.exc_text : renderError(record.exc_info),
    stack_info: record.stack_info,
    lineno: record.lineno,
    funcName: record.funcName,
    created: record.created,
    msecs: record.msecs,
    relativeCreated: record.relativeCreated,
    thread: record.thread,
    threadName: record.threadName,
    processName: record.processName,
    process: record.process,
    taskName: record.taskName,
  };
}

/** The attributes, and beside them the fields as plain data. A field that would hide an attribute gains a `_`. */
export function recordDict(record: LogRecord): Fields {
  const dict = attributesOf(record);
  const fields = recordFields(record);
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    // Python's receiver puts every key on its record, where `getMessage` would hide the method.
    const isReserved = isAttribute(name) || name === 'getMessage';
    let key = name;
    if (isReserved) for (key = `_${name}`; Object.hasOwn(fields, key); ) key = `_${key}`;
    setField(dict, key, toPlain(value));
  }
  return dict;
}

/** A dict of plain data as JSON. Each value has the serialiser's limits to itself. */
export function dictJson(dict: Fields): string {
  return `{${Object.entries(dict).map(([key, value]) => `${toJson(key)}:${toJson(value)}`)}}`;
}
