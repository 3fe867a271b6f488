import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { flush, health, shutdown } from '@log/core';
import {
  BufferingHandler,
  FingersCrossedHandler,
  HTTPHandler,
  MemoryHandler,
  QueueHandler,
  StreamHandler,
} from '@log/handlers';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { collectNotices } from '../../support/notices.ts';
import { freePort, httpServer, until } from '../../support/servers.ts';
import { runOnSmallDisk } from '../../support/small-disk.ts';

const entry = (name) => health().handlers.find((each) => each.name === name);
const fail = () => {
  throw new Error('on purpose');
};
const http = (name, port, options) =>
  new HTTPHandler({
    name,
    host: `127.0.0.1:${port}`,
    url: '/',
    method: 'POST',
    retryStart: 0.02,
    retryMax: 0.05,
    ...options,
  });

it.for([0, 4000])(
  'counts the lines that a full disk costs, with a buffer of %d, and recovers',
  (bufferSize, { skip }) => {
    const run = runOnSmallDisk(
      skip,
      `import { readFileSync, rmSync, writeFileSync } from 'node:fs';
    import { explain, flush, health, onHandlerFailure, root } from '@log/core';
    import { FileHandler } from '@log/handlers';
    writeFileSync('disk/other', 'x'.repeat(40_000));
    root.addHandler(new FileHandler({ name: 'file', filename: 'disk/a.log', bufferSize: ${bufferSize} }));
    let told = 0;
    onHandlerFailure(({ lost }) => (told += lost));
    for (let i = 0; i < 1000; i++) root.warning('x'.repeat(99));
    const flushed = await flush();
    const inFile = readFileSync('disk/a.log', 'utf8').split('\\n').length - 1;
    const [full, verdicts] = [health(), explain('', 'ERROR').steps.map(({ verdict }) => verdict)];
    rmSync('disk/other');
    root.warning('again');
    await flush();
    console.log(JSON.stringify({ flushed, inFile, full, verdicts, told, later: health() }));`,
    );
    const { flushed, inFile, full, verdicts, told, later } = JSON.parse(run.stdout);
    const lost = 1000 - inFile;
    const file = {
      name: 'file',
      lost,
      queued: 0,
      oldestQueuedMs: 0,
      lastError: expect.stringContaining('ENOSPC'),
    };
    expect(lost).toBeGreaterThan(700);
    expect([flushed, told, verdicts]).toEqual([{ lost, queued: 0 }, lost, ['pass', 'fail']]);
    expect(full).toEqual({ ok: false, handlers: [{ ...file, ok: false, written: inFile }] });
    expect(later).toEqual({ ok: true, handlers: [{ ...file, ok: true, written: inFile + 1 }] });
  },
);

it('shows the queue while a collector is down, and works again once it is back', async () => {
  collectNotices();
  const port = await freePort();
  const { log } = loggerWith(http('collector', port));
  for (let i = 0; i < 20; i++) log.info('m');
  await until(() => !entry('collector').ok && entry('collector').oldestQueuedMs > 100);
  expect(entry('collector')).toMatchObject({
    written: 0,
    lost: 0,
    queued: 20,
    lastError: expect.stringContaining('ECONNREFUSED'),
  });
  expect((await flush({ timeoutMs: 100 })).queued).toBe(20);
  closing(await httpServer({ port }));
  expect((await flush({ timeoutMs: 30_000 })).queued).toBe(0);
  expect(entry('collector')).toMatchObject({ ok: true, written: 20, lost: 0, queued: 0, oldestQueuedMs: 0 });
});

it('knows of a recovery that came while the program was too busy to hear of the failure', () => {
  const { stdout } = runProgram(`import { Worker } from 'node:worker_threads';
    import { once } from 'node:events';
    import { flush, health, root } from '@log/core';
    import { HTTPHandler } from '@log/handlers';
    const server = new Worker(\`let count = 0;
      const server = require('http').createServer((request, response) => response.writeHead(count++ ? 200 : 503).end());
      server.listen(0, '127.0.0.1', () => require('worker_threads').parentPort.postMessage(server.address().port));\`, { eval: true });
    const [port] = await once(server, 'message');
    const handler = new HTTPHandler({ host: '127.0.0.1:' + port, url: '/', retryStart: 0.01 });
    root.addHandler(handler);
    root.warning('m');
    for (const endsAt = Date.now() + 30_000; handler.queued > 0 && Date.now() < endsAt; );
    await flush();
    console.log(JSON.stringify(health().handlers));
    await server.terminate();`);
  expect(JSON.parse(stdout)).toMatchObject([
    { ok: true, written: 1, lastError: expect.stringContaining('503') },
  ]);
});

it('counts what a shutdown leaves as lost, or as queued in a spool, and a backlog as written when it is sent', async () => {
  collectNotices();
  const [port, spool] = [await freePort(), tempFolder()];
  const before = await flush();
  for (const handler of [http('memory', port), http('spooled', port, { spool })]) {
    const { log } = loggerWith(handler);
    for (let i = 0; i < 5; i++) log.info('m');
  }
  await shutdown({ timeoutMs: 1000 }).then(({ lost, queued }) =>
    expect(lost + queued).toBe(before.lost + 10),
  );
  await until(() => entry('memory')?.lost === 5);
  closing(await httpServer({ port }));
  closing(http('spooled', port, { spool }));
  await until(() => entry('spooled').written === 5 && entry('spooled').queued === 0);
  expect(await flush()).toEqual({ lost: before.lost + 5, queued: 0 });
});

it('counts what a wrapper holds as queued, unless it may never be written', () => {
  const target = closing(new StreamHandler({ name: 'target', stream: { write() {} } }));
  const wrappers = [
    new MemoryHandler({ name: 'buffer', capacity: 2, target }),
    new QueueHandler({ name: 'queue' }),
    new FingersCrossedHandler({ name: 'crossed', target, passLevel: 'INFO' }),
  ];
  for (const { log } of wrappers.map((each) => loggerWith(each)))
    for (const level of [10, 10, 20]) log.log(level, 'm');
  expect(['buffer', 'queue', 'crossed', 'target'].map(entry)).toMatchObject([
    { written: 2, queued: 1 },
    { written: 0, queued: 3 },
    { written: 1, queued: 0 },
    { written: 3, queued: 0 },
  ]);
});

it.each([
  ['takes its batch and throws', (buffer) => buffer.splice(0) && fail(), { written: 0, lost: 7, queued: 0 }],
  [
    'takes its batch and rejects',
    async (buffer) => buffer.splice(0) && fail(),
    { written: 0, lost: 7, queued: 0 },
  ],
  ['throws and keeps its batch', fail, { written: 0, lost: 0, queued: 7 }],
])("counts what is lost when a BufferingHandler's flush %s", async (name, send, counts) => {
  collectNotices();
  const { log, handler } = loggerWith(new BufferingHandler({ name, capacity: 3 }));
  handler.flush = () => send(handler.buffer);
  for (let i = 0; i < 7; i++) log.info('m');
  await flush();
  expect(entry(name)).toMatchObject({ ...counts, ok: false });
  delete handler.flush;
});

it('sends a backlog whose handler is renamed in an outage', async () => {
  collectNotices();
  const [port, spool] = [await freePort(), tempFolder()];
  const { log, handler } = loggerWith(http('before', port, { spool }));
  for (let i = 0; i < 5; i++) log.info('m');
  await closing(http('after', port, { spool })).flush();
  await handler.close();
  const { received } = closing(await httpServer({ port }));
  await until(() => entry('after').written === 5);
  expect(received).toHaveLength(5);
});

const STARTS = {
  thread: `new Worker('./worker.mjs')`,
  'cluster worker': `(cluster.setupPrimary({ exec: './worker.mjs' }), cluster.fork())`,
};

/** Runs a parent that shares, and a worker that has joined. `ask` calls a function of the worker, and waits. */
function withWorker(start, worker, parent) {
  const folder = projectFolder();
  const head = `import cluster from 'node:cluster';
    import { once } from 'node:events';
    import { setTimeout as sleep } from 'node:timers/promises';
    import { parentPort, Worker } from 'node:worker_threads';
    import { flush, getLogger, Handler, health, RedactFilter, root } from '@log/core';
    import { addTap, recordFields } from '@log/core/extend';
    import { joinLogging, shareLogging } from '@log/handlers';
    const log = getLogger('shop');
    const lines = [];
    const keep = Object.assign(new Handler({ name: 'keep' }), { emit: (record) => void lines.push(record.msg) });
    root.addHandler(keep);
    const until = async (test) => { for (let i = 0; i < 3000 && !(await test()); i++) await sleep(10); };`;
  writeFileSync(
    join(folder, 'worker.mjs'),
    `${head} await joinLogging();
    const say = (value) => (parentPort ? parentPort.postMessage(value) : process.send(value));
    const calls = ${worker};
    (parentPort ?? process).on('message', (name) => say(calls[name]() ?? null));
    say('ready');`,
  );
  const { stdout, stderr } = runProgram(
    `${head} root.setLevel('INFO'); shareLogging();
    const worker = ${start};
    await once(worker, 'message');
    const ask = async (name) => ((worker.postMessage ?? worker.send).call(worker, name), (await once(worker, 'message'))[0]);
    const stop = () => (worker.terminate ? worker.terminate() : (worker.process.kill('SIGKILL'), once(worker, 'exit')));
    console.log(JSON.stringify(await (async () => { ${parent} })()));
    process.exit();`,
    { folder },
  );
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

it.each(Object.entries(STARTS))(
  "includes what a %s's own handler has lost, also once it is killed",
  (_, start) => {
    const seen = withWorker(
      start,
      `{ fail() { keep.emit = () => { throw new Error('password=Zq9xTAILx7'); }; for (let i = 0; i < 50; i++) log.info('m'); },
      mend() { keep.emit = () => {}; log.info('m'); } }`,
      `const look = async () => ({ flushed: await flush(), ok: health().ok, workers: health().handlers.at(-1) });
    await ask('fail');
    const failing = await look();
    await ask('mend');
    await until(() => health().ok);
    const mended = await look();
    await ask('fail');
    await stop();
    await until(async () => (await look()).ok);
    return [failing, mended, await look()];`,
    );
    const lastError = 'keep: Error: password=[REDACTED]';
    const state = (ok, lost, written) => ({
      ok,
      flushed: { lost, queued: 0 },
      workers: {
        name: 'WorkerReceiver (joined workers)',
        ok,
        lost,
        written,
        queued: 0,
        oldestQueuedMs: 0,
        lastError,
      },
    });
    expect(seen).toEqual([state(false, 50, 50), state(true, 50, 51), state(true, 100, 101)]);
  },
);

it.each(Object.entries(STARTS))(
  "a tap gets a %s's lower levels, and no handler of either does",
  (_, start) => {
    const seen = withWorker(
      start,
      `{ isOn: () => log.isEnabledFor('DEBUG'), lines: () => lines,
      speak() { log.debug('extra', { iban: 'NO93' }); log.info('usual'); } }`,
      `keep.addFilter(new RedactFilter({ keys: ['iban'] }));
    const tapped = [];
    const undo = addTap({ logger: 'shop', level: 10, take: (record) => tapped.push([record.msg, recordFields(record)]) });
    await until(() => ask('isOn'));
    await ask('speak');
    await flush();
    undo();
    await until(async () => !(await ask('isOn')));
    return { tapped, parent: lines, worker: await ask('lines'), isOn: await ask('isOn') };`,
    );
    expect(seen).toEqual({
      tapped: [
        ['extra', { iban: '[REDACTED]' }],
        ['usual', {}],
      ],
      parent: ['usual'],
      worker: ['usual'],
      isOn: false,
    });
  },
);
