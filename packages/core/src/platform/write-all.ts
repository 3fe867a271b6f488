import { fs } from './fs.ts';
import { clock } from './node-clock.ts';
import type { WriteError } from './write-error.ts';

const LONGEST_PAUSE_MS = 16;

/** Blocks the thread without spinning. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** The bytes that one system call takes: none if the pipe is full. */
export function writeSome(fd: number, data: string | Uint8Array, offset: number): number {
  try {
    return typeof data === 'string'
      ? fs.writeSync(fd, data)
      : fs.writeSync(fd, data, offset, data.length - offset);
  } catch (error) {
    const { code } = error as WriteError;
    if (code === 'EAGAIN' || code === 'EINTR') return 0;
    throw Object.assign(error as WriteError, { bytesWritten: offset });
  }
}

/**
 * Writes every byte before it returns, and returns their number. A full pipe gives short writes and EAGAIN,
 * so it resumes from the byte offset; it throws ETIMEDOUT once it has waited `maxBlockMs` in all.
 */
export function writeAll(fd: number, data: string | Uint8Array, maxBlockMs = Infinity): number {
  let written = writeSome(fd, data, 0);
  if (written === (typeof data === 'string' ? Buffer.byteLength(data) : data.length)) return written;
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const deadline = clock.now() + maxBlockMs;
  for (let pause = 0.25; written < bytes.length; ) {
    const count = writeSome(fd, bytes, written);
    written += count;
    if (count > 0) {
      pause = 0.25;
      continue;
    }
    const left = deadline - clock.now();
    if (left <= 0) {
      throw Object.assign(new Error('the reader has stalled'), { code: 'ETIMEDOUT', bytesWritten: written });
    }
    sleep(Math.min(pause, left));
    pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
  }
  return written;
}

/** Writes whole lines to a descriptor, and after a write that broke off, starts on a fresh one. */
export class LineWriter {
  readonly #maxBlockMs: number;
  readonly #newline: Uint8Array;
  #isTorn = false;
  #isStalled = false;

  constructor(maxBlockMs = Infinity, newline: Uint8Array = Buffer.from('\n')) {
    this.#maxBlockMs = maxBlockMs;
    this.#newline = newline;
  }

  write(fd: number, data: string | Uint8Array, withinMs = Infinity): number {
    // A reader that has used up its time once gets no more until it reads again.
    const wait = this.#isStalled ? 0 : Math.min(this.#maxBlockMs, withinMs);
    try {
      let count = 0;
      if (this.#isTorn) {
        count = writeAll(fd, this.#newline, wait);
        this.#isTorn = false;
      }
      count += writeAll(fd, data, wait);
      this.#isStalled = false;
      return count;
    } catch (error) {
      this.#isTorn ||= ((error as WriteError).bytesWritten ?? 0) > 0;
      this.#isStalled = (error as WriteError).code === 'ETIMEDOUT';
      throw error;
    }
  }
}
