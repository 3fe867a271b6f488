import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

function projectWith(files) {
  const folder = projectFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

it('names a logger for its package and module, the same from source and from a build', () => {
  const esm = `import { getLogger } from '@log/core'; console.log(getLogger(import.meta).name);`;
  const modules = {
    'src/db/pool.mjs': esm,
    'dist/db/pool.mjs': esm,
    'dist/esm/db/pool.js': esm,
    'lib/db/pool.cjs': `console.log(require('@log/core').getLogger(module).name);`,
    'src/db/index.mjs': esm,
    'src/index.mjs': esm,
    'src/lib/a b.mjs': esm,
  };
  const folder = projectWith({
    ...modules,
    'package.json': '\ufeff{"name":"shop"}',
    'dist/esm/package.json': '{"type":"module"}',
  });
  const { stdout } = runProgram(
    Object.keys(modules)
      .map((path) => `await import('./${path}');`)
      .join('\n'),
    { folder },
  );
  expect(stdout.trim().split('\n')).toEqual([
    ...Array(4).fill('shop.db.pool'),
    'shop.db',
    'shop',
    'shop.lib.a b',
  ]);
});

it('gives the caller as a path, through source maps', () => {
  const source = `import { basicConfig, error } from '@log/core';
type Padding = {
  a: 1;
};
basicConfig({ format: '%(pathname)s:%(lineno)d %(funcName)s' });
function work(): void {
  error('');
}
work();
error('');`;
  const { code } = transformSync(source, {
    loader: 'ts',
    sourcemap: 'inline',
    sourcefile: 'app.ts',
    minifyWhitespace: true,
  });
  const folder = projectWith({ 'a (b)/app.mjs': code });
  const { stderr } = runProgram(`import './a (b)/app.mjs';`, { folder, flags: ['--enable-source-maps'] });
  expect(stderr).toBe(`${folder}/a (b)/app.ts:7 work\n${folder}/a (b)/app.ts:10 <module>\n`);
});

it("shares the tree, context, lazy values and records between ESM's and CommonJS's copy", () => {
  const { stderr } = runProgram(`
    import { createRequire } from 'node:module';
    import * as a from '@log/core';
    const b = createRequire(import.meta.url)('@log/core');
    const formatter = new b.JsonFormatter({ attributes: ['lineno'] });
    b.basicConfig({ formatter });
    a.root.handlers[0].addFilter(new b.RedactFilter(['pin']));
    const log = a.getLogger('x.y');
    log.info('too low');
    b.getLogger('x').setLevel('info');
    b.withContext({ pin: 1 }, () => new b.LoggerAdapter(log).info(b.lazy(() => a.Logger !== b.Logger), b.logOptions({ extra: { n: 1 } })));`);
  expect(JSON.parse(stderr)).toMatchObject({
    logger: 'x.y',
    message: 'true',
    pin: '[REDACTED]',
    n: 1,
    lineno: 11,
  });
});

it('does nothing on import', () => {
  const { stdout, stderr } = runProgram(`
    const state = () => JSON.stringify([process.eventNames().map((name) => process.listenerCount(name)), Object.keys(globalThis)]);
    const before = state();
    for (const name of ['core', 'core/testing', 'handlers', 'config', 'integrations/node']) await import('@log/' + name);
    console.log(state() === before);`);
  expect([stdout, stderr]).toEqual(['true\n', '']);
});

it('logs where code generation is forbidden, as under a strict CSP', () => {
  const { stdout, stderr } = runProgram(
    `import { dictConfig } from '@log/config';
    import { info } from '@log/core';
    const console = (formatter) => ({ class: 'logging.StreamHandler', stream: 'ext://sys.stdout', formatter });
    dictConfig({
      version: 1,
      filters: { redact: { '()': '@log/core.RedactFilter', paths: ['a.b'] } },
      formatters: { text: { format: '{name} {message}', style: '{' }, json: { '()': '@log/core.JsonFormatter' } },
      handlers: { text: console('text'), json: console('json') },
      root: { level: 'INFO', inheritedFilters: ['redact'], handlers: ['text', 'json'] },
    });
    info('n=%d', 1, { a: { b: 2 } });`,
    { flags: ['--disallow-code-generation-from-strings'] },
  );
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^root n=1 a=.*REDACTED.*\n\{"time.*REDACTED/),
    '',
  ]);
});
