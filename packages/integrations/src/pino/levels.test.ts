import { expect, it } from 'vitest';
import { checkNewLevels, findLevel, levelMapping, treeLevels } from './levels.ts';

it('finds a level by name or number, and silent too, which it does not list', () => {
  const mapping = levelMapping({ audit: 35 });
  const found = ['audit', 30, 'silent', 31, 'toString'].map((level) => findLevel(mapping, level));
  expect(found).toEqual([35, 30, Infinity, undefined, undefined]);
  expect(Object.keys(levelMapping({ audit: 35 }, true).values)).toEqual(['audit']);
});

it('lets no custom level reuse a name or a number', () => {
  expect(() => checkNewLevels(levelMapping(), { info: 31 })).toThrow('cannot be overridden');
  expect(() => checkNewLevels(levelMapping(), { audit: 30 })).toThrow('pre-existing level values');
});

it("puts a custom level between the tree's, unless the tree knows its name", () => {
  expect(treeLevels(levelMapping({ audit: 35, critical: 45 }))).toMatchObject({
    30: 20,
    35: 25,
    40: 30,
    45: 50,
  });
});
