import { expect, it } from 'vitest';
import { describeMisfit, fitOf, isSuccessor, labelOf } from './label.ts';

const label = ({
  kind = 'my_kind',
  address = 'https://a.example/secret',
  name = 'audit',
  key = 'hunter2',
} = {}) => labelOf(kind, address, name, [key]);

it('holds neither the address, the name nor the key', () => {
  expect(label()).toMatch(/^v2\.my_kind_[\da-f]{10}_[\da-f]{10}_[\da-f]{3}$/);
});

it.each([
  ['its own', label(), 5, true],
  ['one with an old password', label({ key: 'old' }), 3, true],
  ['one with another name', label({ name: 'app' }), 2, false],
  ['one with its name alone', label({ address: 'b', key: 'old' }), 1, true],
  ['one of version 1', 'v1.my_kind', 1, false],
  ["another tenant's", label({ name: 'app', key: 'other' }), 0, false],
  ["another destination's", label({ address: 'b', name: 'app' }), 0, false],
  ["another kind's", label({ kind: 'kind' }), 0, false],
  ['one of a later version', label().replace('v2', 'v3'), 0, false],
])('knows how a handler fits %s', (_, queue, fit, isItsSuccessor) => {
  expect([fitOf(label(), queue), isSuccessor(label(), queue)]).toEqual([fit, isItsSuccessor]);
});

it('does not take two handlers without a name for one', () => {
  const [one, other] = [label({ name: null }), label({ name: null, address: 'b' })];
  expect([fitOf(one, other), describeMisfit(one, other)]).toEqual([
    0,
    expect.stringContaining('another destination'),
  ]);
  expect(isSuccessor(one, label({ name: null, key: 'other' }))).toBe(false);
});
