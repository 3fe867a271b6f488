import { expect, it } from 'vitest';
import { NumberedQueue } from './numbered-queue.ts';

it('lets entries leave in any order, even before they are pushed', () => {
  const queue = new NumberedQueue();
  queue.remove(3);
  for (const number of [0, 1, 2, 3]) queue.push({ number });
  queue.remove(1);
  expect([queue.first, queue.at(1), queue.near(1)]).toEqual([{ number: 0 }, undefined, { number: 2 }]);
  queue.remove(0);
  queue.remove(2);
  expect([queue.length, queue.ahead.size]).toEqual([0, 0]);
});
