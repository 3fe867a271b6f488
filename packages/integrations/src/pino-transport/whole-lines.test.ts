import { Writable } from 'node:stream';
import { expect, it } from 'vitest';
import { takeWholeLines } from './whole-lines.ts';

it('holds back the start of a line until its end, or until the stream ends', () => {
  const written = [];
  const write = (text, _, done) => done(void written.push(String(text)));
  const stream = takeWholeLines(new Writable({ write }));
  for (const piece of ['a\nb', 'c', 'd\ne\n', 'f']) stream.write(piece);
  stream.end();
  expect(written).toEqual(['a\n', 'bcd\ne\n', 'f']);
});
