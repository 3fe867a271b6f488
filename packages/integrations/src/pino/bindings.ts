import type { Fields } from '@log/core';
import { type ByteWriter, FieldSet } from '@log/core/extend';
import { holdsSecret, type Stringify } from './json.ts';

// Encoding the bindings pays for a logger that lasts, and not for one that ends with its request.
const USES_BEFORE_ENCODING = 8;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** A logger's bindings, already serialized and masked: as a piece of pino's line, and as fields for the tree. */
export class BoundFields {
  readonly #parent: BoundFields | undefined;
  readonly #own: Fields;
  readonly #stringify: Stringify;
  /** What the tree's records get. */
  readonly set: FieldSet | undefined;
  /** The piece of the line is these bytes and then this text. The text is undefined until it is needed. */
  #bytes: Uint8Array = NO_BYTES;
  #text: string | undefined;
  #uses = 0;
  #holdsSecret = false;

  /** `forTree` is what the tree's records get of `own`. */
  constructor(
    parent: BoundFields | undefined,
    own: Fields,
    forTree: Fields | undefined,
    stringify: Stringify,
  ) {
    this.#parent = parent;
    this.#own = own;
    this.#stringify = stringify;
    this.set = forTree ? new FieldSet(parent?.set, forTree) : parent?.set;
  }

  has(key: string): boolean {
    return Object.hasOwn(this.#own, key) || this.#parent?.has(key) === true;
  }

  /** Turns the values into JSON now, so that a later change to them does not show. */
  freeze(): string {
    if (this.#text !== undefined) return this.#text;
    if (this.#parent) this.#bytes = this.#parent.#encode();
    let text = '';
    for (const key of Object.keys(this.#own)) {
      const json = this.#stringify(this.#own[key]);
      if (json !== undefined) text += `,${JSON.stringify(key)}:${json}`;
    }
    this.#holdsSecret = (this.#parent ? this.#parent.#holdsSecret : false) || holdsSecret(text);
    this.#text = text;
    return text;
  }

  /** Writes each entry after a comma. Returns whether one holds a secret. */
  write(out: ByteWriter): boolean {
    if (++this.#uses === USES_BEFORE_ENCODING) this.#encode();
    const text = this.freeze();
    if (this.#bytes.length > 0) out.append(this.#bytes);
    if (text !== '') out.text(text);
    return this.#holdsSecret;
  }

  /** Each entry after a comma. */
  toString(): string {
    return Buffer.from(this.#encode()).toString();
  }

  #encode(): Uint8Array {
    const text = this.freeze();
    if (text !== '') this.#bytes = Buffer.concat([this.#bytes, Buffer.from(text)]);
    this.#text = '';
    return this.#bytes;
  }
}
