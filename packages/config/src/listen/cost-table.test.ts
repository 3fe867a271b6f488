import { expect, it } from 'vitest';
import { CostTable } from './cost-table.ts';

it('ranks by bytes, and once full adds only to the rows that it has', () => {
  const table = new CostTable(2);
  for (const [template, bytes] of Object.entries({ a: 1, b: 5, c: 100 }))
    table.add({ logger: 'app', template, lines: 1, bytes });
  table.add({ logger: 'app', template: 'a', lines: 2, bytes: 2 });
  expect(table.ranked()).toEqual([
    { logger: 'app', template: 'b', lines: 1, bytes: 5 },
    { logger: 'app', template: 'a', lines: 3, bytes: 3 },
  ]);
});
