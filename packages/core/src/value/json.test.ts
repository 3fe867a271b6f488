import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter } from '../text/byte-writer.ts';
import { toJson } from './json.ts';
import { writeJson, writeSimpleError } from './json-bytes.ts';
import { writeRepeatedString } from './json-string.ts';
import { SAMPLE_EVERY } from './repeated-texts.ts';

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

function written(write) {
  const out = new ByteWriter();
  out.text('>');
  return write(out) === false ? undefined : out.toString().slice(1);
}

it('writes the bytes of toJson for any value', () => {
  const anything = fc.anything({
    key: text,
    withBigInt: true,
    withMap: true,
    withDate: true,
    withSparseArray: true,
    withNullPrototype: true,
    maxKeys: 3,
  });
  const property = fc.property(
    fc.oneof(
      text,
      anything,
      fc.nat(),
      fc.integer().map((n) => n / 1000),
      fc.nat(999).map((n) => n / 100),
      fc.array(text, { maxLength: 3 }),
    ),
    (value) => {
      expect(written((out) => writeJson(out, value))).toBe(toJson(value));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 3000 });
});

it('writes the same bytes for a message once it has come often', () => {
  const sized = fc.nat(100).map((length) => 'x'.repeat(length));
  const property = fc.property(fc.oneof(text, sized, fc.constantFrom('__proto__', '0', '-1')), (value) => {
    const values = new Array(2 * SAMPLE_EVERY + 2).fill(value);
    const writeAll = (out) => {
      for (const each of values) writeRepeatedString(out, each);
    };
    expect(written(writeAll)).toBe(values.map(toJson).join(''));
  });
  fc.assert(property, { seed: 11, numRuns: 500 });
});

it('writes the same bytes for a text of any length', () => {
  for (const length of [...Array(70).keys(), 16_383, 16_384, 16_385]) {
    for (const value of ['x', '"', '中'].map((unit) => unit.repeat(length)))
      expect(written((out) => writeJson(out, value))).toBe(toJson(value));
  }
});

it('writes the bytes of toJson for the errors that it takes', () => {
  const key = fc.constantFrom('code', 'errno', 'type', 'errors', 'name', '0', '');
  let taken = 0;
  const property = fc.property(
    text,
    fc.dictionary(key, fc.oneof(text, fc.integer(), fc.constant({})), { maxKeys: 2 }),
    (message, own) => {
      const error = Object.assign(new TypeError(message), own);
      const bytes = written((out) => writeSimpleError(out, error, 'stack'));
      if (bytes === undefined) return;
      taken++;
      expect(bytes).toBe(toJson(error));
    },
  );
  fc.assert(property, { seed: 9, numRuns: 500 });
  expect(taken).toBeGreaterThan(150);
});
