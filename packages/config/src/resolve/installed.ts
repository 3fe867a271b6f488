import Module from 'node:module';
import { join } from 'node:path';
import { fs } from '../base/fs.ts';

/** Where the application's own packages are found from: the entry script, and the working folder. */
export const APPLICATION: (() => string)[] = [
  () => fs.realpathSync(process.argv[1] ?? ''),
  () => join(process.cwd(), 'index.js'),
];

/** A `require`, and the file that it finds or the reason why it finds none. */
export interface Installed {
  load?: NodeJS.Require | undefined;
  path?: string;
  error?: unknown;
}

/** Looks for a file as `require` would from the file that `from` gives. Nothing is loaded. */
export function findInstalled(specifier: string, from: () => string): Installed {
  let load: NodeJS.Require | undefined;
  try {
    // Jest gives an import of this module a `createRequire` for its sandbox, and webpack warns of a direct call.
    load = Reflect.apply(Module.createRequire, Module, [from()]) as NodeJS.Require;
    // With no node_modules in reach, Bun would download whatever has that name on the registry.
    if (process.versions.bun && !load.resolve.paths(specifier)?.some((each) => fs.existsSync(each)))
      return {};
    return { load, path: load.resolve(specifier) };
  } catch (error) {
    return { load, error };
  }
}
