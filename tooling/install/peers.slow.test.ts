import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { manifestOf, PACKAGES } from '../support/repository.ts';
import { install, packCheckout, run, SLOW_MS, tarball } from './outside.ts';

/** Each is older than its adapter needs. */
const PINNED = { '@opentelemetry/api': '1.0.4', fastify: '4.29.1', hono: '4.6.0' };

it('installs into a project that pins old versions of the optional peers', { timeout: SLOW_MS }, async () => {
  expect(Object.keys(manifestOf('integrations').peerDependenciesMeta)).toEqual(Object.keys(PINNED));
  const release = await packCheckout();
  const folder = await install('--save-exact', ...Object.entries(PINNED).map((pin) => pin.join('@')));
  const output = await run(folder, 'npm', 'install', ...PACKAGES.map((name) => tarball(release, name)));
  expect(output).not.toContain('ERESOLVE');
  for (const [name, version] of Object.entries(PINNED))
    expect(JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version).toBe(
      version,
    );
  expect(await run(folder, 'node', '-p', "typeof require('@log/integrations/http').requestLogger")).toBe(
    'function\n',
  );
});
