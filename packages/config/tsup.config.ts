import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { commonJs, esModules, esTypes, importAs, library, types } from '../../tooling/build/library.ts';

const index = 'src/index.ts';

// The Node build of `yaml` calls require('process'), which throws in an esbuild bundle with ESM output, and
// the package's exports hide its ES build there. So our code imports `#yaml`: the installed package under
// Node, and for bundlers, which set the `module` condition, a copy of the ES build in a file of its own.
const yaml = dirname(createRequire(join(process.cwd(), 'package.json')).resolve('yaml/package.json'));
const parsers = { noExternal: ['yaml'], esbuildPlugins: [importAs(/^yaml$/, '#yaml')], treeshake: false };
const parsersAs = (path: string) => ({ esbuildPlugins: [importAs(/^\.\/parsers\.ts$/, path)] });
const licence = `/*! A copy of the yaml package.\n${readFileSync(join(yaml, 'LICENSE'), 'utf8')}*/`;

export default library(
  [
    esModules({ index, cli: 'src/cli/main.ts' }, parsersAs('#parsers')),
    commonJs({ index }, parsersAs('./parsers.cjs')),
    // `treeshake` would hide each `require` from bundlers.
    commonJs({ parsers: 'src/read/parsers.ts' }, parsers),
    esModules({ 'loaded-parsers': 'src/read/loaded-parsers.ts' }),
    esModules(
      { 'yaml-for-bundlers': join(yaml, 'browser/dist/index.js') },
      { footer: { js: licence }, sourcemap: false },
    ),
    types({ index }),
  ],
  {
    ...esTypes({ index }),
    // Jest 29's jsdom sets neither condition, and would get the package's ES build, which it cannot run.
    'yaml-by-path.cjs':
      "module.exports = require(require.resolve('yaml/package.json').replace(/package.json$/, 'dist'));",
  },
);
