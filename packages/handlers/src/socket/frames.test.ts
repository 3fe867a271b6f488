import fc from 'fast-check';
import { expect, it } from 'vitest';
import { frame, RecordFrameReader } from './frames.ts';
import { MAX_RECORD_BYTES } from './limits.ts';

it('gives back every payload, however the stream is cut', () => {
  const property = fc.property(
    fc.array(fc.uint8Array({ maxLength: 300 })),
    fc.integer({ min: 1, max: 500 }),
    (payloads, step) => {
      const stream = Buffer.concat(payloads.map((payload) => frame(Buffer.from(payload))));
      const reader = new RecordFrameReader();
      const read = [];
      for (let at = 0; at < stream.length; at += step) {
        reader.push(stream.subarray(at, at + step), (payload) => read.push(new Uint8Array(payload)));
      }
      expect(read).toEqual(payloads);
      expect(reader.isInsideFrame).toBe(false);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('takes a frame at the limit, and refuses a longer one from its length alone', () => {
  const stream = frame(Buffer.alloc(MAX_RECORD_BYTES));
  const reader = new RecordFrameReader();
  const lengths = [];
  for (let at = 0; at < stream.length; at += 1000) {
    reader.push(stream.subarray(at, at + 1000), (payload) => lengths.push(payload.length));
  }
  expect(lengths).toEqual([MAX_RECORD_BYTES]);
  expect(() => reader.push(Buffer.from([1, 0, 0, 1]), () => {})).toThrow('past the limit');
});
