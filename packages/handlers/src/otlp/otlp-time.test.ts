import { expect, it } from 'vitest';
import { DistinctTimes } from './otlp-time.ts';

it('counts up from a shared time, also when others come between', () => {
  const times = new DistinctTimes();
  const given = Array.from({ length: 2500 }, (_, n) =>
    [1700000000.123, 1600000000 + (n % 7)].map((time) => times.next(time)),
  );
  expect(given.map(([time]) => BigInt(time) - 1700000000123000000n)).toEqual(given.map((_, n) => BigInt(n)));
  expect(new Set(given.flat()).size).toBe(5000);
});

it('gives 0 for a time that OTLP cannot hold', () => {
  expect([-1, NaN, 1e10, -1].map((time) => new DistinctTimes().next(time))).toEqual(['0', '0', '0', '0']);
});
