import { CUT } from '../text/long-text.ts';
import { Copier } from '../value/copy.ts';
import { errorParts } from '../value/error-parts.ts';
import { printsItself, toText } from '../value/inspect.ts';
import { hide, INSPECT, isObject, tagOf } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { MAX_BINARY_BYTES } from '../value/limits.ts';
import { read } from '../value/read.ts';
import type { View } from '../value/view.ts';

/** Changes a value while it is copied. */
export interface Editor {
  /**
   * Steps down to a property or an index. Returns what replaces its value, if anything does.
   * `label` is the name that a pair, such as `['password', value]`, gives the value.
   */
  enter(key: string, value: unknown, label?: unknown): string | undefined;
  leave(): void;
  /** What stands for a primitive. */
  scalar(value: unknown): unknown;
  /** What stands for a property's name. */
  key(key: string): string;
  /** How many values `enter` has replaced. */
  readonly replaced: number;
  /** Wraps the copying of an object whose own code says how it reads, and might show what its keys would hide. */
  guard?(source: object, copy: () => unknown): unknown;
  /** Gets a value of which a limit has left a part unseen. */
  onCut?(value: object): void;
}

/** Copies the values of one record, and lets an editor change them on the way. */
export class EditingCopier extends Copier {
  readonly #editor: Editor;

  constructor(editor: Editor) {
    super();
    this.#editor = editor;
  }

  override value(value: unknown): unknown {
    const copy = super.value(value);
    if (this.walk.hasCut && isObject(value)) this.#editor.onCut?.(value);
    return copy;
  }

  override field(key: string, value: unknown, fields?: object): unknown {
    if (value === CUT && fields) this.#editor.onCut?.(fields);
    const copy = this.#editor.enter(key, value, labelOf(key, fields)) ?? this.value(value);
    this.#editor.leave();
    return copy;
  }

  /** An argument has no key, so paths start inside it. As in `info('%s=%s', 'password', value)`, it may have a name. */
  override argument(value: unknown, previous: unknown): unknown {
    const name = typeof previous === 'string' && isSingleValue(value) ? nameIn(previous) : undefined;
    if (name === undefined) return this.value(value);
    const copy = this.#editor.enter('', value, name) ?? this.value(value);
    this.#editor.leave();
    return copy;
  }

  protected override child(key: string | number, value: unknown, holder?: object): unknown {
    const copy = this.#editor.enter(`${key}`, value, labelOf(key, holder)) ?? this.walk.visit(value, this);
    this.#editor.leave();
    return copy;
  }

  override scalar(value: unknown): unknown {
    return this.#editor.scalar(value);
  }

  override key(key: string): string {
    return this.#editor.key(key);
  }

  override special(source: object, view: View): unknown {
    const editor = this.#editor;
    if (source instanceof RegExp) return this.#edited(String(source)) ?? new RegExp(source);
    if (view.kind === 'bytes') return this.#edited(textOfBytes(view.value)) ?? this.bytes(view.value);
    if (view.kind === 'properties' && view.binary) {
      // Its preview may be the start of a secret. Otherwise the data stays, so that a later pass can tell too.
      const isSecret = this.#edited(textOfBytes(view.binary.subarray(0, MAX_BINARY_BYTES))) !== undefined;
      const { preview: _, ...rest } = view.value as { preview?: string };
      return isSecret ? rest : source;
    }
    const before = editor.replaced;
    const make = (): unknown => {
      const copy = this.walk.show(view, this);
      // The object's own text might show, in any form, what has just been replaced.
      return this.withOwnText(source, view, copy, editor.replaced === before);
    };
    return editor.guard && describesItself(source, view) ? editor.guard(source, make) : make();
  }

  /** What the editor makes of the text of bytes or a RegExp, if it changes that. */
  #edited(text: string): unknown {
    const edited = this.#editor.scalar(text);
    return edited === text ? undefined : edited;
  }

  override error(error: Error): Error {
    const { type, message, stack, cause, errors, own } = errorParts(error);
    const child = (key: string, value: unknown): unknown =>
      value === undefined ? value : this.child(key, value);
    const copy = hide(new Error(), {
      name: this.scalar(type),
      message: this.walk.visit(message, this),
      stack: this.scalar(stack),
      // The class's own getters and methods may need private state, or show what the copy must not.
      cause: child('cause', cause),
      toJSON: undefined,
      toString: Error.prototype.toString,
    });
    const properties = this.walk.entries(Object.fromEntries(own), this, {}) as object;
    Object.defineProperties(copy, Object.getOwnPropertyDescriptors(properties));
    if (errors || !Object.hasOwn(copy, 'errors')) hide(copy, { errors: child('errors', errors) });
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  }
}

function textOfBytes(bytes: Uint8Array): string {
  return tagOf(bytes) === 'Uint8Array' ? new TextDecoder().decode(bytes) : toText(bytes);
}

function describesItself(value: object, view: View): boolean {
  if (view.kind === 'date') return false;
  return 'toJSON' in value || (view.kind !== 'error' && (INSPECT in value || printsItself(value)));
}

/** A primitive, or what shows as one. */
function isSingleValue(given: unknown): boolean {
  const value = resolve(given);
  try {
    return !isObject(value) || ArrayBuffer.isView(value) || tagOf(value) === 'String';
  } catch {
    return false; // a revoked proxy
  }
}

/** The part of a message or an argument that may name the next argument. A path such as `/oauth/token` names nothing. */
function nameIn(text: string): string | undefined {
  const at = text.indexOf('%');
  const name = at < 0 ? text : text[at + 1] === 's' ? text.slice(0, at) : '';
  return name === '' || name.includes('/') ? undefined : name;
}

/** Where headers, parameters and validators' errors keep the name that goes with their `value`. */
const LABEL_KEYS = ['name', 'key', 'Name', 'Key', 'path', 'field', 'param', 'property'];

/**
 * The name that a pair gives a value: `{ name: 'password', value }`, a list in which names and values take turns,
 * or a command line's `--password`.
 */
function labelOf(key: string | number, holder: object | undefined): unknown {
  if (!holder) return undefined;
  if (typeof key === 'number') {
    const previous = key > 0 ? read(holder, key - 1) : undefined;
    if (typeof previous === 'string' && previous.startsWith('--')) return previous.slice(2);
    return key % 2 === 1 ? previous : undefined;
  }
  if (key !== 'value' && key !== 'Value') return undefined;
  return LABEL_KEYS.map((name) => read(holder, name)).find((each) => each != null);
}
