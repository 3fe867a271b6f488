// Builds the application of docs/recipes/nextjs.md, and runs it far from where it was built.
import { spawn } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { BLOCKS } from '../docs/pages.ts';
import { testedRelease } from '../docs/versions.ts';
import { freePort } from '../support/servers.ts';
import { install, packCheckout, run, SLOW_MS, tarball, write } from './outside.ts';

const files = {
  ...Object.fromEntries(
    BLOCKS.filter(({ page }) => page === 'docs/recipes/nextjs.md').map(({ code }) => [
      code.split(/[ \n]/)[1],
      code,
    ]),
  ),
  'app/layout.js':
    'export default function Layout({ children }) { return <html><body>{children}</body></html>; }',
  'app/api/broken/route.js': "export function GET() { throw new Error('on purpose'); }",
  // On a build server, Next.js warns if this folder is missing.
  '.next/cache/empty': '',
};

it('logs from the proxy, a server component and a route handler in a standalone build', {
  timeout: SLOW_MS,
}, async () => {
  const release = await packCheckout();
  const ours = ['core', 'handlers', 'config'].map((name) => tarball(release, name));
  const built = write(files, await install(...ours, testedRelease('next'), 'react@19', 'react-dom@19'));
  const output = await run(built, 'env', 'NEXT_TELEMETRY_DISABLED=1', 'node_modules/.bin/next', 'build');
  expect(output).not.toMatch(/deprecat|warning|⚠/i);
  const moved = write({});
  cpSync(join(built, '.next/standalone'), moved, { recursive: true });
  rmSync(built, { recursive: true });

  const port = await freePort();
  const env = { ...process.env, PORT: `${port}`, HOSTNAME: '127.0.0.1', NEXT_TELEMETRY_DISABLED: '1' };
  const server = spawn(process.execPath, ['server.js'], {
    cwd: moved,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => server.kill('SIGKILL'));
  let printed = '';
  server.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  await expect.poll(() => printed, { timeout: 60_000 }).toContain('Ready');
  const statuses = [];
  for (const path of ['/', '/api/orders', '/api/broken'])
    statuses.push((await fetch(`http://127.0.0.1:${port}${path}`)).status);
  expect(statuses).toEqual([200, 200, 500]);

  const lines = () => printed.match(/^\{"time.*\}$/gm)?.map((line) => JSON.parse(line)) ?? [];
  await expect.poll(() => lines().length, { timeout: 10_000 }).toBe(6);
  const [home, page, api, orders, , failure] = lines();
  expect([home, api]).toMatchObject([
    { path: '/', requestId: expect.any(String) },
    { path: '/api/orders', requestId: expect.any(String) },
  ]);
  expect([page, orders]).toMatchObject([
    { logger: 'shop.page', requestId: home.requestId },
    { logger: 'shop.orders', requestId: api.requestId },
  ]);
  expect(failure).toMatchObject({ level: 'ERROR', route: '/api/broken', error: { message: 'on purpose' } });
});
