import type { Fields } from '@log/core';
import { isError } from '@log/core/extend';

/** How many errors of one chain are looked at. */
const MAX_ERRORS = 256;
const TOO_MANY = '[Cut: too many errors]';

/** Returns the properties of an error that are to show differently. One that is undefined is left out. */
export type ErrorEdit = (error: Error & Fields) => Fields;

/**
 * The error with `edit` applied to it, its causes and its aggregated errors. The program still holds them, so
 * one that changes is copied.
 */
export function editError(thrown: unknown, edit: ErrorEdit): unknown {
  const results = new Map<unknown, unknown>();
  const visit = (value: unknown): unknown => {
    if (!isError(value)) return value;
    if (results.has(value)) return results.get(value);
    if (results.size === MAX_ERRORS) return TOO_MANY;
    results.set(value, '[Circular]');
    const error = value as Error & Fields;
    const changes: Fields = { cause: visit(error.cause), ...edit(error) };
    const { errors } = error;
    if (Array.isArray(errors)) {
      const edited = errors.map(visit);
      if (edited.some((each, i) => each !== errors[i])) changes.errors = edited;
    }
    const changed = Object.entries(changes).filter(([key, each]) => each !== error[key]);
    results.set(error, changed.length > 0 ? copyWith(error, changed) : error);
    return results.get(error);
  };
  return visit(thrown);
}

function copyWith(error: Error & Fields, changes: [string, unknown][]): Error {
  const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(error);
  // These may be getters that work only on the original.
  const { name, message, stack } = error;
  for (const [key, value] of [...Object.entries({ name, message, stack }), ...changes]) {
    if (value === undefined) delete descriptors[key];
    else
      descriptors[key] = {
        value,
        enumerable: descriptors[key]?.enumerable ?? false,
        configurable: true,
        writable: true,
      };
  }
  return Object.create(Object.getPrototypeOf(error), descriptors);
}
