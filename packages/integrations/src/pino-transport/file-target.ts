// `pino/file`. It runs in the transport's thread, where `process.stdout` would need the main thread's help.
import { writeAll } from './direct-output.ts';

const fs = process.getBuiltinModule('node:fs');
const { dirname } = process.getBuiltinModule('node:path');
const { Writable } = process.getBuiltinModule('node:stream');

interface FileOptions {
  destination?: string | number | undefined;
  append?: boolean | undefined;
  mode?: string | number | undefined;
  fsync?: boolean | undefined;
}

function open({ destination, append, mode }: FileOptions): number {
  const target = String(destination || 1);
  if (/^\d+$/.test(target)) return Number(target);
  fs.mkdirSync(dirname(target), { recursive: true });
  return fs.openSync(target, append === false ? 'w' : 'a', mode);
}

/** A stream that has written each piece by the time `write` returns. */
export function fileTarget(options: FileOptions): NodeJS.WritableStream {
  const fd = open(options);
  return new Writable({
    write(bytes: Uint8Array, _encoding, done) {
      try {
        writeAll(fd, bytes);
        if (options.fsync) fs.fsyncSync(fd);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
    destroy(error, done) {
      if (fd > 2 && typeof options.destination !== 'number') fs.closeSync(fd);
      done(error);
    },
  });
}
