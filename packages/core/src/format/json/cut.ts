// Shortens a line of JSON that has been written. It works on the bytes, so numbers keep every digit.
import * as Ascii from '../../text/ascii.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { CUT } from '../../text/long-text.ts';

// Elasticsearch refuses a line that has a key of dots alone, or text where it has seen an object. So the marker
// has a plain key, and takes the shape of what it stands for.
const CUT_ENTRY = `"_cut":"${CUT}"`;
/** Room for the marker in any value's place, as in `[{"_cut":"[Cut: too large]"}]`. */
const LEAST = 32;

/** One item of a list or entry of an object: where it starts, where its value starts, and where both end. */
type Member = [start: number, valueStart: number, end: number];

function endOfString(json: Uint8Array, start: number): number {
  let at = start + 1;
  while (json[at] !== Ascii.QUOTE) at += json[at] === Ascii.BACKSLASH ? 2 : 1;
  return at + 1;
}

function membersOf(json: Uint8Array, start: number, end: number): Member[] {
  const members: Member[] = [];
  let [from, valueStart, depth] = [start + 1, start + 1, 0];
  for (let at = from; at < end; at++) {
    const byte = json[at] as number;
    // A bracket and a brace differ by one bit.
    if (byte === Ascii.QUOTE) at = endOfString(json, at) - 1;
    else if ((byte | 32) === Ascii.OPEN_BRACE) depth++;
    else if (depth > 0) depth -= (byte | 32) === Ascii.CLOSE_BRACE ? 1 : 0;
    else if (byte === Ascii.COLON) valueStart = at + 1;
    else if (byte === Ascii.COMMA || at === end - 1) {
      members.push([from, valueStart, at]);
      from = valueStart = at + 1;
    }
  }
  return members;
}

/** What stands for the whole of the value at `start`. */
function markerFor(json: Uint8Array, start: number): string {
  if (json[start] === Ascii.OPEN_BRACKET) return `[${itemMarkerFor(json, start + 1)}]`;
  return itemMarkerFor(json, start);
}

function itemMarkerFor(json: Uint8Array, start: number): string {
  return json[start] === Ascii.OPEN_BRACE ? `{${CUT_ENTRY}}` : `"${CUT}"`;
}

function writeCutString(out: ByteWriter, json: Uint8Array, start: number, room: number): void {
  const limit = start + room - CUT.length - 1;
  let end = start + 1;
  for (let next = end; next <= limit; ) {
    end = next;
    const byte = json[next] as number;
    // Neither an escape nor a character of several bytes is split.
    if (byte === Ascii.BACKSLASH) next += json[next + 1] === Ascii.LETTER_U ? 6 : 2;
    else next += byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0x80 ? 2 : 1;
  }
  out.append(json.subarray(start, end));
  out.text(`${CUT}"`);
}

/** The largest size to which the values can be capped and still fit in `room`. */
function largestShare(sizes: number[], room: number): number {
  let left = room;
  for (const [i, size] of sizes.toSorted((a, b) => a - b).entries()) {
    if (size * (sizes.length - i) > left) return Math.floor(left / (sizes.length - i));
    left -= size;
  }
  return Infinity;
}

function writeCutContainer(
  out: ByteWriter,
  json: Uint8Array,
  start: number,
  end: number,
  room: number,
): void {
  const isObject = json[start] === Ascii.OPEN_BRACE;
  const all = membersOf(json, start, end);
  const overhead = ([from, valueStart]: Member): number => valueStart - from + 1;
  const sizeOf = ([, valueStart, to]: Member): number => to - valueStart;
  // A list keeps its first items whole rather than a stub of each.
  const least = (member: Member): number =>
    overhead(member) + Math.min(sizeOf(member), isObject ? LEAST : Math.max(LEAST, room / 8));
  let kept = all;
  let left = room - 1;
  if (all.reduce((sum, member) => sum + least(member), 0) > left) {
    const fitting: Member[] = [];
    left -= LEAST - 1;
    // An object passes over an entry that is too large, so that its small ones stay.
    for (let used = 0, i = 0; i < all.length; i++) {
      const member = all[i] as Member;
      const needed = overhead(member) + Math.min(sizeOf(member), Math.max(LEAST, room / 8));
      if (used + needed > left && !isObject) break;
      if (used + needed > left) continue;
      used += needed;
      fitting.push(member);
    }
    kept = fitting;
  }
  const share = largestShare(
    kept.map(sizeOf),
    left - kept.reduce((sum, member) => sum + overhead(member), 0),
  );
  out.byte(json[start] as number);
  for (const [i, [from, valueStart, to]] of kept.entries()) {
    if (i > 0) out.byte(Ascii.COMMA);
    out.append(json.subarray(from, valueStart));
    writeCut(out, json, valueStart, to, share);
  }
  if (kept !== all) {
    if (kept.length > 0) out.byte(Ascii.COMMA);
    out.text(isObject ? CUT_ENTRY : itemMarkerFor(json, start + 1));
  }
  out.byte(json[end - 1] as number);
}

function writeCut(out: ByteWriter, json: Uint8Array, start: number, end: number, room: number): void {
  const first = json[start] as number;
  if (end - start <= room) out.append(json.subarray(start, end));
  else if (first === Ascii.QUOTE) writeCutString(out, json, start, room);
  else if ((first | 32) === Ascii.OPEN_BRACE && room >= LEAST * 2)
    writeCutContainer(out, json, start, end, room);
  else out.text(markerFor(json, start));
}

/** Cuts the longest values of the JSON from `start` on, visibly, until it takes at most `room` bytes. */
export function cutJson(out: ByteWriter, start: number, room: number): void {
  const json = out.slice(start, out.length).slice();
  out.length = start;
  writeCut(out, json, 0, json.length, room);
}
