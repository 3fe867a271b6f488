import { execFileSync } from 'node:child_process';
import fs, {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Formatter, JsonFormatter, makeLogRecord } from '@log/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { loggerWith } from '../../../../tooling/support/handlers.ts';
import { filesIn } from '../../../../tooling/support/log-folder.ts';
import { RotatingFileHandler } from './rotating-file-handler.ts';

function setUp(options = {}, folder = tempFolder(), Class = RotatingFileHandler) {
  const filename = join(folder, 'app.log');
  const made = loggerWith(new Class({ filename, maxBytes: 3, backupCount: 3, ...options }));
  const write = (lines) => [...lines].map((line) => made.log.info(line));
  return { ...made, folder, filename, write };
}

it('keeps the newest backups across a restart', async () => {
  const { folder, write, handler } = setUp();
  write('abcd');
  await handler.close();
  setUp({}, folder).write('ef');
  expect(filesIn(folder)).toEqual({
    'app.log': 'f\n',
    'app.log.1': 'e\n',
    'app.log.2': 'd\n',
    'app.log.3': 'c\n',
  });
});

it.each([0, 1000])('counts bytes, not characters, with a buffer of %d', async (bufferSize) => {
  const { folder, write, handler } = setUp({ maxBytes: 9, bufferSize });
  write('€€ab');
  write(['€€€€€']);
  await handler.flush();
  expect(filesIn(folder)).toEqual({ 'app.log.2': '€\n€\n', 'app.log.1': 'a\nb\n', 'app.log': '€€€€€\n' });
});

it.each([{}, { bufferSize: 300 }, { bufferSize: 9000 }, { encoding: 'utf-16' }])(
  'rotates JSON lines alike whether they are made as bytes or as text, with %j',
  async (options) => {
    const json = new JsonFormatter();
    const [bytes, text] = [json, { format: (record) => json.format(record) }].map((formatter) =>
      setUp({ maxBytes: 1000, backupCount: 50, formatter, ...options }),
    );
    bytes.log.addHandler(text.handler);
    for (let n = 0; n < 100; n++) bytes.log.info('é'.repeat(n % 17), { n });
    await Promise.all([bytes.handler.flush(), text.handler.flush()]);
    expect(Object.keys(filesIn(bytes.folder)).length).toBeGreaterThan(5);
    expect(filesIn(bytes.folder)).toEqual(filesIn(text.folder));
  },
);

it('formats each record once', () => {
  let calls = 0;
  setUp({ formatter: { format: () => `${++calls}` } }).write('abc');
  expect(calls).toBe(3);
});

it('shares a file with another handler', () => {
  const first = setUp({ maxBytes: 5 });
  const second = setUp({ maxBytes: 5 }, first.folder);
  for (const [i, line] of [...'abcdef'].entries()) (i % 2 ? second : first).write(line);
  expect(filesIn(first.folder)).toEqual({
    'app.log.2': 'a\nb\n',
    'app.log.1': 'c\nd\n',
    'app.log': 'e\nf\n',
  });
});

it('compresses after the call, keeps the count, and keeps the mode', async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'app.log'), '', { mode: 0o600 });
  const { write, handler } = setUp({ compress: true, backupCount: 2 }, folder);
  write('ab');
  expect(readdirSync(folder)).toEqual(['app.log', 'app.log.1']);
  await handler.flush();
  expect(statSync(join(folder, 'app.log.1.gz')).mode & 0o777).toBe(0o600);
  write('cdef');
  await handler.close();
  expect(filesIn(folder)).toEqual({ 'app.log': 'f\n', 'app.log.1.gz': 'e\n', 'app.log.2.gz': 'd\n' });
});

it('finishes a compression that a kill cut short, and spares an archive of something else', async () => {
  const folder = tempFolder();
  const files = {
    'app.log.1': 'a\n',
    'app.log.1.gz': gzipSync('a\n'),
    'app.log.2': 'b\n',
    'app.log.2.gz': gzipSync('older\n'),
    '.app.log.gzip-12': 'half',
  };
  for (const [name, bytes] of Object.entries(files)) {
    writeFileSync(join(folder, name), bytes);
    utimesSync(join(folder, name), 1e9, 1e9);
  }
  const { write, handler } = setUp({ compress: true }, folder);
  write('c');
  await handler.close();
  expect(filesIn(folder)).toEqual({
    'app.log': 'c\n',
    'app.log.1.gz': 'a\n',
    'app.log.2': 'b\n',
    'app.log.2.gz': 'older\n',
  });
});

it('uses namer and rotator', () => {
  const { folder, write, handler } = setUp();
  handler.namer = (name) => `${name}.gz`;
  handler.rotator = (source, dest) => {
    writeFileSync(dest, gzipSync(readFileSync(source)));
    rmSync(source);
  };
  write('abc');
  expect(filesIn(folder)).toEqual({ 'app.log': 'c\n', 'app.log.1.gz': 'b\n', 'app.log.2.gz': 'a\n' });
});

it('keeps the line and the backups when a rollover fails', () => {
  const { folder, write, handler, errors } = setUp();
  write('abc');
  handler.rotator = () => {
    throw new Error('busy');
  };
  write('def');
  expect(errors[0]).toBe('busy');
  expect(filesIn(folder)).toEqual({ 'app.log': 'c\nd\ne\nf\n', 'app.log.2': 'b\n', 'app.log.3': 'a\n' });
});

it("asks a subclass's shouldRollover", () => {
  class Class extends RotatingFileHandler {
    shouldRollover = (record) => record.msg === 'b';
  }
  const { folder, write } = setUp({ maxBytes: 0 }, undefined, Class);
  write('abc');
  expect(filesIn(folder)).toEqual({ 'app.log.1': 'a\n', 'app.log': 'b\nc\n' });
});

it('prunes by age, and only its own backups', () => {
  const { folder, write } = setUp({ maxAgeDays: 2 });
  write('abc');
  writeFileSync(join(folder, 'app.log.bak'), 'mine');
  for (const name of ['app.log.2', 'app.log.bak']) utimesSync(join(folder, name), 1e9, 1e9);
  write('d');
  expect(Object.keys(filesIn(folder))).toEqual(['app.log', 'app.log.1', 'app.log.2', 'app.log.bak']);
});

it('makes the file and its folder again when they are deleted', () => {
  const folder = join(tempFolder(), 'logs');
  mkdirSync(folder);
  const { write, errors } = setUp({}, folder);
  write('a');
  rmSync(folder, { recursive: true });
  write('bc');
  expect([filesIn(folder), errors]).toEqual([{ 'app.log': 'c\n', 'app.log.1': 'b\n' }, []]);
});

it('never rotates what is no regular file', () => {
  const folder = tempFolder();
  symlinkSync('/dev/null', join(folder, 'app.log'));
  setUp({}, folder).write('abc');
  expect(readdirSync(folder)).toEqual(['app.log']);
});

it('only opens the file again at a doRollover without backups', () => {
  const { folder, filename, write, handler } = setUp({ maxBytes: 0, backupCount: 0 });
  write('a');
  handler.doRollover();
  renameSync(filename, join(folder, 'moved'));
  handler.doRollover();
  expect(filesIn(folder)).toEqual({ 'app.log': '', moved: 'a\n' });
});

it('makes no folder for a lock at a doRollover without backups', () => {
  const folder = tempFolder();
  setUp({ maxBytes: 0, backupCount: 0, delay: true }, join(folder, 'logs')).handler.doRollover();
  expect(readdirSync(folder)).toEqual([]);
});

it.each([0, 100])(
  'prunes the oldest backups to stay within maxTotalBytes, with a buffer of %i',
  async (bufferSize) => {
    const { folder, write, handler } = setUp({ backupCount: 0, maxTotalBytes: 7, bufferSize });
    write('abcdef');
    await handler.flush();
    expect(filesIn(folder)).toEqual({ 'app.log': 'f\n', 'app.log.1': 'e\n', 'app.log.2': 'd\n' });
    expect(() => setUp({ maxBytes: 10, maxTotalBytes: 7 })).toThrow('cannot be less than maxBytes');
  },
);

it("notices another process's rotation where file numbers are too large for a double", () => {
  const { folder, filename, write } = setUp({ maxBytes: 100 });
  // As on NTFS, the files differ only in digits that a double does not hold.
  for (const name of ['statSync', 'fstatSync']) {
    const real = fs[name];
    const spy = vi.spyOn(fs, name).mockImplementation((file, options) => {
      const stats = real(file, options);
      return stats && Object.assign(stats, { ino: options?.bigint ? 2n ** 62n + stats.ino : 2 ** 62 });
    });
    onTestFinished(() => spy.mockRestore());
  }
  write('a');
  renameSync(filename, `${filename}.1`);
  writeFileSync(filename, '');
  write('b');
  expect(filesIn(folder)).toEqual({ 'app.log': 'b\n', 'app.log.1': 'a\n' });
});

it('never rolls a named pipe over, and does not open it to find that out', () => {
  const folder = tempFolder();
  execFileSync('mkfifo', [join(folder, 'app.log')]);
  expect(setUp({ delay: true }, folder).handler.shouldRollover(makeLogRecord({ msg: 'long' }))).toBe(false);
});

function changeStat(change) {
  const real = fs.statSync;
  const spy = vi.spyOn(fs, 'statSync').mockImplementation((file, options) => {
    const stats = real(file, options);
    return stats && Object.assign(stats, change);
  });
  onTestFinished(() => spy.mockRestore());
}

it('makes one archive, and opens each file once, where stat gives no device and fstat does', async () => {
  changeStat({ dev: 0 });
  const { folder, write, handler, errors } = setUp({ compress: true, maxBytes: 7 });
  const opens = vi.spyOn(fs, 'openSync');
  onTestFinished(() => opens.mockRestore());
  write('abcde');
  expect(opens.mock.calls.filter(([path]) => path.endsWith('app.log'))).toHaveLength(1);
  await handler.close();
  expect([filesIn(folder), errors]).toEqual([{ 'app.log': 'd\ne\n', 'app.log.1.gz': 'a\nb\nc\n' }, []]);
});

it('gives up a compression that makes no progress, says so, and keeps the backup', async () => {
  changeStat({ ino: 1 });
  const { folder, write, handler, errors } = setUp({ compress: true });
  write('ab');
  await handler.close();
  expect(filesIn(folder)).toEqual({ 'app.log': 'b\n', 'app.log.1': 'a\n' });
  expect(errors).toEqual([expect.stringContaining('not compressed')]);
});

it('ends its search for a free name when a namer repeats itself', () => {
  const namer = (name) => name.replace(/\d+$/, (number) => number % 2);
  const { folder, write } = setUp({ backupCount: 0, maxTotalBytes: 100, namer });
  write('abcde');
  expect(filesIn(folder)).toEqual({ 'app.log': 'e\n', 'app.log.1': 'd\n', 'app.log.0': 'c\n' });
});

it.each(['utf-8', 'utf-16', 'latin-1'])('formats a record once to measure and write it in %s', (encoding) => {
  const { handler, log } = setUp({ encoding, maxBytes: 1000 });
  for (const formatter of [new Formatter('%(asctime)s %(message)s'), new JsonFormatter({ datefmt: '%S' })]) {
    const formatTime = vi.spyOn(formatter, 'formatTime');
    handler.setFormatter(formatter);
    log.info('a');
    expect(formatTime).toHaveBeenCalledOnce();
  }
});
