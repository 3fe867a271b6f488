import { expect, it } from 'vitest';
import { Backpressure, WaitBudget } from './backpressure.ts';
import { makeCounters, noteProgress } from './protocol.ts';

it('allows 5 s of waiting in any minute', () => {
  const budget = new WaitBudget();
  budget.spend(3000, 10_900);
  budget.spend(2000, 40_000);
  expect([40_000, 70_900, 71_000, 101_000].map((now) => budget.leftMs(now))).toEqual([0, 0, 3000, 5000]);
});

it('makes no call wait after one has given up, until the line moves', () => {
  const counters = makeCounters();
  const backpressure = new Backpressure(counters, 5);
  let waits = 0;
  const call = (hasRoom) =>
    backpressure.waitFor(
      () => hasRoom,
      () => waits++,
    );
  expect([call(false), call(false), waits]).toEqual([false, false, 1]);
  noteProgress(counters);
  expect([call(true), waits]).toEqual([true, 2]);
});

it('never waits with a limit of 0', () => {
  const never = () => expect.unreachable();
  expect(new Backpressure(makeCounters(), 0).waitFor(never, never)).toBe(false);
});
