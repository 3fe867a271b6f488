import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ByteWriter } from '../text/byte-writer.ts';
import { toJson, writeJson } from './json.ts';
import { escapeJson } from './json-string.ts';
import { toPlain } from './plain.ts';

const awkward = fc.constantFrom(
  '\n',
  '"',
  '\\',
  '\t',
  '\0',
  '\x1f',
  '\x7f',
  '\x9b',
  'é',
  '\u07ff',
  '\u0800',
  '\u2029',
  '\uffff',
  '\ufffd',
  '\xa0',
  '\u2028',
  '\ud800',
  '😀',
);
const unit = (share) => fc.oneof({ weight: share, arbitrary: fc.constantFrom(...' !#[]~a') }, awkward);
const text = fc.oneof(
  ...[1, 30, 300].map((share) => fc.string({ unit: unit(share), maxLength: 120, size: 'max' })),
  fc.string({ unit: fc.constantFrom(...'\n"\\a'), maxLength: 700, size: 'max' }),
);

function written(value) {
  const out = new ByteWriter();
  out.text('>');
  writeJson(out, value);
  return out.toString().slice(1);
}

const unicodeEscape = (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
const stringify = (value) =>
  JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape);

it('writes what JSON.stringify does for data and dates, with the characters that drive a terminal escaped', () => {
  const date = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.nat().map((n) => new Date(n * 99_991)),
  );
  const numbers = [fc.nat(), fc.integer().map((n) => n / 1000), fc.nat(999).map((n) => n / 100), fc.double()];
  const values = [text, date, fc.boolean(), fc.constant(null), ...numbers];
  const anything = fc.anything({
    key: text,
    values,
    withSparseArray: true,
    withNullPrototype: true,
    maxKeys: 3,
  });
  const property = fc.property(fc.oneof(anything, ...values), (value) => {
    expect(written(value)).toBe(stringify(value));
  });
  fc.assert(property, { seed: 8, numRuns: 3000 });
});

it('writes a text of any length', () => {
  for (const length of [...Array(70).keys(), 16_383, 16_384, 16_385]) {
    for (const value of ['x', '"', '中'].map((unit) => unit.repeat(length)))
      expect(written(value)).toBe(`"${escapeJson(value)}"`);
  }
});

it("follows a date's own toJSON", () => {
  class Day extends Date {
    toJSON = () => 'a day';
  }
  expect(written([new Day(0), new Date(Number.NaN)])).toBe('["a day","Invalid Date"]');
});

it("follows a toJSON that the program has put on Date's prototype", () => {
  expect(written(new Date(0))).toBe('"1970-01-01T00:00:00.000Z"');
  const spy = vi.spyOn(Date.prototype, 'toJSON').mockReturnValue('local');
  onTestFinished(() => spy.mockRestore());
  expect(written(new Date(0))).toBe('"local"');
});

it('stays valid when an iterator or a proxy throws halfway', () => {
  class Broken extends Map {
    *[Symbol.iterator]() {
      yield ['a', 1];
      throw new Error('no');
    }
  }
  const proxy = new Proxy({}, { ownKeys: () => JSON.parse('{') });
  expect(JSON.parse(written({ map: new Broken(), proxy, after: 1 }))).toEqual({
    map: '[Thrown: no]',
    proxy: expect.stringMatching(/^\[Thrown: /),
    after: 1,
  });
});

it('builds the same data with toPlain as its JSON holds', () => {
  const error = text.map((message) => Object.assign(new TypeError(message, { cause: 1 }), { type: 'own' }));
  const values = [
    text,
    error,
    fc.double(),
    fc.date(),
    fc.constant(undefined),
    text.map((each) => Buffer.from(each)),
  ];
  const anything = fc.anything({ values, withMap: true, withSet: true, withTypedArray: true, maxKeys: 3 });
  const property = fc.property(anything, (value) => {
    expect(JSON.stringify(toPlain([value]))).toBe(JSON.stringify(JSON.parse(toJson([value]))));
  });
  fc.assert(property, { seed: 9, numRuns: 500 });
});
