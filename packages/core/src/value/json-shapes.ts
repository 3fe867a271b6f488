// The objects that stand for errors and Buffers in JSON, whether that is written as bytes or built as data.
import { CUT } from '../text/long-text.ts';
import { partsToShow } from './error-text.ts';
import { type Fields, freeKey } from './kinds.ts';
import type { Visitor, Walk } from './walk.ts';

/** Visits an error as `{ type, message, stack, cause, errors, …own }`. Some layouts have their own name for the stack. */
export function errorAsObject<R, P>(error: Error, walk: Walk, visitor: Visitor<R, P>, stackKey = 'stack'): R {
  const { type, message, stack, cause, errors, own } = partsToShow(error, walk, true);
  if (!walk.admit(stack)) return visitor.marker(CUT);
  let parts = visitor.entry(visitor.open('object'), 'type', type, walk);
  parts = visitor.entry(parts, 'message', message ?? null, walk);
  parts = visitor.entry(parts, stackKey, stack, walk);
  if (cause !== undefined || errors || own.length > 0) {
    const rest: Fields = Object.assign(Object.create(null), { cause, errors });
    const isTaken = (key: string): boolean => key === 'type' || key === stackKey || rest[key] !== undefined;
    for (const [key, value] of own) rest[freeKey(key, isTaken)] = value;
    parts = walk.entries(rest, visitor, parts);
  }
  return visitor.close(parts, 'object');
}

/** Visits a Buffer as its own `toJSON` has it, and any other typed array as a list. */
export function bytesAsJson<R, P>(
  bytes: Uint8Array,
  isBuffer: boolean,
  walk: Walk,
  visitor: Visitor<R, P>,
): R {
  if (!isBuffer) return walk.list(bytes, visitor);
  const parts = visitor.entry(visitor.open('object'), 'type', 'Buffer', walk);
  return visitor.close(visitor.entry(parts, 'data', [...bytes], walk), 'object');
}
