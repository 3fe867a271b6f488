// `npm run bench` runs every part; `npm run bench -- json more` runs those. `--chart` rewrites the docs' chart.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { barChart } from './chart.ts';
import { requestsPerSecond } from './fastify-load.ts';
import { geometricMean, interleave, numberFrom, program, ROUNDS } from './rounds.ts';
import type { Mode, SubjectName } from './subjects.ts';
import { printTable, type Row } from './table.ts';
import type { WorkloadName } from './workloads.ts';

const FIVE: WorkloadName[] = ['plain message', '%s and %d', 'five fields', 'bound logger', 'an Error'];
// Loading is over in milliseconds, so one hiccup of the machine weighs more.
const LOAD_ROUNDS = ROUNDS * 9;
const PYTHON_PROGRAM = `
import logging, sys, time
logging.basicConfig(filename=sys.argv[1] + '/out.log', level='INFO', format='%(asctime)s %(levelname)s %(name)s %(message)s')
log, start = logging.getLogger('app'), time.perf_counter_ns()
for i in range(40000): log.info('connected to %s:%d', 'db.local', i)
logging.shutdown()
elapsed = time.perf_counter_ns() - start
assert len(open(sys.argv[1] + '/out.log').readlines()) == 40000
print(elapsed / 40000)`;

function measure(name: SubjectName, mode: Mode, workload: WorkloadName): Promise<number> {
  const calls = name === 'log4js' ? 10_000 : /winston|logtape/.test(name) ? 30_000 : 200_000;
  return numberFrom(process.execPath, [program('measure.js'), name, mode, workload, `${calls}`]);
}

async function compare(
  names: SubjectName[],
  mode: Mode,
  workloads: WorkloadName[],
): Promise<Record<string, Row>> {
  const rows: Record<string, Row> = {};
  for (const workload of workloads)
    rows[workload] = await interleave(names, (name) => measure(name, mode, workload));
  return rows;
}

async function fiveWorkloads(title: string, names: SubjectName[], mode: Mode): Promise<Row> {
  const rows = await compare(names, mode, FIVE);
  const meanOf = (name: string): number => geometricMean(Object.values(rows).map((row) => row[name] ?? NaN));
  const means = Object.fromEntries(names.map((name) => [name, meanOf(name)]));
  printTable(`${title}, ns a call`, { ...rows, 'geometric mean': means }, ['pino']);
  return means;
}

const PARTS: Record<string, () => Promise<void>> = {
  async json() {
    const both: SubjectName[] = ['floor', 'ours', 'ours, own layout', 'pino'];
    const chart = {
      'One write a record': await fiveWorkloads('One write a record', both, 'sync'),
      Buffered: await fiveWorkloads('Buffered', [...both, 'logtape', 'winston', 'log4js'], 'buffered'),
    };
    if (process.argv.includes('--chart')) writeFileSync('docs/performance.svg', barChart(chart));
  },
  async disabled() {
    printTable(
      'A disabled call, ns',
      await compare(['floor', 'ours', 'pino'], 'sync', [
        'disabled, in a tight loop',
        'disabled, 200 call sites',
      ]),
      ['pino'],
    );
    console.log(
      `\nBytes that it allocates: ${(await numberFrom(process.execPath, [program('allocation.js')])).toFixed(2)}`,
    );
  },
  async text() {
    const python = process.env.TEST_PYTHON ?? 'python3';
    const version = spawnSync(python, ['--version'], { encoding: 'utf8' }).stdout?.trim();
    const names = ['ours', 'ours, one write a record', 'winston', 'log4js', ...(version ? [version] : [])];
    const row = await interleave(names, (name) => {
      if (name === version) return numberFrom(python, ['-c', PYTHON_PROGRAM]);
      return name.includes('one write')
        ? measure('ours', 'text, sync', '%s and %d')
        : measure(name as SubjectName, 'text', '%s and %d');
    });
    printTable('The text format, ns a call', { '%s and %d': row }, names.slice(2));
  },
  async more() {
    const both: WorkloadName[] = [
      'ever-new text',
      'ever-new errors',
      'nested objects',
      'non-ASCII text',
      '10 kB message',
      'tree 8 deep',
      'context',
      'redaction',
      '200 call sites',
    ];
    for (const mode of ['sync', 'buffered'] as const) {
      const rows = {
        ...(await compare(
          ['ours', 'pino'],
          mode,
          mode === 'sync' ? both : [...both, 'making a bound logger'],
        )),
        ...(await compare(['ours'], mode, ['rotating file', 'with the caller'])),
      };
      printTable(`More workloads, ${mode === 'sync' ? 'one write a record' : mode}, ns a call`, rows, [
        'pino',
      ]);
    }
  },
  async fastify() {
    const row = await interleave(
      ['none', 'ours', 'pino', 'ours, buffered', 'pino, buffered'],
      requestsPerSecond,
    );
    printTable('A Fastify service', { 'requests a second': row });
  },
  async footprint() {
    const names = ['idle Node', 'core', 'core and FileHandler', 'the same, buffered', 'pino'];
    const of = (figure: string, some: string[]): Promise<Row> =>
      interleave(
        some,
        (name) => numberFrom(process.execPath, [program('footprint.js'), figure, name]),
        figure.endsWith('Ms') ? LOAD_ROUNDS : ROUNDS,
      );
    printTable('Footprint', {
      'import and set-up, ms': await of('importMs', names.slice(1)),
      'require and set-up, ms': await of('requireMs', names.slice(1)),
      'idle memory, MB': await of('idleMb', names),
      'peak in a million lines, MB': await of(
        'burstMb',
        names.filter((name) => name !== 'core'),
      ),
    });
  },
  async config() {
    console.log();
    execFileSync(process.execPath, [program('config-load.js')], { stdio: 'inherit' });
  },
};

const asked = process.argv.slice(2).filter((word) => !word.startsWith('--'));
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; medians of ${ROUNDS} rounds`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`No part '${name}'. The parts are: ${Object.keys(PARTS).join(', ')}`);
  await part();
}
