// JSON strings, written straight into a ByteWriter.
import * as Ascii from '../text/ascii.ts';
import type { ByteWriter } from '../text/byte-writer.ts';
import { rewriteInPieces } from '../text/long-text.ts';
import { SCRATCH_TEXT, SHORT_TEXT, scratch, scratchView, toScratch } from '../text/scratch.ts';

const NEEDS_ESCAPE = /["\\\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
// JSON allows these, but terminals, line splitters and bidirectional layout act on them.
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** The inside of a JSON string. */
export function escapeJson(text: string): string {
  return NEEDS_ESCAPE.test(text) ? rewriteInPieces(text, escapePiece) : text;
}

function escapePiece(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(UNSAFE_IN_JSON, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Whether any of a word's four bytes is a control character, a quote, a backslash, DEL or not ASCII. */
function needsCare(word: number): boolean {
  // Subtracting borrows from the top bit of a byte that is below 0x20, or that the XOR has made zero.
  const marks = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return ((marks | word | (word + 0x01010101)) & 0x80808080) !== 0;
}

/** Whether the UTF-8 at `at` is a control character, one of UNSAFE_IN_JSON, or U+FFFD for a lone surrogate. */
function isUnusual(code: number, at: number): boolean {
  if (code < 0xc2) return code < 0x20 || code === 0x7f;
  const second = scratch[at + 1] as number;
  if (code === 0xc2) return second < 0xa0;
  const third = scratch[at + 2] as number;
  if (code !== 0xe2) return code === 0xef && second === 0xbf && third === 0xbd;
  return second === 0x80 ? third >= 0xa8 && third <= 0xae : second === 0x81 && third >= 0xa6 && third <= 0xa9;
}

/** Lets the engine encode the text, and copies it four bytes at a time. False if it needs more than backslashes. */
function writeEncoded(out: ByteWriter, text: string): boolean {
  const end = toScratch(text);
  // The last word may be only partly the text's.
  scratchView.setInt32(end, 0x20202020, true);
  out.reserve(end * 2 + 4);
  const { bytes, view } = out;
  let to = out.length;
  let from = 0;
  while (from < end) {
    const word = scratchView.getInt32(from, true);
    if (!needsCare(word)) {
      view.setInt32(to, word, true);
      from = (from + 4) | 0;
      to = (to + 4) | 0;
      continue;
    }
    let code = word & 0xff;
    if (code === Ascii.LINE_FEED || code === Ascii.QUOTE || code === Ascii.BACKSLASH) {
      bytes[to++] = Ascii.BACKSLASH;
      if (code === Ascii.LINE_FEED) code = Ascii.LETTER_N;
    } else if (isUnusual(code, from)) {
      return false;
    }
    bytes[to++] = code;
    from++;
  }
  out.length = to - (from - end);
  return true;
}

/** For a few characters, a loop is faster than a call into the engine. False unless they are all plain ASCII. */
function copyUnescaped(bytes: Uint8Array, start: number, text: string): boolean {
  for (let i = 0, { length } = text; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x20 || code > 0x7e || code === Ascii.QUOTE || code === Ascii.BACKSLASH) return false;
    bytes[(start + i) | 0] = code;
  }
  return true;
}

function writeLong(out: ByteWriter, text: string): void {
  if (text.length > SCRATCH_TEXT || !writeEncoded(out, text)) out.text(escapeJson(text));
}

/** Writes a JSON string. */
export function writeString(out: ByteWriter, text: string): void {
  out.reserve(SHORT_TEXT + 2);
  const { bytes, length: start } = out;
  const { length } = text;
  bytes[start] = Ascii.QUOTE;
  if (length < SHORT_TEXT && copyUnescaped(bytes, start + 1, text)) {
    bytes[start + length + 1] = Ascii.QUOTE;
    out.length = start + length + 2;
  } else {
    out.length = start + 1;
    writeLong(out, text);
    out.byte(Ascii.QUOTE);
  }
}
