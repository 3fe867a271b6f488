// A writer of a shared rotating file, with hooks in `fs` that kill it, pause it and keep what it prunes.

import fs from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from '@log/core';
import { clock } from '@log/core/extend';
import { RotatingFileHandler, TimedRotatingFileHandler } from '@log/handlers';
import { line } from '../lines.ts';
import { input } from './input.ts';

export interface RotatorInput {
  timed?: boolean;
  options: { maxBytes: number; backupCount: number; compress?: boolean; bufferSize?: number };
  from: number;
  /** Without it, the writer goes on until the file `stop` exists. */
  count?: number;
  burst?: number;
  pauseMs?: number;
  /** Dies just before this many steps of the file system have been taken in that work. */
  diesIn?: { work: 'rotation' | 'compression'; step: number };
  /** Stands still at this point, having made the file `paused`, until the file `go` exists. */
  pausesAt?: 'before a write' | 'after a write' | 'a rename';
  /** How many lines come before the write at which it pauses. They all fall in one millisecond. */
  linesBeforePause?: number;
}

const {
  timed,
  options,
  from,
  count = Infinity,
  burst = 1,
  pauseMs = 0,
  diesIn,
  pausesAt,
  linesBeforePause = 1,
} = input<RotatorInput>();
const real = { ...fs };
let logged = 0;

function hook(name: keyof typeof fs, around: (proceed: () => unknown, args: unknown[]) => unknown): void {
  const original = fs[name] as (...args: unknown[]) => unknown;
  Object.assign(fs, { [name]: (...args: unknown[]) => around(() => original(...args), args) });
}

function standStill(): void {
  if (real.existsSync('paused')) return;
  real.writeFileSync('paused', '');
  while (!real.existsSync('go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
}

/** Keeps a backup that is rightly pruned. One that is removed too early is not kept, and so counts as lost. */
function keepIfPruned(path: string): void {
  const names = real.readdirSync('logs').filter((name) => name.startsWith('app.log.'));
  if (!names.includes(basename(path)) || names.includes(`${basename(path)}.gz`)) return;
  const backups = [...new Set(names.map((name) => name.replace(/\.gz$/, '')))];
  backups.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const isOldest = basename(path, '.gz') === backups.at(timed ? 0 : -1);
  // The timed handler prunes after it has made the new backup, and the sized one before.
  if (isOldest && backups.length >= options.backupCount + (timed ? 1 : 0)) {
    real.linkSync(path, join('pruned', `${process.hrtime.bigint()}-${basename(path)}`));
  }
}

hook('rmSync', (proceed, [path]) => {
  keepIfPruned(String(path));
  return proceed();
});
if (pausesAt) {
  const [now, start] = [clock.now, clock.now()];
  clock.now = () => (real.existsSync('paused') ? now() : start);
}
let steps = 0;
for (const name of [
  'mkdirSync',
  'writeFileSync',
  'renameSync',
  'rmSync',
  'rmdirSync',
  'unlinkSync',
  'read',
] as const) {
  hook(name, (proceed, [path]) => {
    const isReplacing = name === 'unlinkSync' && basename(String(path)).startsWith('app.log');
    const isCompressing = name === 'read' || isReplacing || /\.gzip-\d/.test(String(path));
    const isNested = new Error().stack?.includes('rimraf');
    if (
      !isNested &&
      diesIn?.work === (isCompressing ? 'compression' : 'rotation') &&
      steps++ === diesIn.step
    ) {
      real.writeFileSync(`logged-${from}`, String(logged));
      process.kill(process.pid, 'SIGKILL');
    }
    if (pausesAt === 'a rename' && name === 'renameSync' && basename(String(path)) === 'app.log')
      standStill();
    return proceed();
  });
}
hook('writeSync', (proceed, [, data]) => {
  const isChosenLine = String(data).startsWith(line(from + linesBeforePause));
  if (isChosenLine && pausesAt === 'before a write') standStill();
  const result = proceed();
  if (isChosenLine && pausesAt === 'after a write') standStill();
  return result;
});

const settings = { filename: 'logs/app.log', ...options };
root.addHandler(
  timed ? new TimedRotatingFileHandler({ ...settings, when: 'S' }) : new RotatingFileHandler(settings),
);
while (logged < count) {
  root.warning(line(from + logged));
  if (++logged % burst > 0) continue;
  await setTimeout(pauseMs);
  if (real.existsSync('stop')) break;
}
real.writeFileSync(`logged-${from}`, String(logged));
