import { code, library, types } from '../../tooling/build/library.ts';

const ENTRIES = {
  index: 'src/index.ts',
  extend: 'src/extend.ts',
  testing: 'src/testing/index.ts',
  lite: 'src/lite.ts',
};
const { index, extend } = ENTRIES;

// The entries take their names from one module. Each file costs time at import, and V8 can treat a name as a
// constant only inside the module that declares it.
const manualChunks = (id: string): string | undefined =>
  /[\\/]src[\\/]((index|extend|lite)\.ts|testing[\\/][^\\/]+)$/.test(id) ? undefined : 'core';

export default library(
  code(ENTRIES, { output: { manualChunks } }),
  code({ index, extend }, { condition: 'browser', output: { dir: 'dist/browser', manualChunks } }),
  types(ENTRIES),
);
