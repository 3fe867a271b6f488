import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import type { Options } from 'tsup';

type Entries = Record<string, string>;

/** A package's builds, into an emptied dist/, with `files` beside them. They run at once, so none may empty it. */
export function library(builds: Options[], files: Record<string, string>): Options[] {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  for (const [name, text] of Object.entries(files)) writeFileSync(`dist/${name}`, `${text}\n`);
  return builds;
}

const SHARED: Options = { target: 'es2022', removeNodeProtocol: false, sourcemap: true };

/** ES modules. Code that several entries share goes into chunks. */
export function esModules(entry: Entries, options?: Options): Options {
  return { ...SHARED, entry, format: 'esm', ...options };
}

/** CommonJS, one file for each entry. */
export function commonJs(entry: Entries, options?: Options): Options {
  return {
    ...SHARED,
    entry,
    format: 'cjs',
    // With this, exports are plain properties that a test can replace, and a lone default export is the module.
    treeshake: true,
    // CommonJS has `__filename`, and a stand-in for `import.meta.url` would be wrong inside a user's bundle.
    define: { 'import.meta.url': 'undefined' },
    ...options,
  };
}

/** The CommonJS declarations. */
export function types(entry: Entries): Options {
  return { entry, format: 'cjs', dts: { only: true } };
}

/**
 * The ES declarations, which only point at the CommonJS ones. With two sets, TypeScript would take a Logger
 * from `import` and a Logger from `require` for different classes.
 */
export function esTypes(entry: Entries): Record<string, string> {
  return Object.fromEntries(
    Object.keys(entry).map((name) => [`${name}.d.ts`, `export * from './${name}.cjs';`]),
  );
}

/** Leaves the imports that match out of the build, and gives them another path. */
export function importAs(filter: RegExp, path: string): Plugin {
  return {
    name: 'import-as',
    setup: (build) => build.onResolve({ filter }, () => ({ path, external: true, sideEffects: false })),
  };
}
