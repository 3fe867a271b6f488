import { expect, it } from 'vitest';
import { describeMisfit, fitOf, isSuccessor, labelOf } from './label.ts';

const handler = labelOf('my_kind', 'https://a.example/hook/secret', 'audit');

it('holds neither the address nor the name', () => {
  expect(handler).toMatch(/^v2\.my_kind_[\da-f]{10}_[\da-f]{10}$/);
});

it.each([
  ['its own', handler, 3, true],
  ['one for its address', labelOf('my_kind', 'https://a.example/hook/secret', 'app'), 2, false],
  ['one with its name', labelOf('my_kind', 'https://b.example/', 'audit'), 1, true],
  ['one of version 1', 'v1.my_kind', 1, false],
  ["another destination's", labelOf('my_kind', 'https://b.example/', 'app'), 0, false],
  ["another kind's", labelOf('kind', 'https://a.example/hook/secret', 'audit'), 0, false],
  ['one of a later version', handler.replace('v2', 'v3'), 0, false],
])('knows how a handler fits %s', (_, queue, fit, isItsSuccessor) => {
  expect([fitOf(handler, queue), isSuccessor(handler, queue)]).toEqual([fit, isItsSuccessor]);
});

it('does not take two handlers without a name for one', () => {
  const [one, other] = [labelOf('k', 'a', null), labelOf('k', 'b', null)];
  expect([fitOf(one, other), describeMisfit(one, other)]).toEqual([
    0,
    expect.stringContaining('another destination'),
  ]);
});
