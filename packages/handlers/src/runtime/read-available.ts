import { codeOf } from './errors.ts';
import { fs } from './fs.ts';

let buffer: Buffer | undefined;

/** What a socket that does not block holds now: undefined if nothing, and null if the other end has gone. */
export function readAvailable(fd: number): Buffer | null | undefined {
  buffer ??= Buffer.allocUnsafe(65_536);
  try {
    const length = fs.readSync(fd, buffer);
    return length > 0 ? Buffer.from(buffer.subarray(0, length)) : null;
  } catch (error) {
    // A full stack says nothing about the socket.
    return error instanceof RangeError || codeOf(error) === 'EAGAIN' ? undefined : null;
  }
}
