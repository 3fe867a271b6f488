import type { Fields, Lazy } from '@log/core';
import {
  copyValue,
  errorParts,
  inspect,
  isError,
  setField,
  summaryOfLive,
  toJson,
  toText,
  Walk,
} from '@log/core/extend';
import { cutToBytes } from '../socket/cut.ts';
import { toPlain } from '../socket/record-dict.ts';
import { packHiddenProperties } from './pack-hidden.ts';
import { INSPECT, type Packed, type PackedFields, tagOf } from './packed.ts';

const CUT = '[Cut: too large]';
/** The brand that every copy of core gives a lazy value. */
const LAZY = Symbol.for('@log/core.lazy');
/** A longer string may hold more control characters than a line may. */
const LONG_STRING = 1_000_000;
/** One byte more than a line shows, which keeps the cut visible. */
const MAX_BUFFER_BYTES = 100_001;
/** How many of a value's objects have their hidden properties sent. */
const MAX_SEARCHED_OBJECTS = 500;

/** Packs one value, within the limits that it has in a line, and with no string longer than `maxStringBytes`. */
export function pack(value: unknown, maxStringBytes: number): Packed {
  return new Packer(maxStringBytes).value(value);
}

class Packer {
  readonly #maxStringBytes: number;
  readonly #walk = new Walk();
  #described = 0;

  constructor(maxStringBytes: number) {
    this.#maxStringBytes = maxStringBytes;
  }

  value(value: unknown): Packed {
    switch (typeof value) {
      case 'string':
        return this.#string(value);
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return ['number', '-0'];
        return Number.isFinite(value) ? value : ['number', String(value)];
      case 'bigint':
        return ['bigint', String(value)];
      case 'undefined':
        return ['undefined'];
      case 'object':
        return value && this.#enter(value);
      default:
        return ['text', inspect(value)];
    }
  }

  #string(text: string): string {
    return cutToBytes(text.length > LONG_STRING ? JSON.parse(toJson(text)) : text, this.#maxStringBytes);
  }

  #enter(value: object): Packed {
    const marker = this.#walk.enter(value);
    if (marker) return ['text', marker];
    try {
      return this.#object(value);
    } catch {
      // A getter or a proxy threw, and JSON marks the place.
      return this.value(toPlain(value));
    } finally {
      this.#walk.leave();
    }
  }

  #object(value: object): Packed {
    if (LAZY in value) return this.value((value as unknown as Lazy).value);
    if (isError(value)) return this.#error(value);
    const tag = tagOf(value);
    if (tag === 'URL') return ['url', this.#string(String(value))];
    if (tag === 'URLSearchParams') return ['query', this.#string(String(value))];
    if (tag === 'Date') return ['date', String(+value)];
    if (Buffer.isBuffer(value)) return ['buffer', value.toString('base64', 0, MAX_BUFFER_BYTES)];
    const isLive = summaryOfLive(value) !== undefined;
    // An emitter in an error is a client or a connection, which a line only names.
    if (!isLive && typeof (value as Fields).emit === 'function' && this.#walk.isInsideError())
      return ['text', `[${value.constructor?.name || tag}]`];
    if (!isLive && isOrdinary(value, tag)) return this.#contents(value);
    // The copy holds what a line would show, and has a `toString` if the value prints itself.
    const copy: object = Object(copyValue(value));
    const printsItself = Object.hasOwn(copy, 'toString') || copy instanceof String;
    const text = printsItself && value.toString !== Object.prototype.toString ? toText(value) : null;
    const hidden = this.#described++ < MAX_SEARCHED_OBJECTS ? packHiddenProperties(value) : null;
    return ['described', this.#copy(copy), text && this.#string(text), hidden];
  }

  #copy(copy: object): Packed {
    const { toJSON } = copy as { toJSON?: () => unknown };
    if (Object.hasOwn(copy, 'toJSON') && typeof toJSON === 'function') return this.value(toJSON());
    if (Object.hasOwn(copy, INSPECT) || copy instanceof RegExp) return ['text', this.#string(inspect(copy))];
    if (ArrayBuffer.isView(copy)) return ['list', this.#list(copy as Uint8Array)];
    return /^(Object|Array|Set|Map)$/.test(tagOf(copy)) ? this.#contents(copy) : this.value(toPlain(copy));
  }

  #contents(value: object): Packed {
    if (Array.isArray(value)) return ['list', this.#list(value)];
    if (value instanceof Set) return ['set', this.#list(value)];
    if (value instanceof Map) return ['map', this.#entries(value)];
    const properties = this.#properties(Object.entries(value));
    const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    return typeof className === 'string' && className !== 'Object'
      ? ['instance', className, properties]
      : properties;
  }

  #error(error: Error): Packed {
    const { type, own, ...parts } = errorParts(error);
    const given = Object.entries({ name: error.name, ...parts }).filter(([, part]) => part !== undefined);
    return ['error', type, this.#properties(given), this.#properties(own)];
  }

  #list(items: Iterable<unknown>): Packed[] {
    const packed: Packed[] = [];
    for (const item of items) {
      if (!this.#walk.admit(item)) return [...packed, ['text', CUT]];
      packed.push(this.value(item));
    }
    return packed;
  }

  #entries(map: Map<unknown, unknown>): [Packed, Packed][] {
    const packed: [Packed, Packed][] = [];
    for (const [key, value] of map) {
      if (!this.#walk.admit(value)) return [...packed, ['...', ['text', CUT]]];
      packed.push([this.value(key), this.value(value)]);
    }
    return packed;
  }

  #properties(entries: [string, unknown][]): PackedFields {
    const packed: PackedFields = {};
    for (const [key, value] of entries) {
      if (!this.#walk.admit(value, key)) return { ...packed, '...': ['text', CUT] };
      setField(packed, key, this.value(value));
    }
    return packed;
  }
}

/** Whether a line shows just the object's items or properties. */
function isOrdinary(value: object, tag: string): boolean {
  const { toJSON, toString: print, [INSPECT]: custom } = value as Fields & { [INSPECT]?: unknown };
  if (typeof toJSON === 'function' || typeof custom === 'function') return false;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return true;
  return tag === 'Object' && (typeof print !== 'function' || print === Object.prototype.toString);
}
