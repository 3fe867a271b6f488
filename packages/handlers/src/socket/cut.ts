/** The most that one UDP datagram over IPv4 can hold. */
export const MAX_DATAGRAM_BYTES = 65_507;

/** Shortens text to `maxBytes` of UTF-8, between characters, and ends it with a mark that says so. */
export function cutToBytes(text: string, maxBytes: number): string {
  if (3 * text.length <= maxBytes) return text;
  const bytes = Buffer.from(text);
  if (bytes.length <= maxBytes) return text;
  const mark = `...[truncated from ${bytes.length} bytes]`;
  let end = Math.max(maxBytes - mark.length, 0);
  while (end > 0 && (bytes.readUInt8(end) & 0xc0) === 0x80) end--;
  return bytes.toString('utf8', 0, end) + mark;
}
