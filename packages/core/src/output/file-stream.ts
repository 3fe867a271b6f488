import type { WriteStream } from 'node:fs';
import { fs } from '../platform/fs.ts';
import { sleep } from '../platform/write-all.ts';
import { sharedSlot } from '../state.ts';

/** The time given to an open or a write that the stream has already handed to Node's thread pool. */
const IN_FLIGHT_MS = 30;

interface FileStream extends WriteStream {
  fd: number | null;
  flags?: string | number;
  mode?: number;
  pos?: number;
  writableBuffer: { chunk: Uint8Array | string }[];
}

/** Whether the stream is `fs.createWriteStream`'s, and writes to a regular file of the real file system. */
function isPlainFile(stream: object): stream is FileStream {
  if (!(stream instanceof fs.WriteStream) || stream._write !== fs.WriteStream.prototype._write) return false;
  const key = Object.getOwnPropertySymbols(stream).find(({ description }) => description === 'kFs');
  const { fd, path, destroyed } = stream as FileStream;
  if (destroyed || (key && Reflect.get(stream, key).write !== fs.write)) return false;
  const stats = fd === null ? fs.statSync(path, { throwIfNoEntry: false }) : fs.fstatSync(fd);
  return stats?.isFile() ?? true;
}

/** At exit, writes what a file's stream has queued. Returns false for any other kind of stream. */
export function finishFileStream(stream: object): boolean {
  if (!isPlainFile(stream)) return false;
  // Several handlers may share the stream, and an exit listener may log again.
  const descriptors = sharedSlot('finished file streams', () => new WeakMap<object, number>());
  let fd = descriptors.get(stream);
  if (fd === undefined) {
    sleep(IN_FLIGHT_MS);
    const { flags = 'w' } = stream;
    // The stream's own open may have made the file by now.
    fd =
      stream.fd ??
      fs.openSync(stream.path, typeof flags === 'string' ? flags.replace('x', '') : flags, stream.mode);
    descriptors.set(stream, fd);
  }
  const queued = stream.writableBuffer;
  const bytes = Buffer.concat(queued.map(({ chunk }) => Buffer.from(chunk)));
  for (const entry of queued) entry.chunk = '';
  for (let offset = 0; offset < bytes.length; ) {
    const written = fs.writeSync(fd, bytes, offset, bytes.length - offset, stream.pos);
    offset += written;
    if (stream.pos !== undefined) stream.pos += written;
  }
  return true;
}
