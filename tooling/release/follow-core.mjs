// What changesets leaves undone after it has versioned core.
import { readFileSync, writeFileSync } from 'node:fs';

const urlOf = (folder) => new URL(`../../${folder}/package.json`, import.meta.url);
const read = (folder) => JSON.parse(readFileSync(urlOf(folder)));
const write = (folder, manifest) => writeFileSync(urlOf(folder), `${JSON.stringify(manifest, null, 2)}\n`);
const { version } = read('packages/core');

// It does not version the root of a workspace, which is @log/all.
write('.', { ...read('.'), version });

// The other packages are tested with this core, and may need what it has added.
for (const folder of ['packages/handlers', 'packages/config', 'packages/integrations']) {
  const manifest = read(folder);
  const peers = manifest.peerDependencies;
  peers['@log/core'] = peers['@log/core'].replace(/^>=\S+/, `>=${version}`);
  write(folder, manifest);
}
