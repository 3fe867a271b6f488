import fs, { appendFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { clock } from '@log/core/extend';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { loggerWith } from '../../../../tooling/support/handlers.ts';
import { filesIn } from '../../../../tooling/support/log-folder.ts';
import { RotatingFileHandler } from './rotating-file-handler.ts';
import { TimedRotatingFileHandler } from './timed-rotating-file-handler.ts';
import { WatchedFileHandler } from './watched-file-handler.ts';

const SIZED = { maxBytes: 1_000_000, backupCount: 9 };
const SHARING = [
  ['by size', RotatingFileHandler, SIZED],
  ['by size, compressed', RotatingFileHandler, { ...SIZED, compress: true }],
  ['by time', TimedRotatingFileHandler, { when: 'D' }],
];

/** A handler whose clock stands still until `pass` moves it. */
function setUp(Class, options, folder = tempFolder()) {
  const filename = join(folder, 'app.log');
  const made = loggerWith(new Class({ filename, ...options }));
  const now = vi.spyOn(clock, 'now').mockReturnValue(100_000);
  const stat = vi.spyOn(fs, 'statSync');
  onTestFinished(() => vi.restoreAllMocks());
  return {
    ...made,
    folder,
    filename,
    write(text, count = 1) {
      for (let n = 0; n < count; n++) made.log.info(text);
    },
    pass: (ms) => now.mockReturnValue(clock.now() + ms),
    checks: () => stat.mock.calls.filter(([path]) => path === filename).length,
  };
}

it.each(SHARING)('one stat serves for a millisecond, %s', (_, Class, options) => {
  const { write, pass, checks, filename, folder } = setUp(Class, options);
  write('a', 50);
  renameSync(filename, `${filename}.old`);
  pass(0.9);
  write('b');
  expect(checks()).toBe(1);
  pass(0.2);
  write('c');
  expect(filesIn(folder)).toEqual({ 'app.log.old': `${'a\n'.repeat(50)}b\n`, 'app.log': 'c\n' });
});

it('one stat serves for 1/64 of the room that it found', () => {
  const { write, checks } = setUp(RotatingFileHandler, { maxBytes: 6400, backupCount: 1 });
  write('123456789', 10);
  expect(checks()).toBe(1);
  write('123456789');
  expect(checks()).toBe(2);
});

it('a lone writer still fills each file exactly, and keeps to the budget', () => {
  const options = { maxBytes: 6400, maxTotalBytes: 6500 };
  const { write, folder } = setUp(RotatingFileHandler, options);
  const sizes = () => Object.values(filesIn(folder)).map((text) => text.length);
  write('123456789', 639 + 11);
  expect(sizes().sort()).toEqual([110, 6390]);
  write('123456789');
  expect(sizes()).toEqual([120]);
});

it('adds at most its share to a file that another writer has filled', () => {
  const { write, filename } = setUp(RotatingFileHandler, { maxBytes: 6400, backupCount: 1 });
  write('123456789');
  appendFileSync(filename, `${'x'.repeat(6379)}\n`);
  write('123456789', 50);
  expect(statSync(`${filename}.1`).size).toBeLessThanOrEqual(6400 + 100);
});

it.each(SHARING.flatMap((row) => ['flush', 'the next stat'].map((how) => [row[0], how, ...row.slice(1)])))(
  'lines that went to a deleted file are written again, %s, at %s',
  async (_, how, Class, options) => {
    const { write, pass, handler, filename, folder, errors } = setUp(Class, options);
    write('before', 100);
    rmSync(filename);
    write('after', 5);
    if (how === 'flush') await handler.flush();
    pass(2);
    write('last');
    expect([filesIn(folder)['app.log'].replaceAll('before\n', ''), errors]).toEqual([
      `${'after\n'.repeat(5)}last\n`,
      [],
    ]);
  },
);

it("a test's fake timers do not make a stat serve for longer", () => {
  const folder = tempFolder();
  const filename = join(folder, 'app.log');
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { log } = loggerWith(new RotatingFileHandler({ filename, ...SIZED }));
  log.info('a');
  renameSync(filename, `${filename}.old`);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
  log.info('b');
  expect(filesIn(folder)).toEqual({ 'app.log.old': 'a\n', 'app.log': 'b\n' });
});

it('a watched file is checked before every write', () => {
  const { write, checks } = setUp(WatchedFileHandler, {});
  write('a', 50);
  expect(checks()).toBe(50);
});
