import type { Readable, Writable } from 'node:stream';
import { fs } from '../../base/fs.ts';

/** The text of a file, a `.gz` archive or, for `-`, stdin, in pieces as they arrive. */
export function textOf(file: string): AsyncIterable<string> {
  const source = file === '-' ? process.stdin : fs.createReadStream(file);
  return file.endsWith('.gz') ? unzipped(source) : source.setEncoding('utf8');
}

async function* unzipped(archive: Readable): AsyncGenerator<string> {
  const gunzip = process.getBuiltinModule('node:zlib').createGunzip().setEncoding('utf8');
  feed(archive, gunzip).catch((error) => gunzip.destroy(error));
  try {
    yield* gunzip;
  } catch (error) {
    // A stream's iterator gives up what is buffered when the stream fails.
    for (let rest = gunzip.read(); rest !== null; rest = gunzip.read()) yield rest;
    const isCutShort = (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
    throw isCutShort ? new Error('the archive is cut short') : error;
  } finally {
    archive.destroy();
  }
}

/** Unlike `pipe`, it ends only after the last write. Otherwise zlib drops the last lines of an archive that is cut short. */
async function feed(archive: Readable, gunzip: Writable): Promise<void> {
  for await (const bytes of archive) await new Promise((resolve) => gunzip.write(bytes, resolve));
  gunzip.end();
}
