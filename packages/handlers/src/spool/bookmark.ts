// How far a queue's delivery has come. docs/handlers/spool.md describes the format.

import { join } from 'node:path';
import { fs } from '../runtime/fs.ts';
import { HEADER_BYTES, readEntries, writeHeader } from './entry.ts';

const NUMBER_BYTES = 6;
/** Any more are sent again after a restart, so that the bookmark stays one small write. */
const MAX_AHEAD = 2000;

/** What a bookmark says. */
export interface Bookmark {
  /** The number of the first record that is not delivered. */
  next: number;
  /** The segment that holds that record, and where in it. */
  segment: number;
  offset: number;
  /** The numbers of later records that are delivered. */
  ahead: number[];
}

/** The path of a queue's bookmark. */
export function bookmarkPath(queue: string): string {
  return join(queue, 'bookmark');
}

/** The bookmark in these bytes, unless they are damaged. In version 1 it has only `next`. */
export function parseBookmark(bytes: Buffer): Bookmark | undefined {
  const [entry] = readEntries(bytes).entries;
  if (!entry) return undefined;
  const payload = Buffer.from(entry.packet, 'latin1');
  const [segment = 0, offset = 0, ...ahead] = Array.from(
    { length: payload.length / NUMBER_BYTES },
    (_, index) => payload.readUIntBE(NUMBER_BYTES * index, NUMBER_BYTES),
  );
  return { next: entry.number, segment, offset, ahead };
}

/** Overwrites the bookmark in place: one small write cannot be torn by a kill, and needs no new space. */
export function writeBookmark(queue: string, { next, segment, offset, ahead }: Bookmark): void {
  const numbers = [Math.max(segment, 0), offset, ...ahead.slice(0, MAX_AHEAD)];
  const bytes = Buffer.alloc(HEADER_BYTES + NUMBER_BYTES * numbers.length);
  for (const [index, number] of numbers.entries())
    bytes.writeUIntBE(number, HEADER_BYTES + NUMBER_BYTES * index, NUMBER_BYTES);
  writeHeader(bytes, bytes.length - HEADER_BYTES, next);
  const fd = fs.openSync(bookmarkPath(queue), fs.constants.O_WRONLY | fs.constants.O_CREAT, 0o600);
  try {
    fs.writeSync(fd, bytes);
  } finally {
    fs.closeSync(fd);
  }
}
