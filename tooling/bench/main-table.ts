// The set-ups that the manual recommends, each beside pino.
import type { WorkloadName } from './all-workloads.ts';
import { compare, measureService } from './compare.ts';
import type { Service } from './http-load.ts';
import type { RequestLogger } from './request-logging.ts';
import { medianRun } from './rounds.ts';
import { measureStartUp } from './start-up.ts';
import type { Mode } from './subjects.ts';
import { printTable, type Row } from './table.ts';

const CALLS: [title: string, WorkloadName, Mode][] = [
  ['An order with a Date and a null, buffered', 'a Date and a null', 'buffered'],
  ['A class instance as a field, buffered', 'a class instance', 'buffered'],
  ['Text with `asctime` and five fields, buffered', 'five fields as text', 'buffered'],
  ['The `secrets` preset on a clean record, buffered', 'the secrets preset', 'buffered'],
  ['An unbuffered rotating file', 'a rotating file', 'sync'],
];

const SERVICES: [title: string, Service, RequestLogger[]][] = [
  ['Express', 'Express', ['ours', 'pino']],
  ['Koa', 'Koa', ['ours', 'pino']],
  ["The tutorial's service", 'the tutorial', ['ours', 'pino', 'pino, customProps']],
];

/** Prints the table, and returns the groups of the chart. */
export async function printMainTable(): Promise<Record<string, Row>> {
  const times: Record<string, Row> = {};
  const memory: Record<string, Row> = {};
  for (const [title, workload, mode] of CALLS)
    times[title] = (await compare(['none', 'ours', 'pino'], mode, [workload]))[workload] ?? {};
  for (const [title, service, loggers] of SERVICES) {
    const run = await medianRun(
      () => measureService(service, loggers),
      ({ ns }) => (ns.pino ?? NaN) / (ns.ours ?? NaN),
    );
    times[title] = run.ns;
    memory[title] = run.residentMb;
  }
  printTable('What logging adds to a call or a request, ns', times, ['pino', 'pino, customProps']);
  printTable('Start-up, ms', await measureStartUp(), ['pino']);
  printTable('Resident memory, MB', memory);
  const { none: _, ...resident } = memory["The tutorial's service"] ?? {};
  return {
    'CPU time that logging adds to a request, ns': times["The tutorial's service"] ?? {},
    'Resident memory of the process, MB': resident,
  };
}
