import type { Stats } from 'node:fs';
import { clock, FileOutput } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { isSameFile } from './same-file.ts';

const MAY_BE_ABSENT = { throwIfNoEntry: false } as const;
const STAT_SERVES_MS = 1;
/** So many writers may trust their last `stat` at once before they can fill the file between them. */
const SHARES_OF_ROOM = 64;

/** A log file that can move to whichever file has its name now. */
export class FollowedFile extends FileOutput {
  /** The file as `follow` last saw it, with the size of our writes since; undefined while it is closed. */
  stats: Stats | undefined;
  /** When `follow` last began, by `clock.now()`. */
  checkedAt = 0;
  #bytesSinceCheck = 0;
  #hasClosed = false;
  /** Called with the text of each write, before it is made. */
  beforeWrite: ((data: string | Uint8Array) => void) | undefined;
  /** Called with the text of each write that has succeeded. */
  afterWrite: ((data: string | Uint8Array) => void) | undefined;

  /** Makes sure that the open file is the one at the path, at the cost of one `stat`. Returns whether it is a new one. */
  follow(): boolean {
    // Before the `stat`, so that a pause just after it counts towards its age.
    this.checkedAt = clock.now();
    this.#bytesSinceCheck = 0;
    if (this.fd !== undefined) {
      const named = fs.statSync(this.path, MAY_BE_ABSENT);
      // While this process holds the file open, no other file can get its inode.
      if (isSameFile(this.path, named, this.fd, this.stats ?? fs.fstatSync(this.fd))) {
        this.stats = named;
        this.confirmWrites();
      } else this.close();
    }
    // A write that finds its file deleted opens the next one by itself.
    const isNew = this.#hasClosed || this.fd === undefined;
    this.stats ??= fs.fstatSync(this.open());
    this.#hasClosed = false;
    return isNew;
  }

  /** Whether the last `follow` may serve for `bytes` more, in a file that is to stay under `maxBytes`. */
  isFresh(bytes: number, maxBytes: number): boolean {
    if (!this.stats) return false;
    const room = maxBytes - (this.stats.size - this.#bytesSinceCheck);
    return (
      (this.#bytesSinceCheck + bytes) * SHARES_OF_ROOM <= room &&
      clock.now() - this.checkedAt < STAT_SERVES_MS
    );
  }

  /** Whether the file, as last seen, holds no line. */
  isEmpty(): boolean {
    return (this.stats?.size ?? 0) <= (this.encoder.bom?.length ?? 0);
  }

  override write(data: string | Uint8Array): number {
    this.beforeWrite?.(data);
    // Only the first write after a check knows that its file has not been deleted.
    const count = this.#bytesSinceCheck === 0 ? this.append(data) : super.write(data);
    this.#bytesSinceCheck += count;
    if (this.stats) this.stats.size += count;
    this.afterWrite?.(data);
    return count;
  }

  override close(): void {
    this.stats = undefined;
    this.#hasClosed = true;
    super.close();
  }
}
