import { createWriteStream, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { getHandlerByName, Logger } from '@log/core';
import { FileHandler, StreamHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { collectNotices } from '../../support/notices.ts';

const through = (handler) => Object.assign(new Logger('t', 'debug'), { handlers: [handler] });
const read = (path) => readFileSync(path, 'utf8');

it('writes a file before the call returns, makes its folder, and never empties it twice', () => {
  const filename = join(tempFolder(), 'a', 'b.log');
  through(new FileHandler(pathToFileURL(filename))).info('old');
  expect(read(filename)).toBe('old\n');
  const handler = new FileHandler({ filename, mode: 'w', terminator: ';' });
  through(handler).info('one');
  handler.close();
  through(handler).info('two');
  expect([read(filename), handler.baseFilename]).toEqual(['one;two;', filename]);
});

it('opens late with delay', () => {
  const filename = join(tempFolder(), 'a.log');
  const handler = new FileHandler({ filename, delay: true });
  expect(existsSync(filename)).toBe(false);
  through(handler).info('now');
  expect(read(filename)).toBe('now\n');
});

it('writes its buffer when that many bytes have come, on flush, and after the interval', async () => {
  const filename = join(tempFolder(), 'a.log');
  const handler = new FileHandler({ filename, bufferSize: 12, flushIntervalMs: 20 });
  const log = through(handler);
  log.info('ééé');
  expect(read(filename)).toBe('');
  log.info('ééé');
  expect(read(filename)).toBe('ééé\nééé\n');
  log.info('a');
  handler.flush();
  log.info('b');
  expect(read(filename)).toBe('ééé\nééé\na\n');
  await expect.poll(() => read(filename), { timeout: 10_000 }).toBe('ééé\nééé\na\nb\n');
});

it('refuses a bad set-up at once, and leaves the file and the name alone', () => {
  const filename = join(tempFolder(), 'a.log');
  writeFileSync(filename, 'kept');
  expect(() => new FileHandler({ filename: join(filename, 'x'), name: 'f' })).toThrow(join(filename, 'x'));
  expect(() => new FileHandler({ filename, mode: 'x' })).toThrow('EEXIST');
  expect(() => new FileHandler({ filename, mode: 'r' })).toThrow("'r'");
  expect(() => new FileHandler({ filename, mode: 'w', level: 'loud' })).toThrow("'loud'");
  expect(() => new FileHandler({ filename, fileName: 1 })).toThrow("Did you mean 'filename'");
  expect(() => new FileHandler(filename, 'w')).toThrow('new FileHandler({ filename, mode })');
  expect(() => new StreamHandler({ stream: 'stdout' })).toThrow("'stdout'");
  expect([read(filename), getHandlerByName('f')]).toEqual(['kept', null]);
});

it('changes streams, and waits for a Node stream on flush', async () => {
  const filename = join(tempFolder(), 'a.log');
  const texts = [];
  const first = { write: (text) => texts.push(text) };
  const handler = new StreamHandler(first);
  through(handler).info('one');
  expect([handler.setStream(first), handler.setStream(createWriteStream(filename))]).toEqual([null, first]);
  through(handler).info('two');
  await handler.flush();
  expect([texts, read(filename)]).toEqual([['one\n'], 'two\n']);
});

it('reports a stream that fails later, and lives', async () => {
  const notices = collectNotices();
  const handler = new StreamHandler(
    new Writable({ write: (_text, _encoding, done) => setImmediate(done, new Error('gone')) }),
  );
  through(handler).info('lost');
  await handler.flush();
  expect(notices).toEqual([expect.stringContaining('gone')]);
});

it('writes to stderr by default, and also what a later exit listener or a worker logs', () => {
  const { stdout, stderr } = runProgram(`
    import { isMainThread, Worker } from 'node:worker_threads';
    import { basicConfig, error } from '@log/core';
    import { StreamHandler } from '@log/handlers';
    basicConfig({ handlers: [new StreamHandler({ bufferSize: 1000 })], format: '%(threadName)s %(message)s' });
    if (isMainThread) new Worker(new URL(import.meta.url));
    process.on('exit', () => error('last'));`);
  expect([stdout, stderr]).toEqual(['', 'Thread-1 last\nMainThread last\n']);
});
