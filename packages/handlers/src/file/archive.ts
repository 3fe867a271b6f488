import { fs } from '../runtime/fs.ts';

/** The name of a backup once it is compressed. */
export function archiveOf(backup: string): string {
  return `${backup}.gz`;
}

/**
 * Whether a backup's archive holds this very backup, as it does after a kill between making the one and
 * removing the other. An archive carries its source's time, and ends with its source's length.
 */
export function isArchived(backup: string): boolean {
  const archive = fs.statSync(archiveOf(backup), { throwIfNoEntry: false });
  const source = archive && fs.statSync(backup, { throwIfNoEntry: false });
  if (!archive || !source || archive.size < 4 || Math.abs(archive.mtimeMs - source.mtimeMs) > 1) return false;
  const trailer = Buffer.alloc(4);
  const fd = fs.openSync(archiveOf(backup), 'r');
  try {
    fs.readSync(fd, trailer, 0, 4, archive.size - 4);
  } finally {
    fs.closeSync(fd);
  }
  return trailer.readUInt32LE() === source.size % 2 ** 32;
}
