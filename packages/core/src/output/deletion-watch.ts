import { fs } from '../platform/fs.ts';
import { clock, startTimer } from '../platform/node.ts';
import { atExit, isExiting } from '../report/exit.ts';
import { reportFailure } from '../report/failure.ts';
import * as Ascii from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';

const CHECK_EVERY_MS = 10;
/** Checks that were not used are saved up, so that in a quiet program every line is checked. */
const SAVED_CHECKS = 10;
const MAX_UNCHECKED_LENGTH = 65_536;
/** In a burst even the clock would cost a tenth of a write, so it is read once in this many. */
const WRITES_A_GLANCE = 32;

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
  /** The unchecked lines: first as bytes, then any that came as text, which needs no copy. */
  readonly #bytes = new ByteWriter();
  readonly #texts: string[] = [];
  #length = 0;
  #count = 0;
  #nextCheckAt = -Infinity;
  #hasTimer = false;

  constructor(file: WatchedFile) {
    this.#file = file;
  }

  /** Checks the file if that is due before a write of this length. Returns false if `keep` must follow the write. */
  checkIfDue(length: number): boolean {
    const isDue =
      this.#length + length >= MAX_UNCHECKED_LENGTH ||
      isExiting() ||
      (this.#count % WRITES_A_GLANCE === 0 && this.#takeTurn());
    if (isDue) this.#check();
    return isDue;
  }

  /** Keeps what was written without a check, until the next one. */
  keep(data: string | Uint8Array): void {
    if (typeof data === 'string') this.#texts.push(data);
    else this.#asBytes().append(data);
    this.#length += data.length;
    this.#count++;
    if (!this.#hasTimer) this.#startTimer();
  }

  /** Makes sure that the lines that are kept are in a file. */
  flush(): void {
    if (this.#count > 0) this.#check();
  }

  /** Lets go of the lines that are kept. */
  forget(): void {
    this.#bytes.length = this.#texts.length = this.#length = this.#count = 0;
  }

  #takeTurn(): boolean {
    const now = clock.now();
    if (now < this.#nextCheckAt) return false;
    this.#nextCheckAt = Math.max(this.#nextCheckAt, now - SAVED_CHECKS * CHECK_EVERY_MS) + CHECK_EVERY_MS;
    return true;
  }

  #asBytes(): ByteWriter {
    if (this.#texts.length > 0) this.#bytes.text(this.#texts.splice(0).join(''));
    return this.#bytes;
  }

  #check(): void {
    const fd = this.#file.fd();
    let missed = new Uint8Array();
    try {
      const stats = fd === undefined ? undefined : fs.fstatSync(fd);
      if (stats?.nlink !== 0) return;
      // Deleting sets only ctime, and a write sets both. Lines from before the deletion are meant to be gone.
      if (stats.ctimeMs <= stats.mtimeMs) missed = this.#asBytes().bytes.slice(0, this.#bytes.length);
      // Closing the file flushes, which must not come back here.
      this.#count = 0;
      this.#file.remake(missed);
    } catch (error) {
      // An indented line continues a record.
      const ends = missed.filter((byte, i) => byte === Ascii.LINE_FEED && missed[i + 1] !== Ascii.SPACE);
      if (missed.length > 0) reportFailure(this, `${this.#file.path} was deleted`, error, ends.length || 1);
    } finally {
      this.forget();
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
