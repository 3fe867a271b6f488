import { expect, it } from 'vitest';
import { matchesWhere } from './where.ts';

const FIELDS = {
  status: 500,
  isRetry: false,
  parent: null,
  id: 9007199254740993n,
  user: { id: 7, tags: ['a'] },
  'http.method': 'GET',
  a: { 'b.c': { d: 1 } },
};

it.each([
  ['status', '500'],
  ['isRetry', 'false'],
  ['parent', 'null'],
  ['id', '9007199254740993'],
  ['user.id', '7'],
  ['user.tags.0', 'a'],
  ['http.method', 'GET'],
  ['a.b.c.d', '1'],
])('%s=%s matches', (path, text) => {
  expect(matchesWhere(FIELDS, { [path]: [text] })).toBe(true);
});

it.each([
  ['status', '50'],
  ['http.method', 'get'],
  ['missing', 'undefined'],
  ['user', '[object Object]'],
  ['user.tags', 'a'],
  ['constructor.name', 'Object'],
  ['parent.id', 'null'],
])('%s=%s does not match', (path, text) => {
  expect(matchesWhere(FIELDS, { [path]: [text] })).toBe(false);
});

it('wants every field, with any of its values', () => {
  expect(matchesWhere(FIELDS, {})).toBe(true);
  expect(matchesWhere(FIELDS, { status: ['404', '500'], 'user.id': ['7'] })).toBe(true);
  expect(matchesWhere(FIELDS, { status: ['404', '500'], 'user.id': ['8'] })).toBe(false);
});
