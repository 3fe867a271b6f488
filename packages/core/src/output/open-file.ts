import { dirname } from 'node:path';
import { fs } from '../platform/fs.ts';
import type { WriteError } from '../platform/write-error.ts';

/** What a new file is given. The umask and the system decide what is left out. */
export interface Permissions {
  mode?: number | undefined;
  uid?: number | undefined;
  gid?: number | undefined;
}

/** Opens a file for appending, and makes its folder if that is missing. */
export function openFile(path: string, flags: 'a' | 'ax', { mode, uid = -1, gid = -1 }: Permissions): number {
  const setsPermissions = mode !== undefined && !fs.existsSync(path);
  let fd: number;
  try {
    fd = fs.openSync(path, flags, mode);
  } catch (error) {
    if ((error as WriteError).code !== 'ENOENT') throw error;
    fs.mkdirSync(dirname(path), { recursive: true });
    fd = fs.openSync(path, flags, mode);
  }
  if (!setsPermissions) return fd;
  try {
    // The umask has taken bits away.
    fs.fchmodSync(fd, mode);
    fs.fchownSync(fd, process.geteuid?.() === 0 ? uid : -1, gid);
  } catch {
    // The group is not one of ours, or the file system has no owners. The lines matter more.
  }
  return fd;
}
