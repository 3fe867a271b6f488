import { dirname, isAbsolute, join, resolve } from 'node:path';
import { refusal, show } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import { APPLICATION, findInstalled, type Installed } from '../resolve/installed.ts';
import { pathOf } from './read-config.ts';
import type { Source } from './source.ts';

/**
 * The file that `extends` names in `source`: a path from that file's folder, or else a file of a package. `file` is
 * its name in messages.
 */
export function findBase(written: string, source: Source): { file: string; path: string } {
  const name = pathOf(written);
  const path = resolve(dirname(source.path ?? ''), name);
  const file = isAbsolute(name) ? name : join(dirname(source.file ?? ''), name);
  if (source.files.exists(path)) return { file, path };
  if (isAbsolute(name) || name.startsWith('.')) throw refusal(`there is no file ${show(file)}`);
  // A mounted file, as in Kubernetes, has no node_modules above it, so the application's packages count too.
  const own = source.path === undefined ? [] : [() => fs.realpathSync(source.path as string)];
  const searches = [...own, ...APPLICATION];
  for (const found of searches.flatMap((from) => lookUp(name, from, source))) {
    if (Object(found.error).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')
      throw refusal(`the package does not export ${show(name)}; add it to "exports" in its package.json`);
    if (!found.path || !isAbsolute(found.path)) continue;
    if (/\.(?:[cm]?[jt]s|node)$/.test(found.path))
      throw refusal(`${show(name)} is a program, and is never run; name a file in it, such as base.yaml`);
    return { file: found.path, path: found.path };
  }
  const error = new Error(`there is no file ${show(file)}, and no installed package has ${show(name)}`);
  // The code makes `watch` try again, since no one path shows when the package is installed.
  throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
}

/**
 * `require` keeps for ever where a link has led, and pnpm upgrades a package by moving its link. So the search starts
 * in the package's folder of today, if there is one, and its package.json is watched.
 */
function lookUp(name: string, from: () => string, source: Source): Installed[] {
  const usual = findInstalled(name, from);
  const [, packageName = '', inside] = /^((?:@[^/]+\/)?[^/]*)(.*)/s.exec(name) ?? [];
  const manifest = usual.load?.resolve
    .paths(name)
    ?.map((folder) => join(folder, packageName, 'package.json'))
    .find((path) => fs.existsSync(path));
  if (!manifest) return [usual];
  source.files.read(manifest);
  const within = (): string => fs.realpathSync(manifest);
  return [findInstalled(name, within), findInstalled(`.${inside || '/'}`, within), usual];
}
