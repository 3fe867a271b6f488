// The bytes of one entry in a segment. docs/handlers/spool.md describes the format.

/** The marker (2 bytes), the checksum (4), the payload's length (4) and the record's number (6). */
export const HEADER_BYTES = 16;
/** UTF-8 never holds the first byte, so text cannot pass for an entry. */
const MARKER = 0xff4c;

/** A record in a spool. */
export interface SpoolEntry {
  /** Its place in its queue, from 0. A gap in the numbers is a count of damaged records. */
  number: number;
  /** Its bytes, one character a byte. */
  packet: string;
  /** Where it starts in the bytes that were read. */
  offset: number;
}

let zlib: typeof import('node:zlib') | undefined;

/** zlib is loaded at first use, so that a program without a spool never pays for it. */
function crc32(bytes: Buffer, start: number, end: number): number {
  zlib ??= process.getBuiltinModule('node:zlib');
  return zlib.crc32(bytes.subarray(start, end));
}

/** Writes the header before a payload of `length` bytes that is already in place. */
export function writeHeader(bytes: Buffer, length: number, number: number): void {
  bytes.writeUInt16BE(MARKER, 0);
  bytes.writeUInt32BE(length, 6);
  bytes.writeUIntBE(number, 10, 6);
  bytes.writeUInt32BE(crc32(bytes, 6, HEADER_BYTES + length), 2);
}

/** Every whole entry in the bytes, skipping damage, and the offset after the last of them. */
export function readEntries(bytes: Buffer): { entries: SpoolEntry[]; end: number } {
  const entries: SpoolEntry[] = [];
  let end = 0;
  // False headers with long lengths would otherwise take quadratic time.
  let checksumBudget = 16 * bytes.length;
  for (let at = 0; at >= 0 && at + HEADER_BYTES <= bytes.length && checksumBudget > 0; ) {
    const next = at + HEADER_BYTES + bytes.readUInt32BE(at + 6);
    const fits = bytes.readUInt16BE(at) === MARKER && next <= bytes.length;
    if (fits && crc32(bytes, at + 6, next) === bytes.readUInt32BE(at + 2)) {
      entries.push({
        number: bytes.readUIntBE(at + 10, 6),
        packet: bytes.toString('latin1', at + HEADER_BYTES, next),
        offset: at,
      });
      at = end = next;
    } else {
      if (fits) checksumBudget -= next - at;
      at = bytes.indexOf(MARKER >> 8, at + 1);
    }
  }
  return { entries, end };
}
