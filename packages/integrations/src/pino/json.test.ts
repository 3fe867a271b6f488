import { ByteWriter } from '@log/core/extend';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createStringify, writeEntry } from './json.ts';

function entryOf(value) {
  const out = new ByteWriter();
  writeEntry(out, 'k', value, createStringify());
  return out.toString();
}

it('writes the values that JSON.stringify writes', () => {
  const values = fc.anything({
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const property = fc.property(fc.oneof(fc.jsonValue(), values), (value) => {
    expect(JSON.parse(`{"a":0${entryOf(value)}}`)).toEqual(JSON.parse(JSON.stringify({ a: 0, k: value })));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('leaves no half-written entry behind for a function, a cycle or a getter that throws', () => {
  const cycle = { n: 1 };
  cycle.self = cycle;
  const broken = Object.defineProperty({ n: 1 }, 'x', { enumerable: true, get: () => JSON.parse('') });
  expect([() => {}, cycle, broken].map(entryOf)).toEqual([
    '',
    ',"k":{"n":1,"self":"[Circular]"}',
    expect.stringMatching(/^,"k":"\[unable to serialize.*\]"$/),
  ]);
});
