import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../../support/servers.ts';
import { range, tally } from '../lines.ts';
import type { ShipperInput } from '../programs/shipper.ts';
import { seeded } from '../random.ts';
import type { Child, Trial } from '../trial.ts';
import type { Cell } from './rows.ts';
import { SHIPPERS, type ShipperName } from './shippers.ts';

/** One row of the table of network transports. Every logger goes through the same code. */
export interface NetworkRow {
  fault: string;
  measure(trial: Trial, shipper: ShipperName): Promise<Cell>;
}

const COUNT = 1000;

async function start(trial: Trial, input: Omit<ShipperInput, 'ending'>): Promise<Child> {
  const child = trial.start<ShipperInput>('shipper', { ...input, ending: 'wait' });
  await Promise.race([once(child.process, 'message'), child.ended]);
  return child;
}

async function killAfter(child: Child, ms: number): Promise<void> {
  await setTimeout(ms);
  child.process.kill('SIGKILL');
  await child.ended;
}

/** How many of the logged lines a server lacks. */
export function cellOf(text: string, logged: number[]): Cell {
  const { lost, doubled } = tally(text, logged);
  const [missing, all, twice] = [lost, logged.length, doubled].map((count) => count.toLocaleString('en-US'));
  return { text: `${missing} of ${all} lost${doubled ? `, ${twice} sent twice` : ''}`, holds: lost === 0 };
}

const outageThenKill: NetworkRow = {
  fault: 'An outage, SIGKILL, then a restart with the server back',
  async measure(trial, shipper) {
    const port = await freePort();
    await killAfter(await start(trial, { shipper, port, from: 0, count: COUNT }), 2000);
    const server = trial.closing(await SHIPPERS[shipper].listen(port));
    await killAfter(await start(trial, { shipper, port, from: 0, count: 0 }), 2000);
    return cellOf(server.text(), range(0, COUNT));
  },
};

const seededKills: NetworkRow = {
  fault: '100 kills at seeded times while logging, then a restart',
  async measure(trial, shipper) {
    const random = seeded(14);
    const server = trial.closing(await SHIPPERS[shipper].listen(0));
    for (const round of range(0, 100)) {
      await killAfter(
        await start(trial, { shipper, port: server.port, from: round * COUNT, count: COUNT }),
        random(200),
      );
    }
    await killAfter(await start(trial, { shipper, port: server.port, from: 0, count: 0 }), 3000);
    // The program leaves an empty file after every ten calls.
    const logged = readdirSync(trial.folder).flatMap((name) => {
      const [, from, count] = /^logged-(\d+)-(\d+)$/.exec(name) ?? [];
      const end = Number(from) + Number(count);
      return from ? range(end - 10, end) : [];
    });
    return cellOf(server.text(), logged);
  },
};

const terminatedWorker: NetworkRow = {
  fault: 'A worker thread logs, and is terminated',
  async measure(trial, shipper) {
    const server = trial.closing(await SHIPPERS[shipper].listen(0));
    await trial.start<ShipperInput>('shipper', {
      shipper,
      port: server.port,
      from: 0,
      count: COUNT,
      ending: 'terminate',
    }).ended;
    return cellOf(server.text(), range(0, COUNT));
  },
};

/** The faults on which network transports are compared. */
export const NETWORK_ROWS: NetworkRow[] = [outageThenKill, seededKills, terminatedWorker];
