import type { ZlibOptions } from 'node:zlib';

/** More than a chunk can become, so that zlib never waits to be read. */
const OUTPUT_ROOM = 2 ** 30;

/** The chunks as one gzip stream. It drives zlib by callbacks, since a pipeline stands still under a faked `nextTick`. */
export async function* gzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const zlib = process.getBuiltinModule('node:zlib');
  const gzip = zlib.createGzip({ readableHighWaterMark: OUTPUT_ROOM } as ZlibOptions);
  async function* outputOf(step: (done: (error?: Error | null) => void) => void): AsyncGenerator<Buffer> {
    await new Promise<void>((resolve, reject) => {
      gzip.removeAllListeners('error').on('error', reject);
      step((error) => (error ? reject(error) : resolve()));
    });
    for (let output = gzip.read(); output !== null; output = gzip.read()) yield output;
  }
  try {
    for await (const chunk of chunks) yield* outputOf((done) => gzip.write(chunk, done));
    yield* outputOf((done) => gzip.flush(zlib.constants.Z_FINISH, done));
  } finally {
    gzip.destroy();
  }
}
