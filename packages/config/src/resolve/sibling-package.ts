import { dirname, join } from 'node:path';
import { fs } from '../base/fs.ts';
import type { Mapping } from '../base/mapping.ts';
import { APPLICATION, findInstalled } from './installed.ts';

interface Manifest {
  name: string;
  exports: Record<string, Record<'import' | 'require', { default: string }> | undefined>;
}

/** The application's copy of a package of ours, looked for from the entry script, the working folder and here. */
export function findSibling(folder: 'handlers' | 'integrations', entry = '.'): Mapping | undefined {
  // Undefined in the CommonJS build.
  const url: string | undefined = import.meta.url;
  const here = (): string => url ?? __filename;
  const installed = `@log/${folder}/package.json`;
  const searches: [from: () => string, specifier: string][] = [
    ...[...APPLICATION, here].map((from): [() => string, string] => [from, installed]),
    // In a checkout of the repository, the packages lie side by side.
    [here, `../../${folder}/package.json`],
  ];
  for (const [from, specifier] of searches) {
    const { load, path } = findInstalled(specifier, from);
    if (!load || !path) continue;
    const { name, exports }: Manifest = JSON.parse(fs.readFileSync(path, 'utf8'));
    const builds = name === `@log/${folder}` && exports[entry];
    if (!builds) continue;
    const build = (kind: 'import' | 'require'): string => join(dirname(path), builds[kind].default);
    return (url !== undefined && loadEsModule(load, build('import'))) || load(build('require'));
  }
  return undefined;
}

/** An ES module program has imported the ES build, and `instanceof` needs those same classes. */
function loadEsModule(load: NodeJS.Require, path: string): Mapping | undefined {
  if (!(process.features as { require_module?: boolean }).require_module) return undefined;
  try {
    return load(path);
  } catch {
    // It is still being imported, or the runtime cannot. The CommonJS build shares the same tree.
    return undefined;
  }
}
