// `npm run faults [-- WORDS]`: every scenario at full size, then the table of all loggers.
// WORDS picks the scenarios whose group or name has them, or only tables:
// `table` for all, `network-table` for those of the network, and `default-network-table` for the first of these.
import { cpus } from 'node:os';
import { SCENARIOS } from './scenarios/all.ts';
import { DEFAULTS, type LoggerName, SAFER } from './table/loggers.ts';
import { NETWORK_ROWS } from './table/network-rows.ts';
import { type Cell, ROWS } from './table/rows.ts';
import { SENDER_ROWS } from './table/sender-rows.ts';
import { SENDERS, type SenderName } from './table/senders.ts';
import { SHIPPERS, type ShipperName } from './table/shippers.ts';
import { Trial } from './trial.ts';

const words = process.argv.slice(2).join(' ');

async function runScenarios(): Promise<void> {
  const chosen = Object.entries(SCENARIOS)
    .flatMap(([group, scenarios]) => scenarios.map(({ name, run }) => ({ title: `${group}: ${name}`, run })))
    .filter(({ title }) => title.includes(words));
  let held = 0;
  for (const { title, run } of chosen) {
    try {
      const figure = await Trial.run(true, run);
      console.log(`ok    ${title}${typeof figure === 'string' ? ` (${figure})` : ''}`);
      held++;
    } catch (error) {
      console.log(`FAIL  ${title}\n${String(error).replace(/^/gm, '        ')}`);
    }
  }
  console.log(`\n${held} of ${chosen.length} scenarios hold.`);
  if (held === 0 || held < chosen.length) process.exitCode = 1;
}

async function printTable<Name extends string>(
  title: string,
  loggers: Name[],
  rows: { fault: string; measure(trial: Trial, logger: Name): Promise<Cell> }[],
): Promise<void> {
  console.log(`\n${title}\n\n| Fault | ${loggers.join(' | ')} |\n|---|${'---|'.repeat(loggers.length)}`);
  for (const { fault, measure } of rows) {
    const cells: string[] = [];
    for (const logger of loggers) {
      const { text, holds } = await Trial.run(true, (trial) => measure(trial, logger));
      if (logger.startsWith('@log') && !holds) process.exitCode = 1;
      cells.push(text);
    }
    console.log(`| ${fault} | ${cells.join(' | ')} |`);
  }
}

console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}\n`);
if (!words.endsWith('table')) await runScenarios();
if (words === '' || words === 'table') {
  await printTable('With default settings', Object.keys(DEFAULTS) as LoggerName[], ROWS);
  await printTable('With the settings that make a peer safer', Object.keys(SAFER) as LoggerName[], ROWS);
}
if (words === '' || words.endsWith('table')) {
  await printTable(
    'Over the network, with default settings',
    Object.keys(SENDERS) as SenderName[],
    SENDER_ROWS,
  );
}
if (['', 'table', 'network-table'].includes(words)) {
  await printTable(
    'Over the network, with the safest settings',
    Object.keys(SHIPPERS) as ShipperName[],
    NETWORK_ROWS,
  );
}
