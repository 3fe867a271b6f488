// A thread's `process.stdout` hands its text to the main thread, which at exit no longer reads it.
import type { Writable } from 'node:stream';

const fs = process.getBuiltinModule('node:fs');

const FULL_PIPE_WAIT_MS = 5;

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(fd, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}

/** Makes the thread's stdout or stderr write to the descriptor itself, for a transport that uses the console. */
export function writeDirectly(stream: Writable, fd: number): void {
  stream._writev = (chunks, done) => {
    try {
      for (const { chunk, encoding } of chunks)
        writeAll(fd, typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
