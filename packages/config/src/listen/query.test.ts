import { expect, it, vi } from 'vitest';
import { answerQuery } from './query.ts';
import { tailSession } from './tail.ts';

vi.mock('./tail.ts');

it.each([
  ['15', 15],
  [15, 15],
  ['wArNiNg', 30],
  [undefined, 20],
])('tails at the level %j', (level, levelno) => {
  answerQuery({ query: 'tail', level });
  expect(tailSession).toHaveBeenLastCalledWith(expect.objectContaining({ level: levelno }), []);
});

it('lists the levels for an unknown one, with no advice about a configuration', () => {
  const ask = () => answerQuery({ query: 'tail', level: 'LOUD' });
  expect(ask).toThrow(/^Unknown level 'LOUD'.*TRACE/);
  expect(ask).not.toThrow(/top-level key/);
});
