import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { freePort, until } from '../../support/servers.ts';
import { numbersIn, range, reportedLosses } from '../lines.ts';
import { type Mood, moodyServer } from '../moody-server.ts';
import type { Recycle, ServiceInput } from '../programs/service.ts';
import { seeded } from '../random.ts';
import type { Child, Scenario, Trial } from '../trial.ts';

const SECRET = 'Zq9xTAILx7';
const REFUSED_ITEM = 'unicorn';
const OUTAGES: Mood[] = ['down', 503, 401, 'reset'];
const RECYCLES: Recycle[] = ['disconnect', 'SIGTERM', 'SIGKILL'];
/** Longer than a handler waits between two tries. */
const RECOVERY_MS = 40_000;

interface SetUp {
  workers: number;
  hasSpool: boolean;
  seed: number;
}

const read = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const requestsIn = (text: string): number[] =>
  Array.from(text.matchAll(/\/orders\/(\d+)/g), (match) => Number(match[1]));
/** SIGKILL may come between two handlers of one call, so only a later line shows that a call has returned. */
const returnedRequestsOf = ({ process, output }: Child): number[] =>
  requestsIn(
    process.signalCode === 'SIGKILL'
      ? output.stdout.trimEnd().split('\n').slice(0, -1).join('\n')
      : output.stdout,
  );
const isRefused = (number: number): boolean => number % 199 === 198;

/** Edits change a level, and some also an option of the network handler, which makes the reload replace it. */
function writeConfig(trial: Trial, port: number, hasSpool: boolean, edit: number): void {
  const yaml = `version: 1
filters:
  secrets: { (): "@log/core.RedactFilter", preset: secrets }
formatters:
  json: { (): "@log/core.JsonFormatter" }
handlers:
  console: { class: "@log/handlers.StreamHandler", stream: ext://sys.stdout, formatter: json }
  ship:
    class: "@log/handlers.HTTPHandler"
    host: 127.0.0.1:${port}
    url: /logs
    batch: ${100 + Math.floor(edit / 2)}
    ${hasSpool ? 'spool: spool' : 'deadLetterFile: dead-letters.jsonl'}
root:
  level: ${edit % 2 ? 'DEBUG' : 'INFO'}
  handlers: [console, ship]
  inheritedFilters: [secrets]
`;
  writeFileSync(trial.path('next.yaml'), yaml);
  renameSync(trial.path('next.yaml'), trial.path('logging.yaml'));
}

/** Settles however the request ends: the service is often away, and only its own list says what it has logged. */
function order(port: number, number: number, item: string): Promise<unknown> {
  const headers = { 'x-tenant': 'acme', 'x-item': item };
  return new Promise((resolve) => {
    const options = { host: '127.0.0.1', port, method: 'POST', path: `/orders/${number}`, headers };
    const call = request({ ...options, agent: false, timeout: 2000 }, (response) => response.resume());
    call
      .on('timeout', () => call.destroy())
      .on('error', resolve)
      .on('close', () => resolve(undefined))
      .end();
  });
}

/** Four clients that order until they are stopped. */
function startLoad(port: number) {
  let [next, isRunning] = [0, true];
  const clients = range(0, 4).map(async () => {
    while (isRunning) {
      const number = next++;
      await order(port, number, isRefused(number) ? REFUSED_ITEM : 'tea');
      await setTimeout(10);
    }
  });
  return {
    close() {
      isRunning = false;
      return Promise.all(clients);
    },
  };
}

async function run(trial: Trial, { workers, hasSpool, seed }: SetUp): Promise<string> {
  const random = seeded(seed);
  const pick = <T>(choices: T[]): T => choices[random(choices.length)] as T;
  const server = trial.closing(await moodyServer(REFUSED_ITEM));
  const port = await freePort();
  const runs: Child[] = [];
  const allOf = (stream: 'stdout' | 'stderr') => runs.map(({ output }) => output[stream]).join('\n');
  let edits = 0;

  async function start(): Promise<void> {
    const service = trial.start<ServiceInput>('service', { port, workers, secret: SECRET });
    const { output, process } = service;
    runs.push(service);
    await until(() => output.stdout.includes('listening on') || process.exitCode !== null);
    assert.equal(process.exitCode, null, output.stderr);
  }
  async function stop(signal: NodeJS.Signals): Promise<void> {
    const service = runs.at(-1) as Child;
    service.process.kill(signal);
    const ended = await service.ended;
    assert.deepEqual({ signal: ended.signal, hung: ended.hung }, { signal, hung: false }, ended.stderr);
  }

  const faults: (() => unknown)[] = [
    () => writeConfig(trial, server.port, hasSpool, ++edits),
    () => writeConfig(trial, server.port, hasSpool, ++edits),
    ...OUTAGES.map((mood) => () => server.setMood(mood)),
    ...OUTAGES.map(() => () => server.setMood(200)),
    () => stop('SIGTERM').then(start),
    ...(workers > 0 ? RECYCLES.map((how) => () => runs.at(-1)?.process.send(how)) : []),
    // A primary that is killed takes with it what its workers have sent and it has not yet read.
    ...(hasSpool && workers === 0 ? [() => stop('SIGKILL').then(start)] : []),
  ];
  writeConfig(trial, server.port, hasSpool, edits);
  await start();
  const load = trial.closing(startLoad(port));
  // Each round has every fault once, in a seeded order.
  for (const _round of range(0, trial.full ? 4 : 1)) {
    for (let left = faults; left.length > 0; ) {
      const fault = pick(left);
      left = left.filter((other) => other !== fault);
      await setTimeout(100 + random(500));
      await fault();
    }
  }
  await server.setMood(200);
  await setTimeout(1000);
  await load.close();

  const deadLetterFile = trial.path(`${hasSpool ? 'spool/' : ''}dead-letters.jsonl`);
  function account() {
    const logged = numbersIn(read(trial.path('logged')));
    const letters = read(deadLetterFile);
    // What a primary can no longer take goes to its worker's stderr.
    const arrived = `${server.text()}\n${letters}\n${allOf('stderr')}`;
    const [dead, orders, requests] = [
      new Set(numbersIn(letters)),
      new Set(numbersIn(arrived)),
      new Set(requestsIn(arrived)),
    ];
    // The reported counts include the request lines, which would otherwise cover for as many orders.
    const missing = [
      ...logged.filter((number) => !orders.has(number)).map((number) => `order ${number}`),
      ...runs
        .flatMap(returnedRequestsOf)
        .filter((number) => !requests.has(number))
        .map((number) => `request ${number}`),
    ];
    // A dead letter is reported as lost too, and must not cover for a missing line.
    const reported = Math.max(
      reportedLosses(allOf('stderr')) - letters.split('\n').filter(Boolean).length,
      0,
    );
    return { logged, dead, missing, reported };
  }
  // A spool need not be empty when its process ends, so the last run is given the time to send it.
  for (let waited = 0; hasSpool && waited < RECOVERY_MS && account().missing.length > 0; waited += 250)
    await setTimeout(250);
  await stop('SIGTERM');

  const { logged, dead, missing, reported } = account();
  const figure = `${logged.length} orders, ${runs.length} runs, ${dead.size} dead letters, ${missing.length} missing, ${reported} reported lost`;
  assert.ok(logged.some(isRefused), figure);
  assert.ok(missing.length <= reported, `${figure}; the first missing: ${missing.slice(0, 10)}`);
  assert.deepEqual(
    [...dead].filter((number) => !isRefused(number)),
    [],
    'good records are dead letters',
  );
  for (const letter of read(deadLetterFile).split('\n').filter(Boolean))
    assert.deepEqual(Object.keys(JSON.parse(letter)), ['time', 'handler', 'reason', 'record']);
  for (const text of [allOf('stdout'), allOf('stderr'), server.text(), read(deadLetterFile)])
    assert.ok(!text.includes(SECRET), 'the secret is in clear');
  return figure;
}

/** Every fault at once, on the set-up that users copy. */
export const CHAOS: Scenario[] = [0, 2].flatMap((workers) =>
  [false, true].map((hasSpool) => ({
    name: `the tutorial's service ${workers ? 'as a cluster' : 'alone'}, ${hasSpool ? 'with a' : 'with no'} spool, accounts for every line`,
    run: (trial) => run(trial, { workers, hasSpool, seed: 22 + workers + Number(hasSpool) }),
  })),
);
