import { clock, syncFolders } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { HEADER_BYTES, writeHeader } from './entry.ts';
import { queuePath, renewLease, type SpoolSettings, segmentPath } from './folder.ts';
import { waitingBytes } from './usage.ts';

const MAX_SEGMENT_BYTES = 2 * 1024 * 1024;
const SCRATCH_BYTES = 64 * 1024;
const LEASE_CHECK_MS = 1000;
/** Between two measurements of a full spool lies this many times what one takes. */
const MEASURE_PAUSE_FACTOR = 20;

let scratch: Buffer | undefined;

/** Appends one handler's records to its own queue, with one system call a record. */
export class SpoolWriter {
  /** The number of the next record. */
  next = 0;
  readonly #settings: SpoolSettings;
  readonly #queue: string;
  readonly #segmentBytes: number;
  #segment: { fd: number; size: number } | undefined;
  #latestPath: string | undefined;
  /** What waited in the whole spool when it was last measured, and what has been written since. */
  #usedBytes = 0;
  #measureAgainAt = 0;
  #leaseCheckedAt = 0;

  constructor(settings: SpoolSettings) {
    this.#settings = settings;
    this.#queue = queuePath(settings.folder, settings);
    this.#segmentBytes = Math.min(settings.maxBytes / 16, MAX_SEGMENT_BYTES);
  }

  /**
   * Returns false if the record would take the spool past `share` of its limit. Throws if the disk fails,
   * and then nothing of the record is kept.
   */
  append(data: string | Uint8Array, share = 1): boolean {
    scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
    const isText = typeof data === 'string';
    const fits = HEADER_BYTES + (isText ? 3 : 1) * data.length <= SCRATCH_BYTES;
    const bytes = fits ? scratch : Buffer.allocUnsafe(HEADER_BYTES + Buffer.byteLength(data));
    const length = isText ? bytes.write(data, HEADER_BYTES) : data.length;
    if (!isText) bytes.set(data, HEADER_BYTES);
    const size = HEADER_BYTES + length;
    if (!this.#hasRoom(size, share * this.#settings.maxBytes)) return false;
    writeHeader(bytes, length, this.next);
    const segment = this.#segment ?? this.#openSegment();
    try {
      for (let done = 0; done < size; )
        done += fs.writeSync(segment.fd, bytes, done, size - done, segment.size + done);
      if (this.#settings.fsync) fs.fdatasyncSync(segment.fd);
      if (this.#settings.fsync && segment.size === 0) syncFolders(this.#latestPath as string);
    } catch (error) {
      fs.ftruncateSync(segment.fd, segment.size);
      throw error;
    }
    segment.size += size;
    this.#usedBytes += size;
    this.next++;
    return true;
  }

  /** Has the next record go to a file that still has its name, which is otherwise checked only once a second. */
  checkSegment(): void {
    this.#leaseCheckedAt = -Infinity;
    if (this.#segment && fs.fstatSync(this.#segment.fd).nlink === 0) this.close();
  }

  /** Removes the latest segment. Only for when every record in it has been delivered. */
  discardSegment(): void {
    const path = this.#latestPath;
    this.#latestPath = undefined;
    if (!path) return;
    this.close();
    this.#measureAgainAt = 0;
    try {
      fs.rmSync(path, { force: true });
    } catch {
      // The reader removes it when it moves on to the next.
    }
  }

  /** Closes the open segment. A later record starts a new one. */
  close(): void {
    const fd = this.#segment?.fd;
    this.#segment = undefined;
    try {
      if (fd !== undefined) fs.closeSync(fd);
    } catch {
      // The descriptor is freed even so.
    }
  }

  #hasRoom(size: number, maxBytes: number): boolean {
    const now = clock.now();
    if (this.#segment && this.#segment.size >= this.#segmentBytes) {
      this.close();
      this.#measureAgainAt = 0;
    }
    if (now - this.#leaseCheckedAt > LEASE_CHECK_MS) {
      this.#leaseCheckedAt = now;
      // The folder was deleted or taken over, or the process has given up the rights that it made it with.
      if (!renewLease(this.#queue)) this.close();
    }
    const isInDoubt = !this.#segment || this.#usedBytes + size > maxBytes;
    if (isInDoubt && now >= this.#measureAgainAt && maxBytes < Infinity) {
      this.#usedBytes = waitingBytes(this.#settings.folder);
      this.#measureAgainAt = now + MEASURE_PAUSE_FACTOR * (clock.now() - now);
    }
    return this.#usedBytes + size <= maxBytes;
  }

  #openSegment(): { fd: number; size: number } {
    const path = segmentPath(this.#queue, this.next);
    fs.mkdirSync(this.#queue, { recursive: true, mode: 0o700 });
    this.#segment = { fd: fs.openSync(path, 'w', 0o600), size: 0 };
    this.#latestPath = path;
    return this.#segment;
  }
}
