// `npm run bench` runs every part; `npm run bench -- service json` runs those. `--chart` rewrites the docs' chart.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { printAudit } from './audit.ts';
import { barChart } from './chart.ts';
import { type Case, compare, meansOf, measure, measureService } from './compare.ts';
import { SERVICES } from './http-load.ts';
import { printMainTable } from './main-table.ts';
import { interleave, numberFrom, program, ROUNDS } from './rounds.ts';
import type { SubjectName } from './subjects.ts';
import { printTable, type Row } from './table.ts';

const SERVICE: Case[] = [
  'five new fields',
  'a template literal',
  'a user and a list',
  'two nested secrets',
  'text with asctime',
  'Fastify',
];
const REPEATING: Case[] = ['plain message', '%s and %d', 'five fields', 'bound logger', 'an Error'];
const MODES = { sync: 'One write a record', buffered: 'Buffered' } as const;
const MAX_PROMOTED_BYTES = 100;
const PYTHON_PROGRAM = `
import logging, sys, time
logging.basicConfig(filename=sys.argv[1] + '/out.log', level='INFO', format='%(asctime)s %(levelname)s %(name)s %(message)s')
log, start = logging.getLogger('app'), time.process_time_ns()
for i in range(40000): log.info('connected to %s:%d', 'db.local', i)
logging.shutdown()
elapsed = time.process_time_ns() - start
assert len(open(sys.argv[1] + '/out.log').readlines()) == 40000
print(elapsed / 40000)`;

async function printWithMeans(mode: keyof typeof MODES, names: SubjectName[], cases: Case[]): Promise<void> {
  const rows = await compare(names, mode, cases);
  printTable(`${MODES[mode]}, ns`, { ...rows, 'geometric mean': meansOf(rows) }, ['pino']);
}

const PARTS: Record<string, () => Promise<void>> = {
  async main() {
    const chart = await printMainTable();
    if (process.argv.includes('--chart')) writeFileSync('docs/performance.svg', barChart(chart));
  },
  audit: printAudit,
  async promotion() {
    const rows: Record<string, Row> = {};
    for (const service of SERVICES)
      rows[service] = (await measureService(service, ['ours', 'pino'])).promotedBytes;
    printTable('Bytes that logging adds to the old generation, for each request', rows);
    // Before Node 24, a context is kept on every promise and timer of the process.
    // Nest 12 keeps its finished requests with no logger too, and so whatever hangs on them.
    const heavy = SERVICES.filter(
      (service) => service !== 'Nest' && !((rows[service]?.ours as number) < MAX_PROMOTED_BYTES),
    );
    if (heavy.length > 0 && Number.parseInt(process.versions.node, 10) >= 24)
      throw new Error(`Finished requests are kept alive in ${heavy.join(', ')}`);
  },
  async service() {
    await printWithMeans('sync', ['none', 'ours', 'pino'], SERVICE);
    await printWithMeans('buffered', ['none', 'ours', 'pino'], SERVICE);
  },
  async json() {
    await printWithMeans('sync', ['floor', 'ours', 'pino'], REPEATING);
    await printWithMeans('buffered', ['floor', 'ours', 'pino'], REPEATING);
  },
  async 'stand-in'() {
    for (const mode of ['sync', 'buffered'] as const) {
      const inJson = [...SERVICE, ...REPEATING].filter((each) => each !== 'text with asctime');
      const rows = await compare(['none', 'pino stand-in', 'pino'], mode, inJson);
      printTable(`The stand-in for pino. ${MODES[mode]}, ns`, rows, ['pino'], 'pino stand-in');
    }
  },
  async others() {
    await printWithMeans('buffered', ['ours', 'pino', 'logtape', 'winston', 'log4js'], REPEATING);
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
    const row = await interleave(names, async (name) => {
      if (name === version) return numberFrom(python, ['-c', PYTHON_PROGRAM]);
      const isSync = name.includes('one write');
      const [time] = await measure(
        [isSync ? ['ours', 'text, sync'] : [name as SubjectName, 'text']],
        '%s and %d',
      );
      return time as number;
    });
    printTable('The text format, ns a call', { '%s and %d': row }, names.slice(2));
  },
  async more() {
    const both: Case[] = [
      'ever-new errors',
      'non-ASCII text',
      '10 kB message',
      'tree 8 deep',
      'context',
      '200 call sites',
    ];
    for (const mode of ['sync', 'buffered'] as const) {
      const rows = {
        ...(await compare(
          ['ours', 'pino'],
          mode,
          mode === 'sync' ? [...both, 'stdout to a pipe'] : [...both, 'making a bound logger'],
        )),
        ...(await compare(['ours'], mode, ['with the caller'])),
      };
      printTable(`More workloads, ${mode === 'sync' ? 'one write a record' : mode}, ns a call`, rows, [
        'pino',
      ]);
    }
  },
  async footprint() {
    const names = ['idle Node', 'core', 'core and FileHandler', 'the same, buffered', 'pino'];
    const of = (figure: string, some: string[]): Promise<Row> =>
      interleave(some, (name) => numberFrom(process.execPath, [program('footprint.js'), figure, name]));
    printTable('Footprint', {
      'idle memory, MB': await of('idleMb', names),
      'peak in a million lines, MB': await of(
        'burstMb',
        names.filter((name) => name !== 'core'),
      ),
    });
  },
  async spool() {
    console.log();
    execFileSync(process.execPath, [program('spool.js')], { stdio: 'inherit' });
  },
  async config() {
    console.log();
    execFileSync(process.execPath, [program('config-load.js')], { stdio: 'inherit' });
  },
  async view() {
    execFileSync(process.execPath, [program('view.js')], { stdio: 'inherit' });
  },
};

const asked = process.argv.slice(2).filter((word) => !word.startsWith('--'));
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; CPU time, the median of ${ROUNDS} runs`,
);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`No part '${name}'. The parts are: ${Object.keys(PARTS).join(', ')}`);
  await part();
}
