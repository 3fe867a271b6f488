// Confirms records in eight overlapping loops, among ordinary ones, and notes each number once its call has resolved.
import { openSync, writeSync } from 'node:fs';
import { isMainThread, Worker } from 'node:worker_threads';
import { confirmLogged, type Handler, RateLimitFilter, root } from '@log/core';
import {
  FileHandler,
  HTTPHandler,
  joinLogging,
  MemoryHandler,
  RotatingFileHandler,
  shareLogging,
} from '@log/handlers';
import { line } from '../lines.ts';
import { input } from './input.ts';

export interface AuditorInput {
  setUp: keyof typeof SET_UPS;
  port: number;
  from: number;
  inThread?: boolean;
}

const { setUp, port, from, inThread } = input<AuditorInput>();
const held = { filename: 'logs/audit.log', bufferSize: 1_000_000, flushIntervalMs: 600_000 };
const http = { host: `127.0.0.1:${port}`, url: '/', batch: 50, flushIntervalMs: 600_000, retryStart: 0.01 };
const SET_UPS = {
  'a buffered file': (): Handler => new FileHandler(held),
  'a rotating file behind a MemoryHandler': (): Handler =>
    new MemoryHandler({
      capacity: 10_000,
      target: new RotatingFileHandler({ ...held, maxBytes: 20_000, backupCount: 10_000 }),
    }),
  'HTTP without a spool': (): Handler => new HTTPHandler(http),
  'HTTP with a spool': (): Handler => new HTTPHandler({ ...http, spool: 'spool' }),
};

async function audit(): Promise<void> {
  const confirmed = openSync('confirmed', 'a');
  let next = from;
  const loop = async (): Promise<void> => {
    for (let n = next++; n < from + 50_000; n = next++) {
      root.warning('noise');
      try {
        await confirmLogged(() => root.warning('%s', line(n)));
        writeSync(confirmed, `${n}\n`);
      } catch {
        // No promise was made.
      }
    }
  };
  await Promise.all(Array.from({ length: 8 }, loop));
}

if (isMainThread) {
  root.addHandler(SET_UPS[setUp]());
  root.addFilter(new RateLimitFilter(100));
  if (inThread) shareLogging();
  if (inThread) new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) });
  else if (from >= 0) await audit();
} else {
  await joinLogging();
  await audit();
}
