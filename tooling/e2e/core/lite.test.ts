import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

it('sends warnings and errors to the console without core, and drops the rest', () => {
  const { stdout, stderr } = runProgram(`import { getLogger } from '@log/core/lite';
    const log = getLogger('50%s');
    log.info('dropped');
    log.log('debug', 'dropped');
    log.getChild('db').bind({ id: 1 }).warning('slow: %d ms', 812);
    log.log('error', 'failed');
    console.log(log.isEnabledFor('info'), log.isEnabledFor(30), log === getLogger('50%s'));`);
  expect([stdout, stderr]).toEqual(['false true true\n', '50%s.db: slow: 812 ms { id: 1 }\n50%s: failed\n']);
});

it.each(['import', 'require'])(
  'joins the tree of a core that is loaded later by %s, with the right caller',
  (how) => {
    const { stdout, stderr } = runProgram(`import { createRequire } from 'node:module';
    import { getLogger } from '@log/core/lite';
    const log = getLogger('lib');
    const { debug } = log.getChild('db').bind({ pool: 1 });
    const own = getLogger(import.meta);
    const core = ${how === 'import' ? "await import('@log/core')" : "createRequire(import.meta.url)('@log/core')"};
    console.log(core.existingLoggers().map(({ name }) => name).join(), own.name === core.getLogger(import.meta).name);
    core.basicConfig({ format: '%(name)s %(funcName)s:%(lineno)d %(message)s' });
    function work() {
      debug('n=%d', 1);
      log.exception('failed', 'thrown');
      log.warn('up', core.logOptions({ stacklevel: 2 }));
    }
    debug('off');
    core.getLogger('lib').setLevel('debug');
    core.withContext({ id: 7 }, () => work());
    console.log(getLogger('lib') === core.getLogger('lib'));`);
    expect(stdout).toBe('lib,main true\ntrue\n');
    expect(stderr).toBe(
      "lib.db work:10 n=1 id=7 pool=1\nlib work:11 failed id=7\nThrown: 'thrown'\nlib <anonymous>:16 up id=7\n",
    );
  },
);

it('names a module without core as core does, where the path shows the package', () => {
  const modules = [
    ['csvsum', 'src/index.js', 'csvsum'],
    ['csvsum', 'src/lib/read.mjs', 'csvsum.lib.read'],
    ['usr/src/csvsum', 'dist/esm/db/index.js', 'csvsum.db'],
    ['app/node_modules/csvsum', 'index.js', 'csvsum'],
    ['app/node_modules/csvsum', 'build/src/db/lib/pool.cjs', 'csvsum.db.lib.pool'],
    ['app/node_modules/.pnpm/@acme+tax@1.0.0/node_modules/@acme/tax', 'dist/rates.js', '@acme/tax.rates'],
  ];
  const base = projectFolder();
  const places = modules.flatMap(([folder, path, name]) => {
    const filename = join(base, folder, path);
    mkdirSync(dirname(filename), { recursive: true });
    writeFileSync(join(base, folder, 'package.json'), JSON.stringify({ name: name.split('.')[0] }));
    return [{ filename }, { url: `${pathToFileURL(filename)}?t=1` }];
  });
  for (const entry of ['@log/core/lite', '@log/core']) {
    const { stdout } = runProgram(`import { getLogger } from '${entry}';
      console.log(JSON.stringify(${JSON.stringify(places)}.map((place) => getLogger(place).name)));`);
    expect(JSON.parse(stdout)).toEqual(modules.flatMap(([, , name]) => [name, name]));
  }
});

it('names a module by its file where the path shows no package, and reads a path of Windows', () => {
  const places = [{ url: 'file:///app/main.js' }, {}, { filename: 'C:\\csvsum\\src\\read.js' }];
  const { stdout } = runProgram(`import { getLogger } from '@log/core/lite';
    console.log(${JSON.stringify(places)}.map((place) => getLogger(place).name).join());`);
  expect(stdout).toBe('main,bundled,csvsum.read\n');
});

it('takes at most 2 kB gzipped in a bundle for any runtime', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from '@log/core/lite'", resolveDir: projectFolder() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'neutral',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(2000);
});

it('prints a message without arguments as it is without core, and keeps the bound fields', () => {
  const { stderr } = runProgram(`import { getLogger } from '@log/core/lite';
    getLogger('lib').bind({ id: 1 }).warning('no route for /caf%c3%a9');`);
  expect(stderr).toBe('lib: no route for /caf%c3%a9 { id: 1 }\n');
});

it('prints a warning whose arguments the console cannot format', () => {
  const { stderr } = runProgram(`import { getLogger } from '@log/core/lite';
    getLogger('lib').warning('order %j', { id: 1n });`);
  expect(stderr).toBe('lib: order %j { id: 1n }\n');
});
