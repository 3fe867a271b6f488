import { dirname, resolve } from 'node:path';
import { fs } from '../platform/fs.ts';

const MAX_LINKS = 8;

/**
 * The descriptor to write to in place of opening `path`, if that is `/dev/stdout`, `/dev/fd/3` or a link to such.
 * A socket cannot be opened by name, nor another user's pipe. A redirected stdout can, but then has two
 * offsets, and `console.log` would overwrite our lines.
 */
export function descriptorAt(path: string): number | undefined {
  try {
    for (let links = 0; links < MAX_LINKS; links++) {
      if (path === '/dev/stdout' || path === '/dev/stderr') return path === '/dev/stdout' ? 1 : 2;
      const [, owner = 'self', number] = /^\/(?:dev|proc\/(\w+))\/fd\/(\d+)$/.exec(path) ?? [];
      if (number && (owner === 'self' || Number(owner) === process.pid)) {
        const fd = Number(number);
        // Any other is opened where it can be, because the program may close its own.
        return fd === 1 || fd === 2 || fs.fstatSync(fd).isSocket() ? fd : undefined;
      }
      if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
      path = resolve(dirname(path), fs.readlinkSync(path));
    }
  } catch {
    // Opening the path says what is wrong with it.
  }
  return undefined;
}
