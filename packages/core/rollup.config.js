// docs/architecture.md, "The build", says why core's code is not built with tsup.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from 'esbuild';

export const ENTRIES = {
  index: 'src/index.ts',
  extend: 'src/extend.ts',
  testing: 'src/testing/index.ts',
  lite: 'src/lite.ts',
};
const { imports } = JSON.parse(readFileSync('package.json', 'utf8'));
const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } };

// The entries take their names from one module. Each file costs time at import, and V8 can treat a name as a
// constant only inside the module that declares it.
const manualChunks = (id) =>
  /[\\/]src[\\/]((index|extend|lite)\.ts|testing[\\/][^\\/]+)$/.test(id) ? undefined : 'core';

/** ES modules and CommonJS. `condition` picks among the package's `#imports`. */
function build(input, condition, dir) {
  const typescript = {
    name: 'typescript',
    resolveId: (id) => (id.startsWith('#') ? resolve(imports[id][condition]) : null),
    transform: (source, sourcefile) =>
      transform(source, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile, tsconfigRaw }),
  };
  const as = (format, extension) => ({
    dir,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name]-[hash].${extension}`,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks,
    sourcemap: true,
  });
  return {
    input,
    external: /^node:/,
    plugins: [typescript],
    treeshake: { moduleSideEffects: 'no-external' },
    output: [as('es', 'js'), as('cjs', 'cjs')],
  };
}

export default [
  build(ENTRIES, 'default', 'dist'),
  build({ index: ENTRIES.index, extend: ENTRIES.extend }, 'browser', 'dist/browser'),
];
