// Child processes reach their parent over a unix socket of its own, or a named pipe on Windows, so the
// program's IPC channel carries nothing of ours. Both directions use length-prefixed frames of text: records
// go up; levels and answers come down, and so do receipts, which are the number of records that the parent has taken so far.

import type { Socket } from 'node:net';
import { fs } from '../runtime/fs.ts';

/** The variable in which children inherit the address. */
export const ADDRESS_VARIABLE = 'LOG_SHARE_ADDRESS';

/** How often a busy parent sends a receipt, and a busy child looks for one. */
export const RECEIPT_INTERVAL_MS = 100;

/** Throws unless the folder is this user's or root's. Anyone can make one of that name, and must not be sent these logs. */
export function checkOwnFolder(folder: string): void {
  if (![process.getuid?.(), 0].includes(fs.lstatSync(folder).uid))
    throw new Error(`${folder} belongs to another user`);
}

/** How the name of the folder that holds a process's socket starts. */
export function folderPrefix(pid: number): string {
  return `log-share-${pid}-`;
}

/** A socket's descriptor, for reading and writing without the event loop. Windows and Deno have none that `fs` takes. */
export function descriptorOf(socket: Socket): number | undefined {
  const fd = (socket as { _handle?: { fd?: number } })._handle?.fd;
  try {
    return fd !== undefined && fs.fstatSync(fd).isSocket() ? fd : undefined;
  } catch {
    return undefined;
  }
}
