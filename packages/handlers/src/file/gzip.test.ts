import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { gzipped } from './gzip.ts';

const noise = (seed) =>
  createHash('shake128', { outputLength: 256 * 1024 })
    .update(String(seed))
    .digest();

it.each([
  ['no chunk', []],
  ['one short line', [Buffer.from('one\n')]],
  ['chunks that do not shrink', Array.from({ length: 8 }, (_, seed) => noise(seed))],
  ['chunks that shrink to next to nothing', Array(8).fill(Buffer.alloc(256 * 1024))],
])('makes a whole archive of %s', async (_, chunks) => {
  const parts = [];
  for await (const part of gzipped(chunks)) parts.push(part);
  expect(gunzipSync(Buffer.concat(parts)).equals(Buffer.concat(chunks))).toBe(true);
});
