// The bytes of `quote`, written straight into a ByteWriter.
import { Ascii, type ByteWriter, SHORT_TEXT } from '../output/byte-writer.ts';
import { Chunk } from '../output/chunk.ts';
import { escapeJson } from './json.ts';
import { RepeatedTexts } from './repeated-texts.ts';

const repeated = /* @__PURE__ */ new RepeatedTexts<Chunk>();

/** Whether any of a word's four ASCII bytes is a control character, DEL, a quote or a backslash. */
function needsEscape(word: number): boolean {
  // Subtracting borrows from the top bit of a byte that is below 0x20, or that the XOR has made zero.
  const marks = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return ((marks | (word + 0x01010101)) & 0x80808080) !== 0;
}

/** Escapes the ASCII text that ends the writer, from `start` on. False if it needs more than a backslash. */
function escapeInPlace(out: ByteWriter, start: number): boolean {
  let from = start;
  let end = out.length;
  for (const { view } = out; from + 4 <= end && !needsEscape(view.getInt32(from, true)); ) from += 4;
  // The rest moves out of the way, and is copied back as it is escaped.
  const shift = end - from + 4;
  out.reserve(shift);
  const { bytes, view } = out;
  let to = from;
  bytes.copyWithin(from + shift, from, end);
  from += shift;
  end += shift;
  while (from < end) {
    const word = from + 4 <= end ? view.getInt32(from, true) : 0;
    if (!needsEscape(word)) {
      view.setInt32(to, word, true);
      from += 4;
      to += 4;
      continue;
    }
    let code = bytes[from++] as number;
    if (code === Ascii.LINE_FEED || code === Ascii.QUOTE || code === Ascii.BACKSLASH)
      bytes[to++] = Ascii.BACKSLASH;
    if (code === Ascii.LINE_FEED) code = Ascii.LETTER_N;
    if (code < 32 || code === 127) return false;
    bytes[to++] = code;
  }
  out.length = to;
  return true;
}

function writeEscaped(out: ByteWriter, text: string): void {
  const start = out.length;
  const mayBeAscii = text.charCodeAt(0) < 0x80;
  if (mayBeAscii) out.text(text);
  if (!mayBeAscii || out.length - start !== text.length || !escapeInPlace(out, start)) {
    out.length = start;
    out.text(escapeJson(text));
  }
}

/** Copies text and returns where it ends, or -1 if it needs more than UTF-8. There must be room. */
function copyClean(bytes: Uint8Array, start: number, text: string): number {
  let at = start;
  for (let i = 0, { length } = text; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x7f) {
      if (code < 0x20 || code === Ascii.QUOTE || code === Ascii.BACKSLASH) return -1;
      bytes[at++] = code;
      continue;
    }
    // Controls, the line and paragraph separators, and surrogates.
    if (code < 0xa0 || (code | 1) === 0x2029 || (code & 0xf800) === 0xd800) return -1;
    if (code >= 0x800) bytes[at++] = 0xe0 | (code >> 12);
    bytes[at++] = code >= 0x800 ? 0x80 | ((code >> 6) & 0x3f) : 0xc0 | (code >> 6);
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  return at;
}

/** Writes the inside of a JSON string. */
export function writeInside(out: ByteWriter, text: string): void {
  out.reserve(SHORT_TEXT * 3);
  const end = text.length < SHORT_TEXT ? copyClean(out.bytes, out.length, text) : -1;
  if (end >= 0) out.length = end;
  else writeEscaped(out, text);
}

function writeNewString(out: ByteWriter, text: string): void {
  const start = out.length;
  out.byte(Ascii.QUOTE);
  writeInside(out, text);
  out.byte(Ascii.QUOTE);
  if (repeated.wants(text)) repeated.set(text, new Chunk(out.slice(start, out.length)));
}

export function writeString(out: ByteWriter, text: string): void {
  const known = repeated.get(text);
  if (known !== undefined) out.chunk(known);
  else writeNewString(out, text);
}
