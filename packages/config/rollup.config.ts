import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { RollupOptions } from 'rollup';
import { code, library, types } from '../../tooling/build/library.ts';

// The Node build of `yaml` calls require('process'), which throws in an esbuild bundle with ESM output, and
// the package's exports hide its ES build there. So our code imports `#yaml`: the installed package under
// Node, and for bundlers, which set the `module` condition, a copy of the ES build in a file of its own.
const yaml = dirname(createRequire(join(process.cwd(), 'package.json')).resolve('yaml/package.json'));
const index = 'src/index.ts';

const yamlForBundlers: RollupOptions = {
  input: join(yaml, 'browser/dist/index.js'),
  output: {
    file: 'dist/yaml-for-bundlers.js',
    footer: `/*! A copy of the yaml package.\n${readFileSync(join(yaml, 'LICENSE'), 'utf8')}*/`,
  },
};

export default library(
  code(
    { index, cli: 'src/cli/main.ts', 'toml-parser': 'src/read/toml-parser.ts' },
    {
      plugins: [
        { name: 'yaml', resolveId: (id) => (id === 'yaml' ? { id: '#yaml', external: true } : null) },
      ],
    },
  ),
  yamlForBundlers,
  types({ index }),
);
