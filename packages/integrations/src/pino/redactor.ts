import type { Fields } from '@log/core';
import { isError, keepMask, setField } from '@log/core/extend';
import type { redactOptions } from './types.ts';

/** One step of the paths, which are kept as a tree. */
class Step {
  readonly named = new Map<string, Step>();
  any: Step | undefined;
  isEnd = false;
}

// A key in brackets, with or without quotes, or a bare key.
const SEGMENT = /\[\s*(?:(["'`])(.*?)\1|([^[\]]*))\s*\]|([^.[\]]+)/g;

function keysOfPath(path: unknown): string[] {
  if (typeof path !== 'string') throw new Error('Paths must be (non-empty) strings');
  const shape = path.replace(SEGMENT, (segment, quote) => (!quote && segment.includes(',') ? ',' : 'k'));
  if (!shape.includes('k') || /[,[\]]|\.\./.test(shape)) throw new Error(`Invalid redaction path (${path})`);
  return [...path.matchAll(SEGMENT)].map((match) => (match[2] ?? match[3] ?? match[4]) as string);
}

/** pino's line shows these as `{}`, but a record shows their entries, so paths must lead into them. */
const COLLECTION = /^(?:Map|Set|Headers|URLSearchParams|FormData)$/;
/** An error's parts that are not enumerable, and that a record shows. */
const HELD_ERRORS = ['cause', 'errors'];

function isCollection(object: object): object is Map<unknown, unknown> {
  return Symbol.toStringTag in object && COLLECTION.test(String(object[Symbol.toStringTag]));
}

function keysOf(object: Fields): Iterable<string> {
  const keys = Object.keys(object);
  return object.constructor !== Object && isError(object) ? new Set([...keys, ...HELD_ERRORS]) : keys;
}

/** The message and the stack are not enumerable, and may be getters that work only on the original. */
function copyError(error: Error): Fields {
  const copy = Object.create(Object.getPrototypeOf(error));
  for (const key of new Set([...Object.getOwnPropertyNames(error), 'name', 'message', 'stack'])) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
    const value = Reflect.get(error, key);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

function shallowCopy(object: Fields): Fields {
  if (Array.isArray(object)) return object.slice() as unknown as Fields;
  if (object.constructor !== Object && isError(object)) return copyError(object);
  const copy = { ...object };
  return object.constructor === Object ? copy : Object.setPrototypeOf(copy, Object.getPrototypeOf(object));
}

/** Masks the values at pino's `redact` paths. It copies the objects on the way to one, and changes none. */
export class Redactor {
  readonly #root = new Step();
  readonly #censor: unknown;

  constructor(option: string[] | redactOptions) {
    const {
      paths,
      censor = '[Redacted]',
      remove,
    } = Array.isArray(option) ? ({ paths: option } as redactOptions) : option;
    if (!Array.isArray(paths)) throw new Error('pino – redact must contain an array of strings');
    this.#censor = remove === true ? undefined : censor;
    for (const path of paths) {
      let step = this.#root;
      for (const key of keysOfPath(path)) {
        const next = (key === '*' ? step.any : step.named.get(key)) ?? new Step();
        if (key === '*') step.any = next;
        else step.named.set(key, next);
        step = next;
      }
      step.isEnd = true;
    }
  }

  /** The value of one of a line's fields, masked. */
  field(key: string, value: unknown): unknown {
    return this.#entry(this.#root, key, value, typeof this.#censor === 'function' ? [] : undefined);
  }

  /** An object whose keys are a line's fields, masked. It is the same object if no path leads into it. */
  object<T>(value: T): T {
    return this.#inside(this.#root, value, typeof this.#censor === 'function' ? [] : undefined) as T;
  }

  /** `parents` are the keys on the way here. Only a censor function needs them. */
  #entry(step: Step, key: string, value: unknown, parents: string[] | undefined): unknown {
    const named = step.named.get(key);
    const { any } = step;
    if (!named && !any) return value;
    const path = parents && [...parents, key];
    if (named?.isEnd || any?.isEnd) {
      const censored = path
        ? (this.#censor as (value: unknown, path: string[]) => unknown)(value, path)
        : this.#censor;
      if (censored !== value) keepMask(censored);
      return censored;
    }
    const masked = named ? this.#inside(named, value, path) : value;
    return any ? this.#inside(any, masked, path) : masked;
  }

  #inside(step: Step, value: unknown, parents: string[] | undefined): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (value.constructor !== Object && isCollection(value))
      return this.#insideCollection(step, value, parents);
    const object = value as Fields;
    let result = object;
    for (const key of step.any ? keysOf(object) : step.named.keys()) {
      if (!Object.hasOwn(object, key)) continue;
      const item = object[key];
      const masked = this.#entry(step, key, item, parents);
      if (masked === item) continue;
      if (result === object) result = shallowCopy(object);
      setField(result, key, masked);
    }
    return result;
  }

  #insideCollection(step: Step, collection: Map<unknown, unknown>, parents: string[] | undefined): unknown {
    if (String(collection[Symbol.toStringTag]) === 'Set') {
      const items = [...collection];
      const masked = this.#inside(step, items, parents);
      return masked === items ? collection : new Set(masked as unknown[]);
    }
    let hasChanged = false;
    // `Headers` keeps its names in lower case, and a path may spell them otherwise.
    const paths = String(collection[Symbol.toStringTag]) === 'Headers' ? [...step.named.keys()] : [];
    const entries = [...collection].map(([key, item]): [unknown, unknown] => {
      const name = paths.find((each) => each.toLowerCase() === key) ?? key;
      const masked = typeof name === 'string' ? this.#entry(step, name, item, parents) : item;
      hasChanged ||= !Object.is(masked, item);
      return [key, masked];
    });
    return hasChanged ? new Map(entries) : collection;
  }
}
