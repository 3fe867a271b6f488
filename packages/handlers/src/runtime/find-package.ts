import { fs } from './fs.ts';

/** The file of an installed dependency, found in a way that bundlers leave alone; undefined if it is absent. */
export function findPackage(name: string): string | undefined {
  try {
    const { createRequire } = process.getBuiltinModule('node:module');
    const load = createRequire(typeof __filename === 'string' ? __filename : import.meta.url);
    // With no node_modules in reach, Bun would download the package's newest release.
    if (process.versions.bun && !load.resolve.paths(name)?.some((folder) => fs.existsSync(folder)))
      return undefined;
    return load.resolve(name);
  } catch {
    return undefined;
  }
}
