import { once } from 'node:events';
import type { Server } from 'node:net';
import { atExit, clock, notice } from '@log/core/extend';
import { messageOf } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import {
  checkFolder,
  clearDead,
  newSocketPath,
  removeSocket,
  serviceFolder,
  socketsIn,
} from './service-folder.ts';

const CHECK_EVERY_MS = 2000;

/** Gives a server a socket under the service's name, and a new one if a cleaner removes it. Returns an undo. */
export async function bindService(server: Server, service: string): Promise<() => void> {
  const folder = serviceFolder();
  if (checkFolder(folder)) await clearDead(socketsIn(folder).filter((socket) => socket.service === service));
  const path = newSocketPath(folder, service);
  await bind(server, folder, path);
  let isReported = false;
  const rebind = async (): Promise<void> => {
    try {
      // Open connections outlive this. The path stays, so that a tail does not connect a second time.
      await bind(server.close(), folder, path);
      isReported = false;
    } catch (error) {
      if (!isReported)
        notice(`listen: the socket of "${service}" is gone, and cannot be made again: ${messageOf(error)}`);
      isReported = true;
    }
  };
  // The timer keeps the process alive while it has no socket.
  const timer = clock.setInterval(() => fs.existsSync(path) || rebind(), CHECK_EVERY_MS);
  const unbind = (): void => {
    clock.clearInterval(timer);
    removeSocket(path);
  };
  const cancelExitHook = atExit(unbind, 'close');
  return () => {
    cancelExitHook();
    unbind();
  };
}

async function bind(server: Server, folder: string, path: string): Promise<void> {
  try {
    fs.mkdirSync(folder, 0o700);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  checkFolder(folder);
  // The umask may have taken away the owner's rights, and an older folder may let others in.
  fs.chmodSync(folder, 0o700);
  // A socket refuses connections between bind and listen, and would pass for dead. So it is named only afterwards.
  const unnamed = path.replace(/sock$/, 'new');
  await once(server.listen({ path: unnamed, exclusive: true }), 'listening');
  try {
    fs.chmodSync(unnamed, 0o600);
    fs.renameSync(unnamed, path);
  } catch (error) {
    server.close();
    throw error;
  }
}
