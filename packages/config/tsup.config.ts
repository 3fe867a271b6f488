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
const options = { esbuildPlugins: [importAs(/^\.\/parsers\.ts$/, './parsers.cjs')] };
const licence = `/*! A copy of the yaml package.\n${readFileSync(join(yaml, 'LICENSE'), 'utf8')}*/`;

export default library(
  [
    esModules({ index, cli: 'src/cli/main.ts' }, options),
    commonJs({ index }, options),
    // `treeshake` would hide each `require` from bundlers.
    commonJs({ parsers: 'src/read/parsers.ts' }, parsers),
    esModules(
      { 'yaml-for-bundlers': join(yaml, 'browser/dist/index.js') },
      { footer: { js: licence }, sourcemap: false },
    ),
    types({ index }),
  ],
  esTypes({ index }),
);
