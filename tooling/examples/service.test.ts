import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { tempFolder } from '../support/folder.ts';

it('runs the example service of `npm start`', () => {
  const LOG_FILE = join(tempFolder(), 'service.log');
  const main = fileURLToPath(new URL('../dist/examples/service/main.js', import.meta.url));
  const env = { ...process.env, LOG_FILE, FORCE_COLOR: '0', NO_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--enable-source-maps', main], {
    env,
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect([status, stderr]).toEqual([0, '']);
  const text = readFileSync(LOG_FILE, 'utf8');
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ level }) => level === 'DEBUG')).toMatchObject([
    { requestId: 'r-1', tenant: 'acme', user: { password: '[REDACTED]' } },
  ]);
  expect(lines.find(({ error }) => error)).toMatchObject({
    requestId: 'r-3',
    error: { cause: { code: 'ECONNRESET' } },
  });
  expect(lines.find(({ logger }) => logger === 'shop.worker')).toMatchObject({ pages: 31 });
  expect(stdout).toMatch(
    /shop\.db +looked up user 1.*service[\\/]db\.ts:\d+.*Caused by.*DEBUG on 'shop\.db'/s,
  );
  expect(stdout).toContain(LOG_FILE);
  expect(stdout + text).not.toMatch(/correct horse|hunter2|token=/);
});
