import { CUT } from '../text/long-text.ts';
import { type Fields, isObject, isPlainObject, setField } from '../value/kinds.ts';
import { isLazy, type Lazy } from '../value/lazy.ts';
import { MAX_ITEMS } from '../value/limits.ts';
import { summaryOfLive } from '../value/live-objects.ts';
import { forEachField, read, thrownMarker } from '../value/read.ts';
import { FIELDS, OWNS_FIELDS, type RecordData } from './slots.ts';

function defineLazyField(fields: Fields, key: string, lazy: Lazy): void {
  const shown = { enumerable: true, configurable: true };
  Object.defineProperty(fields, key, {
    ...shown,
    get: () => lazy.value,
    set: (value) => Object.defineProperty(fields, key, { ...shown, writable: true, value }),
  });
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
    const summary = summaryOfLive(source);
    if (summary) return isObject(summary) ? summary : { value: summary };
    const map = source as Map<unknown, unknown>;
    if (typeof map.keys === 'function' && typeof map.get === 'function') {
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

/** A new object with the fields of both. */
export function merge(under: Fields | undefined, over: Fields | undefined): Fields {
  try {
    if (under === undefined) return { ...over };
    // Each record of a bound logger or a context comes here. A second spread is several times slower than this.
    if (!Object.hasOwn(under, '__proto__') && !(over && Object.hasOwn(over, '__proto__')))
      return Object.assign({}, under, over);
  } catch {
    // A getter threw, and the loop below marks the spot.
  }
  return assignFields({ ...under }, over);
}

/** Fields that many records share: a bound logger's, a context's, or both. */
export class FieldSet {
  readonly values: Fields;
  /** @internal The set that this one was last put on top of. */
  _lastUnder: FieldSet | undefined = undefined;
  /** @internal The result of that. */
  _lastMerged: FieldSet | undefined = undefined;

  constructor(under: FieldSet | undefined, over: Fields | undefined) {
    this.values = merge(under?.values, over);
  }

  /** These fields with `over`'s on top. */
  with(over: FieldSet | undefined): FieldSet {
    if (!over) return this;
    if (over._lastUnder !== this) {
      over._lastMerged = new FieldSet(this, over.values);
      over._lastUnder = this;
    }
    return over._lastMerged as FieldSet;
  }
}

/** Makes a record's fields an object of its own, if they are not yet. */
export function takeFields(data: RecordData): Fields {
  if (!data[OWNS_FIELDS]) data[FIELDS] = assignFields({}, data[FIELDS], true);
  data[OWNS_FIELDS] = true;
  return data[FIELDS] as Fields;
}
