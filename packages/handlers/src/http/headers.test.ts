import { expect, it } from 'vitest';
import { addressOf, checkHeaders, mergeHeaders, secretsIn } from './headers.ts';

it.each([
  [{ 'x y': 'hunter2' }],
  [{ key: 'hunter2\r\nX: y' }],
  [{ key: 'hunter2€' }],
  [{ key: ['hunter2'] }],
])('refuses %j without showing the value', (headers) => {
  expect(() => checkHeaders('headers', headers)).toThrow(/^headers(?!.*hunter2)/s);
});

it('merges names without case, and lets the later set win', () => {
  const merged = mergeHeaders({ 'X-Key': 'a', Accept: 'b' }, undefined, { 'x-key': 7 });
  expect(merged).toEqual({ 'x-key': '7', accept: 'b' });
});

it('takes a value, and the token after its scheme, for secrets', () => {
  const headers = { authorization: 'Bearer t0ken', 'content-type': 'text/plain', 'x-short': 'abc' };
  expect(secretsIn(headers)).toEqual(['Bearer t0ken', 't0ken']);
});

it('tells destinations apart by a tenant, and not by a password or a content type', () => {
  const address = (headers) => addressOf({ origin: 'https://logs.example', path: '/in', headers });
  const plain = address({ 'x-org': 'a' });
  expect(address({ 'x-org': 'a', authorization: 'Basic x', 'content-type': 'text/plain' })).toBe(plain);
  expect(address({ 'x-org': 'b' })).not.toBe(plain);
});
