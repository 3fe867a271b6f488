import fs, { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { loggerWith } from '../../../../tooling/support/handlers.ts';
import { filesIn } from '../../../../tooling/support/log-folder.ts';
import { TimedRotatingFileHandler } from './timed-rotating-file-handler.ts';

beforeEach(() => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  vi.useFakeTimers({ toFake: ['Date'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function setUp(start, options = {}, folder = tempFolder(), name = 'app.log') {
  vi.setSystemTime(new Date(start));
  const made = loggerWith(
    new TimedRotatingFileHandler({ filename: join(folder, name), when: 'midnight', ...options }),
  );
  const logAt = (time, message = 'x') => {
    vi.setSystemTime(new Date(time));
    made.log.info(message);
  };
  return { ...made, folder, logAt };
}

it('gives a day of 25 hours one file', () => {
  const { folder, logAt } = setUp('2024-10-26T23:00');
  for (let hour = -1; hour <= 25; hour++) logAt(+new Date('2024-10-27T00:30') + hour * 3600_000);
  expect(filesIn(folder)).toEqual({
    'app.log.2024-10-26': 'x\n',
    'app.log.2024-10-27': 'x\n'.repeat(25),
    'app.log': 'x\n',
  });
});

it("puts a buffered line at 23:59:58 in that day's file", async () => {
  const { folder, logAt, handler } = setUp('2024-05-01T12:00', { bufferSize: 1000 });
  logAt('2024-05-01T23:59:58', 'late');
  logAt('2024-05-02T00:00:01', 'early');
  await handler.flush();
  expect(filesIn(folder)).toEqual({ 'app.log.2024-05-01': 'late\n', 'app.log': 'early\n' });
});

it.each([false, true])("counts the first rollover from the file's time (delay: %s)", (delay) => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'app.log'), 'old\n');
  utimesSync(join(folder, 'app.log'), new Date('2024-05-01T12:00'), new Date('2024-05-01T12:00'));
  setUp('2024-05-04T09:00', { delay }, folder).log.info('new');
  expect(filesIn(folder)).toEqual({ 'app.log.2024-05-01': 'old\n', 'app.log': 'new\n' });
});

it('goes on under a numbered name when the dated one is taken', () => {
  const { folder, logAt } = setUp('2024-05-01T12:00');
  writeFileSync(join(folder, 'app.log.2024-05-01'), 'earlier\n');
  for (const day of [1, 2, 3]) logAt(`2024-05-0${day}T13:00`, `${day}`);
  expect(filesIn(folder)).toEqual({
    'app.log.2024-05-01': 'earlier\n',
    'app.log.2024-05-01.1': '1\n',
    'app.log.2024-05-02': '2\n',
    'app.log': '3\n',
  });
});

it('prunes only its own backups', () => {
  const text = setUp('2024-05-01T12:00', { backupCount: 1 });
  const json = setUp('2024-05-01T12:00', { backupCount: 2 }, text.folder, 'app.log.json');
  const strangers = [
    'app.log.2020-01-01.bak',
    'app.log.2020-01-01.gz',
    'app.log.2020-01-01_10',
    'my-app.log.2020-01-01',
  ];
  for (const name of strangers) writeFileSync(join(text.folder, name), '');
  for (const day of [1, 2, 3, 4]) for (const { logAt } of [text, json]) logAt(`2024-05-0${day}T13:00`);
  const own = [
    'app.log',
    'app.log.2024-05-03',
    'app.log.json',
    'app.log.json.2024-05-02',
    'app.log.json.2024-05-03',
  ];
  expect(readdirSync(text.folder).sort()).toEqual([...strangers, ...own].sort());
});

it('prunes and compresses under a namer', async () => {
  const { folder, logAt, handler } = setUp('2024-05-01T12:00', { backupCount: 2, compress: true });
  handler.namer = (name) => name.replace(/\.log\.(.*)$/, '-$1.log');
  for (const day of [1, 2, 3, 4, 5, 6]) {
    logAt(`2024-05-0${day}T13:00`, `${day}`);
    if (day === 3) await handler.flush();
  }
  await handler.close();
  expect(filesIn(folder)).toEqual({
    'app-2024-05-04.log.gz': '4\n',
    'app-2024-05-05.log.gz': '5\n',
    'app.log': '6\n',
  });
});

it('keeps 72 hourly backups for three days', () => {
  const { folder, logAt } = setUp('2024-05-01T00:00', { when: 'H', maxAgeDays: 3 });
  for (let hour = 0; hour < 100; hour++) logAt(+new Date('2024-05-01T00:00') + hour * 3600_000);
  expect(readdirSync(folder)).toHaveLength(73);
});

it('rolls by the month', () => {
  const { folder, logAt } = setUp('2023-01-31T10:00', { when: 'month' });
  for (const date of ['01-31', '02-01', '02-28', '03-01']) logAt(`2023-${date}T12:00`, date);
  expect(filesIn(folder)).toEqual({
    'app.log.2023-01': '01-31\n',
    'app.log.2023-02': '02-01\n02-28\n',
    'app.log': '03-01\n',
  });
});

it('also rolls at maxBytes, and prunes the numbered backups in order', () => {
  const { folder, logAt } = setUp('2024-05-01T12:00', { maxBytes: 3, backupCount: 3 });
  for (let n = 0; n <= 10; n++) logAt('2024-05-01T13:00', `${n}`);
  logAt('2024-05-02T13:00', 'next');
  expect(filesIn(folder)).toEqual({
    'app.log.2024-05-01.8': '8\n',
    'app.log.2024-05-01.9': '9\n',
    'app.log.2024-05-01.10': '10\n',
    'app.log': 'next\n',
  });
});

it('rolls once when two handlers cross midnight', () => {
  const first = setUp('2024-05-01T12:00');
  const second = setUp('2024-05-01T12:00', {}, first.folder);
  for (const day of [1, 2, 3])
    for (const { logAt } of day === 3 ? [second, first] : [first, second])
      logAt(`2024-05-0${day}T13:00`, `${day}`);
  expect(filesIn(first.folder)).toEqual({
    'app.log.2024-05-01': '1\n1\n',
    'app.log.2024-05-02': '2\n2\n',
    'app.log': '3\n3\n',
  });
});

it('takes a fraction of an hour, if it makes whole seconds', () => {
  const { folder, logAt } = setUp('2024-05-01T10:00', { when: 'h', interval: 0.5 });
  for (const time of ['10:00', '10:29', '10:30', '11:00']) logAt(`2024-05-01T${time}`, time);
  expect(filesIn(folder)).toEqual({
    'app.log.2024-05-01_10': '10:00\n10:29\n',
    'app.log.2024-05-01_10.1': '10:30\n',
    'app.log': '11:00\n',
  });
  expect(setUp('2024-05-01', { when: 'H', interval: 1.1 }).handler.interval).toBe(3960);
  for (const [when, interval] of [
    ['S', 0.5],
    ['M', 0.001],
    ['H', 0],
    ['midnight', 0.5],
    ['month', 1.5],
  ])
    expect(() => setUp('2024-05-01', { when, interval })).toThrow(`interval cannot be ${interval}`);
});

it('keeps an assigned rolloverAt when it opens its file late', () => {
  const { folder, handler, logAt } = setUp('2024-05-01T10:00', { delay: true });
  handler.rolloverAt = +new Date('2024-05-09T00:00') / 1000;
  for (const day of [1, 2, 3]) logAt(`2024-05-0${day}T11:00`);
  expect(filesIn(folder)).toEqual({ 'app.log': 'x\nx\nx\n' });
});

it('lets no empty file push a backup out, unless doRollover is called', () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'app.log.2024-04-01'), 'old\n');
  const { logAt, handler } = setUp('2024-05-01T12:00', { backupCount: 1 }, folder);
  logAt('2024-05-03T12:00', 'new');
  expect(filesIn(folder)).toEqual({ 'app.log.2024-04-01': 'old\n', 'app.log': 'new\n' });
  handler.doRollover();
  handler.doRollover();
  expect(Object.values(filesIn(folder))).toEqual(['', '']);
});

it('goes on rotating daily after the clock has jumped 400 days ahead and back', () => {
  const { folder, logAt } = setUp('2024-05-01T12:00');
  for (const time of [
    '2024-05-01T13:00',
    '2025-06-05T12:00',
    '2024-05-01T14:00',
    '2024-05-02T12:00',
    '2024-05-03T12:00',
  ])
    logAt(time, time.slice(0, 10));
  expect(filesIn(folder)).toMatchObject({ 'app.log.2024-05-02': '2024-05-02\n', 'app.log': '2024-05-03\n' });
});

it('lets no backup from a clock that was ahead outlast the newer ones', () => {
  const { folder, logAt } = setUp('2024-05-01T12:00', { backupCount: 2 });
  for (const day of ['05', '06', '07']) logAt(`2025-06-${day}T12:00`);
  for (const day of ['01', '02', '03']) logAt(`2024-05-${day}T14:00`);
  expect(readdirSync(folder).sort()).toEqual(['app.log', 'app.log.2024-05-01', 'app.log.2024-05-02']);
});

it('keeps the folder within maxTotalBytes as the file grows', () => {
  const { folder, logAt } = setUp('2024-05-01T12:00', { maxTotalBytes: 30 });
  for (const day of [1, 2, 3]) logAt(`2024-05-0${day}T13:00`, 'x'.repeat(9));
  expect(readdirSync(folder)).toHaveLength(3);
  logAt('2024-05-03T14:00', 'x');
  expect(readdirSync(folder).sort()).toEqual(['app.log', 'app.log.2024-05-02']);
});

it.each([{ backupCount: 1 }, { maxAgeDays: 3 }])(
  'is not misled by a clock that is behind for one line: %j',
  (options) => {
    const { folder, logAt } = setUp('2024-05-19T12:00', options);
    for (const day of [19, 20, 10, 20]) logAt(`2024-05-${day}T13:00`, `${day}`);
    expect(filesIn(folder)).toEqual({ 'app.log.2024-05-19': '19\n', 'app.log': '20\n10\n20\n' });
    for (const day of [10, 21]) logAt(`2024-05-${day}T13:00`, `${day}`);
    expect(filesIn(folder)).toMatchObject({ 'app.log.2024-05-20': '20\n10\n20\n10\n', 'app.log': '21\n' });
  },
);

it('is not misled by a clock that is behind at the start', () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'app.log'), '20\n');
  utimesSync(join(folder, 'app.log'), new Date('2024-05-20T12:00'), new Date('2024-05-20T12:00'));
  const { logAt } = setUp('2024-05-10T12:00', { maxAgeDays: 3 }, folder);
  for (const day of [10, 20, 21]) logAt(`2024-05-${day}T13:00`, `${day}`);
  expect(filesIn(folder)).toEqual({ 'app.log.2024-05-20': '20\n10\n20\n', 'app.log': '21\n' });
});

it.each([{ backupCount: 1 }, { maxAgeDays: 3 }])(
  'keeps a file just written that gets a false date: %j',
  (options) => {
    const { folder, logAt } = setUp('2024-05-10T12:00', options);
    writeFileSync(join(folder, 'app.log.2024-05-19'), '');
    logAt('2024-05-10T12:00', 'today');
    utimesSync(join(folder, 'app.log'), new Date('2024-05-20T12:00'), new Date('2024-05-20T12:00'));
    logAt('2024-05-20T12:01');
    expect(filesIn(folder)).toMatchObject({ 'app.log.2024-05-10': 'today\n' });
  },
);

/** The middle of this second. A file's time just before a second's end counts as the next second. */
const midSecond = () => Math.floor(vi.getRealSystemTime() / 1000) * 1000 + 500;

/** Runs a script that logs once, at each step. Returns how many lines each file has, the live one last. */
function restarts(options, stepSeconds, count, start = midSecond()) {
  const folder = tempFolder();
  for (let run = 0; run < count; run++) {
    const now = new Date(start + 1000 * stepSeconds * run);
    const { log, handler } = setUp(now, { utc: true, ...options }, folder);
    log.info('x');
    handler.close();
    utimesSync(join(folder, 'app.log'), now, now);
  }
  const [live, ...backups] = Object.values(filesIn(folder)).map((text) => text.length / 2);
  return [...backups, live];
}

function setBirthtime(birthtimeMs) {
  const real = fs.statSync;
  const spy = vi.spyOn(fs, 'statSync').mockImplementation((file, options) => {
    const stats = real(file, options);
    return stats && Object.assign(stats, { birthtimeMs });
  });
  onTestFinished(() => spy.mockRestore());
}

it.each([
  [{ when: 'S', interval: 4 }, 1],
  [{ when: 'D', interval: 4 }, 86_400],
  [{ when: 'midnight', interval: 4 }, 86_400],
])("counts %j from the file's start, across restarts", (options, stepSeconds) => {
  const start = midSecond();
  setBirthtime(start);
  expect(restarts(options, stepSeconds, 7, start)).toEqual([4, 3]);
});

it('rotates once a period across restarts where files have no creation time', () => {
  setBirthtime(0);
  expect(restarts({ when: 'H', interval: 4 }, 3600, 13).slice(1, 3)).toEqual([4, 4]);
});

it('makes a deleted file again for buffered lines whose period is over', () => {
  const { folder, logAt, handler } = setUp('2024-05-01T12:00', { bufferSize: 1000 });
  logAt('2024-05-01T23:59:58', 'late');
  rmSync(join(folder, 'app.log'));
  vi.setSystemTime(new Date('2024-05-02T00:00:01'));
  handler.flush();
  expect(filesIn(folder)).toEqual({ 'app.log': 'late\n' });
});
