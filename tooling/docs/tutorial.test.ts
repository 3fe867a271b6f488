// Runs the tutorial's finished service, from the page's own blocks.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from '../support/config.ts';
import { ROOT } from '../support/repository.ts';
import { freePort, httpServer, until } from '../support/servers.ts';
import { LOGGING_FILE, SERVICE, tutorialBlocks } from './tutorial-service.ts';

const [, , RULE] = tutorialBlocks('yaml');
// The page says that its samples run as plain JavaScript.
const project = () => folderWith({ 'server.mjs': SERVICE, 'logging.yaml': LOGGING_FILE });

async function start(cwd: string, variables = {}) {
  const PORT = String(await freePort());
  const env = { ...process.env, FORCE_COLOR: '0', NO_COLOR: undefined, PORT, ...variables };
  const child = spawn(process.execPath, ['server.mjs'], { cwd, env, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  let printed = '';
  child.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  await until(() => printed.includes('listening'));
  let orders = 0;
  async function order(item: string, tenant = 'acme'): Promise<void> {
    const headers = { 'x-tenant': tenant, 'x-request-id': `r-${++orders}` };
    await (await fetch(`http://127.0.0.1:${PORT}/orders/${item}`, { method: 'POST', headers })).text();
    await until(() => printed.split('request finished').length > orders);
  }
  return { child, order, printed: () => printed };
}

it('prints pretty lines in development, and takes a rule for one customer while it runs', async () => {
  const folder = project();
  const { order, printed } = await start(folder);
  await order('tea');
  await order('unicorn');
  expect(printed()).toMatch(/INFO +shop\.orders +order placed +requestId=r-1 .* paymentToken=\[REDACTED\]/);
  expect(printed()).toMatch(/ERROR +shop\.http +request failed.*\n +Error: the warehouse does not answer/);
  expect(printed()).not.toContain('checking the stock');

  appendFileSync(join(folder, 'logging.yaml'), RULE);
  await expect.poll(() => order('tea').then(printed), { timeout: 30_000 }).toContain('checking the stock');
  await order('tea', 'globex');
  expect(printed()).not.toMatch(/checking the stock.*globex/);
});

it('turns up one logger by LOG_LEVEL', async () => {
  const { order, printed } = await start(project(), { LOG_LEVEL: 'info,shop.orders=debug' });
  await order('tea');
  expect(printed()).toContain('checking the stock');
});

it('writes JSON in production, and ships it after an outage and SIGKILL', async () => {
  const [folder, port] = [project(), await freePort()];
  const production = { LOG_PROFILE: 'production', LOGS_URL: `http://127.0.0.1:${port}/v1/logs` };
  const { child, order, printed } = await start(folder, production);
  await order('tea');
  const shown = JSON.parse(tutorialBlocks('json')[0]);
  expect(JSON.parse(printed().split('\n')[1])).toEqual({ ...shown, time: expect.any(String) });
  child.kill('SIGKILL');
  await once(child, 'exit');

  const collector = await httpServer({ port });
  onTestFinished(() => collector.close());
  await start(folder, production);
  const shipped = () => collector.received.map(({ body }) => body).join();
  await until(() => shipped().includes('order placed'));
  expect(shipped()).toContain('{"key":"service.name","value":{"stringValue":"shop"}}');
  expect(shipped()).not.toContain('tok-4242');
});

it('is checked and explained by the commands that the page gives', () => {
  const cwd = project();
  const runs = [
    ...tutorialBlocks('sh')
      .join('')
      .matchAll(/^npx log-config (.*)/gm),
  ].map(([, args]) =>
    spawnSync(process.execPath, [join(ROOT, 'packages/config/bin/log-config.js'), ...args.split(' ')], {
      cwd,
      encoding: 'utf8',
    }),
  );
  expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual([
    [0, ''],
    [0, ''],
  ]);
  expect(runs[1].stdout).toContain("DEBUG on 'shop.orders' is dropped");
});
