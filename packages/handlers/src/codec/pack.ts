import type { Fields } from '@log/core';
import {
  type Container,
  errorParts,
  inspect,
  printsItself,
  setField,
  toPlain,
  toText,
  type View,
  type Visitor,
  Walk,
} from '@log/core/extend';
import { cutToBytes } from '../socket/cut.ts';
import { packHiddenProperties } from './pack-hidden.ts';
import { INSPECT, type Packed, type PackedFields, tagOf } from './packed.ts';

const CUT: Packed = ['text', '[Cut: too large]'];
/** How many of a record's objects have their hidden properties sent. */
const MAX_SEARCHED_OBJECTS = 500;
/** About what a value takes beside its text. */
const VALUE_LENGTH = 20;

type Parts = Packed[] | PackedFields;

/** Packs the values of one record, within the limits that they have in a line. */
export class Packer implements Visitor<Packed, Parts> {
  readonly #walk = new Walk();
  readonly #maxStringBytes: number;
  readonly #maxValueLength: number;
  #room = 0;
  #described = 0;

  /** Past `maxValueLength` characters, the rest of a value is cut. */
  constructor(maxStringBytes: number, maxValueLength: number) {
    this.#maxStringBytes = maxStringBytes;
    this.#maxValueLength = maxValueLength;
  }

  /** Packs a message, an argument or a field's value. */
  value(value: unknown): Packed {
    this.#room = this.#maxValueLength;
    return this.#walk.visit(this.#walk.next(value), this);
  }

  scalar(value: unknown): Packed {
    if (typeof value === 'string') return this.#string(value);
    if (typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (typeof value !== 'number') return value === undefined ? ['undefined'] : this.text(inspect(value));
    if (Object.is(value, -0)) return ['number', '-0'];
    return Number.isFinite(value) ? value : ['number', String(value)];
  }

  marker(text: string): Packed {
    return this.text(text);
  }

  text(text: string): Packed {
    return ['text', this.#string(text)];
  }

  date(date: Date): Packed {
    return ['date', String(+date)];
  }

  bytes(bytes: Uint8Array, isBuffer: boolean, walk: Walk): Packed {
    this.#room -= 2 * bytes.length;
    return isBuffer ? ['buffer', Buffer.from(bytes).toString('base64')] : walk.list(bytes, this);
  }

  error(error: Error, walk: Walk): Packed {
    const { type, own, ...parts } = errorParts(error);
    const pack = (entries: [string, unknown][]): PackedFields =>
      walk.entries(Object.fromEntries(entries), this, {}) as PackedFields;
    const given = Object.entries({ name: error.name, ...parts }).filter(([, part]) => part !== undefined);
    return ['error', type, pack(given), pack(own)];
  }

  open(kind: Container): Parts {
    return kind === 'object' ? {} : [];
  }

  item(parts: Parts, value: unknown, walk: Walk): Parts {
    const items = parts as Packed[];
    if (this.#hasRoom()) items.push(walk.visit(value, this));
    else if (items.at(-1) !== CUT) items.push(CUT);
    return items;
  }

  entry(parts: Parts, key: string, value: unknown, walk: Walk): Parts {
    if (this.#hasRoom()) setField(parts as Fields, this.#string(key), walk.visit(value, this));
    else setField(parts as Fields, '...', CUT);
    return parts;
  }

  mapEntry(parts: Parts, key: unknown, value: unknown, walk: Walk): Parts {
    const items = parts as Packed[];
    if (this.#hasRoom()) items.push(walk.visit(key, this), walk.visit(value, this));
    else if (items.at(-1) !== CUT) items.push('...', CUT);
    return items;
  }

  close(parts: Parts, kind: Container, className?: string): Packed {
    if (kind !== 'object') return [kind, parts as Packed[]];
    const properties = parts as PackedFields;
    return className && className !== 'Object' ? ['instance', className, properties] : properties;
  }

  inspect(value: unknown, walk: Walk): string {
    return inspect(value, walk);
  }

  special(source: object, view: View, walk: Walk): Packed {
    const tag = tagOf(source);
    if (tag === 'URL' || tag === 'URLSearchParams') return [tag, this.#string(String(source))];
    const shown = walk.show(view, this);
    if (view.kind === 'error' || view.kind === 'date' || ArrayBuffer.isView(source)) return shown;
    const text = printsItself(source) ? this.#string(toText(source)) : null;
    if (text === null && !('toJSON' in source || INSPECT in source)) return shown;
    const isSearched = this.#described++ < MAX_SEARCHED_OBJECTS && this.#maxValueLength === Infinity;
    return ['described', shown, text, isSearched ? packHiddenProperties(source) : null];
  }

  #hasRoom(): boolean {
    this.#room -= VALUE_LENGTH;
    return this.#room > 0;
  }

  #string(given: string): string {
    // In a list, a long text ends where a line's does, after too many control characters.
    const [text] = given.length > 1_000_000 ? (toPlain([given]) as [string]) : [given];
    const cut = cutToBytes(text, this.#maxStringBytes);
    this.#room -= cut.length;
    return cut;
  }
}
