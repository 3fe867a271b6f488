import { expect, it } from 'vitest';
import { AdaptiveTimeout } from './adaptive-timeout.ts';

it('doubles for a request that is sent again, and not for one that has been halved', async () => {
  const [timeout, waits] = [new AdaptiveTimeout(2), []];
  for (const size of [100, 100, 100, 50, 25, 25])
    waits.push(await new Promise((resolve) => timeout.start(size, resolve)));
  expect(waits).toEqual([2, 4, 8, 8, 8, 16]);
});
