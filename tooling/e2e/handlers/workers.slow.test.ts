import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

const HEAD = `import cluster from 'node:cluster';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Worker, parentPort } from 'node:worker_threads';
import * as core from '@log/core';
import { joinLogging, MemoryHandler, shareLogging, StreamHandler } from '@log/handlers';
const { getLogger, root } = core;
const log = getLogger('app.job');
`;

const SHARE = `const out = new StreamHandler({ stream: process.stdout, formatter: new core.JsonFormatter() });
root.addHandler(out);
root.setLevel('INFO');
shareLogging();
`;

/** Runs a parent beside `worker.mjs`, and gives the JSON lines of its stdout. */
function run(parent, worker, options = {}) {
  const folder = projectFolder();
  writeFileSync(join(folder, 'worker.mjs'), HEAD + worker);
  const { stdout, stderr, status } = runProgram(HEAD + parent, { folder, ...options });
  const lines = stdout
    .split('\n')
    .filter(Boolean)
    .map((text) => JSON.parse(text));
  return { lines, messages: lines.map(({ message }) => message), stderr, status };
}

const STARTS = {
  thread: `new Worker('./worker.mjs')`,
  'cluster worker': `(cluster.setupPrimary({ exec: './worker.mjs' }), cluster.fork())`,
  'forked child': `fork('./worker.mjs', { env: {} })`,
};
const TALK = `const port = parentPort ?? process;
const say = (message) => (parentPort ? parentPort.postMessage(message) : process.send(message));
`;

it.each(Object.entries(STARTS))(
  "a %s's records go whole through the parent's filters and handlers",
  (_, start) => {
    const { lines, stderr } = run(
      `${SHARE}
out.addFilter(new core.RedactFilter({ keys: ['password'] }));
out.addFilter((record) => Object.assign(record, { from: [record.filename, record.threadName, record.processName].join() }));
${start}.on('message', (message) => log.info('heard %j', message));`,
      `${TALK} await joinLogging();
log.debug('hidden');
core.withContext({ request: 7 }, () => log.error('%d failed', 3, new TypeError('bad', { cause: new Error('root') }), { id: 2n ** 60n }));
log.info('login %j at %s', { password: 'secret-1' }, new URL('http://shop.test/'));
log.info('%s and %s', undefined, NaN);
log.info('as %s', new (class { password = 'secret-2'; toString() { return 'ann:' + this.password; } toJSON() { return {}; } })());
say('mine');
process.disconnect?.();`,
    );
    const own = lines.filter(({ from }) => from.startsWith('worker.mjs'));
    expect([stderr, lines.length, lines.filter(({ message }) => message === 'heard "mine"').length]).toEqual([
      '',
      5,
      1,
    ]);
    expect(own[0]).toMatchObject({
      message: '3 failed',
      request: 7,
      from: expect.not.stringContaining('MainThread,MainProcess'),
    });
    expect(JSON.stringify(own[0])).toMatch(/TypeError: bad\\n +at .*worker\.mjs.*Error: root/);
    expect(own[1].message).toMatch(/^login \{"password":"[^s]+"\} at http:\/\/shop.test\/$/i);
    expect(JSON.stringify(lines)).not.toContain('secret-');
    expect(own[2].message).toBe('undefined and nan');
  },
);

it.each(Object.entries(STARTS))('a %s follows levels, rules and disable', (_, start) => {
  const { lines } = run(
    `${SHARE}
const worker = ${start};
const ask = async (expected) => {
  for (let tries = 0; tries < 200; tries++) {
    worker.postMessage ? worker.postMessage(0) : worker.send(0);
    if ((await once(worker, 'message'))[0] === expected) return log.critical(expected);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
};
await once(worker, 'message');
await ask('false,false,true');
getLogger('app').setLevel('DEBUG');
await ask('true,true,true');
getLogger('app').setLevel('NOTSET');
core.addLevelRule({ logger: 'app', level: 'DEBUG', where: { tenant: 'acme' } });
await ask('false,true,true');
core.disable('INFO');
await ask('false,false,false');
process.exit();`,
    `${TALK} await joinLogging();
const debug = () => log.isEnabledFor(10);
port.on('message', () => say(String([debug(), core.withContext({ tenant: 'acme' }, debug), log.isEnabledFor(20)])));
process.on('disconnect', () => process.exit());
say('ready');`,
  );
  expect(lines).toHaveLength(4);
});

it('a piscina worker that blocks between tasks follows levels, and loses nothing at close', () => {
  const { messages, stderr } = run(
    `import Piscina from 'piscina';
${SHARE}
const pool = new Piscina({ filename: new URL('./worker.mjs', import.meta.url).href, minThreads: 1, maxThreads: 1 });
for (const level of ['INFO', 'DEBUG', 'INFO', 'DEBUG']) {
  await new Promise((resolve) => setTimeout(resolve, 20));
  root.setLevel(level);
  await pool.run(level);
}
await pool.close();`,
    `await joinLogging();
export default (level) => { log.debug('debug at %s', level); log.info('info at %s', level); };`,
  );
  const round = ['info at INFO', 'debug at DEBUG', 'info at DEBUG'];
  expect([stderr, messages]).toEqual(['', [...round, ...round]]);
});

it.each([
  ['terminate()', 'await worker.terminate();'],
  ["the parent's exit", 'process.exit();'],
  ["the parent's crash", "throw new Error('crash');"],
])('no record of a busy thread is lost to %s, even behind a buffer', (_, ending) => {
  const { messages, stderr } = run(
    `${SHARE}
root.handlers = [new MemoryHandler({ capacity: 1e6, target: out })];
const logged = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker('./worker.mjs', { workerData: logged });
process.on('exit', () => console.error('logged', logged[0]));
while (logged[0] < 3000) await new Promise((resolve) => setTimeout(resolve, 1));
${ending}`,
    `import { workerData } from 'node:worker_threads';
await joinLogging();
for (let n = 0; n < 1e6; n++) { log.info('%d', n); Atomics.add(workerData, 0, 1); }`,
  );
  expect(messages.length).toBeGreaterThanOrEqual(Number(/logged (\d+)/.exec(stderr)[1]));
  expect(messages.findIndex((message, index) => message !== String(index))).toBe(-1);
  expect(stderr).not.toContain('@log:');
});

it.each(Object.entries(STARTS))(
  'a fast %s waits for a parent that is busy, and four of them tear no line',
  (_, start) => {
    const { messages, stderr } = run(
      `${SHARE}
const workers = [0, 1, 2, 3].map(() => ${start});
await Promise.all(workers.map((worker) => once(worker, 'message')));
for (const worker of workers) {
  worker.postMessage ? worker.postMessage(0) : worker.send(0);
  worker.on('message', (ms) => ms < 400 && console.error('did not wait'));
}
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);`,
      `${TALK} await joinLogging();
say('ready');
await once(port, 'message');
const start = performance.now();
for (let n = 0; n < 300; n++) log.info('x'.repeat(6000));
say(performance.now() - start);
process.disconnect?.();`,
    );
    expect([stderr, messages.length, new Set(messages).size]).toEqual(['', 1200, 1]);
  },
);

it.each(Object.entries(STARTS))('a %s that logs as a stack overflow unwinds goes on logging', (_, start) => {
  const { messages, status } = run(
    `${SHARE} out.addFilter((record) => record.msg === 'after'); ${start};`,
    `await joinLogging();
for (let n = 0; n < 200; n++) log.info('warm');
let calls = 0;
function descend() {
  try { descend(); } catch {}
  if (calls++ < 500) log.info(text);
}
// Longer than a socket takes at once, so that a child has to wait in the middle of a record.
const text = 'x'.repeat(400_000);
descend();
log.info('after');
process.disconnect?.();`,
  );
  expect([status, messages.at(-1)]).toEqual([0, 'after']);
});

it("a child's records survive its SIGKILL, and a parent that exits without having read them", () => {
  const { messages } = run(
    `import { existsSync } from 'node:fs';
${SHARE}
const child = fork('./worker.mjs');
await once(child, 'message');
child.send('go');
for (let n = 0; n < 1000 && !existsSync('done'); n++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
root.setLevel('DEBUG');
await new Promise((resolve) => process.nextTick(resolve));
process.exit();`,
    `import { writeFileSync } from 'node:fs';
await joinLogging();
process.send('ready');
await once(process, 'message');
for (let n = 0; n < 50; n++) log.info('%d', n);
writeFileSync('done', '');
process.kill(process.pid, 'SIGKILL');`,
  );
  expect(messages).toHaveLength(50);
});

it.each(Object.entries(STARTS))('joinLogging in a %s says so when no parent shares', (_, start) => {
  const { stderr } = run(
    `${start};`,
    `await joinLogging({ timeoutMs: 100 }).catch((error) => console.error(error.message)); process.disconnect?.();`,
  );
  expect(stderr).toMatch(/^joinLogging found no parent .* call shareLogging\(\)/);
});

it('a terminated thread leaves its own spool to the next handler on that folder', () => {
  const { lines } = run(
    `import { createServer } from 'node:http';
import { HTTPHandler } from '@log/handlers';
const server = createServer((request, response) => {
  request.pipe(process.stdout, { end: false });
  request.resume().on('end', () => response.end());
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');
const options = { host: '127.0.0.1:' + server.address().port, url: '/', batch: true, spool: 'spool' };
const worker = new Worker('./worker.mjs', { workerData: options });
await once(worker, 'message');
await worker.terminate();
await new HTTPHandler(options).close();
process.exit();`,
    `import { workerData } from 'node:worker_threads';
import { HTTPHandler } from '@log/handlers';
root.addHandler(new HTTPHandler({ ...workerData, flushIntervalMs: 60_000, batch: 1000 }));
for (let n = 0; n < 100; n++) log.warning('%d', n);
parentPort.postMessage('logged');
setInterval(() => {}, 1000);`,
  );
  expect(lines.map(({ message }) => Number(message))).toEqual([...Array(100).keys()]);
});

it('a child that passes levels on to its threads shows them no level that the parent never had', () => {
  const { stderr } = run(
    `${SHARE}
getLogger('db').setLevel('DEBUG');
core.addLevelRule({ logger: 'mail', level: 'DEBUG' });
const child = fork('./worker.mjs');
await once(child, 'message');
getLogger('other').setLevel('ERROR');`,
    `import { onLevelsChange } from '@log/core/extend';
await joinLogging();
// This is where shareLogging sends the levels on.
const seen = new Set();
onLevelsChange(() => seen.add(String(['app', 'db', 'mail'].map((name) => getLogger(name).isEnabledFor(10)))));
process.send('ready');
while (getLogger('other').level === 0) await new Promise((resolve) => setTimeout(resolve, 5));
console.error([...seen].join(' '));
process.disconnect();`,
  );
  expect(stderr).toBe('false,true,true\n');
});

it('a thread that gave up on a busy parent can join again', () => {
  const { messages, stderr } = run(
    `const gaveUp = new Int32Array(new SharedArrayBuffer(4));
const worker = new Worker('./worker.mjs', { workerData: gaveUp });
${SHARE}
Atomics.wait(gaveUp, 0, 0, 10_000);`,
    `import { workerData } from 'node:worker_threads';
await joinLogging({ timeoutMs: 500 }).catch(() => {});
Atomics.store(workerData, 0, 1);
Atomics.notify(workerData, 0);
await joinLogging();
log.info('joined');`,
  );
  expect([stderr, messages]).toEqual(['', ['joined']]);
});

it("a cluster worker's thread logs under that worker's process name", () => {
  const { lines } = run(
    `${SHARE}
out.addFilter((record) => Object.assign(record, { from: record.processName }));
${STARTS['cluster worker']};`,
    `await joinLogging();
if (parentPort) log.info('from a thread');
else {
  shareLogging();
  await once(new Worker('./worker.mjs'), 'exit');
  process.disconnect();
}`,
  );
  expect(lines).toMatchObject([{ message: 'from a thread', from: 'Worker-1' }]);
});

const HUNDRED = Array.from({ length: 100 }, (_, n) => String(n));
const LOG_HUNDRED = `for (let n = 0; n < 100; n++) log.warning('%d', n);`;
/** Blocks the parent until the worker has made the file `done`, so that all of its records wait. */
const AWAIT_DONE = `const { existsSync } = await import('node:fs');
for (let n = 0; n < 1000 && !existsSync('done'); n++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`;
const DONE = `(await import('node:fs')).writeFileSync('done', '');`;

it('a reload shows workers only the old levels and the new', () => {
  const { stderr } = run(
    `import { writeFileSync } from 'node:fs';
import { loadConfig } from '@log/config';
writeFileSync('logging.json', JSON.stringify({ version: 1, root: { level: 'INFO' } }));
await loadConfig('logging.json');
shareLogging();
const child = fork('./worker.mjs');
await once(child, 'message');
for (let n = 0; n < 3; n++) await loadConfig('logging.json');
getLogger('other').setLevel('ERROR');`,
    `import { onLevelsChange } from '@log/core/extend';
await joinLogging();
const seen = new Set();
onLevelsChange(() => seen.add(root.level));
process.send('ready');
while (getLogger('other').level === 0) await new Promise((resolve) => setTimeout(resolve, 5));
console.error([...seen].join());
process.disconnect();`,
  );
  expect(stderr).toBe('20\n');
});

it.each([
  ['gets SIGTERM', `process.kill(process.pid, 'SIGTERM')`],
  ['crashes', `throw new Error('crash')`],
  ['is killed', `process.kill(process.pid, 'SIGKILL')`],
])("a cluster worker's lines are handled or go to its stderr when the primary %s", (_, ending) => {
  const { messages, stderr } = run(
    `import { atExit } from '@log/core/extend';
${SHARE}
// As a slow collector does.
atExit(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500));
${STARTS['cluster worker']}.on('message', () => { ${ending}; });`,
    `await joinLogging();
let count = 0;
setInterval(() => { log.info('%d', count++); if (count === 200) process.send('end'); }, 1);
process.on('exit', () => console.error('logged', count));`,
  );
  const seen = new Set([...messages, ...(stderr.match(/^\d+$/gm) ?? [])]);
  expect(seen.size).toBe(Number(/logged (\d+)/.exec(stderr)[1]));
  if (!ending.includes('SIGKILL'))
    expect(messages.length + (stderr.match(/^\d+$/gm)?.length ?? 0)).toBe(seen.size);
});

it.each(Object.entries(STARTS))('a quiet %s is served in turn with three busy ones', (_, start) => {
  const { messages, stderr } = run(
    `${SHARE}
let handled = 0;
out.addFilter(() => { handled++; return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2) !== ''; });
const workers = [0, 1, 2, 3].map(() => ${start});
await Promise.all(workers.map((worker) => once(worker, 'message')));
const tell = (worker, count) => (worker.postMessage ? worker.postMessage(count) : worker.send(count));
for (const worker of workers.slice(1)) tell(worker, 700);
while (handled < 100) await new Promise(setImmediate);
tell(workers[0], 1);
while (handled < 2101) await new Promise((resolve) => setTimeout(resolve, 10));
process.exit();`,
    `${TALK} await joinLogging();
say('ready');
const [count] = await once(port, 'message');
for (let n = 0; n < count; n++) log.info(count === 1 ? 'quiet' : 'busy');
port.on('message', () => {});`,
  );
  expect([stderr, messages.length]).toEqual(['', 2101]);
  expect(messages.indexOf('quiet')).toBeLessThan(500);
});

it.each([
  `(await import('@log/config')).dictConfig({ version: 1, disable_existing_loggers: false, root: { level: 'INFO' } });`,
  `core.basicConfig({ force: true, filename: 'own.log' });`,
])("a worker's records still reach the parent after %s", (step) => {
  const { messages } = run(`${SHARE} ${STARTS.thread};`, `await joinLogging(); ${step} ${LOG_HUNDRED}`);
  expect(messages).toEqual(HUNDRED);
});

it.each(Object.entries(STARTS))("a handler that exits on a %s's record loses none behind it", (_, start) => {
  const { messages, status } = run(
    `${SHARE}
root.addHandler(new (class extends core.Handler { emit(record) { if (record.getMessage() === '0') process.exit(3); } })());
const worker = ${start};
await once(worker, 'message');
worker.postMessage ? worker.postMessage(0) : worker.send(0);
${AWAIT_DONE}`,
    `${TALK} await joinLogging(); say('ready'); await once(port, 'message'); ${LOG_HUNDRED} ${DONE} process.disconnect?.();`,
  );
  expect([status, messages]).toEqual([3, HUNDRED]);
});

it.each(Object.entries(STARTS))('a QueueListener on a %s handles what waits at exit', (_, start) => {
  const { messages, stderr } = run(
    `import { QueueListener } from '@log/handlers';
const out = new StreamHandler({ stream: process.stdout, formatter: new core.JsonFormatter() });
new QueueListener({ queue: ${start}, handlers: [out] }).start();
${AWAIT_DONE}
process.exit();`,
    `import { QueueHandler } from '@log/handlers';
${TALK} root.addHandler(new QueueHandler(port)); say('mine'); ${LOG_HUNDRED} ${DONE}`,
  );
  expect([stderr, messages]).toEqual(['', HUNDRED]);
});

it.each([
  ['MemoryHandler', 'new MemoryHandler({ capacity: 1000, target })'],
  ['QueueListener', '(new QueueListener({ queue, handlers: [target] }).start(), new QueueHandler(queue))'],
])("a terminated thread's %s loses nothing", (_, wrapper) => {
  const { messages } = run(
    `${SHARE} const worker = ${STARTS.thread}; await once(worker, 'message'); await worker.terminate();`,
    `import { Queue, QueueHandler, QueueListener } from '@log/handlers';
await joinLogging();
const queue = new Queue();
root.handlers = root.handlers.map((target) => ${wrapper});
${LOG_HUNDRED}
parentPort.postMessage('logged');
Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000);`,
  );
  expect(messages).toEqual(HUNDRED);
});

it.each(['dirname(address)', 'address'])('a child joins after a cleaner has removed %s', (removed) => {
  const { messages, stderr } = run(
    `import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
${SHARE}
const address = process.env.LOG_SHARE_ADDRESS;
rmSync(${removed}, { recursive: true });
fork('./worker.mjs');`,
    `await joinLogging(); log.info('joined');`,
  );
  expect([stderr, messages]).toEqual(['', ['joined']]);
});

it('joinLogging names the cause when its parent shares and cannot be reached', () => {
  const { stderr } = run(
    `fork('./worker.mjs', { env: { LOG_SHARE_ADDRESS: process.cwd() + '/gone/socket' } });`,
    `await joinLogging({ timeoutMs: 100 }).catch((error) => console.error(error.message));`,
  );
  expect(stderr).toMatch(/^joinLogging could not reach its parent at .*gone\/socket: ENOENT/);
});

it("a child whose parent has gone masks its lines on stderr as the parent's filters would", () => {
  const { stderr } = run(
    `${SHARE}
root.addFilter(new core.RedactFilter({ preset: 'secrets' }), { inherit: true });
out.addFilter(new core.RedactFilter({ keys: ['iban'], patterns: [/card-\\d+/i] }));
await once(fork('./worker.mjs'), 'message');
process.exit();`,
    `await joinLogging();
process.send('joined');
await once(process, 'disconnect');
log.info('paid with CARD-77', { password: 'hunter2', iban: 'NO93', order: 7 });`,
  );
  expect(stderr).toContain('paid with [REDACTED] password=[REDACTED] iban=[REDACTED] order=7');
});
