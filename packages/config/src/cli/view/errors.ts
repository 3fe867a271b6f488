// Makes errors again of what JsonFormatter writes for them, so that PrettyFormatter shows their stacks.
import type { Fields } from '@log/core';
import { MAX_DEPTH } from '../../base/limits.ts';
import { isMapping } from '../../base/mapping.ts';

/** It stands in a stack for a long message. */
const SHOWN_ABOVE = '[Cut: shown above]';
const TYPES_OF_THROWN = /^(string|number|boolean|bigint|symbol|function|object)$/;

/** The stack of a written error. ECS has its own key for that of the record's error. */
export function stackOf(value: unknown): string | undefined {
  if (!isMapping(value) || typeof value.type !== 'string' || value.message === undefined) return undefined;
  const stack = value.stack_trace ?? value.stack;
  return typeof stack === 'string' ? stack : undefined;
}

/** Whether a value is what is written for a record's error, which may be anything that was thrown. */
export function isThrown(value: unknown): value is Fields {
  if (stackOf(value) !== undefined) return true;
  if (!isMapping(value) || typeof value.type !== 'string' || typeof value.message !== 'string') return false;
  return TYPES_OF_THROWN.test(value.type) || value.type.endsWith('Error');
}

/** What was thrown, from a value that `isThrown`. */
export function thrownFrom(written: Fields): unknown {
  const { type, message, value } = written as { type: string; message: string; value: unknown };
  if (!TYPES_OF_THROWN.test(type)) return errorFrom(written, 0);
  if (type === 'number') return Number(message);
  return type === 'boolean' ? message === 'true' : (withErrors(value) ?? message);
}

/** The value with an Error in place of each written one. It is changed in place. */
export function withErrors(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value;
  return stackOf(value) === undefined
    ? withErrorsInside(value as Fields, depth)
    : errorFrom(value as Fields, depth);
}

/** The same for the entries of an object or a list. */
export function withErrorsInside(holder: Fields, depth = 0): Fields {
  for (const key of Object.keys(holder)) {
    const value = holder[key];
    // The key is the holder's own, so this is safe for `__proto__` too.
    if (typeof value === 'object') holder[key] = withErrors(value, depth + 1);
  }
  return holder;
}

/** pino joins the messages of an error and its causes. The stack has each, so they need no heading above it. */
function isToldByStack(message: unknown, stack: unknown): boolean {
  if (typeof message !== 'string' || typeof stack !== 'string') return false;
  return (
    stack.includes('\ncaused by: ') && message.split(': ', MAX_DEPTH).every((part) => stack.includes(part))
  );
}

/** The `ecs` preset writes a cause that is no object as it writes a thrown value. */
function unwrapped(held: unknown): unknown {
  return isThrown(held) && /^(string|number|boolean)$/.test(held.type as string) ? thrownFrom(held) : held;
}

function errorFrom(written: Fields, depth: number): Error {
  const { type, message, cause, errors } = written;
  if (cause !== undefined) written.cause = unwrapped(cause);
  if (Array.isArray(errors)) written.errors = errors.map(unwrapped);
  const stackKey = 'stack_trace' in written && !('stack' in written) ? 'stack_trace' : 'stack';
  const own = Object.entries(withErrorsInside(written, depth))
    .filter(([key]) => key !== 'type' && key !== stackKey)
    .map(([key, value]) => [key === '_type' || key === `_${stackKey}` ? key.slice(1) : key, value]);
  let stack = written[stackKey];
  if (typeof stack === 'string' && typeof message === 'string')
    stack = stack.replace(SHOWN_ABOVE, () => message);
  if (isToldByStack(message, stack)) own.push(['message', '']);
  // `new Error` would take a stack trace for nothing.
  return Object.setPrototypeOf({ ...Object.fromEntries(own), name: type, stack }, Error.prototype);
}
