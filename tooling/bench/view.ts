// `node dist/bench/view.js`: the lines a second and the peak memory of `log-config view`, start-up included.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { JsonFormatter, type JsonPreset, makeLogRecord } from '@log/core';
import { printTable, type Row } from './table.ts';

const RUNS = 3;
const BLOCK = 10_000;
const COMMAND = fileURLToPath(new URL('../../../packages/config/dist/cli.js', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

const CASES: Record<string, { lines: number; preset?: JsonPreset; file?: string; flags?: string[] }> = {
  'a million lines': { lines: 1e6 },
  'a fifth as many': { lines: 2e5 },
  'from a .gz': { lines: 1e6, file: 'app.log.gz' },
  'the ecs preset': { lines: 1e6, preset: 'ecs' },
  '--level error': { lines: 1e6, flags: ['--level', 'error'] },
};

/** A millisecond apart, with five fields. One in a hundred has an error. */
function block(preset: JsonPreset | undefined): string {
  const formatter = new JsonFormatter({ preset });
  const lineOf = (_: unknown, n: number): string => {
    const extra = {
      requestId: `r-${n}`,
      method: 'GET',
      path: `/orders/${n}`,
      status: 200,
      durationMs: n / 100,
    };
    const failure = n % 100 === 0 && { levelno: 40, exc_info: new Error('no stock') };
    const created = 1.7e9 + n / 1000;
    return `${formatter.format(makeLogRecord({ name: 'shop.http', levelno: 20, msg: 'request done', created, extra, ...failure }))}\n`;
  };
  return Array.from({ length: BLOCK }, lineOf).join('');
}

function measure(path: string, flags: string[], lines: number): Row {
  const args = ['--import', REPORT_USAGE, COMMAND, 'view', path, ...flags];
  const runs = Array.from({ length: RUNS }, () => {
    const run = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'], encoding: 'utf8' });
    if (run.status !== 0) throw new Error(run.stderr);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(run.stderr);
    return { 'lines a second': (1e6 * lines) / (userCPUTime + systemCPUTime), 'peak, MB': maxRSS / 1024 };
  });
  return runs.sort((a, b) => a['lines a second'] - b['lines a second'])[RUNS >> 1] as Row;
}

const folder = mkdtempSync(join(tmpdir(), 'log-bench-'));
try {
  const rows: Record<string, Row> = {};
  for (const [name, { lines, preset, file = 'app.log', flags = [] }] of Object.entries(CASES)) {
    const path = join(folder, file);
    const bytes = file.endsWith('.gz') ? gzipSync(block(preset)) : block(preset);
    for (let written = 0; written < lines; written += BLOCK) appendFileSync(path, bytes);
    rows[name] = measure(path, flags, lines);
    rmSync(path);
  }
  printTable(`log-config view, by CPU time. Median of ${RUNS}.`, rows);
} finally {
  rmSync(folder, { recursive: true });
}
