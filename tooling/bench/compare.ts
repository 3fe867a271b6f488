import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkloadName } from './all-workloads.ts';
import { type Entrant, replyOf, startProgram, TURNS } from './entrant.ts';
import { isService, type Memory, type Service, startService } from './http-load.ts';
import type { RequestLogger } from './request-logging.ts';
import { geometricMean, inTempFolder, medianRun } from './rounds.ts';
import type { Mode, SubjectName } from './subjects.ts';
import type { Row } from './table.ts';

export type Case = WorkloadName | Service;

async function start(name: SubjectName, mode: Mode, workload: Case, folder: string): Promise<Entrant> {
  if (isService(workload)) return startService(workload, name, mode, folder);
  const calls = name === 'log4js' ? 10_000 : /winston|logtape/.test(name) ? 30_000 : 300_000;
  const child = startProgram('measure.js', [name, mode, workload, `${calls}`, folder]);
  let piped = 0;
  child.stdout?.on('data', (bytes: Buffer) => {
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) piped++;
  });
  await replyOf(child);
  return {
    takeTurn: () => replyOf(child, 'turn'),
    stop: () => replyOf(child, 'stop'),
    async check() {
      child.send('check');
      const [status] = await once(child, 'close');
      if (status !== 0) throw new Error(`${name} failed in '${workload}'`);
      if (workload === 'stdout to a pipe' && name !== 'none' && piped !== calls * 2)
        throw new Error(`${name} wrote ${piped} lines to the pipe`);
    },
  };
}

/** Starts an entrant for each item, and reads its figures after their turns. These are short, so all meet the same machine. */
function race<Item, E extends Entrant, Figures>(
  items: Item[],
  enter: (item: Item, folder: string) => Promise<E>,
  read: (entrant: E, ns: number) => Figures | Promise<Figures>,
): Promise<Figures[]> {
  return inTempFolder(async (folder) => {
    const entrants = await Promise.all(
      items.map((item) => enter(item, mkdtempSync(join(folder, 'entrant-')))),
    );
    for (let turn = 0; turn < TURNS; turn++) for (const entrant of entrants) await entrant.takeTurn();
    const figures: Figures[] = [];
    for (const entrant of entrants) figures.push(await read(entrant, await entrant.stop()));
    await Promise.all(entrants.map((entrant) => entrant.check()));
    return figures;
  });
}

/** The CPU time of one call or request for each logger, in ns. */
export function measure(loggers: [SubjectName, Mode][], workload: Case): Promise<number[]> {
  return race(
    loggers,
    ([name, mode], folder) => start(name, mode, workload, folder),
    (_, ns) => ns,
  );
}

/** What each logger adds to the figure of `none`, if that is there. */
function added(names: readonly string[], figures: number[]): Row {
  const { none = 0, ...row } = Object.fromEntries(names.map((name, i) => [name, figures[i] as number]));
  return Object.fromEntries(Object.entries(row).map(([name, figure]) => [name, figure - none]));
}

/** One run of a service: what each logger adds to a request's CPU time and promoted bytes, and each process's size. */
export async function measureService(
  service: Service,
  loggers: RequestLogger[],
): Promise<Record<'ns' | keyof Memory, Row>> {
  const names = ['none', ...loggers];
  const runs = await race(
    names,
    (name, folder) => startService(service, name, 'sync', folder),
    async (entrant, ns) => ({ ns, ...(await entrant.memory()) }),
  );
  return {
    ns: added(
      names,
      runs.map((run) => run.ns),
    ),
    promotedBytes: added(
      names,
      runs.map((run) => run.promotedBytes),
    ),
    residentMb: Object.fromEntries(names.map((name, i) => [name, runs[i]?.residentMb])),
  };
}

/** A row for each case, from the run in which pino's time divided by the first logger's is the median. */
export async function compare(names: SubjectName[], mode: Mode, cases: Case[]): Promise<Record<string, Row>> {
  const loggers = names.map((name): [SubjectName, Mode] => [name, mode]);
  const first = names.find((name) => name !== 'none' && name !== 'floor') ?? 'ours';
  const rows: Record<string, Row> = {};
  for (const each of cases)
    rows[each] = await medianRun(
      async () => added(names, await measure(loggers, each)),
      (row) => (row.pino ?? 1) / (row[first] ?? NaN),
    );
  return rows;
}

/** Each column's geometric mean. */
export function meansOf(rows: Record<string, Row>): Row {
  const all = Object.values(rows);
  const meanOf = (name: string): number => geometricMean(all.map((row) => row[name] ?? NaN));
  return Object.fromEntries(Object.keys(all[0] ?? {}).map((name) => [name, meanOf(name)]));
}
