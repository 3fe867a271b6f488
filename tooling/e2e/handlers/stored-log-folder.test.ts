// The fixture is a log folder of format 1, as a real process left it. It logged 0 to 109 to two files, and was
// killed in a rollover, with the lock held and a backup of each file uncompressed. Never write it again.
import { cpSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { RotatingFileHandler, TimedRotatingFileHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { loggerWith } from '../../support/handlers.ts';
import { filesIn } from '../../support/log-folder.ts';

const OPTIONS = { maxBytes: 100, backupCount: 50, compress: true };
const lines = (from, to) => Array.from({ length: to - from }, (_, i) => `${from + i}\n`).join('');

function storedFolder() {
  const folder = tempFolder();
  cpSync(new URL('fixtures/log-folder-v1', import.meta.url), folder, { recursive: true });
  // Git keeps no times, and the lock of an owner on another machine is broken by its age.
  const lock = join(folder, '.sized.txt.lock');
  utimesSync(join(lock, readdirSync(lock)[0]), 0, 0);
  return folder;
}

async function logOn(handler) {
  const { log, errors } = loggerWith(handler);
  for (let i = 110; i < 130; i++) log.info(String(i));
  await handler.close();
  expect(errors).toEqual([]);
}

it('breaks the lock, fills the gap and carries the numbered backups on', async () => {
  const folder = storedFolder();
  await logOn(new RotatingFileHandler({ filename: join(folder, 'sized.txt'), ...OPTIONS }));
  const files = Object.entries(filesIn(folder)).filter(([name]) => name.includes('sized'));
  expect(Object.fromEntries(files)).toEqual({
    'sized.txt.4.gz': lines(0, 36),
    'sized.txt.3.gz': lines(36, 69),
    'sized.txt.2.gz': lines(69, 101),
    'sized.txt.1.gz': lines(101, 125),
    'sized.txt': lines(125, 130),
  });
});

it('takes the dated backups for its own, to compress and to remove', async () => {
  const folder = storedFolder();
  const options = { filename: join(folder, 'timed.txt'), when: 'D', utc: true, ...OPTIONS };
  const counting = new TimedRotatingFileHandler({ ...options, backupCount: 1 });
  expect(counting.getFilesToDelete()).toHaveLength(2);
  await counting.close();

  await logOn(new TimedRotatingFileHandler(options));
  rmSync(join(folder, '.sized.txt.lock'), { recursive: true });
  const files = Object.entries(filesIn(folder)).filter(([name]) => name.includes('timed'));
  expect(Object.fromEntries(files)).toMatchObject({
    'timed.txt.2026-12-31.gz': lines(0, 36),
    'timed.txt.2026-12-31.1.gz': lines(36, 69),
    'timed.txt.2026-12-31.2.gz': lines(69, 101),
    'timed.txt': lines(125, 130),
  });
  expect(files.filter(([, text]) => text === lines(101, 125))).toHaveLength(1);
});
