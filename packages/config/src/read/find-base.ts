import { dirname, isAbsolute, join, resolve } from 'node:path';
import { refusal, show } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import { APPLICATION, findInstalled } from '../resolve/installed.ts';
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
  for (const from of [...own, ...APPLICATION]) {
    const found = findInstalled(name, from);
    if (Object(found.error).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED')
      throw refusal(`the package does not export ${show(name)}; add it to "exports" in its package.json`);
    if (!found.path || !isAbsolute(found.path)) continue;
    if (/\.(?:[cm]?[jt]s|node)$/.test(found.path))
      throw refusal(`${show(name)} is a program, and is never run; name a file in it, such as base.yaml`);
    return { file: found.path, path: found.path };
  }
  throw Object.assign(
    new Error(`there is no file ${show(file)}, and no installed package has ${show(name)}`),
    {
      code: 'MODULE_NOT_FOUND',
    },
  );
}
