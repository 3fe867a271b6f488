import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SetUp } from './first-line.ts';
import { inTempFolder, interleave, program, ROUNDS } from './rounds.ts';
import type { Row } from './table.ts';
import { saveTutorialConfig } from './tutorial-config.ts';

// Loading is over in milliseconds, so one hiccup of the machine weighs more.
const STARTS = ROUNDS * 10 + 1;

function startOnce(setUp: SetUp, subject: string): Promise<number> {
  return inTempFolder((cwd) => {
    saveTutorialConfig(cwd);
    const { stdout, stderr } = spawnSync(process.execPath, [program('first-line.js'), setUp, subject], {
      cwd,
      env: { ...process.env, LOG_PROFILE: 'production', LOG_LEVEL: 'INFO' },
      encoding: 'utf8',
      timeout: 60_000,
    });
    if (!(Number(stderr) > 0)) throw new Error(`${subject} did not start: ${stderr}`);
    const line = setUp === 'file' ? readFileSync(join(cwd, 'out.log'), 'utf8') : stdout;
    if (!/^\{.*"first line".*\}\n$/.test(line)) throw new Error(`${subject} wrote: ${line}`);
    return Number(stderr);
  });
}

/** The CPU time, in ms, that loading a logger and logging one line add to a new process. */
export async function measureStartUp(): Promise<Record<string, Row>> {
  const rowOf = (setUp: SetUp): Promise<Row> =>
    interleave(['ours', 'pino'], (subject) => startOnce(setUp, subject), STARTS);
  return {
    'Import and first line, to a file': await rowOf('file'),
    "Import and first line, from the tutorial's YAML with the request logger": await rowOf('tutorial'),
  };
}
