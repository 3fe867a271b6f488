import { TextDecoder } from '#platform';
import * as Ascii from './ascii.ts';
import { CHUNK_HEAD, type Chunk, setBytes } from './chunk.ts';
import { copyShort, encoder, scratchView, toScratch } from './scratch.ts';

const INITIAL_SIZE = 1024;
/** Making a view of the bytes costs as much as copying this many. */
const VIEW_COST = 128;
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Builds UTF-8 in place. Joining a line from strings and then encoding it costs about twice as much. */
export class ByteWriter {
  #buffer = new ArrayBuffer(INITIAL_SIZE);
  bytes: Uint8Array = new Uint8Array(this.#buffer);
  view: DataView = new DataView(this.#buffer);
  length = 0;
  #size = INITIAL_SIZE;
  /** The views of short lines, by their length. */
  #views: Uint8Array[] | undefined;

  /** Makes room for `count` more bytes. `bytes` and `view` may be new afterwards. */
  reserve(count: number): void {
    if (this.length + count > this.#size) this.#resize(Math.max(this.length + count, this.#size * 2));
  }

  /** Empties the writer, and gives back the memory of an unusually long line. */
  reset(usualSize: number): void {
    this.length = 0;
    if (this.#size > usualSize * 2 + 2 ** 20) this.#resize(INITIAL_SIZE);
  }

  /** Adds one byte. */
  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  /** Adds bytes that are UTF-8 already. */
  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    setBytes.call(this.bytes, bytes, this.length);
    this.length += bytes.length;
  }

  /** @internal */
  chunk(chunk: Chunk): void {
    const { length } = chunk;
    this.reserve(length + CHUNK_HEAD);
    const { view, length: start } = this;
    this.length = start + length;
    view.setFloat64(start, chunk.first, true);
    view.setFloat64((start + 8) | 0, chunk.second, true);
    if (length > CHUNK_HEAD) chunk.copyRest(view, this.bytes, start);
  }

  /** Adds text. A lone surrogate becomes U+FFFD. */
  text(text: string): void {
    const count = text.length;
    this.reserve(count * 3);
    if (copyShort(text, this.bytes, this.length)) this.length += count;
    else if (count < VIEW_COST) appendScratch(this, toScratch(text));
    else this.length += encoder.encodeInto(text, this.slice(this.length, this.#size)).written;
  }

  /** The digits of an integer from 0 to 2 ** 31 - 1. */
  digits(value: number): void {
    let count = 1;
    for (let next = 10; value >= next; next *= 10) count++;
    this.reserve(count);
    const { view, length: start } = this;
    this.length = start + count;
    for (let rest = value >>> 0, at = (start + count) | 0; at > start; ) {
      const tens = (rest / 10) >>> 0;
      at = (at - 1) | 0;
      view.setUint8(at, (Ascii.DIGIT_0 + rest - Math.imul(tens, 10)) | 0);
      rest = tens;
    }
  }

  /** A view of the bytes, valid until the next write. */
  slice(start: number, end: number): Uint8Array {
    if (start !== 0 || end >= INITIAL_SIZE) return new Uint8Array(this.#buffer, start, end - start);
    this.#views ??= new Array(INITIAL_SIZE);
    this.#views[end] ??= new Uint8Array(this.#buffer, 0, end);
    return this.#views[end];
  }

  toString(): string {
    return asText(this.slice(0, this.length));
  }

  #resize(size: number): void {
    const old = this.slice(0, this.length);
    this.#buffer = new ArrayBuffer(size);
    this.#size = size;
    this.#views = undefined;
    this.bytes = new Uint8Array(this.#buffer);
    this.bytes.set(old);
    this.view = new DataView(this.#buffer);
  }
}

/** Adds the first bytes of the scratch area. It is no method, since a writer from another copy of core has its own area. */
export function appendScratch(out: ByteWriter, count: number): void {
  out.reserve(count + 4);
  const { view, length: start } = out;
  for (let at = 0; at < count; at += 4) view.setInt32((start + at) | 0, scratchView.getInt32(at, true), true);
  out.length = start + count;
}

/** The text that UTF-8 stands for. */
export function asText(data: string | Uint8Array): string {
  return typeof data === 'string' ? data : decoder.decode(data);
}
