import fs, {
  chmodSync,
  chownSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { clock } from '@log/core/extend';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { loggerWith } from '../../../../tooling/support/handlers.ts';
import { filesIn } from '../../../../tooling/support/log-folder.ts';
import { collectNotices } from '../../../../tooling/support/notices.ts';
import { FileHandler } from './file-handler.ts';
import { RotatingFileHandler } from './rotating-file-handler.ts';
import { TimedRotatingFileHandler } from './timed-rotating-file-handler.ts';
import { WatchedFileHandler } from './watched-file-handler.ts';

const CLASSES = [FileHandler, WatchedFileHandler, RotatingFileHandler, TimedRotatingFileHandler];
const BY_NAME = CLASSES.map((Class) => [Class.name, Class]);

function setUp(options = {}, Class = FileHandler, before = undefined) {
  const folder = join(tempFolder(), 'logs');
  const filename = join(folder, 'app.log');
  if (before !== undefined) {
    fs.mkdirSync(folder);
    writeFileSync(filename, before);
  }
  return { ...loggerWith(new Class({ filename, ...options })), folder, filename };
}

/** With the clock stopped, all lines after the first few are one burst. */
function stopClock() {
  const spy = vi.spyOn(clock, 'now').mockReturnValue(clock.now());
  onTestFinished(() => spy.mockRestore());
}

const lines = (word, count) => Array.from({ length: count }, (_, n) => `${word} ${n}`);
const logAll = (log, all) => all.map((line) => log.info(line));
const modeOf = (path) => statSync(path).mode & 0o777;

describe('a file that is deleted', () => {
  it.each(BY_NAME)('is made again with its folder and its mode, by %s', (_, Class) => {
    const { log, folder, filename, errors } = setUp({ encoding: 'utf-8-sig' }, Class);
    log.info('a');
    chmodSync(filename, 0o660);
    rmSync(folder, { recursive: true });
    log.info('b');
    expect([filesIn(folder), modeOf(filename), errors]).toEqual([{ 'app.log': '\ufeffb\n' }, 0o660, []]);
  });

  it.each(['flush', 'close', 'a timer', 'more lines'])(
    'in a burst gets the later lines back, by %s',
    async (how) => {
      stopClock();
      const { log, handler, filename } = setUp();
      logAll(log, lines('before', 100));
      rmSync(filename);
      const later = lines('after', how === 'more lines' ? 10_000 : 5);
      logAll(log, later);
      if (how === 'a timer') await new Promise((resolve) => setTimeout(resolve, 50));
      else handler[how]?.();
      expect(readFileSync(filename, 'utf8').match(/after.*/g)).toEqual(later);
    },
  );

  it('gets text and bytes back in their order', () => {
    stopClock();
    const { log, handler, filename } = setUp();
    logAll(log, lines('before', 100));
    handler.flush();
    rmSync(filename);
    for (const data of ['é\n', Buffer.from('b\n'), 'c\n']) handler.file.write(data);
    handler.close();
    expect(readFileSync(filename, 'utf8')).toBe('é\nb\nc\n');
  });

  it('does not get back a burst that ended before the deletion', async () => {
    stopClock();
    const { log, handler, filename } = setUp();
    logAll(log, lines('before', 100));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    rmSync(filename);
    handler.flush();
    log.info('after');
    expect(readFileSync(filename, 'utf8')).toBe('after\n');
  });

  it('and cannot be made again has its lines counted as lost', () => {
    stopClock();
    const notices = collectNotices();
    const { log, handler, folder } = setUp();
    logAll(log, lines('before', 100));
    handler.flush();
    rmSync(folder, { recursive: true });
    writeFileSync(folder, '');
    logAll(log, lines('after', 5));
    handler.flush();
    expect(notices.join()).toMatch(/app.log was deleted: .*ENOTDIR.*5 records lost/);
  });

  it('is looked for once in 64 kB of a burst', () => {
    stopClock();
    const { log } = setUp();
    const spies = ['fstatSync', 'statSync'].map((name) => vi.spyOn(fs, name));
    onTestFinished(() => spies.map((spy) => spy.mockRestore()));
    logAll(log, lines('line', 20_000));
    expect(spies.flatMap((spy) => spy.mock.calls).length).toBeLessThan(20);
  });
});

it('goes on in a file that is only renamed, as Python does', () => {
  const { log, handler, folder, filename } = setUp();
  log.info('a');
  renameSync(filename, join(folder, 'moved'));
  log.info('b');
  handler.close();
  expect(filesIn(folder)).toEqual({ moved: 'a\nb\n' });
});

describe('a line that an earlier run tore', () => {
  it.each(BY_NAME)('is ended by %s', (_, Class) => {
    for (const options of [{}, { delay: true }, { bufferSize: 100 }]) {
      const { log, handler, folder } = setUp(options, Class, 'whole\nto');
      logAll(log, ['a', 'b']);
      handler.flush();
      expect(filesIn(folder)).toEqual({ 'app.log': 'whole\nto\na\nb\n' });
    }
  });

  it.each([
    [{}, 'whole\n', 'whole\na\n'],
    [{ terminator: ';' }, 'whole;', 'whole;a;'],
    [{ mode: 'w' }, 'to', 'a\n'],
    [{ encoding: 'utf-8-sig' }, '\ufeff', '\ufeffa\n'],
    [{ encoding: 'utf-16-le' }, 'w\0\n\0', 'w\0\n\0a\0\n\0'],
    [{ encoding: 'utf-16-le' }, 't\0o', 't\0o\0\n\0a\0\n\0'],
  ])('is told from a whole one with %j in %j', (options, before, after) => {
    const { log, folder } = setUp(options, FileHandler, before);
    log.info('a');
    expect(filesIn(folder)).toEqual({ 'app.log': after });
  });
});

describe('permissions', () => {
  it.each(BY_NAME)('of a new file of %s are fileMode, whatever the umask', (_, Class) => {
    expect(modeOf(setUp({ fileMode: 0o662 }, Class).filename)).toBe(0o662);
  });

  it('of a file that exists stay, and without fileMode the umask decides', () => {
    const usual = modeOf(setUp({ fileMode: 0o600 }, FileHandler, '').filename);
    expect([usual, modeOf(setUp().filename)]).toEqual(Array(2).fill(0o666 & ~process.umask()));
  });

  it.each([600, 644, 440, 400, -1, 'w', '60', '680', '4755', 'rw-', '400'])('cannot be %j', (fileMode) => {
    expect(() => setUp({ fileMode })).toThrow(`fileMode cannot be ${JSON.stringify(fileMode)}: `);
  });

  const rotator = (source, dest) => {
    writeFileSync(dest, readFileSync(source));
    rmSync(source);
  };
  it.each([
    [RotatingFileHandler, {}, 0o600],
    [RotatingFileHandler, { compress: true }, 0o660],
    [RotatingFileHandler, { rotator }, 0o640],
    [RotatingFileHandler, { delay: true }, 0o600],
    [TimedRotatingFileHandler, { compress: true, bufferSize: 100 }, 0o660],
  ])('that an operator set pass to each new file and backup: %#', async (Class, options, mode) => {
    const { log, handler, folder, filename } = setUp(
      { maxBytes: 3, backupCount: 5, ...options },
      Class,
      'a\n',
    );
    const gid = process.getuid() === 0 ? 4242 : process.getgroups().at(-1);
    chmodSync(filename, mode);
    chownSync(filename, -1, gid);
    handler.doRollover();
    logAll(log, ['b', 'c']);
    await handler.close();
    const all = readdirSync(folder).map((name) => statSync(join(folder, name)));
    expect(all.map((stats) => [stats.mode & 0o777, stats.gid])).toEqual(Array(3).fill([mode, gid]));
  });

  it('are fileMode after a rollover, whatever the old file had', () => {
    const { log, filename } = setUp(
      { maxBytes: 3, backupCount: 1, fileMode: '600' },
      RotatingFileHandler,
      'a\n',
    );
    log.info('b');
    expect(modeOf(filename)).toBe(0o600);
  });
});
