/** How deep one value may nest. */
export const MAX_DEPTH = 32;
/** How many items one value may have, and how many fields a record. */
export const MAX_ITEMS = 100_000;
/** The bytes of all of a record's values. One long string may be held many times over, so items are not enough. */
export const MAX_BYTES = 64 * 1024 * 1024;
/** Past MAX_BYTES, texts and values up to these sizes still show, so that a huge value spares its neighbours. */
export const SMALL_TEXT = 100;
export const SMALL_ITEMS = 16;
/** Longer binary data shows its length and its first bytes. */
export const MAX_BINARY_BYTES = 1024;
export const PREVIEW_BYTES = 16;

/** The bytes that a text takes in a line: UTF-8, with six for an escaped control character. */
export function writtenSize(text: string): number {
  let size = text.length;
  if (!/[^ -~]/.test(text)) return size;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    size += code < 0x20 ? 5 : code < 0x7f ? 0 : code < 0x800 ? 1 : 2;
  }
  return size;
}
