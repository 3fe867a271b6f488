import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { folderWith } from '../../support/config.ts';
import { tempFolder } from '../../support/folder.ts';

const FILES = {
  'l.json': '{"version": 1, "root": {"level": 40}}',
  'l.toml': 'version = 1\nroot.level = 40',
  'l.yaml':
    'version: 1\nhandlers:\n  out:\n    class: >-\n      logging.StreamHandler\n    stream: ext://sys.stdout\nroot: {handlers: [out]}\n',
  'l.ini':
    'version=1\n[handlers.out]\nclass="logging.StreamHandler"\nstream=ext://sys.stdout\n[root]\nhandlers=out\n',
};
const program = (options) =>
  `loadConfig('l.json'); loadConfig('l.toml');
  for (const name of ['l.yaml', 'l.ini']) { loadConfig(name, ${options}); getLogger().error(name); }`;
const IMPORTS = "import { getLogger } from '@log/core'; import { loadConfig } from '@log/config';";

function run(cwd, ...args) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
    env: { ...process.env, NODE_PATH: '' },
  });
  return stdout + stderr;
}

const bundleOf = (contents) => {
  const folder = tempFolder();
  const outfile = join(folder, 'app.mjs');
  buildSync({
    stdin: { contents, resolveDir: folderWith({}) },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  return run(folder, outfile);
};

it("finds uvicorn's formatter in a bundle that reads no file", () => {
  const contents = `import { getLogger, Handler } from '@log/core'; import { dictConfig } from '@log/config';
    class Print extends Handler { emit(record) { console.log(this.format(record)); } }
    dictConfig({
      version: 1,
      formatters: { f: { '()': 'uvicorn.logging.DefaultFormatter', fmt: '%(levelprefix)s %(message)s' } },
      handlers: { h: { class: Print, formatter: 'f' } },
      root: { handlers: ['h'] },
    });
    getLogger().error('hi');`;
  expect(bundleOf(contents)).toBe('ERROR:    hi\n');
});

it('tells a bundled program to pass the handlers, and reads every format once it does', () => {
  const passing = `import * as handlers from '@log/handlers'; ${program("{ modules: { '@log/handlers': handlers } }")}`;
  expect(bundleOf(IMPORTS + passing)).toBe('l.yaml\nl.ini\n');
  expect(bundleOf(IMPORTS + program('{}'))).toContain(
    "in a bundle pass { modules: { '@log/handlers': handlers } }",
  );
});

it('works from CommonJS, and finds the handlers beside the entry script from another folder', () => {
  const main = `const { getLogger } = require('@log/core'); const { loadConfig } = require('@log/config'); ${program('{}')}
    console.log(getLogger().handlers[0] instanceof require('@log/handlers').StreamHandler);`;
  expect(run(tempFolder(), join(folderWith({ 'main.cjs': main }), 'main.cjs'))).toBe('l.yaml\nl.ini\ntrue\n');
});

it('has one ConfigError for both builds', () => {
  const main = `const { ConfigError } = require('@log/config');
    import('@log/config').then((esm) => esm.dictConfig({})).catch((error) => console.log(error instanceof ConfigError, new Error() instanceof ConfigError));`;
  expect(run(folderWith({ 'main.cjs': main }), 'main.cjs')).toBe('true false\n');
});

it.each(['require', 'await import'])('loads each installed parser at its first file, after %s', (load) => {
  const main = `(async () => {
    const { loadConfig } = ${load}('@log/config');
    const parsers = () => new Set(Object.keys(require.cache).join().match(/(?<=node_modules.(@\\w+.)?)(yaml|momoa|toml-eslint-parser|ini)\\b/g));
    console.log(...parsers());
    for (const name of ['l.json', 'l.toml', 'l.yaml', 'l.ini']) { loadConfig(name); console.log(parsers().size); }
  })();`;
  expect(run(folderWith({ 'main.cjs': main }), 'main.cjs')).toBe('\n1\n2\n3\n4\n');
});
