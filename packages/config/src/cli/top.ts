import type { Cost, CostRow } from '../listen/answer.ts';
import { CostTable } from '../listen/cost-table.ts';
import { askAll, type Destination } from './ask.ts';
import { columns, countText } from './columns.ts';

const SHOWN_ROWS = 20;
const NUMERIC = ['BYTES', 'SHARE', 'LINES'];

/** Prints what the loggers and templates of all the processes write within a time. Returns the exit code. */
export async function printTop(destination: Destination, forMs = 10_000): Promise<number> {
  if (process.stderr.isTTY) console.error(`counting for ${forMs / 1000} s`);
  const { replies, code } = await askAll(destination, JSON.stringify({ query: 'top', forMs }), {
    extraMs: forMs,
  });
  if (replies.length === 0) return code;
  const costs = replies.flatMap(({ top }) => top ?? []);
  const total = sum(costs);
  const pids = destination.service ? `, by pid ${replies.map(({ id }) => id).join(', ')}` : '';
  console.log(
    `${countText(total.bytes)} bytes in ${countText(total.lines)} lines in ${forMs / 1000} s${pids}`,
  );
  if (total.lines === 0) return code;
  console.log(
    `\n${ranking(
      ['LOGGER'],
      costs.flatMap(({ loggers }) => loggers),
      total,
    )}`,
  );
  console.log(
    `\n${ranking(
      ['LOGGER', 'MESSAGE'],
      costs.flatMap(({ templates }) => templates),
      total,
    )}`,
  );
  return code;
}

function ranking(titles: string[], rows: CostRow[], total: Cost): string {
  const table = new CostTable();
  for (const row of rows) table.add(row);
  const shown = table.ranked().slice(0, SHOWN_ROWS);
  const { lines, bytes } = sum(shown);
  if (lines < total.lines)
    shown.push({ logger: '(other)', lines: total.lines - lines, bytes: total.bytes - bytes });
  const cells = shown.map((row) => [
    countText(row.bytes),
    `${((100 * row.bytes) / (total.bytes || 1)).toFixed(1)}%`,
    countText(row.lines),
    row.logger,
    row.template ?? '',
  ]);
  return columns([...NUMERIC, ...titles], cells, NUMERIC);
}

function sum(costs: Cost[]): Cost {
  return {
    lines: costs.reduce((count, { lines }) => count + lines, 0),
    bytes: costs.reduce((count, { bytes }) => count + bytes, 0),
  };
}
