import { expect, it } from 'vitest';
import { Redactor } from './redactor.ts';

const HIDDEN = '[Redacted]';

it.each([
  ['a.b', { a: { b: 1, c: 2 } }, { a: { b: HIDDEN, c: 2 } }],
  ['a["x.y"]', { a: { 'x.y': 1 } }, { a: { 'x.y': HIDDEN } }],
  ['a[*].b', { a: [{ b: 1 }, { c: 2 }] }, { a: [{ b: HIDDEN }, { c: 2 }] }],
  ['a.b', { a: new Map([['b', 1]]) }, { a: new Map([['b', HIDDEN]]) }],
  ['a.X-Key', { a: new Headers({ 'x-key': 'k' }) }, { a: new Map([['x-key', HIDDEN]]) }],
])('masks the path %s in %o', (path, given, masked) => {
  expect(new Redactor([path]).object(given)).toEqual(masked);
});

it('copies only the objects on the way to a path, and changes none', () => {
  const given = { a: { b: 1 }, other: {} };
  expect(new Redactor(['a.b']).object(given).other).toBe(given.other);
  expect(new Redactor(['a.missing']).object(given)).toBe(given);
  expect(given).toEqual({ a: { b: 1 }, other: {} });
});

it("keeps an error's class, message and stack, and follows its cause", () => {
  const error = new TypeError('why', { cause: { token: 't' } });
  const masked = new Redactor(['err.cause.token']).field('err', error);
  expect(masked).toBeInstanceOf(TypeError);
  expect([masked.message, masked.stack, masked.cause]).toEqual(['why', error.stack, { token: HIDDEN }]);
});

it('gives a censor function the value and its path', () => {
  const redactor = new Redactor({ paths: ['*.pin'], censor: (value, path) => `${path.join('/')}=${value}` });
  expect(redactor.object({ card: { pin: 1 } })).toEqual({ card: { pin: 'card/pin=1' } });
});

it.each(['', 'a..b', 'a[b', 'a,b'])('refuses the path %j', (path) => {
  expect(() => new Redactor([path])).toThrow('Invalid redaction path');
});
