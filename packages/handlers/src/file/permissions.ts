import type { Stats } from 'node:fs';
import { fs } from '../runtime/fs.ts';

/** The permission bits that the option `fileMode` stands for. Throws unless that is beyond doubt. */
export function readFileMode(given: number | string | undefined): number | undefined {
  if (given === undefined) return undefined;
  const refuse = (why: string): never => {
    const error = new TypeError(`fileMode cannot be ${JSON.stringify(given)}: ${why}`);
    throw Object.assign(error, { option: 'fileMode' });
  };
  const digits = String(given).replace(/^0o?(?=\d{3}$)/, '');
  if (typeof given === 'string' && !/^[0-7]{3}$/.test(digits))
    refuse("expected permissions such as '600'. To append or overwrite, use the option mode");
  // 440 is within range, as 0o670, but nobody means that.
  if (typeof given === 'number' && (given < 0 || given > 0o777 || /^4[04]{2}$/.test(digits)))
    refuse("permissions are octal, so write them as 0o640 or, in quotes, as '640'");
  const mode = typeof given === 'string' ? Number.parseInt(digits, 8) : given;
  return mode & 0o200 ? mode : refuse('the owner must be allowed to write');
}

/** Gives a copy of a log the mode and the group of the original, and as root its owner too. */
export function copyPermissions({ mode, uid, gid }: Pick<Stats, 'mode' | 'uid' | 'gid'>, copy: string): void {
  try {
    fs.chmodSync(copy, mode & 0o777);
    fs.chownSync(copy, process.geteuid?.() === 0 ? uid : -1, gid);
  } catch {
    // The group is not one of ours, or the file system has no owners. The backup matters more.
  }
}
