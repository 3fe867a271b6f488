// Reading a string one character at a time costs several times as much as having the engine encode it and reading
// the bytes. So whatever must look at all of a text puts it here first, and is done with it before the next.
import { TextEncoder } from '#platform';

/** The most characters that the scratch area takes. */
export const SCRATCH_TEXT = 16_384;
/** The engine joins longer strings only when they are read, and from then on its encoder is faster than a loop. */
export const SHORT_TEXT = 13;

export const encoder = /* @__PURE__ */ new TextEncoder();
/** It has room to read a word past the end of any text. */
export const scratch = /* @__PURE__ */ new Uint8Array(SCRATCH_TEXT * 3 + 8);
export const scratchView = /* @__PURE__ */ (() => new DataView(scratch.buffer))();

/** Copies a short text to `bytes`. False if it is longer or is not all ASCII, and then the bytes there mean nothing. */
export function copyShort(text: string, bytes: Uint8Array, start: number): boolean {
  const { length } = text;
  if (length >= SHORT_TEXT) return false;
  let all = 0;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    all |= code;
    bytes[(start + i) | 0] = code;
  }
  return all < 0x80;
}

/** Puts a text in the scratch area as UTF-8, and returns the number of bytes. */
export function toScratch(text: string): number {
  return copyShort(text, scratch, 0) ? text.length : encoder.encodeInto(text, scratch).written;
}
