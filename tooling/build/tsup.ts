import type { Options } from 'tsup';

// esbuild writes a class that mentions itself as `var A = class _A`, and reports would then say `_A`.
// Its `keepNames` would mend that, but keeps unused classes in users' bundles.
function dropInnerClassNames(code: string): string {
  let result = code;
  for (const [, name] of code.matchAll(/^(?:var|const) (\w+) = class _\1\b/gm)) {
    result = result
      .replace(`= class _${name} `, '= class ')
      .replace(new RegExp(`\\b_${name}\\b`, 'g'), `${name}`);
  }
  return result;
}

/** The build that every published package shares: ESM, CommonJS and types. */
export function library(entry: Record<string, string>, more: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    clean: true,
    // A package's entries share chunks, so they hold one copy of each class. With `treeshake`, Rollup makes
    // the CommonJS chunks and leaves class syntax alone.
    splitting: true,
    treeshake: true,
    // Deno and bundlers need the `node:` prefix.
    removeNodeProtocol: false,
    plugins: [{ name: 'class-names', renderChunk: (code) => ({ code: dropInnerClassNames(code) }) }],
    ...more,
  };
}
