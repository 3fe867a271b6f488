import { inspect, printsItself, toText } from './inspect.ts';
import { type Fields, hide, INSPECT, isError, isObject, setField } from './kinds.ts';
import type { View } from './view.ts';
import { type Container, type Visitor, Walk } from './walk.ts';

type Parts = Fields | unknown[] | Map<unknown, unknown>;

/** Makes deep copies that print as the values do now. Errors are kept as they are. One serves one record. */
export class Copier implements Visitor<unknown, Parts> {
  protected readonly walk = new Walk();

  /** Copies a message, or any value that stands alone. */
  value(value: unknown): unknown {
    return this.walk.visit(this.walk.next(value), this);
  }

  /** Copies the value of one of `fields`. */
  field(_key: string, value: unknown, _fields?: object): unknown {
    return this.value(value);
  }

  argument(value: unknown, _previous: unknown): unknown {
    return this.value(value);
  }

  /** What stands for a property's name in `copy`. */
  key(key: string, _copy: Fields): string {
    return key;
  }

  /** Copies what stands under a key or an index of `holder`. */
  protected child(_key: string | number, value: unknown, _holder?: object): unknown {
    return this.walk.visit(value, this);
  }

  scalar(value: unknown): unknown {
    return value;
  }

  marker(text: string): unknown {
    return this.scalar(text);
  }

  text(text: string): unknown {
    const shown = this.scalar(text);
    return Object.defineProperty({}, INSPECT, { value: () => shown });
  }

  date(date: Date): unknown {
    return new Date(+date);
  }

  bytes(bytes: Uint8Array): unknown {
    // Buffer's own `slice` shares its memory.
    return Uint8Array.prototype.slice.call(bytes);
  }

  error(error: Error): unknown {
    return error;
  }

  open(kind: Container): Parts {
    return kind === 'object' ? {} : kind === 'map' ? new Map() : [];
  }

  item(parts: Parts, value: unknown, _walk: Walk, index: number, holder: object): Parts {
    (parts as unknown[]).push(this.child(index, value, holder));
    return parts;
  }

  entry(parts: Parts, key: string, value: unknown, _walk: Walk, holder?: object): Parts {
    // The copy must not say how it reads by the source's code.
    if (key !== 'toJSON' || typeof value !== 'function')
      setField(parts as Fields, this.key(key, parts as Fields), this.child(key, value, holder));
    return parts;
  }

  mapEntry(parts: Parts, key: unknown, value: unknown, walk: Walk): Parts {
    const map = parts as Map<unknown, unknown>;
    const name = walk.visit(key, this);
    const text = [key, name].find((each) => typeof each === 'string') ?? '';
    // A query and a form may repeat a key.
    return map.set(map.has(name) ? `${toText(name)}#${map.size}` : name, this.child(text, value));
  }

  close(parts: Parts, kind: Container, className?: string): unknown {
    // Items may have become equal, and a list shows the same.
    const set = kind === 'set' && new Set(parts as unknown[]);
    if (set && set.size === (parts as unknown[]).length) return set;
    // The class's methods may need private state, so the copy keeps only its name.
    const name = className && this.scalar(className);
    return name && name !== 'Object'
      ? Object.setPrototypeOf(parts, hide({}, { constructor: { name } }))
      : parts;
  }

  inspect(value: unknown, walk: Walk): string {
    return inspect(walk.visit(value, this));
  }

  special(source: object, view: View): unknown {
    for (const type of [RegExp, URL, URLSearchParams])
      if (source instanceof type) return new type(source as never);
    return this.withOwnText(source, view, this.walk.show(view, this));
  }

  /** Gives a copy the text that its source's `toString` gives now. */
  protected withOwnText(source: object, view: View, copy: unknown, mayShow = true): unknown {
    if (isError(source) || ArrayBuffer.isView(source) || !printsItself(source)) return copy;
    if (!mayShow)
      return isObject(copy)
        ? Object.defineProperty(copy, 'toString', { value: undefined, enumerable: false })
        : copy;
    const text = this.scalar(toText(source));
    // What `toJSON` gives may be of a kind that does not print by its `toString`, such as a list.
    if (view.kind === 'properties' || view.kind === 'map')
      return hide(copy as object, { toString: () => text });
    return copy === text ? text : hide({}, { toString: () => text, toJSON: () => copy });
  }
}

/** A deep copy that prints as the value does now. Errors are kept as they are. */
export function copyValue(value: unknown): unknown {
  return new Copier().value(value);
}
