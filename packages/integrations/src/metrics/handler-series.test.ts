import { health } from '@log/core';
import { expect, it, vi } from 'vitest';
import { handlerSeries } from './handler-series.ts';

// Real handlers cannot be made to step back on cue.
vi.mock('@log/core', () => ({ health: vi.fn() }));

function scrape(...given: object[]) {
  const blank = { name: 'a', ok: true, written: 0, lost: 0, queued: 0, oldestQueuedMs: 0, lastError: null };
  vi.mocked(health).mockReturnValue({ ok: true, handlers: given.map((each) => ({ ...blank, ...each })) });
  return handlerSeries();
}

function countersAfter(name: string, steps: number[][]): unknown[] {
  return steps.map(([written, lost]) => {
    const series = scrape({ name, written, lost }).get(name);
    return [series?.written, series?.lost];
  });
}

it('holds a counter while `written` has stepped back, and is exact again after', () => {
  expect(
    countersAfter('late', [
      [10, 0],
      [7, 3],
      [9, 3],
      [12, 3],
    ]),
  ).toEqual([
    [10, 0],
    [10, 3],
    [10, 3],
    [12, 3],
  ]);
});

it('counts on when a handler with lower figures takes the name', () => {
  expect(
    countersAfter('heir', [
      [900, 50],
      [1, 0],
      [3, 1],
    ]),
  ).toEqual([
    [900, 50],
    [900, 50],
    [902, 51],
  ]);
});

it('sums the handlers past the limit, and keeps the counts of one that goes', () => {
  scrape(...Array.from({ length: 100 }, (_, n) => ({ name: `${n}` })));
  const x = { name: 'x', written: 5, lost: 9, queued: 1, oldestQueuedMs: 1500, ok: false };
  const y = { name: 'y', written: 2, queued: 2, oldestQueuedMs: 20 };
  expect([...scrape(x, y)]).toEqual([
    ['(other)', { up: 0, written: 7, lost: 9, queued: 3, oldestQueuedSeconds: 1.5 }],
  ]);
  expect([...scrape({ ...y, lost: 1 })]).toEqual([
    ['(other)', { up: 1, written: 7, lost: 10, queued: 2, oldestQueuedSeconds: 0.02 }],
  ]);
});
