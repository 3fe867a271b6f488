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
