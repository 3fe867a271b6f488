// pino's lines show values as JSON.stringify does, which is not how the tree's formatters show errors or Maps.
import type { Fields } from '@log/core';
import { type ByteWriter, maskJson, needsMask, writeJson, writeKey } from '@log/core/extend';
import { configure } from 'safe-stable-stringify';

export const COMMA = 0x2c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
// Deeper data may be a cycle, and larger data may meet core's limits, which pino does not have.
const MAX_PLAIN_DEPTH = 8;
const MAX_PLAIN_ITEMS = 1000;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Gives a value's JSON, or undefined if JSON leaves it out. */
export type Stringify = (value: unknown) => string | undefined;

/** JSON.stringify, which falls back on a limited walk for a value with a cycle or a bigint. */
export function createStringify(maximumDepth = 5, maximumBreadth = 100): Stringify {
  const withinLimits = configure({ maximumDepth, maximumBreadth });
  return (value) => {
    try {
      return JSON.stringify(value);
    } catch {
      try {
        return withinLimits(value);
      } catch {
        return '"[unable to serialize, circular reference is too complex to analyze]"';
      }
    }
  };
}

/** How many more items may follow this value, or less than zero if core would not write it as pino does. */
function roomAfter(value: unknown, room: number, depth: number): number {
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
      ? room - 1
      : -1;
  if (value === null) return room - 1;
  const isList = Array.isArray(value);
  if (depth > MAX_PLAIN_DEPTH || 'toJSON' in value || INSPECT in value) return -1;
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return -1;
  let left = room - 1;
  if (isList) for (let i = 0; left >= 0 && i < value.length; i++) left = roomAfter(value[i], left, depth + 1);
  else for (const key in value) if (left >= 0) left = roomAfter((value as Fields)[key], left, depth + 1);
  return left;
}

/** Whether the value is a little plain data, which core writes faster than JSON.stringify and an encoder do. */
function isSmallData(value: unknown): boolean {
  try {
    return roomAfter(value, MAX_PLAIN_ITEMS, 1) >= 0;
  } catch {
    return false; // a getter threw, and `stringify` marks that
  }
}

/** Whether entries, each after a comma, have a secret in them. */
export function holdsSecret(entries: string): boolean {
  const json = `{${entries}}`;
  return maskJson(json) !== json;
}

/** Writes `,"key":value`, or nothing for a value that JSON leaves out. Returns whether it may hold a secret. */
export function writeEntry(
  out: ByteWriter,
  key: string,
  value: unknown,
  stringify: Stringify,
  fields?: Fields,
): boolean {
  const isSmall = isSmallData(value);
  const text = isSmall ? '' : stringify(value);
  if (text === undefined) return false;
  writeKey(out, COMMA, key);
  if (isSmall) writeJson(out, value);
  else out.text(text);
  return isSmall ? needsMask(key, value, fields) : holdsSecret(`,${JSON.stringify(key)}:${text}`);
}
