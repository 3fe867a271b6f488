import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { runOnSmallDisk } from '../../support/small-disk.ts';

it.each([
  ['only logs', ''],
  ['also passes the text on', 'if (text.startsWith("WARNING")) write(text);'],
])('writes each line once when the write of stderr is replaced by one that %s', (_, more) => {
  const { stderr } = runProgram(`import { basicConfig, getLogger } from '@log/core';
    basicConfig();
    const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) => { getLogger('stderr').error(text.trim()); ${more} return true; };
    getLogger('app').warning('one');
    process.stderr.write('two\\n');
    getLogger('app').warning('three');`);
  expect(stderr).toBe('WARNING:app:one\nERROR:stderr:two\nWARNING:app:three\n');
});

const WRAP_WRITE = 'process.stdout.write = process.stdout.write.bind(process.stdout)';

it.each([
  ['a second handler is made', 'new StreamHandler(process.stdout)'],
  ['a child inherits stdio', "spawnSync('true', { stdio: 'inherit' })"],
  ['write is wrapped', WRAP_WRITE],
  ['write is wrapped and a child inherits stdio', `${WRAP_WRITE}; spawnSync('true', { stdio: 'inherit' })`],
])('waits once for a stalled reader under maxBlockMs, and then counts drops, after %s', async (_, step) => {
  const folder = projectFolder();
  writeFileSync(
    join(folder, 'main.mjs'),
    `import { spawnSync } from 'node:child_process';
    import { getLogger } from '@log/core';
    import { StreamHandler } from '@log/handlers';
    getLogger().addHandler(new StreamHandler({ stream: process.stdout, maxBlockMs: 50 }));
    ${step};
    for (let i = 0; i < 3000; i++) getLogger().warning('x'.repeat(1000));`,
  );
  const child = spawn(process.execPath, ['main.mjs'], { cwd: folder });
  onTestFinished(() => child.kill('SIGKILL'));
  const stderr = child.stderr.toArray();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect((await stderr).join('')).toMatch(/the reader has stalled \(\d+ more times, \d+ records lost\)/);
});

it('writes what a replaced write passes on under maxBlockMs, once and in order', () => {
  const { stdout } = runProgram(`import { getLogger } from '@log/core';
    import { StreamHandler } from '@log/handlers';
    getLogger().addHandler(new StreamHandler({ stream: process.stdout, maxBlockMs: 5000 }));
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => write('> ') && write(Buffer.from(text));
    getLogger().warning('één');
    console.log('two');
    getLogger().warning('three');
    process.exit();`);
  expect(stdout).toBe('> één\n> two\n> three\n');
});

it('writes to a Windows console through the stream, which takes Unicode', () => {
  const { stdout } = runProgram(`import { basicConfig, warning } from '@log/core';
    Object.defineProperty(process, 'platform', { value: 'win32' });
    Object.assign(process.stderr, { isTTY: true, _write: (text, _, done) => done(console.log('stream', text.trim())) });
    basicConfig();
    warning('é');`);
  expect(stdout).toBe('stream WARNING:root:é\n');
});

it('reads ~ as the home folder', () => {
  const folder = projectFolder();
  runProgram(
    `import { basicConfig, warning } from '@log/core'; basicConfig({ filename: '~/logs/a.log' }); warning('home');`,
    {
      env: { HOME: folder, USERPROFILE: folder },
    },
  );
  expect(readFileSync(join(folder, 'logs/a.log'), 'utf8')).toBe('WARNING:root:home\n');
});

it("loses nothing of a worker thread's buffered file at terminate()", () => {
  const { folder } = runProgram(`import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    import { getLogger } from '@log/core';
    import { FileHandler } from '@log/handlers';
    if (isMainThread) {
      const worker = new Worker(new URL(import.meta.url)).on('message', () => worker.terminate());
    } else {
      getLogger().addHandler(new FileHandler({ filename: 'a.log', bufferSize: 1e6 }));
      getLogger().warning('kept');
      parentPort.postMessage(0);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000);
    }`);
  expect(readFileSync(join(folder, 'a.log'), 'utf8')).toBe('kept\n');
});

it('prunes backups when the disk is too full for the rotation lock, and logs again', ({ skip }) => {
  const run = runOnSmallDisk(
    skip,
    `import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
    import { getLogger } from '@log/core';
    import { TimedRotatingFileHandler } from '@log/handlers';
    for (const day of [1, 2, 3, 4]) writeFileSync('disk/a.log.2020-01-0' + day, 'x'.repeat(12_000));
    const handler = new TimedRotatingFileHandler({ filename: 'disk/a.log', when: 'D', backupCount: 2 });
    getLogger().addHandler(handler);
    getLogger().warning('x'.repeat(4095));
    handler.rolloverAt = Math.floor(Date.now() / 1000) - 1;
    getLogger().warning('resumed');
    console.log(readdirSync('disk').filter((name) => name.includes('2020')).join(), readFileSync('disk/a.log', 'utf8'));`,
  );
  expect([run.stdout, run.stderr]).toEqual(['a.log.2020-01-04 resumed\n\n', '']);
});

it('prunes to maxTotalBytes when the disk is too full for the lock', ({ skip }) => {
  const run = runOnSmallDisk(
    skip,
    `import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
    import { getLogger } from '@log/core';
    import { RotatingFileHandler } from '@log/handlers';
    for (const n of [1, 2, 3, 4]) writeFileSync('disk/a.log.' + n, 'x'.repeat(16_000));
    getLogger().addHandler(new RotatingFileHandler({ filename: 'disk/a.log', maxBytes: 16_000, maxTotalBytes: 40_000 }));
    getLogger().warning('resumed');
    console.log(readdirSync('disk').join(), readFileSync('disk/a.log', 'utf8'));`,
  );
  expect([run.stdout, run.stderr]).toEqual(['a.log,a.log.1,a.log.2 resumed\n\n', '']);
});
