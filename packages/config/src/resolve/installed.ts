import Module from 'node:module';
import { join } from 'node:path';
import { fs } from '../base/fs.ts';

/** Where the application's own packages are found from: the entry script, and the working folder. */
export const APPLICATION: (() => string)[] = [
  () => fs.realpathSync(process.argv[1] ?? ''),
  () => join(process.cwd(), 'index.js'),
];

/** The file that `require` would find from the file that `from` gives, and that `require`. Nothing is loaded. */
export function findInstalled(
  specifier: string,
  from: () => string,
): { load?: NodeJS.Require; path?: string; error?: unknown } {
  try {
    // Jest gives an import of this module a `createRequire` for its sandbox, and webpack warns of a direct call.
    const load: NodeJS.Require = Reflect.apply(Module.createRequire, Module, [from()]);
    // With no node_modules in reach, Bun would download whatever has that name on the registry.
    if (process.versions.bun && !load.resolve.paths(specifier)?.some((each) => fs.existsSync(each)))
      return {};
    return { load, path: load.resolve(specifier) };
  } catch (error) {
    return { error };
  }
}
