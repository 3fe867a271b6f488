import type { Stats } from 'node:fs';
import { fs } from '../runtime/fs.ts';

/** Whether a path names an open file. `named` and `open` are what `stat` has said of each. */
export function isSameFile(path: string, named: Stats | undefined, fd: number, open: Stats): boolean {
  if (named?.ino !== open.ino) return false;
  // On Windows, some releases of Node 22 give a device only for an open file.
  if (named.dev !== open.dev && named.dev !== 0 && open.dev !== 0) return false;
  if (open.ino <= Number.MAX_SAFE_INTEGER) return true;
  // NTFS has file numbers that a double cannot tell apart. Bigints are slower, so only those use them.
  const exact = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return exact?.ino === fs.fstatSync(fd, { bigint: true }).ino;
}
