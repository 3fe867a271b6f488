import { getLogger } from '@log/core';
import { levelRules } from '@log/core/extend';
import { afterEach, expect, it, vi } from 'vitest';
import { dictConfig } from '../configure/configure.ts';

const change = (parts) => dictConfig({ version: 1, incremental: true, ...parts });
afterEach(() => vi.useRealTimers());

it('replaces the rules of the configuration before, and keeps those that were sent', () => {
  dictConfig({ version: 1, levelRules: [{ logger: 'old', level: 10 }] });
  for (const level of [10, 20]) change({ levelRules: [{ logger: 'sent', level }] });
  dictConfig({ version: 1, levelRules: [{ logger: 'new', level: 10 }] });
  expect(levelRules().map(({ logger, level }) => `${logger} ${level}`)).toEqual(['sent 20', 'new 10']);
});

it('gives a level back after its time, unless the program has chosen another since', () => {
  vi.useFakeTimers();
  const [left, changed] = [getLogger('left'), getLogger('changed')];
  left.setLevel(40);
  change({ temporaryLevels: ['left', 'changed'].map((logger) => ({ logger, level: 10, forMs: 1000 })) });
  changed.setLevel(20);
  expect(left.level).toBe(10);
  vi.advanceTimersByTime(1000);
  expect([left.level, changed.level]).toEqual([40, 20]);
});
