// `node dist/bench/spool.js`: what a spooled call costs beside an unbuffered file's, and how fast a backlog drains.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { type AddressInfo, createServer as createTcpServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getLogger, type Handler, JsonFormatter, shutdown } from '@log/core';
import { FileHandler, HTTPHandler, OTLPHandler, SocketHandler, SysLogHandler } from '@log/handlers';
import { freePort } from '../support/servers.ts';
import { printTable, type Row } from './table.ts';

const RUNS = 5;
const RECORDS = 100_000;
const SELF = fileURLToPath(import.meta.url);
const host = '127.0.0.1';

/** With a name, the backlog follows the handler to the server that drains it. */
const NAME = 'ship';
const HANDLERS: Record<string, (spool: string, port: number) => Handler> = {
  'FileHandler, JSON': (spool) =>
    new FileHandler({ filename: `${spool}.log`, formatter: new JsonFormatter() }),
  'HTTPHandler, batch': (spool, port) =>
    new HTTPHandler({ host: `${host}:${port}`, url: '/', batch: true, spool, name: NAME }),
  OTLPHandler: (spool, port) => new OTLPHandler({ url: `http://${host}:${port}/`, spool, name: NAME }),
  'SysLogHandler, TCP': (spool, port) =>
    new SysLogHandler({ address: [host, port], socktype: 'tcp', spool, name: NAME }),
  SocketHandler: (spool, port) => new SocketHandler({ host, port, spool, name: NAME }),
};

/** Prints the nanoseconds of a call, with the server down so that everything stays in the spool. */
function write(handler: Handler): void {
  const log = getLogger('app.orders');
  log.addHandler(handler);
  log.setLevel('INFO');
  const logAll = (): void => {
    for (let n = 0; n < RECORDS; n++) log.info('order %d paid', n, { user: 'ann', total: 12.5 });
  };
  logAll();
  const start = performance.now();
  logAll();
  console.log((1e6 * (performance.now() - start)) / RECORDS);
}

/** Sends back the records a second, from the handler's construction to an empty spool. */
async function drain(make: () => Handler): Promise<void> {
  const start = performance.now();
  const handler = make() as HTTPHandler;
  await shutdown({ timeoutMs: 60_000 });
  if (handler.dropped > 0) throw new Error('records were lost');
  process.send?.((2000 * RECORDS) / (performance.now() - start));
}

async function measure(name: string, spool: string): Promise<[callNs: number, perSecond?: number]> {
  const args = [name, spool, String(await freePort())];
  const callNs = Number(
    execFileSync(process.execPath, [SELF, '--write', ...args], { stdio: ['ignore', 'pipe', 'ignore'] }),
  );
  if (name.startsWith('File')) return [callNs];
  const web = createServer((request, response) => request.resume().on('end', () => response.end('{}')));
  const server = /HTTP|OTLP/.test(name) ? web : createTcpServer((socket) => socket.resume());
  await once(server.listen(0, host), 'listening');
  const child = fork(SELF, ['--drain', name, spool, String((server.address() as AddressInfo).port)]);
  const [perSecond] = await once(child, 'message');
  await once(child, 'exit');
  server.close();
  if (readdirSync(spool).length > 0) throw new Error(`${name} left records in its spool`);
  return [callNs, perSecond];
}

async function report(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'log-bench-'));
  const results = new Map(Object.keys(HANDLERS).map((name) => [name, [] as (number | undefined)[][]]));
  try {
    for (let run = 0; run < RUNS; run++) {
      for (const [name, runs] of results) runs.push(await measure(name, mkdtempSync(join(folder, 'spool-'))));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const median = (name: string, column: number) =>
    results
      .get(name)
      ?.map((run) => run[column])
      .sort((a = 0, b = 0) => a - b)[RUNS >> 1];
  const rows: Record<string, Row> = {};
  for (const name of results.keys()) {
    const ratio = (median(name, 0) ?? 0) / (median('FileHandler, JSON', 0) ?? 1);
    rows[name] = {
      'ns a call': median(name, 0),
      '÷ FileHandler': ratio,
      'records a second, drained': median(name, 1),
    };
  }
  printTable(
    `A spooled call, and a backlog of ${2 * RECORDS} records sent to loopback. Median of ${RUNS}.`,
    rows,
  );
}

const [mode, name = '', spool = '', port] = process.argv.slice(2);
const make = () => (HANDLERS[name] as (spool: string, port: number) => Handler)(spool, Number(port));
if (mode === '--write') write(make());
else if (mode === '--drain') await drain(make);
else await report();
