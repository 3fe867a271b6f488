import fs from 'node:fs';
import { startTimer } from '../platform/node.ts';
import { atExit, isExiting } from '../report/exit.ts';
import { reportFailure } from '../report/failure.ts';
import * as Ascii from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';

const CHECK_EVERY_MS = 10;
/** Checks that were not used are saved up, so that in a quiet program every line is checked. */
const SAVED_CHECKS = 10;
const MAX_UNCHECKED_BYTES = 65_536;

/** The file that a DeletionWatch looks after. */
export interface WatchedFile {
  readonly path: string;
  /** Undefined unless a regular file is open. */
  fd(): number | undefined;
  /** Makes the file again, and writes these bytes to it. */
  remake(bytes: Uint8Array): void;
}

/**
 * Finds out that an open file has been deleted, without a system call for each line. A burst of lines is
 * checked only now and then. Those in between are kept, and written again if they went to a deleted file.
 */
export class DeletionWatch {
  readonly #file: WatchedFile;
  readonly #unchecked = new ByteWriter();
  #nextCheckAt = -Infinity;
  #hasTimer = false;

  constructor(file: WatchedFile) {
    this.#file = file;
  }

  /** Checks the file if that is due before a write of this length. Returns false if `keep` must follow the write. */
  checkIfDue(length: number): boolean {
    const now = performance.now();
    if (now >= this.#nextCheckAt)
      this.#nextCheckAt = Math.max(this.#nextCheckAt, now - SAVED_CHECKS * CHECK_EVERY_MS) + CHECK_EVERY_MS;
    else if (this.#unchecked.length + length < MAX_UNCHECKED_BYTES && !isExiting()) return false;
    this.#check();
    return true;
  }

  /** Keeps what was written without a check, until the next one. */
  keep(data: string | Uint8Array): void {
    if (typeof data === 'string') this.#unchecked.text(data);
    else this.#unchecked.append(data);
    if (!this.#hasTimer) this.#startTimer();
  }

  /** Makes sure that the lines that are kept are in a file. */
  flush(): void {
    if (this.#unchecked.length > 0) this.#check();
  }

  #check(): void {
    const fd = this.#file.fd();
    let bytes: Uint8Array = new Uint8Array();
    try {
      const stats = fd === undefined ? undefined : fs.fstatSync(fd);
      if (stats?.nlink !== 0) return;
      // Deleting sets only ctime, and a write sets both. Lines from before the deletion are meant to be gone.
      if (stats.ctimeMs <= stats.mtimeMs)
        bytes = Buffer.from(this.#unchecked.slice(0, this.#unchecked.length));
      this.#unchecked.reset(MAX_UNCHECKED_BYTES);
      this.#file.remake(bytes);
    } catch (error) {
      const lost = bytes.filter((byte, i) => byte === Ascii.LINE_FEED && bytes[i + 1] !== Ascii.SPACE).length;
      if (bytes.length > 0) reportFailure(this, `${this.#file.path} was deleted`, error, lost || 1);
    } finally {
      this.#unchecked.reset(MAX_UNCHECKED_BYTES);
    }
  }

  #startTimer(): void {
    const cancelExitHook = atExit(() => this.flush());
    startTimer(() => {
      this.#hasTimer = false;
      cancelExitHook();
      this.flush();
    }, CHECK_EVERY_MS);
    this.#hasTimer = true;
  }
}
