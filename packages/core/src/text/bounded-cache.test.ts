import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BoundedCache } from './bounded-cache.ts';

it('gives each key its own value in any order, and makes it once', () => {
  const property = fc.property(fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 30 }), (keys) => {
    const made = [];
    const cache = new BoundedCache((key) => made.push(key) && `<${key}>`);
    expect(keys.map((key) => cache.get(key))).toEqual(keys.map((key) => `<${key}>`));
    expect(made).toEqual([...new Set(keys)]);
  });
  fc.assert(property, { seed: 25 });
});

it('forgets the first keys when it is full, and never keeps a long one', () => {
  let count = 0;
  const cache = new BoundedCache(() => count++);
  for (let i = 0; i <= 2000; i++) cache.get(`${i}`);
  expect([cache.get('2000'), cache.get('0')]).toEqual([2000, 2001]);
  expect([cache.get('x'.repeat(501)), cache.get('x'.repeat(501))]).toEqual([2002, 2003]);
});
