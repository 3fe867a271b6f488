import { dirname } from 'node:path';
import { fs } from '../platform/fs.ts';

/**
 * Makes a new file's name outlast a power cut, which syncing the file alone does not. The folders above it may be
 * new too.
 * @example
 * syncFolders('/var/log/shop/audit.log');
 */
export function syncFolders(path: string): void {
  for (let below = path, folder = dirname(path); folder !== below; below = folder, folder = dirname(folder)) {
    let fd: number | undefined;
    try {
      fd = fs.openSync(folder, 'r');
      fs.fsyncSync(fd);
    } catch (error) {
      // Windows and some file systems sync no folder, and one above may be closed to us. A failing disk is another matter.
      if (['EIO', 'ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    } finally {
      if (fd !== undefined) fs.closeSync(fd);
    }
  }
}
