import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The run with the median score. A run's figures stay together, since the machine's speed changes between runs. */
export async function medianRun<Run>(run: () => Promise<Run>, score: (run: Run) => number): Promise<Run> {
  const runs: Run[] = [];
  while (runs.length < ROUNDS) runs.push(await run());
  return runs.sort((a, b) => score(a) - score(b))[runs.length >> 1] as Run;
}

/** The process's CPU time so far, the kernel's and the garbage collector's included. */
export function cpuNanoseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The path of another program of the benchmark. This module may be built into a chunk elsewhere. */
export function program(name: string): string {
  return join(dirname(process.argv[1] as string), name);
}

export async function inTempFolder<T>(work: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'log-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a command with an empty folder as its last argument, and returns the number that it prints. */
export function numberFrom(command: string, args: string[]): Promise<number> {
  return inTempFolder((folder) =>
    Number(execFileSync(command, [...args, folder], { encoding: 'utf8', timeout: 300_000 })),
  );
}

/** Each name's median figure. They take turns, so that a slow minute of the machine is shared by all. */
export async function interleave<Name extends string>(
  names: readonly Name[],
  measure: (name: Name) => Promise<number>,
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const samples = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, name] of names.entries()) samples[i]?.push(await measure(name));
  }
  return Object.fromEntries(names.map((name, i) => [name, median(samples[i] ?? [])])) as Record<Name, number>;
}
