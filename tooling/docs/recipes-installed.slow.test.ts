// The recipes for PM2 and Sentry, which are installed for these tests alone.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { install, SLOW_MS, write } from '../install/outside.ts';
import { closing } from '../support/handlers.ts';
import { ROOT } from '../support/repository.ts';
import { httpServer } from '../support/servers.ts';
import { filesOf, outputOf, parseLines } from './recipe-files.ts';
import { testedRelease } from './versions.ts';

let folder: string;
beforeAll(async () => {
  folder = await install('--ignore-scripts', testedRelease('pm2'), testedRelease('@sentry/node'));
  symlinkSync(join(ROOT, 'tooling/node_modules/@log'), join(folder, 'node_modules/@log'));
}, SLOW_MS);

it('PM2: instances share a file, and flush at a reload and a stop', { timeout: 120_000 }, async () => {
  const main = `import './logging.mjs';
    import { createServer } from 'node:http';
    import { getLogger, Handler } from '@log/core';
    const log = getLogger('shop');
    log.addHandler(new (class extends Handler { emit() {} flush() { log.info('flushed', { pid: process.pid }); } })());
    log.info('up');
    createServer().listen(0, '127.0.0.1');`;
  write({ ...filesOf('cluster'), 'main.mjs': main }, folder);
  const env = {
    PM2_HOME: write({}),
    // These turn off its checks for updates, and the agent of its monitoring service.
    PM2_DISCRETE_MODE: 'true',
    PM2_DISABLE_VERSION_CHECK: 'true',
    PM2_NO_INTERACTION: 'true',
  };
  const pm2 = (...args) => outputOf(folder, [process.execPath, 'node_modules/pm2/bin/pm2', ...args], env);
  const lines = () => parseLines(readFileSync(join(folder, 'logs/shop.log'), 'utf8'));
  const instancesThat = (said) =>
    lines().flatMap(({ message, instance }) => (message === said ? [instance] : []));
  const expectUp = (instances) =>
    expect.poll(() => instancesThat('up').sort(), { timeout: 30_000 }).toEqual(instances);
  try {
    await pm2('start', 'ecosystem.config.cjs');
    await expectUp(['0', '1']);
    await pm2('reload', 'shop');
    await expectUp(['0', '0', '1', '1']);
  } finally {
    await pm2('kill');
  }
  const pids = new Set(lines().flatMap(({ message, pid }) => (message === 'flushed' ? [pid] : [])));
  expect(pids.size).toBe(4);
});

it('Sentry: records become logs and errors become events, with breadcrumbs and without secrets', async () => {
  const { port, received } = closing(await httpServer());
  const main = `import { basicConfig, getLogger, RedactFilter, root, shutdown, withContext } from '@log/core';
    basicConfig({ level: 'DEBUG' });
    root.addFilter(new RedactFilter({ preset: 'secrets' }), { inherit: true });
    await import('./sentry.mjs');
    const { SECRET } = process.env;
    const log = getLogger('shop');
    log.debug('too low');
    log.info('charging %d', 5, { password: SECRET });
    const request = new Request('http://127.0.0.1/pay', { headers: { 'x-private': SECRET } });
    withContext({ requestId: 'r-1' }, () => log.error('failed', new TypeError('no postgres://kim:' + SECRET + '@db'), { request }));
    log.critical('out of stock');
    await shutdown();
    process.exit();`;
  write({ ...filesOf('sentry'), 'app.mjs': main }, folder);
  const env = { SENTRY_DSN: `http://key@127.0.0.1:${port}/1`, SECRET: 'hunter2' };
  await outputOf(folder, [process.execPath, 'app.mjs'], env);
  const events = received
    .flatMap(({ body }) => parseLines(body))
    .filter(({ tags }) => tags?.logger === 'shop');
  expect(events.toSorted((a, b) => a.level.localeCompare(b.level))).toMatchObject([
    {
      level: 'error',
      exception: { values: [{ type: 'TypeError', value: 'no postgres://kim:[REDACTED]@db' }] },
      extra: { message: 'failed', requestId: 'r-1', request: { method: 'GET', path: '/pay' } },
      breadcrumbs: [
        { category: 'shop', level: 'info', message: 'charging 5', data: { password: '[REDACTED]' } },
      ],
    },
    { level: 'fatal', message: 'out of stock' },
  ]);
  const logs = received
    .flatMap(({ body }) => parseLines(body))
    .flatMap(({ items = [] }) => items.filter(({ body }) => body));
  expect(logs).toMatchObject([
    {
      level: 'info',
      body: 'charging 5',
      attributes: { logger: { value: 'shop' }, password: { value: '[REDACTED]' } },
    },
    { level: 'error', body: 'failed', attributes: { requestId: { value: 'r-1' } } },
    { level: 'fatal', body: 'out of stock' },
  ]);
  expect(JSON.stringify(received)).not.toContain('hunter2');
});
