import { rewriteInPieces } from '../text/long-text.ts';
import { dateText, inspect, scalarText } from './inspect.ts';
import { bytesAsJson, errorAsObject } from './json-shapes.ts';
import { type Fields, setField } from './kinds.ts';
import { type Visitor, Walk } from './walk.ts';

/** Builds the data that a value's JSON holds. */
export const PLAIN: Visitor<unknown, Fields | unknown[]> = {
  scalar(value) {
    // Text ends where a line's does, after too many control characters.
    if (typeof value === 'string') return rewriteInPieces(value, (piece) => piece);
    if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    return value == null || typeof value === 'boolean' ? (value ?? null) : scalarText(value);
  },
  marker: (text) => text,
  text: (text) => text,
  date: dateText,
  bytes(bytes, isBuffer, walk) {
    return bytesAsJson(bytes, isBuffer, walk, this);
  },
  error(error, walk) {
    return errorAsObject(error, walk, this);
  },
  open: (kind) => (kind === 'list' || kind === 'set' ? [] : {}),
  item(parts, value, walk) {
    (parts as unknown[]).push(walk.visit(value, this));
    return parts;
  },
  entry(parts, key, value, walk) {
    if (value !== undefined) setField(parts as Fields, key, walk.visit(value, this));
    return parts;
  },
  close: (parts) => parts,
  inspect,
};

/**
 * A value as JSON shows it, but as data, in which a long integer is a bigint. A primitive stays as it is.
 * Values that are given the same `walk` share the limit on bytes, as a record's fields do.
 */
export function toPlain(given: unknown, walk: Walk = new Walk()): unknown {
  const value = walk.next(given);
  const isCompound = typeof value === 'object' || typeof value === 'function' || typeof value === 'symbol';
  return isCompound ? walk.visit(value, PLAIN) : (value ?? null);
}
