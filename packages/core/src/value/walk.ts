// The one walk through a logged value. It asks view.ts how each object shows, keeps to the limits, and hands the
// pieces to a visitor. So text, JSON, a snapshot, the redactor's copy and a worker's message all hold the same.
import { CUT } from '../text/long-text.ts';
import { type Fields, freeKey, isError } from './kinds.ts';
import { isLazy, lazy } from './lazy.ts';
import { MAX_BYTES, MAX_DEPTH, MAX_ITEMS, SMALL_ITEMS, SMALL_TEXT, writtenSize } from './limits.ts';
import { thrownMarker } from './read.ts';
import { classNameOf, isPlainData, isPlainList, type View, viewOf } from './view.ts';

/** A kind of value that holds others. */
export type Container = 'list' | 'set' | 'object' | 'map';

/**
 * Makes something of a value's pieces. `Parts` is a container so far: `open` starts it, `item` and `entry` add
 * to it, and `close` ends it. A visitor goes on into a child by `walk.visit(child, this)`.
 */
export interface Visitor<Result, Parts = Result> {
  /** @internal Reading a class's name costs as much as writing a field. */
  readonly _ignoresClassNames?: true;
  /** A primitive or a function. */
  scalar(value: unknown): Result;
  /** What stands for a cycle, a cut or a failure. */
  marker(text: string): Result;
  /** An object that shows as this text. */
  text(text: string): Result;
  date(date: Date): Result;
  /** A short Buffer, or another short typed array. */
  bytes(bytes: Uint8Array, isBuffer: boolean, walk: Walk): Result;
  error(error: Error, walk: Walk): Result;
  open(kind: Container): Parts;
  item(parts: Parts, value: unknown, walk: Walk, index: number, holder: object): Parts;
  entry(parts: Parts, key: string, value: unknown, walk: Walk, holder?: object): Parts;
  close(parts: Parts, kind: Container, className?: string): Result;
  /** A value as text: for a Map's key, and for an object that describes itself. */
  inspect(value: unknown, walk: Walk): string;
  /** Takes a Map's entry with its key as it is. Without this, the key is made text and goes to `entry`. */
  mapEntry?(parts: Parts, key: unknown, value: unknown, walk: Walk): Parts;
  /** Wraps the visit of an object that is no plain data. */
  special?(source: object, view: View, walk: Walk): Result;
  /** For a visitor that writes as it goes: where it is, and how to take back what followed a failure. */
  position?(): number;
  rewind?(position: number): void;
}

/** Goes to a visitor in place of the rest of a container. */
const REST: object = {};
/** Reads as undefined. JSON leaves out a property that is undefined, but not a Map's entry. */
const NO_VALUE = /* @__PURE__ */ lazy(() => undefined);
/** What an item takes beside its text. */
const ITEM_BYTES = 8;
/** Up to here a character counts as one byte, so that a usual line is not read twice. */
const COUNTED_ROUGHLY = 1_000_000;

/**
 * One pass through a value, or through the values of one record, within the limits and out of cycles.
 * @example
 * const walk = new Walk();
 * const kept = ['a', 'b'].filter((item) => walk.admit(item));
 */
export class Walk {
  /** The objects that it is in are the first `#depth`. An array that grows and shrinks costs a tenth of a small value. */
  readonly #ancestors: unknown[] = [null, null, null, null];
  #depth = 0;
  #items = MAX_ITEMS;
  #bytes = 0;
  readonly #maxBytes: number;
  /** Whether a limit has left something out of the present value. */
  hasCut = false;
  /** @internal The errors with long messages that have been shown. See error-text.ts. */
  _longErrors: Map<Error, string> | undefined = undefined;

  /** `maxBytes` is for a destination that takes less than a line may hold. It is at least a million. */
  constructor(maxBytes = MAX_BYTES) {
    this.#maxBytes = maxBytes;
  }

  /** Steps into an object, or returns the marker that stands for it. */
  enter(value: object): string | undefined {
    const ancestors = this.#ancestors;
    for (let i = 0; i < this.#depth; i++) if (ancestors[i] === value) return '[Circular]';
    if (this.#depth >= MAX_DEPTH) {
      this.hasCut = true;
      return '[Cut: too deep]';
    }
    ancestors[this.#depth++] = value;
    return undefined;
  }

  /** Steps out of the object that was entered last. */
  leave(): void {
    this.#depth--;
  }

  /** Counts one item. False once there is no room for it. */
  admit(item: unknown, key = ''): boolean {
    const length = key.length + (typeof item === 'string' ? item.length : 0);
    if (this.#items-- > 0 && (this.#bytes + length < COUNTED_ROUGHLY || this.#hasRoomFor(item, key))) {
      this.#bytes += length + ITEM_BYTES;
      return true;
    }
    this.hasCut = true;
    return false;
  }

  #hasRoomFor(item: unknown, key: string): boolean {
    const text = typeof item === 'string' ? item : '';
    if (this.#bytes > this.#maxBytes) return key.length + text.length <= SMALL_TEXT;
    this.#bytes += writtenSize(key) - key.length + writtenSize(text) - text.length;
    return true;
  }

  /** Starts on a record's next field or argument, whose items count afresh. Returns it, or a marker if it is cut. */
  next(value: unknown): unknown {
    if (isSmall(value)) return value;
    this.hasCut = false;
    this._longErrors = undefined;
    this.#items = (this.#bytes > this.#maxBytes ? SMALL_ITEMS : MAX_ITEMS) + 1;
    return this.admit(value) ? value : CUT;
  }

  /** Whether one of the objects that it is in is an error. */
  isInsideError(): boolean {
    return this.#ancestors.slice(0, this.#depth).some(isError);
  }

  /** What `visitor` makes of a value. A spot that cannot be read gets a marker. */
  visit<R, P>(value: unknown, visitor: Visitor<R, P>): R {
    if (typeof value !== 'object' || value === null) return visitor.scalar(value);
    if (value === REST) return visitor.marker(CUT);
    const marker = this.enter(value);
    if (marker !== undefined) return visitor.marker(marker);
    const position = visitor.position?.() ?? 0;
    try {
      if (Array.isArray(value)) {
        if (isPlainList(value)) return this.list(value, visitor);
      } else if (isPlainData(value)) {
        const className = visitor._ignoresClassNames ? undefined : classNameOf(value);
        return visitor.close(this.entries(value, visitor, visitor.open('object')), 'object', className);
      }
      if (isLazy(value)) return this.visit(value.value, visitor);
      const view = viewOf(value, this, visitor);
      return visitor.special ? visitor.special(value, view, this) : this.show(view, visitor);
    } catch (error) {
      visitor.rewind?.(position);
      return visitor.marker(thrownMarker(error));
    } finally {
      this.#depth--;
    }
  }

  /** What `visitor` makes of an object's view. */
  show<R, P>(view: View, visitor: Visitor<R, P>): R {
    switch (view.kind) {
      case 'properties':
        return visitor.close(
          this.entries(view.value, visitor, visitor.open('object')),
          'object',
          view.className,
        );
      case 'list':
        return this.list(view.value, visitor);
      case 'set':
        return this.list(firstItems(view.value), visitor, 'set');
      case 'map':
        return this.#map(view.value, visitor);
      case 'error':
        return visitor.error(view.value, this);
      case 'bytes':
        return visitor.bytes(view.value, view.isBuffer, this);
      case 'date':
        return visitor.date(view.value);
      case 'text':
        return visitor.text(view.value);
      default:
        return this.visit(view.value, visitor);
    }
  }

  /** What `visitor` makes of a list of these items. */
  list<R, P>(items: ArrayLike<unknown>, visitor: Visitor<R, P>, kind: Container = 'list'): R {
    let parts = visitor.open(kind);
    for (let i = 0; i < items.length; i++) {
      let item: unknown;
      // Not `read`, whose one property access would have to serve every shape of object.
      try {
        item = items[i];
      } catch (error) {
        item = thrownMarker(error);
      }
      const fits = this.admit(item);
      parts = visitor.item(parts, fits ? item : REST, this, i, items);
      if (!fits) break;
    }
    return visitor.close(parts, kind);
  }

  /** Adds an object's properties to a container that `visitor` has opened. */
  entries<R, P>(source: object, visitor: Visitor<R, P>, opened: P): P {
    let parts = opened;
    for (const key in source) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check inside for-in
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      let value: unknown;
      try {
        value = (source as Fields)[key];
      } catch (error) {
        value = thrownMarker(error);
      }
      if (!this.admit(value, key)) return visitor.entry(parts, '...', REST, this);
      parts = visitor.entry(parts, key, value, this, source);
    }
    return parts;
  }

  #map<R, P>(map: Map<unknown, unknown>, visitor: Visitor<R, P>): R {
    const used = new Set<string>();
    const add = (parts: P, key: unknown, value: unknown): P => {
      if (visitor.mapEntry) return visitor.mapEntry(parts, key, value, this);
      let name = typeof key === 'string' ? key : visitor.inspect(key, this);
      // A query and a form may repeat a key.
      if (used.has(name)) name = freeKey(`${name}#${used.size}`, (taken) => used.has(taken));
      used.add(name);
      return visitor.entry(parts, name, value === undefined ? NO_VALUE : value, this);
    };
    let parts = visitor.open('map');
    for (const [key, value] of map) {
      if (!this.admit(value, typeof key === 'string' ? key : ''))
        return visitor.close(add(parts, '...', REST), 'map');
      parts = add(parts, key, value);
    }
    return visitor.close(parts, 'map');
  }
}

/** A field's value that shows whatever came before it, and so needs no walk. */
export function isSmall(value: unknown): boolean {
  return typeof value === 'string' ? value.length <= SMALL_TEXT : typeof value !== 'object';
}

/** One item past the limit keeps the cut visible. */
function firstItems(items: Iterable<unknown>): unknown[] {
  const first: unknown[] = [];
  for (const item of items) if (first.push(item) > MAX_ITEMS) break;
  return first;
}
