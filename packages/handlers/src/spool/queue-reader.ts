import { codeOf, isOutOfResources } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { NumberedQueue } from '../runtime/numbered-queue.ts';
import { bookmarkPath, parseBookmark, writeBookmark } from './bookmark.ts';
import { readEntries, type SpoolEntry } from './entry.ts';
import { listSegments, segmentPath } from './folder.ts';

/** What a reader has to tell. */
export interface QueueEvents {
  /** The queue holds this many records that were not known before, or fewer if it is negative. */
  onFound(count: number): void;
  /** `lost` of the known records cannot be read. */
  onDamage(message: string, lost: number): void;
}

/** Reads one queue in order, a segment at a time, and keeps its bookmark. */
export class QueueReader {
  readonly path: string;
  /** Whether its writer may still append to it. */
  readonly isLive: boolean;
  /** The size of a queue that was found with one segment at most. Infinity for any other. */
  soleSegmentBytes = Infinity;
  readonly #events: QueueEvents;
  /** The records that have been read and not yet removed. */
  readonly #held = new NumberedQueue<SpoolEntry>();
  /** The objects that stand for records which are in use elsewhere before they are read here. */
  readonly #expected = new Map<number, object>();
  /** The number of the next record to read. */
  #next = 0;
  /** For a queue that is not live, the number after its last record. */
  #end = Infinity;
  #segment = -1;
  #offset = 0;
  /** Segments that are read to their end, each with the number after its last record. */
  #finished: { first: number; end: number }[] = [];

  constructor(path: string, isLive: boolean, events: QueueEvents) {
    this.path = path;
    this.isLive = isLive;
    this.#events = events;
    if (!isLive) this.#resume();
  }

  /** How many records have been removed ahead of their turn. */
  get aheadCount(): number {
    return this.#held.ahead.size;
  }

  /** The records that wait, oldest first. It reads no further than it is asked to. */
  *waiting(): Generator<SpoolEntry> {
    for (let index = 0, hasMore = true; index < this.#held.length || hasMore; ) {
      if (index === this.#held.length) hasMore = this.#readOn();
      else {
        const entry = this.#held.at(index++);
        if (entry) yield entry;
      }
    }
  }

  /** A record that waits near `position`, which runs from 0 for the oldest to 1 for the newest. */
  near(position: number): SpoolEntry | undefined {
    const segments = listSegments(this.path).filter((first) => first >= this.#segment);
    for (const first of segments.slice(0, 1 + Math.round(position * (segments.length - 1))).reverse()) {
      const entries = readEntries(read(segmentPath(this.path, first), 0)).entries.filter(
        ({ number }) => number >= this.#next && number < this.#end && !this.#held.ahead.has(number),
      );
      if (entries.length > 0) return entries[Math.round(position * (entries.length - 1))];
    }
    return this.#held.near(position);
  }

  /** Has the record with this entry's number be that very object when it is read. */
  expect(entry: { number: number }): void {
    this.#expected.set(entry.number, entry);
  }

  /** Removes records for good. */
  remove(entries: readonly { number: number }[]): void {
    for (const { number } of entries) this.#held.remove(number);
    const { first } = this.#held;
    const next = this.#oldest;
    const segment = this.#finished.find(({ end }) => end > next)?.first ?? this.#segment;
    try {
      writeBookmark(this.path, {
        next,
        segment,
        offset: first?.offset ?? this.#offset,
        ahead: [...this.#held.ahead],
      });
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    } finally {
      // After the bookmark, so that a segment missing before it is a true loss.
      this.#removeSegments();
    }
  }

  /** Takes the records of a queue that is not live out of the count, since it will not be read any further. */
  abandon(): void {
    this.#events.onFound(-Math.max(this.#held.length + this.#end - this.#next - this.aheadCount, 0));
  }

  get #oldest(): number {
    return this.#held.first?.number ?? this.#next;
  }

  /** Reads the rest of the current segment. Returns whether there is a later one. */
  #readOn(): boolean {
    if (this.#next >= this.#end) return false;
    // Listed before the read: if a later segment exists by now, this read sees all of the current one.
    const later = listSegments(this.path).find((first) => first > this.#segment);
    const data =
      this.#segment < 0 ? Buffer.alloc(0) : read(segmentPath(this.path, this.#segment), this.#offset);
    const { entries, end } = readEntries(data);
    for (const entry of entries) {
      if (entry.number < this.#next || entry.number >= this.#end) continue;
      this.#skipTo(entry.number);
      entry.offset += this.#offset;
      const expected = this.#expected.size > 0 ? this.#expected.get(entry.number) : undefined;
      if (expected) this.#expected.delete(entry.number);
      this.#held.push(expected ? Object.assign(expected, entry) : entry);
      this.#next++;
    }
    this.#offset += end;
    if (later === undefined) {
      if (!this.isLive) this.#skipTo(this.#end);
      return false;
    }
    this.#skipTo(later);
    if (this.#segment >= 0) this.#finished.push({ first: this.#segment, end: later });
    this.#segment = later;
    this.#offset = 0;
    this.#removeSegments();
    return true;
  }

  #removeSegments(): void {
    while (this.#finished[0] && this.#finished[0].end <= this.#oldest) {
      const { first } = this.#finished.shift() as { first: number };
      fs.rmSync(segmentPath(this.path, first), { force: true, recursive: true });
    }
  }

  /** Finds where an earlier owner stopped, and how many records it left. */
  #resume(): void {
    const segments = listSegments(this.path);
    const last = segments.at(-1);
    this.#end = this.soleSegmentBytes = 0;
    if (last === undefined) return;
    const bytes = read(bookmarkPath(this.path), 0);
    const bookmark = parseBookmark(bytes);
    const tail = read(segmentPath(this.path, last), 0);
    const { entries, end } = readEntries(tail);
    if (!bookmark && bytes.length > 0) {
      this.#events.onDamage(`the bookmark in ${this.path} is damaged, so some records may be sent again`, 0);
    }
    this.soleSegmentBytes = segments.length > 1 ? Infinity : tail.length;
    this.#next = bookmark?.next ?? (bytes.length > 0 ? (segments[0] ?? 0) : 0);
    // Bytes after the last whole record are a torn one, and count as one.
    this.#end =
      entries.reduce((most, { number }) => Math.max(most, number + 1), last) + (end < tail.length ? 1 : 0);
    for (const number of bookmark?.ahead ?? []) if (number < this.#end) this.#held.remove(number);
    this.#events.onFound(Math.max(this.#end - this.#next - this.aheadCount, 0));
  }

  #skipTo(number: number): void {
    if (number <= this.#next) return;
    const { ahead } = this.#held;
    const delivered = [...ahead].filter((each) => each >= this.#next && each < number && ahead.delete(each));
    const lost = number - this.#next - delivered.length;
    this.#next = number;
    if (lost > 0) this.#events.onDamage(`skipped torn, damaged or missing records in ${this.path}`, lost);
  }
}

/** Deletes a queue. The bookmark goes last, or a kill in between would send the records again. */
export function deleteQueue(path: string): void {
  for (const first of listSegments(path))
    fs.rmSync(segmentPath(path, first), { force: true, recursive: true });
  fs.rmSync(path, { recursive: true, force: true });
}

/** A file from `offset` on. One that is gone or on a bad sector is empty, and its records show as a gap. */
function read(path: string, offset: number): Buffer {
  let fd: number | undefined;
  try {
    fd = fs.openSync(path, 'r');
    const bytes = Buffer.allocUnsafe(Math.max(fs.fstatSync(fd).size - offset, 0));
    return bytes.subarray(0, fs.readSync(fd, bytes, 0, bytes.length, offset));
  } catch (error) {
    if (isOutOfResources(error) || codeOf(error) === 'EACCES') throw error;
    return Buffer.alloc(0);
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
