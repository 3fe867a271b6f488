import { expect, it } from 'vitest';
import { encodeForm } from './form.ts';

it("spells constants as Python's receivers expect, and leaves out what is undefined", () => {
  expect(encodeForm({ a: null, b: true, c: false, d: undefined, e: 1.5 })).toBe(
    'a=None&b=True&c=False&e=1.5',
  );
});

it('lets no name or value add a field', () => {
  const form = new URLSearchParams(encodeForm({ 'a&b=': 'c&admin=1', list: [1, '&'] }));
  expect(Object.fromEntries(form)).toEqual({ 'a&b=': 'c&admin=1', list: '[1,"&"]' });
});
