// One logger's process: `measure.js SUBJECT MODE WORKLOAD CALLS FOLDER`. It makes a share of its calls at each message
// from the parent, and then sends the CPU time of a call in ns. At the end it checks every line, unless they went to
// stdout, where the parent counts them.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ALL_WORKLOADS, type WorkloadName } from './all-workloads.ts';
import { TURNS } from './entrant.ts';
import { cpuNanoseconds } from './rounds.ts';
import { type Mode, SUBJECTS, type SubjectName } from './subjects.ts';
import type { Workload } from './workloads.ts';

const [name, mode, workloadName, usualCalls, folder] = process.argv.slice(2) as [
  SubjectName,
  Mode,
  WorkloadName,
  string,
  string,
];
const workload: Workload = ALL_WORKLOADS[workloadName];
const share = workload.share ?? 1;
const calls = Math.round(Number(usualCalls) * share);
// The compiler's threads are at work for the first 200,000 calls or so, and their time is the process's too.
// A logger that writes asynchronously cannot be flushed after a warm-up, so its warm-up is timed and counted.
const warmUp = /winston|log4js|logtape/.test(name) ? 0 : calls;
const batch = workload.batch ?? Math.max(1, Math.round(1000 * share));

const subject = await SUBJECTS[name](join(folder, 'out.log'), mode, workload.needs ?? {});
const call = workload.prepare(subject, name);

function runBatch(from: number, to: number): void {
  // Integers, so that the loop itself costs as little as it can.
  for (let i = from | 0, end = to | 0; i < end; i++) call(i);
}

// The event loop turns between batches, as it does in a service.
async function run(from: number, to: number): Promise<void> {
  for (let i = from; i < to; i += batch) {
    runBatch(i, Math.min(to, i + batch));
    await setImmediate();
  }
}

function replyAndWait(reply: number): Promise<unknown> {
  process.send?.(reply);
  return once(process, 'message');
}

async function time(): Promise<number> {
  await run(0, warmUp);
  await replyAndWait(0);
  const start = cpuNanoseconds();
  const callsBefore = (turn: number): number => warmUp + Math.round((calls * turn) / TURNS);
  for (let turn = 0; turn < TURNS; turn++) {
    await run(callsBefore(turn), callsBefore(turn + 1));
    await replyAndWait(0);
  }
  await subject.finish();
  return (cpuNanoseconds() - start) / calls;
}

function checkLines(): void {
  const age = (file: string): number => Number(/\.(\d+)$/.exec(file)?.[1] ?? 0);
  const files = readdirSync(folder).filter((file) => file.startsWith('out.log'));
  const oldestFirst = files.sort((a, b) => age(b) - age(a));
  let count = 0;
  for (const file of oldestFirst) {
    // A file may be longer than a string can be.
    const bytes = readFileSync(join(folder, file));
    for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start))
      checkLine(bytes.toString('utf8', start, end), count++);
  }
  const wanted = workload.expected ? warmUp + calls : 0;
  if (count !== wanted) throw new Error(`${name} wrote ${count} lines, not ${wanted}`);
}

function checkLine(line: string, i: number): void {
  if (name === 'floor') return;
  if (!mode.startsWith('text') && !workload.needs?.text && i % 100 === 0) JSON.parse(line);
  const missing = workload.expected?.(i).find((text) => !line.includes(text));
  if (missing) throw new Error(`line ${i} of ${name} lacks ${missing}: ${line}`);
}

const context = { requestId: 'r-1', user: 'kim' };
const nanoseconds = await (workload.needs?.context ? subject.inContext?.(context, time) : time());
await replyAndWait(nanoseconds as number);
if (name !== 'none' && !workload.needs?.stdout) checkLines();
process.exit();
