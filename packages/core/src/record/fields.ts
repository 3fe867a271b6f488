import type { Chunk } from '../output/chunk.ts';
import { type Fields, isMapLike, isObject, isPlainObject, setField } from '../value/kinds.ts';
import { isLazy, type Lazy } from '../value/lazy.ts';
import { CUT, MAX_ITEMS, read, thrownMarker } from '../value/walk.ts';

function defineLazyField(fields: Fields, key: string, lazy: Lazy): void {
  const shown = { enumerable: true, configurable: true };
  Object.defineProperty(fields, key, {
    ...shown,
    get: () => lazy.value,
    set: (value) => Object.defineProperty(fields, key, { ...shown, writable: true, value }),
  });
}

/** Visits each field. What cannot be read, or is past the limit, comes as a marker. */
export function forEachField(source: Fields, visit: (key: string, value: unknown) => void): void {
  let keys: string[];
  try {
    keys = Object.keys(source);
  } catch (error) {
    visit('...', thrownMarker(error));
    return;
  }
  for (let i = 0; i < keys.length && i < MAX_ITEMS; i++)
    visit(keys[i] as string, read(source, keys[i] as string));
  if (keys.length > MAX_ITEMS) visit('...', CUT);
}

/** Copies `source`'s fields onto `target`. With `unwrap`, a lazy one reads as its value, made on first use. */
export function assignFields(target: Fields, source: Fields | undefined, unwrap = false): Fields {
  if (!source) return target;
  forEachField(source, (key, value) => {
    if (unwrap && isLazy(value)) defineLazyField(target, key, value);
    else setField(target, key, value);
  });
  return target;
}

/** The fields of any object: a Map's entries, what `keys()` and `get()` give, or properties and getters. */
export function toFields(source: unknown): Fields | undefined {
  if (!isObject(source)) return undefined;
  const fields: Fields = {};
  try {
    const map = source as Map<unknown, unknown>;
    if (isMapLike(source) || (typeof map.keys === 'function' && typeof map.get === 'function')) {
      let count = 0;
      for (const key of map.keys()) {
        if (++count > MAX_ITEMS) return Object.assign(fields, { '...': CUT });
        setField(fields, String(key), map.get(key));
      }
      return fields;
    }
    if (isPlainObject(source)) return source;
    for (let type = source; !isPlainObject(type); ) {
      type = Object.getPrototypeOf(type);
      for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
        if (get) setField(fields, key, read(source, key));
      }
    }
  } catch (error) {
    fields['...'] = thrownMarker(error);
  }
  return assignFields(fields, source as Fields);
}

/** Fields that many records share: a bound logger's, a context's, or both. */
export class FieldSet {
  readonly values: Fields;
  /** How often a formatter has written these fields, the bytes that it has kept, and which formatter that is. */
  uses = 0;
  written: Chunk | undefined = undefined;
  writtenBy: object | undefined = undefined;
  #lastOver: FieldSet | undefined;
  #lastMerged: FieldSet | undefined;

  constructor(under: FieldSet | undefined, over: Fields | undefined) {
    this.values = assignFields(under ? { ...under.values } : {}, over);
  }

  /** Whether every value is a primitive. */
  isConstant(): boolean {
    return !Object.values(this.values).some(isObject);
  }

  /** These fields with `over`'s on top. */
  with(over: FieldSet | undefined): FieldSet {
    if (!over) return this;
    if (over !== this.#lastOver) {
      this.#lastOver = over;
      this.#lastMerged = new FieldSet(this, over.values);
    }
    return this.#lastMerged as FieldSet;
  }
}
