import type { Server, Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { atExit, clock, reportFailure } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { ADDRESS_VARIABLE, checkOwnFolder, folderPrefix } from './process-protocol.ts';

/** A socket's path may have about 100 bytes, and ours adds about 35. */
const MAX_TMPDIR_BYTES = 64;
/** Well within the time for which `joinLogging` goes on trying. */
const CHECK_INTERVAL_MS = 500;

/** Accepts child processes, at an address that is made again if a cleaner of temporary files removes it. */
export function serveChildren(onChild: (socket: Socket) => void): void {
  let server: Server | undefined;
  let isFailing = false;
  const report = (error: unknown): void => {
    if (!isFailing) reportFailure(onChild, 'shareLogging cannot serve child processes', error, 0);
    isFailing = true;
  };
  const listen = (path: string): void => {
    // Closing removes the socket by its name, so it comes first. The children that have joined stay.
    server?.close();
    server = process.getBuiltinModule('node:net').createServer(onChild).on('error', report).unref();
    server.listen({ path, exclusive: true }, () => {
      isFailing = false;
    });
  };
  const restore = (path: string): void => {
    try {
      if (fs.existsSync(path)) return;
      fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      checkOwnFolder(dirname(path));
      listen(path);
    } catch (error) {
      report(error);
    }
  };
  try {
    const path = makeAddress();
    listen(path);
    process.env[ADDRESS_VARIABLE] = path;
    if (process.platform !== 'win32') clock.setInterval(() => restore(path), CHECK_INTERVAL_MS).unref();
  } catch (error) {
    report(error);
  }
}

/** The socket lies in a folder that only this user can enter. */
function makeAddress(): string {
  const prefix = folderPrefix(process.pid);
  if (process.platform === 'win32')
    return `\\\\.\\pipe\\${prefix}${process.getBuiltinModule('node:crypto').randomUUID()}`;
  const tmpdir = process.getBuiltinModule('node:os').tmpdir();
  const folder = fs.mkdtempSync(join(Buffer.byteLength(tmpdir) > MAX_TMPDIR_BYTES ? '/tmp' : tmpdir, prefix));
  atExit(() => fs.rmSync(folder, { recursive: true, force: true }), 'report');
  return join(folder, 'socket');
}
