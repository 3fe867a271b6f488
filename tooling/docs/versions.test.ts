import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { manifestOf, ROOT } from '../support/repository.ts';
import { VERSIONS } from './versions.ts';

/** Their tests install the release that the table names. */
const INSTALLED_BY_TESTS = [
  '@sentry/node',
  'next',
  'pm2',
  'webpack',
  '@rspack/core',
  'vite',
  'jest',
  'vitest',
];

const read = (...path) => JSON.parse(readFileSync(join(ROOT, ...path, 'package.json'), 'utf8'));

/** Each package's major and minor versions, under whatever alias it is installed. */
const installed = new Map();
for (const folder of ['tooling', 'packages/integrations']) {
  for (const alias of Object.keys(read(folder).devDependencies)) {
    const { name, version } = read(folder, 'node_modules', alias);
    installed.set(name, new Set(installed.get(name)).add(version.split('.', 2).join('.')));
  }
}

it('names the versions that are installed', () => {
  const listed = [...VERSIONS].filter(([name]) => !INSTALLED_BY_TESTS.includes(name));
  expect(Object.fromEntries(listed.map(([name, versions]) => [name, new Set(versions)]))).toEqual(
    Object.fromEntries(listed.map(([name]) => [name, installed.get(name)])),
  );
});

it('has a row for each optional peer, and for what tests install', () => {
  const peers = Object.keys(manifestOf('integrations').peerDependenciesMeta);
  expect([...VERSIONS.keys()]).toEqual(expect.arrayContaining([...peers, ...INSTALLED_BY_TESTS]));
});
