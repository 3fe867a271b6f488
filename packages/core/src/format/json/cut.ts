// Shortens a line of JSON that has been written. It works on the bytes, so numbers keep every digit.
import * as Ascii from '../../text/ascii.ts';
import { asText, type ByteWriter } from '../../text/byte-writer.ts';
import { CUT } from '../../text/long-text.ts';

// Elasticsearch refuses a line that has a key of dots alone, or text where it has seen an object. So the marker
// has a plain key, and takes the shape of what it stands for.
const CUT_ENTRY = /* @__PURE__ */ (() => `"_cut":"${CUT}"`)();
/** Room for the marker in any value's place, as in `[{"_cut":"[Cut: too large]"}]`. */
const LEAST = 32;
/** A value up to this size, such as an id, is of no use in part. */
const SMALL = 64;
/** Room for an error's type, a usual message and the top of its stack. */
const ERROR_ROOM = 1024;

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

/** The largest size to which the values can be capped and still fit in `room`, while each has its least. */
function largestShare(claims: Claim[], room: number): number {
  let [low, high] = [0, room];
  while (low < high) {
    const share = Math.ceil((low + high) / 2);
    let used = 0;
    for (const { size, least } of claims) used += Math.max(least, Math.min(size, share));
    [low, high] = used <= room ? [share, high] : [low, share - 1];
  }
  return low;
}

/** The value of an error, by the keys that it starts with. */
const isErrorAt = (json: Uint8Array, start: number): boolean =>
  /^\{"(type|kind)":"[^"]*","message":/.test(asText(json.subarray(start, start + 120)));

/** One member, and the bytes that its value gets at least, if it stays at all. */
interface Claim {
  readonly member: Member;
  readonly size: number;
  readonly overhead: number;
  readonly least: number;
  /** It says what happened, and is the last to go. */
  readonly isVital: boolean;
}

/** The members that fit in `room`. A list keeps its first items, and an object its vital and its small entries. */
function chosen(all: Claim[], isObject: boolean, room: number, usual: number): Claim[] {
  const order = isObject ? all.toSorted((a, b) => +b.isVital - +a.isVital || a.size - b.size) : all;
  const kept = new Set<Claim>();
  let left = room;
  for (const claim of order) {
    const needed = claim.overhead + Math.max(claim.least, Math.min(claim.size, usual));
    if (needed > left && !isObject) break;
    if (needed > left) continue;
    left -= needed;
    kept.add(claim);
  }
  return all.filter((claim) => kept.has(claim));
}

/** `vital` is how many of an object's first entries are vital. */
function writeCutContainer(
  out: ByteWriter,
  json: Uint8Array,
  start: number,
  end: number,
  room: number,
  vital: number,
): void {
  const isObject = json[start] === Ascii.OPEN_BRACE;
  const usual = Math.max(LEAST, Math.floor(room / 8));
  const all = membersOf(json, start, end).map((member, i): Claim => {
    const [from, valueStart, to] = member;
    const size = to - valueStart;
    const isError = isObject && json[valueStart] === Ascii.OPEN_BRACE && isErrorAt(json, valueStart);
    const isVital = i < vital || isError;
    let least = size <= SMALL ? size : LEAST;
    // A list keeps its first items whole rather than a stub of each.
    if (isVital || !isObject) least = usual;
    if (isError) least = Math.max(usual, Math.min(Math.floor(room / 3), ERROR_ROOM));
    return { member, size, overhead: valueStart - from + 1, least: Math.min(size, least), isVital };
  });
  const sum = (claims: Claim[], of: (claim: Claim) => number): number =>
    claims.reduce((total, claim) => total + of(claim), 0);
  const fits = sum(all, ({ overhead, least }) => overhead + least) <= room - 1;
  const left = fits ? room - 1 : room - LEAST;
  const kept = fits ? all : chosen(all, isObject, left, usual);
  const share = largestShare(kept, left - sum(kept, ({ overhead }) => overhead));
  out.byte(json[start] as number);
  for (const [i, { member, least }] of kept.entries()) {
    const [from, valueStart, to] = member;
    if (i > 0) out.byte(Ascii.COMMA);
    out.append(json.subarray(from, valueStart));
    writeCut(out, json, valueStart, to, Math.max(least, share));
  }
  if (!fits) {
    if (kept.length > 0) out.byte(Ascii.COMMA);
    out.text(isObject ? CUT_ENTRY : itemMarkerFor(json, start + 1));
  }
  out.byte(json[end - 1] as number);
}

function writeCut(
  out: ByteWriter,
  json: Uint8Array,
  start: number,
  end: number,
  room: number,
  vital = 0,
): void {
  const first = json[start] as number;
  if (end - start <= room) out.append(json.subarray(start, end));
  else if (first === Ascii.QUOTE) writeCutString(out, json, start, room);
  else if ((first | 32) === Ascii.OPEN_BRACE && room >= LEAST * 2)
    writeCutContainer(out, json, start, end, room, vital || (isErrorAt(json, start) ? 2 : 0));
  else out.text(markerFor(json, start));
}

/**
 * Cuts the longest values of the JSON from `start` on, visibly, until it takes at most `room` bytes.
 * Its first `vital` entries, its errors and its small values are the last to go.
 */
export function cutJson(out: ByteWriter, start: number, room: number, vital: number): void {
  const json = out.slice(start, out.length).slice();
  out.length = start;
  writeCut(out, json, 0, json.length, room, vital);
}
