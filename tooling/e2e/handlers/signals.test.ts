import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { describeWith } from '../../support/programs.ts';

const HEAD = `import fs from 'node:fs';
import { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { flush, Handler, root, shutdown } from '@log/core';
import * as handlers from '@log/handlers';
import { flushOnSignals } from '@log/integrations/node';
import { OpenTelemetryHandler } from '@log/integrations/opentelemetry';
const { BufferingHandler, FileHandler, MemoryHandler, Queue, QueueHandler, QueueListener, StreamHandler } = handlers;
const append = (text) => fs.appendFileSync('out.log', text);
const file = (options) => new FileHandler({ filename: 'out.log', ...options });
const buffered = () => file({ bufferSize: 1e6, flushIntervalMs: 1e6 });
const slow = (ms = 100) => new (class extends Handler { async emit({ msg }) { await delay(ms); append(msg + '\\n'); } })();
const queued = (queue) => (new QueueListener({ queue, handlers: [slow()] }).start(), new QueueHandler(queue));
let write = (n) => root.warning(String(n));
const log100 = () => { for (let n = 0; n < 100; n++) write(n); };
const stayAlive = () => setTimeout(() => {}, 20_000);
const term = () => process.kill(process.pid, 'SIGTERM');
`;
const SDK = `import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
const exporter = {
  export(records, done) { setTimeout(() => done(append(records.map(({ body }) => body + '\\n').join('')) ?? { code: 0 }), 20); },
  async shutdown() {},
  async forceFlush() {},
};
const loggerProvider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
root.addHandler(new OpenTelemetryHandler({ loggerProvider }));`;
const ALL = Array.from({ length: 100 }, (_, n) => String(n));

const linesIn = (folder) =>
  existsSync(join(folder, 'out.log'))
    ? readFileSync(join(folder, 'out.log'), 'utf8').split('\n').slice(0, -1)
    : [];
const countedIn = (text) =>
  [...text.matchAll(/(\d+) records? lost/g)].reduce((sum, [, n]) => sum + Number(n), 0);

function run(body) {
  const { folder, signal, status, stdout, stderr } = runProgram(HEAD + body, {
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
  return { end: signal ?? status, lines: linesIn(folder), stdout, stderr };
}

/** Starts a program whose stdout nobody reads yet. `shell` is what follows the command. */
function start(body, shell = '') {
  const folder = projectFolder();
  writeFileSync(join(folder, 'main.mjs'), HEAD + body);
  const child = spawn('sh', ['-c', `exec "$0" main.mjs ${shell}`, process.execPath], { cwd: folder });
  onTestFinished(() => child.kill('SIGKILL'));
  // At a child's exit Node throws away the output that nobody has asked for.
  child.stdout.on('readable', () => {});
  const exited = once(child, 'exit').then(([status, signal]) => signal ?? status);
  const reached = async (name) => {
    for (let tries = 0; tries < 400 && !existsSync(join(folder, name)); tries++) await delay(50);
  };
  const text = async (stream) =>
    Buffer.concat(await stream.removeAllListeners('readable').toArray()).toString();
  return { child, folder, exited, reached, stderr: text(child.stderr), readStdout: () => text(child.stdout) };
}

describe('SIGTERM, with no option set', () => {
  it.each([
    ['a buffer', 'root.addHandler(buffered());'],
    ['a MemoryHandler', 'root.addHandler(new MemoryHandler({ capacity: 1000, target: file() }));'],
    [
      'a subclass of BufferingHandler',
      `root.addHandler(new (class extends BufferingHandler {
        async flush() { const all = this.buffer.splice(0); await delay(20); for (const { msg } of all) append(msg + '\\n'); }
      })(1000));`,
    ],
    ['a Queue', 'root.addHandler(queued(new Queue()));'],
    ['an array', 'root.addHandler(queued([]));'],
    ['async emits', 'root.addHandler(slow());'],
    ["a file's stream", `root.addHandler(new StreamHandler(fs.createWriteStream('out.log')));`],
    [
      'a slow stream',
      `root.addHandler(new StreamHandler(new Writable({ write: (text, _, done) => setTimeout(() => done(append(text)), 1) })));`,
    ],
    ["OpenTelemetry's SDK", SDK],
    [
      "the pino stand-in's buffer",
      `import pino from '@log/integrations/pino';
      const out = pino.destination({ dest: 'out.log', sync: false, periodicFlush: 1e6 });
      write = (n) => out.write(n + '\\n');`,
    ],
  ])('delivers what waits in %s, and the process dies of it', (_, setUp) => {
    expect(run(`${setUp} stayAlive(); log100(); term();`)).toMatchObject({
      end: 'SIGTERM',
      lines: ALL,
      stderr: '',
    });
  });

  it('is listened for only while records are held, and Ctrl-C never', () => {
    const { stdout } = run(`const seen = [];
      const look = () => seen.push(process.listenerCount('SIGTERM') + process.listenerCount('SIGINT'));
      root.handlers = [buffered(), new MemoryHandler({ capacity: 9, target: file() }), queued(new Queue())];
      look();
      write(1);
      look();
      await flush();
      for (let n = 0; n < 200 && process.listenerCount('SIGTERM'); n++) await delay(20);
      look();
      root.handlers = [file(), new MemoryHandler({ capacity: 9, target: file(), flushOnClose: false })];
      write(2);
      look();
      console.log(seen.join());`);
    expect(stdout).toBe('0,1,0,0\n');
  });

  it('is not forgotten when the last hold ends while it is pending', () => {
    const body = `root.addHandler(file({ bufferSize: 1e6, flushIntervalMs: 1 })); stayAlive(); log100();
      setTimeout(() => { term(); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100); }, 2);`;
    expect(run(body)).toMatchObject({ end: 'SIGTERM', lines: ALL });
  });

  it.each([
    ['is synchronous', ''],
    ['has called flushOnSignals', 'flushOnSignals();'],
    [
      'has waited for a file first',
      `flushOnSignals(); await delay(50); await fs.promises.readFile('main.mjs');`,
    ],
  ])('ends a script that %s, and has nothing left to do', (_, first) => {
    expect(run(`root.addHandler(buffered()); ${first} log100(); term();`)).toMatchObject({
      end: 'SIGTERM',
      lines: ALL,
    });
  });

  it("does not run the program's beforeExit listener twice", () => {
    const body = `root.addHandler(buffered()); log100(); process.on('beforeExit', () => console.log('once'));`;
    expect(run(body)).toMatchObject({ end: 0, stdout: 'once\n' });
  });

  it('delivers or counts what the program logs during the flush', () => {
    const { end, lines, stderr } =
      run(`root.addHandler(new MemoryHandler({ capacity: 1e6, target: buffered() }));
      root.addHandler(new (class extends Handler { emit() {} flush() { return delay(200); } })());
      let count = 0;
      setInterval(() => { write(count); fs.writeSync(2, '.'); if (++count === 5) term(); }, 1);`);
    expect([end, lines.length, lines.length > 5]).toEqual(['SIGTERM', stderr.length, true]);
  });

  it('ends the process even if the program exits during the flush', () => {
    const { end, stderr } = run(
      'root.addHandler(slow(3000)); log100(); term(); setTimeout(process.exit, 300, 0);',
    );
    expect([end, countedIn(stderr)]).toEqual(['SIGTERM', 100]);
  });

  it('gives up on a handler that hangs, and counts its records', () => {
    const { end, stderr } = run(
      'flushOnSignals({ timeoutMs: 200 }); root.addHandler(slow(1e6)); log100(); term();',
    );
    expect([end, countedIn(stderr)]).toEqual(['SIGTERM', 100]);
  });

  it.each([
    ['', ''],
    [", after the program's own once", `process.once('SIGTERM', () => {});`],
  ])('ends the process at once the second time%s', (_, own) => {
    const body = `import { execSync } from 'node:child_process';
      ${own} root.addHandler(slow(2000)); log100(); term();
      setTimeout(() => { write(1); execSync('kill ' + process.pid); }, 200);`;
    expect(run(body)).toMatchObject({ end: 'SIGTERM', lines: [], stderr: '' });
  });

  it('has one listener for two copies of core and any number of flushOnSignals', () => {
    const { end, stdout, lines } = run(`import { createRequire } from 'node:module';
      createRequire(import.meta.url)('@log/core/extend').holdRecords();
      for (let n = 0; n < 12; n++) flushOnSignals();
      root.addHandler(slow()); log100();
      console.log(process.listenerCount('SIGTERM'), process.listenerCount('SIGINT'));
      term();`);
    expect([end, stdout, lines]).toEqual(['SIGTERM', '1 1\n', ALL]);
  });
});

describe("the program's own listener", () => {
  it.each(['on', 'once', 'prependListener', 'prependOnceListener'])(
    'decides the end if %s adds it',
    (method) => {
      const own = `process.${method}('SIGTERM', () => setTimeout(() => process.exit(7), 400));`;
      for (const steps of [`${own} log100();`, `log100(); ${own}`])
        expect(run(`root.addHandler(slow()); stayAlive(); ${steps} term();`)).toMatchObject({
          end: 7,
          lines: ALL,
        });
    },
  );

  it.each([
    ['at once', `process.once('SIGTERM', term);`],
    ['later', `process.once('SIGTERM', () => setTimeout(term, 10));`],
    ['if it has no rival', `process.once('SIGTERM', () => process.listenerCount('SIGTERM') || term());`],
    ['through signal-exit 4', `(await import('signal-exit')).onExit(() => void console.log('cleaned'));`],
    ['through signal-exit 3', `(await import('signal-exit3')).default(() => console.log('cleaned'));`],
    [
      'through both, with flushOnSignals',
      `flushOnSignals(); (await import('signal-exit')).onExit(() => void console.log('cleaned'));
      (await import('signal-exit3')).default(() => {});`,
    ],
  ])('may send the signal again %s', (_, own) => {
    expect(run(`${own} root.addHandler(slow()); stayAlive(); log100(); term();`)).toMatchObject({
      end: 'SIGTERM',
      lines: ALL,
      stdout: own.includes('cleaned') ? 'cleaned\n' : '',
    });
  });
});

describeWith('unshare, with the right to make namespaces', "a container's first process", (unshare) => {
  it('exits with 143', async () => {
    const folder = projectFolder();
    writeFileSync(
      join(folder, 'main.mjs'),
      `${HEAD} root.addHandler(slow()); stayAlive(); log100(); term();`,
    );
    const child = spawn(unshare, ['--pid', '--fork', process.execPath, 'main.mjs'], { cwd: folder });
    expect([(await once(child, 'exit'))[0], linesIn(folder)]).toEqual([143, ALL]);
  });
});

describe('a reader of stdout that has stalled', () => {
  const FLOOD = `for (let n = 0; n < 2000; n++) write(String(n).padEnd(999)); fs.writeFileSync('logged', '');`;

  it.each([
    [
      'flushOnSignals',
      'flushOnSignals({ timeoutMs: 500 }); root.addHandler(new StreamHandler(process.stdout));',
    ],
    [
      'a buffer',
      'root.addHandler(new StreamHandler({ stream: process.stdout, bufferSize: 1e7, flushIntervalMs: 1e6 }));',
    ],
  ])('does not keep SIGTERM from ending a program with %s, which counts what is left', async (_, setUp) => {
    const { child, exited, reached, stderr, readStdout } = start(`${setUp} stayAlive(); ${FLOOD}`);
    await reached('logged');
    child.kill('SIGTERM');
    expect(await exited).toBe('SIGTERM');
    expect((await readStdout()).split('\n').length - 1 + countedIn(await stderr)).toBe(2000);
  });

  it('does not keep SIGTERM from ending the program when stderr shares the pipe', async () => {
    const setUp = 'flushOnSignals({ timeoutMs: 500 }); root.addHandler(new StreamHandler(process.stdout));';
    const { child, exited, reached } = start(`${setUp} stayAlive(); ${FLOOD}`, '2>&1');
    await reached('logged');
    child.kill('SIGTERM');
    expect(await exited).toBe('SIGTERM');
  });

  it.each(['', 'process.exit();'])(
    'gets every line in order when it is back, with the ending %j',
    async (ending) => {
      const setUp = 'flushOnSignals(); root.addHandler(new StreamHandler(process.stdout));';
      const { exited, reached, readStdout } = start(`${setUp} ${FLOOD} ${ending}`);
      await reached('logged');
      const numbers = (await readStdout()).split('\n').slice(0, -1).map(Number);
      expect([await exited, numbers]).toEqual([0, [...Array(2000).keys()]]);
    },
  );

  it('is also given up on a pipe, as a container has, and not only on a socket', async () => {
    const setUp = 'flushOnSignals({ timeoutMs: 500 }); root.addHandler(new StreamHandler(process.stdout));';
    const { readStdout, stderr } = start(`${setUp} ${FLOOD} term();`, '| (sleep 4; cat)');
    const [written, lost] = [(await readStdout()).split('\n').length - 1, countedIn(await stderr)];
    expect([written + lost, lost > 0]).toEqual([2000, true]);
  });

  it('blocks the program once 16 MB wait, and a signal then ends it at once', async () => {
    const { child, exited, stderr } =
      start(`flushOnSignals(); root.addHandler(new StreamHandler(process.stdout));
      for (let n = 0; n < 1e5; n++) write('x'.repeat(9999));`);
    await once(child.stderr, 'readable');
    await delay(200);
    child.kill('SIGTERM');
    expect([await exited, await stderr]).toEqual([
      'SIGTERM',
      expect.stringMatching(/ 16\d\d records may be lost/),
    ]);
  });

  it('keeps the count of lost lines until stderr, on the same pipe, takes it', async () => {
    const { reached, readStdout } = start(
      `import { flushFailures } from '@log/core/extend';
      root.addHandler(new StreamHandler({ stream: process.stdout, maxBlockMs: 10 }));
      process.stderr;
      for (let n = 0; n < 2000; n++) write(String(n).padEnd(999));
      flushFailures();
      fs.writeFileSync('logged', '');
      await delay(1500);`,
      '2>&1',
    );
    await reached('logged');
    const text = await readStdout();
    expect(text.match(/^(?=\d).{999}$/gm).length + countedIn(text)).toBe(2000);
  });
});

describe('exit', () => {
  it('counts the lines that came after stdout was closed', async () => {
    const { child, stderr } = start(`root.addHandler(new StreamHandler(process.stdout));
      await process.stdin.toArray();
      for (let n = 0; n < 5000; n++) write(n);`);
    await once(child.stdout.destroy(), 'close');
    child.stdin.end();
    expect(countedIn(await stderr)).toBe(5000);
  });

  it.each([
    ['before it is open', 'log100(); process.exit();'],
    ['while it opens', 'log100(); await new Promise(process.nextTick); process.exit();'],
    ['in the middle of a write', `await delay(100); log100(); process.exit();`],
    ['at a crash', `await delay(100); log100(); throw new Error('crash');`],
    ['from an exit listener', `process.on('exit', log100); process.exit();`],
  ])("writes the lines of a file's stream %s", (_, ending) => {
    const { lines, stderr } = run(
      `root.addHandler(new StreamHandler(fs.createWriteStream('out.log'))); ${ending}`,
    );
    expect([lines, stderr.includes('@log:')]).toEqual([ALL, false]);
  });

  it.each([
    ['another stream', 'root.addHandler(new StreamHandler(new Writable({ write() {} })));'],
    ["OpenTelemetry's SDK", SDK],
  ])('says that what %s holds may be lost', (_, setUp) => {
    expect(run(`${setUp} log100(); process.exit();`).stderr).toMatch(/^@log: .*some may be lost\n$/);
  });

  it.each(['', 'await shutdown(); process.exit();', 'await loggerProvider.shutdown(); process.exit();'])(
    "leaves nothing in OpenTelemetry's SDK, and says nothing, with the ending %j",
    (ending) => {
      expect(run(`${SDK} log100(); ${ending}`)).toMatchObject({ end: 0, lines: ALL, stderr: '' });
    },
  );

  it('gives the handlers ten seconds together', () => {
    const { stdout } = run(`import { atExit, timeToDeadline } from '@log/core/extend';
      atExit(() => console.log(Math.ceil(timeToDeadline() / 5000) * 5));`);
    expect(stdout).toBe('10\n');
  });
});
