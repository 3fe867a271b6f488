// Pickles hold UTF-8 in which a lone surrogate keeps its three bytes. Node would replace it.
const LONE_SURROGATE = /([\ud800-\udfff])/u;
const ENCODED_SURROGATE = /\xed[\xa0-\xbf][\x80-\xbf]/g;

/** The bytes of a pickled string. */
export function encodeText(text: string): Buffer {
  if (!LONE_SURROGATE.test(text)) return Buffer.from(text);
  const parts = text.split(LONE_SURROGATE).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    const unit = part.charCodeAt(0);
    return Buffer.from([0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)]);
  });
  return Buffer.concat(parts);
}

/** The string that pickled bytes stand for. */
export function decodeText(bytes: Buffer): string {
  if (!bytes.includes(0xed)) return bytes.toString();
  let text = '';
  let start = 0;
  for (const { index } of bytes.toString('latin1').matchAll(ENCODED_SURROGATE)) {
    const unit = 0xd000 | ((bytes.readUInt8(index + 1) & 0x3f) << 6) | (bytes.readUInt8(index + 2) & 0x3f);
    text += bytes.toString('utf8', start, index) + String.fromCharCode(unit);
    start = index + 3;
  }
  return text + bytes.toString('utf8', start);
}
