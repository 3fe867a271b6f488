// Copies the built packages into dist/, which is the content of @log/all: npm installs only the root of
// a git repository. They lie side by side there, which is where config looks for the handlers.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importCoreFromUmbrella } from './specifiers.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));

rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const name of readdirSync(join(root, 'packages'))) {
  const [from, to] = [join(root, 'packages', name), join(root, 'dist', name)];
  if (!existsSync(join(from, 'package.json'))) continue;
  const { files, type, version, sideEffects, exports, imports } = JSON.parse(
    readFileSync(join(from, 'package.json')),
  );
  for (const part of files)
    if (existsSync(join(from, part))) cpSync(join(from, part), join(to, part), { recursive: true });
  const manifest = { name: `@log/${name}`, version, type, sideEffects, exports, imports };
  writeFileSync(join(to, 'package.json'), JSON.stringify(manifest, null, 2));
  if (name === 'core') continue;
  for (const file of readdirSync(join(to, 'dist'), { recursive: true })) {
    const path = join(to, 'dist', file);
    if (/\.c?[jt]s$/.test(file))
      writeFileSync(path, importCoreFromUmbrella(path, readFileSync(path, 'utf8')));
  }
}
