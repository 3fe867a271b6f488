import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readPickle } from './read.ts';
import { writePickle } from './write.ts';

const text = fc.string({
  unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom('\ud800', '\udfff')),
});
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { depthSize: 'small' },
    fc.constant(null),
    fc.boolean(),
    fc.maxSafeInteger(),
    fc.double(),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }),
    text,
    fc.array(tie('data')),
    fc.dictionary(text, tie('data'), { noNullPrototype: true }),
  ),
}));
const read = (source) => readPickle(Buffer.from(source, 'latin1'));

it('reads back what it writes', () => {
  const property = fc.property(data, (value) => void expect(readPickle(writePickle(value))).toEqual(value));
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

it('answers a damaged pickle with a value or an error of its own', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(data, damage, (value, changes) => {
    const bytes = writePickle([value]);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    try {
      readPickle(bytes);
    } catch (error) {
      expect(error.message).toMatch(/^a pickle /);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

it('turns a call into a placeholder', () => {
  expect(read('cshop\nCart\n(Vapples\ntR.')).toBe('<shop.Cart>');
});

it('keeps a key named __proto__ as data', () => {
  const dict = read('}V__proto__\n}Va\nK\x01ss.');
  expect(Object.getPrototypeOf(dict)).toBe(Object.prototype);
  expect(Object.entries(dict)).toEqual([['__proto__', { a: 1 }]]);
});

it('marks a cycle, but not a value that is met twice', () => {
  expect(read(']q\x00h\x00a.')).toEqual(['[Circular]']);
  expect(read('(]q\x00h\x00l.')).toEqual([[], []]);
});

it.each([
  ['doubling references', `]${'2\x86'.repeat(60)}.`, 'more than 1000000 values'],
  ['one long string many times', `(V${'x'.repeat(1e6)}\n${'2'.repeat(100)}l.`, 'expands past'],
  ['deep nesting', `]${'\x85'.repeat(100_000)}.`, 'nests more than 200'],
  ['endless values', ']'.repeat(2e6), 'more than 1000000 values'],
  ['a huge integer', `L${'9'.repeat(1e6)}L\n.`, 'bad integer'],
  ['a length past the end', 'X\xff\xff\xff\x7fabc', 'ends too soon'],
])('refuses %s', (_name, source, message) => {
  expect(() => read(source)).toThrow(message);
});
