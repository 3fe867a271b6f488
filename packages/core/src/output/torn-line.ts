import { fs } from '../platform/fs.ts';
import { sleep } from '../platform/write-all.ts';

/** Long enough for another process to finish a write, of which the first part can already be seen. */
const WRITE_IN_PROGRESS_MS = 2;

/** The bytes that end a file's last line, if a full disk or a kill has torn it. `from` is where its text starts. */
export function endOfTornLine(path: string, fd: number, newline: Buffer, from: number): Buffer | undefined {
  const { size } = fs.fstatSync(fd);
  if (size <= from) return undefined;
  const tail = Buffer.from(newline);
  try {
    const reader = fs.openSync(path, 'r');
    try {
      fs.readSync(reader, tail, 0, tail.length, Math.max(0, size - tail.length));
    } finally {
      fs.closeSync(reader);
    }
  } catch {
    // A file that may be written but not read is taken to be whole.
  }
  if (tail.equals(newline)) return undefined;
  sleep(WRITE_IN_PROGRESS_MS);
  if (fs.fstatSync(fd).size !== size) return undefined;
  // In UTF-16 half a character would garble all that follows.
  return Buffer.concat([Buffer.alloc(size % newline.length), newline]);
}
