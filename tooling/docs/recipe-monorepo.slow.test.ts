// Installs the workspaces of docs/recipes/monorepo.md, and runs both services.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packCheckout, run, SLOW_MS, tarball, write } from '../install/outside.ts';
import { blocksOf, filesOf, parseLines, start } from './recipe-files.ts';

it('gives two services one policy, and each its own level', { timeout: SLOW_MS }, async () => {
  const release = await packCheckout();
  const ours = ['core', 'handlers', 'config'].map((name) => [
    `@log/${name}`,
    `file:${tarball(release, name)}`,
  ]);
  const service = (name) =>
    JSON.stringify({ name, dependencies: { '@acme/logging': '*', ...Object.fromEntries(ours) } });
  const files = filesOf('monorepo');
  const folder = write({
    ...files,
    'package.json': '{ "workspaces": ["packages/*", "services/*"] }',
    'packages/logging/package.json': '{ "name": "@acme/logging", "version": "1.0.0" }',
    'services/orders/package.json': service('orders'),
    'services/billing/package.json': service('billing'),
    'services/billing/server.mjs': files['services/orders/server.mjs'],
  });
  await run(folder, 'npm', 'install');

  const linesOf = async (name) => {
    const env = { LOG_PROFILE: 'production', LOG_LEVEL: '' };
    const started = start(folder, [process.execPath, `services/${name}/server.mjs`], env);
    expect(await started.ended).toBe(0);
    return [parseLines(started.stdout), parseLines(started.stderr)];
  };
  const failed = [{ level: 'ERROR', message: 'payment failed' }];
  expect(await linesOf('orders')).toMatchObject([[{ level: 'DEBUG' }, { iban: '[REDACTED]' }], failed]);
  expect(await linesOf('billing')).toMatchObject([[], failed]);

  const [checks] = blocksOf('recipes/monorepo', 'sh');
  for (const name of ['orders', 'billing'])
    expect(await run(join(folder, 'services', name), 'sh', '-ec', checks.code)).toMatch(
      /PrettyFormatter.*overrides.production.*JsonFormatter/s,
    );
});
