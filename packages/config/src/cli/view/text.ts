import type { Readable, Writable } from 'node:stream';
import { fs } from '../../base/fs.ts';
import { own } from '../../base/mapping.ts';

type Decoder = { write(bytes: Buffer): string; end(): string };

const UTF_16_MARKS = { fffe: 'utf-16le', feff: 'utf-16be' };

/** The text of a file, a `.gz` archive or, for `-`, stdin, in pieces as they arrive. */
export function textOf(file: string): AsyncIterable<string> {
  const source = file === '-' ? process.stdin : fs.createReadStream(file);
  return decoded(file.endsWith('.gz') ? unzipped(source) : source);
}

/** UTF-8, unless a byte order mark says UTF-16, which PowerShell's `>` writes. */
async function* decoded(pieces: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let start: Buffer = Buffer.alloc(0);
  for await (let bytes of pieces) {
    if (!decoder) {
      // A pipe may give the mark's two bytes apart.
      bytes = start = Buffer.concat([start, bytes]);
      if (start.length < 2) continue;
      decoder = decoderFor(start);
    }
    yield decoder.write(bytes);
  }
  yield decoder ? decoder.end() : start.toString();
}

function decoderFor(start: Buffer): Decoder {
  const label = own(UTF_16_MARKS, start.toString('hex', 0, 2));
  // TextDecoder takes four times as long over a stream of UTF-8.
  if (!label) return new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  const decoder = new (process.getBuiltinModule('node:util').TextDecoder)(label);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

async function* unzipped(archive: Readable): AsyncGenerator<Buffer> {
  const gunzip = process.getBuiltinModule('node:zlib').createGunzip();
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
