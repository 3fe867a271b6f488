// Where a text formatter puts a line's pieces: in a string, or as bytes straight into a handler's line.
import * as Ascii from '../../text/ascii.ts';
import { BoundedCache } from '../../text/bounded-cache.ts';
import { appendScratch, type ByteWriter } from '../../text/byte-writer.ts';
import { Chunk } from '../../text/chunk.ts';
import { rewriteInPieces } from '../../text/long-text.ts';
import { sanitize } from '../../text/sanitize.ts';
import { escapeCharacter } from '../../text/scalars.ts';
import { SCRATCH_TEXT, scratchView, toScratch } from '../../text/scratch.ts';
import { inspect, textWithin } from '../../value/inspect.ts';
import { writeNumber } from '../../value/json-numbers.ts';
import { isError } from '../../value/kinds.ts';
import type { Walk } from '../../value/walk.ts';

const NEEDS_QUOTES = /^$|[\s"=]/;

const escapeQuotes = (text: string): string => text.replace(/["\\]/g, '\\$&');

/** A key or a field's value, quoted if it could be read as more than one field. */
export function fieldText(value: unknown, walk?: Walk): string {
  if (typeof value !== 'string') return isError(value) ? inspect(value, walk) : textWithin(value, walk);
  return NEEDS_QUOTES.test(value) ? `"${rewriteInPieces(value, escapeQuotes)}"` : value;
}

/** A line as a string. */
export class TextLine {
  text = '';
  readonly #sanitizes: boolean;

  constructor(sanitizes: boolean) {
    this.#sanitizes = sanitizes;
  }

  /** Adds the program's own text as it is. */
  add(text: string): void {
    this.text += text;
  }

  /** Adds text that may come from outside. */
  addSafely(text: string): void {
    this.add(this.#sanitizes ? sanitize(text) : text);
  }

  /** Adds ` key=`. */
  addKey(key: string): void {
    this.addSafely(` ${fieldText(key)}=`);
  }

  /** Adds a field's value. */
  addValue(value: unknown, walk?: Walk): void {
    this.addSafely(fieldText(value, walk));
  }
}

/** In a word of ASCII, some byte's top bit is set here if any byte equals its match in `bytes`. */
const equal = (word: number, bytes: number): number => (word ^ bytes) - 0x01010101;

const labels = /* @__PURE__ */ new BoundedCache((key) => Chunk.of(sanitize(` ${fieldText(key)}=`)));

/** The same line as bytes, always sanitized. Printable ASCII, as most text is, is checked while it is copied. */
export class ByteLine extends TextLine {
  readonly #out: ByteWriter;

  constructor(out: ByteWriter) {
    super(true);
    this.#out = out;
  }

  override add(text: string): void {
    const out = this.#out;
    const start = out.length;
    out.text(text);
    if (out.length - start === text.length) return;
    // UTF-8 has no bytes for a lone surrogate, so it shows as it does in a value.
    out.length = start;
    out.text(text.replace(/[\ud800-\udfff]/gu, escapeCharacter));
  }

  override addSafely(text: string): void {
    if (!this.#addPrintable(text, false)) super.addSafely(text);
  }

  override addKey(key: string): void {
    this.#out.chunk(labels.get(key));
  }

  override addValue(value: unknown, walk?: Walk): void {
    // In this range Python writes a number as JSON does.
    if (typeof value === 'number' && value >= 1e-4 && value < 1e16) writeNumber(this.#out, value);
    else if (typeof value !== 'string' || value === '' || !this.#addPrintable(value, true))
      super.addValue(value, walk);
  }

  /** False, adding nothing, unless the text is printable ASCII, and a field's has no quote or backslash either. */
  #addPrintable(text: string, isField: boolean): boolean {
    if (text.length > SCRATCH_TEXT) return false;
    const length = toScratch(text);
    // The last word may be only partly the text's.
    scratchView.setInt32(length, 0x61616161);
    let [unusual, separators] = [0, 0];
    for (let at = 0; at < length; at += 4) {
      const word = scratchView.getInt32(at, true);
      unusual |= word | (word - 0x20202020) | (word + 0x01010101);
      if (!isField) continue;
      unusual |= equal(word, 0x22222222) | equal(word, 0x5c5c5c5c);
      separators |= equal(word, 0x20202020) | equal(word, 0x3d3d3d3d);
    }
    if (unusual & 0x80808080) return false;
    const isQuoted = (separators & 0x80808080) !== 0;
    if (isQuoted) this.#out.byte(Ascii.QUOTE);
    appendScratch(this.#out, length);
    if (isQuoted) this.#out.byte(Ascii.QUOTE);
    return true;
  }
}
