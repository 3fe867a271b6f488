import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readJson } from './read-json.ts';

it('keeps every digit of a long integer, and leaves strings alone', () => {
  expect(readJson('{"a":[9007199254740993,-9007199254740993,1e30],"b":"\\"9007199254740993"}')).toEqual({
    a: [9007199254740993n, -9007199254740993n, 1e30],
    b: '"9007199254740993',
  });
});

it('agrees with JSON.parse otherwise', () => {
  const property = fc.property(fc.json(), (json) => {
    fc.pre(!/(?<![\d.])\d{16}/.test(json));
    expect(readJson(json)).toEqual(JSON.parse(json));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

it('refuses depth, count and digits past the limits', () => {
  expect(() => readJson('['.repeat(1e6))).toThrow('nests more than 200');
  expect(() => readJson(`[${'[],'.repeat(1e6)}1]`)).toThrow('more than 1000000 values');
  expect(() => readJson('9'.repeat(1e5))).toThrow('over 4300 digits');
});
