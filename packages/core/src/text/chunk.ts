import { TextEncoder } from '#platform';

/** The bytes that are copied whatever a chunk's length. A copy may also run this far past the chunk's end. */
export const CHUNK_HEAD = 16;
// From this length on, a call into the engine's copy is faster than a loop.
const LONG = 128;

/** `Uint8Array`'s own `set`. V8 looks that method up at each call, even in compiled code. */
export const setBytes = /* @__PURE__ */ (() => Uint8Array.prototype.set)();

/**
 * Text that is written again and again. A short one is kept as doubles, and so copied eight bytes at a time.
 * None of them can be a NaN, whose bits may change: that takes the byte 0x7f or 0xff, which escaped text never has.
 */
export class Chunk {
  readonly length: number;
  /** The first sixteen bytes, which is all that most keys have. Only declared, so that V8 keeps them as doubles. */
  declare readonly first: number;
  declare readonly second: number;
  readonly #rest: number[] = [];
  readonly #bytes: Uint8Array | undefined;

  constructor(bytes: Uint8Array) {
    this.length = bytes.length;
    const padded = new Uint8Array(bytes.length + CHUNK_HEAD);
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    this.first = view.getFloat64(0, true);
    this.second = view.getFloat64(8, true);
    if (bytes.length >= LONG) this.#bytes = padded;
    else for (let at = CHUNK_HEAD; at < bytes.length; at += 8) this.#rest.push(view.getFloat64(at, true));
  }

  /** Copies what follows those sixteen, for a chunk that goes to `start`. */
  copyRest(view: DataView, bytes: Uint8Array, start: number): void {
    const rest = this.#rest;
    if (this.#bytes !== undefined) setBytes.call(bytes, this.#bytes, start);
    else
      for (let i = 0, at = (start + CHUNK_HEAD) | 0; i < rest.length; i++, at = (at + 8) | 0)
        view.setFloat64(at, rest[i] as number, true);
  }

  static of(text: string): Chunk {
    return new Chunk(new TextEncoder().encode(text));
  }
}
