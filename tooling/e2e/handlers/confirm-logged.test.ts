import { createWriteStream, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { confirmLogged, RateLimitFilter, SampleFilter } from '@log/core';
import {
  BufferingHandler,
  FileHandler,
  FingersCrossedHandler,
  HTTPHandler,
  MemoryHandler,
  OTLPHandler,
  QueueHandler,
  QueueListener,
  RotatingFileHandler,
  StreamHandler,
} from '@log/handlers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { collectNotices } from '../../support/notices.ts';
import { freePort, httpServer } from '../../support/servers.ts';

const SLOW = { bufferSize: 100_000, flushIntervalMs: 600_000 };
const http = (port, options) =>
  new HTTPHandler({
    host: `127.0.0.1:${port}`,
    url: '/',
    method: 'POST',
    batch: true,
    flushIntervalMs: 600_000,
    retryStart: 0.01,
    ...options,
  });

function queueBefore(target) {
  const handler = new QueueHandler();
  const listener = new QueueListener({ queue: handler.queue, handlers: [target] });
  listener.start();
  onTestFinished(() => listener.stop());
  return handler;
}

it.each(
  Object.entries({
    'a buffered file': (filename) => new FileHandler({ filename, ...SLOW }),
    'a rotating file': (filename) =>
      new RotatingFileHandler({
        filename,
        maxBytes: 1e6,
        backupCount: 1,
        compress: true,
        fsync: true,
        ...SLOW,
      }),
    'a file stream': (filename) => new StreamHandler({ stream: createWriteStream(filename), ...SLOW }),
    'a MemoryHandler': (filename) =>
      new MemoryHandler({ capacity: 100, target: closing(new FileHandler({ filename, ...SLOW })) }),
    'a FingersCrossedHandler': (filename) =>
      new FingersCrossedHandler(closing(new FileHandler({ filename, ...SLOW }))),
    'a queue': (filename) => queueBefore(closing(new FileHandler({ filename, ...SLOW }))),
  }),
)('has the line in the file behind %s, past sampling and a rate limit', async (_, make) => {
  const file = join(tempFolder(), 'audit.log');
  const { log, handler } = loggerWith(make(file));
  for (const each of [log, handler, ...handler.forwardsTo()])
    each.filters = [new SampleFilter(0), new RateLimitFilter(1)];
  for (let i = 1; i <= 3; i++) {
    log.info('sampled away');
    await confirmLogged(() => log.info('paid', { password: 'Zq9xTAILx7' }));
    expect(readFileSync(file, 'utf8')).toBe('paid password=[REDACTED]\n'.repeat(i));
  }
});

it("rejects when a wrapper's target takes the older records, but not this one", async () => {
  const target = closing(
    new StreamHandler({ stream: { write() {} }, filters: [({ msg }) => msg === 'older'] }),
  );
  const { log } = loggerWith(new MemoryHandler({ capacity: 100, target }));
  log.info('older');
  await expect(confirmLogged(() => log.info('paid'))).rejects.toThrow('reached no handler');
});

it.each([{}, SLOW])('rejects with the reason on a full disk, with %o', async (options) => {
  collectNotices();
  const { log } = loggerWith(new FileHandler({ name: 'audit', filename: '/dev/full', ...options }));
  await expect(confirmLogged(() => log.info('paid'))).rejects.toThrow(/audit: .*ENOSPC/);
});

it('rejects behind a queue whose listener is elsewhere', async () => {
  const { log } = loggerWith(new QueueHandler(closing(new MessageChannel().port1)));
  await expect(confirmLogged(() => log.info('paid'))).rejects.toThrow('no listener of its queue');
});

it("waits for the server's answer to each record, and rejects only the one that it refuses", async () => {
  const answer = (_, { body }) => ({ status: body.includes('bad') ? 400 : 200, delayMs: 5 });
  const { port, received } = closing(await httpServer({ answer }));
  const { log } = loggerWith(http(port));
  const confirm = async (message) => {
    await confirmLogged(() => log.info(message), { timeoutMs: 30_000 });
    return received.some(({ body }) => body.includes(message) && !body.includes('bad'));
  };
  const results = await Promise.allSettled(['first', 'second', 'bad', 'third'].map(confirm));
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
    true,
    true,
    expect.stringContaining('400'),
    true,
  ]);
});

it('says what a late record waits for, and resolves at once with a spool', async () => {
  const port = await freePort();
  const { log, handler } = loggerWith(http(port, { name: 'ship' }));
  await expect(confirmLogged(() => log.info('paid'), { timeoutMs: 1000 })).rejects.toMatchObject({
    code: 'LOG_TIMEOUT',
    message: expect.stringMatching(/after 1000 ms a record still waits for ship \(.*ECONNREFUSED/),
  });
  const spooled = loggerWith(http(port, { spool: tempFolder(), fsync: true }));
  await confirmLogged(() => spooled.log.info('paid'), { timeoutMs: 0 });
  expect(spooled.handler.queued).toBe(1);
  // So that the close has nothing to wait for.
  closing(await httpServer({ port }));
  await handler.flush();
});

it.each(Object.entries({ thread: `new Worker('./worker.mjs')`, child: `fork('./worker.mjs')` }))(
  "gives a joined %s its parent's word",
  (_, start) => {
    const folder = projectFolder();
    writeFileSync(
      join(folder, 'worker.mjs'),
      `import { readFileSync, writeFileSync } from 'node:fs';
      import { confirmLogged, getLogger } from '@log/core';
      import { joinLogging } from '@log/handlers';
      await joinLogging();
      const results = [];
      for (const name of ['audit', 'audit', 'full', 'nowhere'])
        results.push(await confirmLogged(() => getLogger(name).warning('paid')).then(() => readFileSync('audit.log', 'utf8'), (error) => error.message));
      writeFileSync('results.json', JSON.stringify(results));`,
    );
    runProgram(
      `import { fork } from 'node:child_process';
      import { Worker } from 'node:worker_threads';
      import { getLogger, RateLimitFilter } from '@log/core';
      import { FileHandler, shareLogging } from '@log/handlers';
      getLogger('audit').addHandler(new FileHandler({ filename: 'audit.log', filters: [new RateLimitFilter(1)], ...${JSON.stringify(SLOW)} }));
      getLogger('full').addHandler(new FileHandler('/dev/full'));
      shareLogging();
      ${start};`,
      { folder },
    );
    expect(JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'))).toEqual([
      'paid\n',
      'paid\npaid\n',
      expect.stringContaining('ENOSPC'),
      expect.stringContaining('reached no handler'),
    ]);
  },
);

it.each([true, false])('syncs each write and each new name only with fsync: %s', async (fsync) => {
  const folder = projectFolder();
  // A file's syncs cannot be seen from outside, so the calls are noted on their way to the system.
  const { stdout } = runProgram(
    `import fs from 'node:fs';
    import { getLogger } from '@log/core';
    import { HTTPHandler, RotatingFileHandler } from '@log/handlers';
    let synced = [];
    for (const name of ['fsyncSync', 'fdatasyncSync']) {
      const real = fs[name];
      fs[name] = (fd) => (synced.push(fs.readlinkSync('/proc/self/fd/' + fd)), real(fd));
    }
    const handlers = [
      new RotatingFileHandler({ filename: 'logs/a.log', maxBytes: 10, backupCount: 1, fsync: ${fsync} }),
      new HTTPHandler({ host: '127.0.0.1:${await freePort()}', url: '/', spool: 'spool', fsync: ${fsync} }),
    ];
    for (const handler of handlers) for (let i = 0; i < 3; i++) handler.handle(getLogger().makeRecord('a', 30, '', 0, 'abc'));
    const own = synced.filter((path) => path.startsWith(process.cwd() + '/')).map((path) => path.slice(process.cwd().length + 1));
    console.log(own.map((path) => path.replace(/v2[^/]*/, 'queue').replace(/\\d+\\.seg/, 'segment')).join(' '));
    process.kill(process.pid, 'SIGKILL');`,
    { folder },
  );
  const file = 'logs/a.log logs logs/a.log logs/a.log logs';
  const spool = 'spool/queue/segment spool/queue spool spool/queue/segment spool/queue/segment';
  expect(stdout.trim()).toBe(fsync ? `${file} ${spool}` : '');
});

it('makes a deleted spool again before it confirms', async () => {
  const [port, spool] = [await freePort(), join(tempFolder(), 'spool')];
  const { log } = loggerWith(http(port, { spool }));
  await confirmLogged(() => log.info('first'));
  rmSync(spool, { recursive: true });
  await confirmLogged(() => log.info('second'));
  const segments = readdirSync(spool, { recursive: true }).filter((name) => name.endsWith('.seg'));
  expect(segments.map((name) => readFileSync(join(spool, name), 'latin1')).join()).toContain('second');
});

it('does not count a handler that throws its records away', async () => {
  vi.stubEnv('OTEL_SDK_DISABLED', 'true');
  onTestFinished(vi.unstubAllEnvs);
  for (const handler of [
    new OTLPHandler(`http://127.0.0.1:${await freePort()}/`),
    new BufferingHandler(10),
  ]) {
    const { log } = loggerWith(handler);
    await expect(confirmLogged(() => log.info('paid'))).rejects.toMatchObject({ code: 'LOG_NO_HANDLER' });
  }
});

it('lets go of each record once it is safe', () => {
  const { stdout } = runProgram(
    `import { confirmLogged, root } from '@log/core';
    import { FileHandler } from '@log/handlers';
    root.addHandler(new FileHandler('audit.log'));
    await confirmLogged(() => { for (let i = 0; i < 100_000; i++) root.warning('paid %d', i); });
    console.log('safe');`,
    { flags: ['--max-old-space-size=64'] },
  );
  expect(stdout).toBe('safe\n');
});
