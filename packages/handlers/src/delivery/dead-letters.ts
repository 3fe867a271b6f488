// Records that a server has refused. docs/handlers/delivery.md describes the format.

import { dirname } from 'node:path';
import { syncFolders } from '@log/core/extend';
import { messageOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import type { Packet } from '../transport/link.ts';
import type { DeadLetterSettings } from './protocol.ts';

/** A file of this size takes no more. */
export const MAX_DEAD_LETTER_BYTES = 64 * 1024 * 1024;

/** Appends a record to the file. Returns the end of the report, which says where the record is, or why it is not. */
export function keepDeadLetter(
  { path, handler, fsync }: DeadLetterSettings,
  packet: Packet,
  reason: string,
): string {
  const bytes = Buffer.from(packet, 'latin1');
  const record = process.getBuiltinModule('node:buffer').isUtf8(bytes)
    ? { record: bytes.toString() }
    : { recordBase64: bytes.toString('base64') };
  const line = `${JSON.stringify({ time: new Date().toISOString(), handler, reason, ...record })}\n`;
  let fd: number | undefined;
  try {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // Opened for each record, so that an operator can move the file away at any time.
    fd = fs.openSync(path, 'a+', 0o600);
    const { size } = fs.fstatSync(fd);
    const last = Buffer.from('\n');
    if (size > 0) fs.readSync(fd, last, 0, 1, size - 1);
    // A full disk may have torn the line before.
    const text = Buffer.from(last.toString() === '\n' ? line : `\n${line}`);
    if (size + text.length > MAX_DEAD_LETTER_BYTES) return `; not kept, since ${path} is full`;
    fs.appendFileSync(fd, text);
    if (fsync) fs.fdatasyncSync(fd);
    if (fsync && size === 0) syncFolders(path);
    return `; kept in ${path}`;
  } catch (error) {
    return `; not kept in ${path}: ${messageOf(error)}`;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
