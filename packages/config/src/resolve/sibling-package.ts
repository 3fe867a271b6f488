import Module from 'node:module';
import { dirname, join } from 'node:path';
import { fs } from '../base/fs.ts';
import type { Mapping } from '../base/mapping.ts';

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
    [() => fs.realpathSync(process.argv[1] ?? ''), installed],
    [() => join(process.cwd(), 'index.js'), installed],
    [here, installed],
    // In a checkout of the repository, the packages lie side by side.
    [here, `../../${folder}/package.json`],
  ];
  for (const [from, specifier] of searches) {
    let load: NodeJS.Require;
    let path: string;
    try {
      // Jest gives an import of this module a `createRequire` for its sandbox, and webpack warns of a direct call.
      load = Reflect.apply(Module.createRequire, Module, [from()]);
      // With no node_modules in reach, Bun would download whatever has that name on the registry.
      if (process.versions.bun && !load.resolve.paths(specifier)?.some((each) => fs.existsSync(each)))
        continue;
      path = load.resolve(specifier);
    } catch {
      continue;
    }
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
