// The installed tarballs, as each module system, compiler, bundler and runtime sees them.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeWith } from '../support/programs.ts';
import { entryPoints, PACKAGES } from '../support/repository.ts';
import { freePort, httpServer, tcpServer, until } from '../support/servers.ts';
import { install, LOGGING_YAML, packCheckout, run, SLOW_MS, tarball, tool, write } from './outside.ts';

const SPECIFIERS = entryPoints().map(([specifier]) => specifier);
let release: string;
let folder: string;
beforeAll(async () => {
  release = await packCheckout();
  folder = await install(...PACKAGES.map((name) => tarball(release, name)), '@opentelemetry/api@1', 'hono@4');
}, SLOW_MS);

it('gives the same exports to import and require', async () => {
  const main = `import { createRequire } from 'node:module';
    const pairs = [];
    for (const name of ${JSON.stringify(SPECIFIERS)})
      pairs.push([await import(name), createRequire(import.meta.url)(name)].map((each) => Object.keys(each).sort()));
    console.log(JSON.stringify(pairs));`;
  const pairs = JSON.parse(await run(write({ 'both.mjs': main }, folder), 'node', 'both.mjs'));
  expect(pairs.filter(([esm]) => esm.length > 0)).toHaveLength(SPECIFIERS.length);
  for (const [esm, cjs] of pairs) expect(cjs).toEqual(esm);
});

it.each([
  ['transport.mjs', `import pino from '@log/integrations/pino';`],
  ['transport.cjs', `const pino = require('@log/integrations/pino');`],
])("runs pino's transports with no pino installed, from %s", async (name, head) => {
  const main = `${head} pino({ base: null, timestamp: false, transport: { targets: [{ target: 'pino/file' }] } }).info('up');`;
  expect(existsSync(join(folder, 'node_modules/pino'))).toBe(false);
  expect(await run(write({ [name]: main }, folder), 'node', name)).toBe('{"level":30,"msg":"up"}\n');
});

it('has one tree for a library that requires core and a program that imports it', async () => {
  const files = {
    'library.cjs': `const log = require('@log/core').getLogger('lib.db'); exports.work = () => log.debug('query');`,
    'program.mjs': `import { work } from './library.cjs'; import { basicConfig, getLogger } from '@log/core';
      basicConfig(); work(); getLogger('lib').setLevel('DEBUG'); work();`,
  };
  expect(await run(write(files, folder), 'node', 'program.mjs')).toBe('DEBUG:lib.db:query\n');
});

it.each([
  ['Jest', '', [tool('jest'), '--no-cache', '--config={}'], /1 passed/],
  [
    'node:test',
    `const { test } = require('node:test');`,
    ['node', '--test', '--test-reporter=tap', 'a.test.js'],
    /# pass 1/,
  ],
])('captures logs and loads a configuration under %s', async (_, preamble, [command, ...args], passed) => {
  const test = `${preamble}
    const assert = require('node:assert');
    const fs = require('node:fs');
    const { getLogger, root } = require('@log/core');
    const { captureLogs } = require('@log/core/testing');
    test('captures', async () => {
      const log = getLogger('a');
      assert.equal(captureLogs(() => log.debug('sync %d', 1))[0].message, 'sync 1');
      // Node's own errors and parsed objects come from outside Jest's realm.
      const [record] = await captureLogs(() => fs.promises.readFile('missing').catch((error) => log.error('m', error, structuredClone({ n: 1 }))));
      assert.deepEqual([record.exc_info.code, record.extra.n, record.filename, root.level], ['ENOENT', 1, 'a.test.js', 30]);

      fs.rmSync('app.log', { force: true });
      require('@log/config').loadConfig('logging.yaml');
      log.info('up');
      assert.equal(fs.readFileSync('app.log', 'utf8'), 'INFO a up\\n');
    });`;
  write({ 'a.test.js': test, 'logging.yaml': LOGGING_YAML }, folder);
  expect(await run(folder, command, ...args)).toMatch(passed);
});

it("lets Jest replace core's exports", async () => {
  const test = `const core = require('@log/core');
    test.each(['basicConfig', 'getLogger'])('replaces %s', (name) => {
      jest.spyOn(core, name).mockReturnValue('mock');
      expect(core[name]()).toBe('mock');
    });`;
  write({ 'a.test.js': test }, folder);
  expect(await run(folder, tool('jest'), '--no-cache', '--config={}')).toMatch(/2 passed/);
});

it.each(PACKAGES)(
  'publint and are-the-types-wrong find nothing in %s',
  { timeout: SLOW_MS },
  async (name) => {
    const path = tarball(release, name);
    expect(await run(folder, tool('publint'), '--strict', '--level=warning', path)).toContain('All good');
    expect(await run(folder, tool('attw'), '--no-definitely-typed', path)).toContain('No problems found');
  },
);

/** Runs a service that is configured from YAML and logs to a file and a socket until `process.exit`. */
async function expectServiceWorks(start: (cwd: string, source: string) => Promise<string>): Promise<void> {
  let received = '';
  const server = createServer((socket) =>
    socket.on('data', (data) => (received += data)).on('error', () => {}),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const source = `import { getLogger, withContext } from '@log/core';
    import * as handlers from '@log/handlers';
    import { loadConfig } from '@log/config';
    loadConfig('logging.yaml', globalThis.isBundled ? { modules: { '@log/handlers': { RotatingFileHandler: handlers.RotatingFileHandler } } } : {});
    getLogger().addHandler(new handlers.SocketHandler({ host: '127.0.0.1', port: ${server.address().port} }));
    withContext({ id: 7 }, async () => {
      await new Promise((resolve) => setTimeout(resolve));
      getLogger('app').info('%s %.1f', 'lastwords', 0.25);
      process.exit(0);
    });`;
  const cwd = write({ 'logging.yaml': LOGGING_YAML });
  expect(await start(cwd, source)).toBe('');
  expect(readFileSync(join(cwd, 'app.log'), 'utf8')).toBe('INFO app lastwords 0.2 id=7\n');
  await until(() => received.includes('lastwords 0.2'));
}

it.each(['mjs', 'cjs'])('a service bundled into one .%s file runs with no node_modules', (extension) =>
  expectServiceWorks(async (cwd, contents) => {
    const { warnings } = await build({
      stdin: { contents, resolveDir: folder },
      define: { 'globalThis.isBundled': 'true' },
      bundle: true,
      minify: true,
      platform: 'node',
      format: extension === 'mjs' ? 'esm' : 'cjs',
      outfile: join(cwd, `app.${extension}`),
    });
    expect(warnings).toEqual([]);
    return run(cwd, 'node', `app.${extension}`);
  }),
);

describeWith('Bun', 'a bundle under Bun, with no node_modules', (bun) => {
  it('asks no registry for a package', async () => {
    const registry = await httpServer({ answer: () => ({ status: 404 }) });
    onTestFinished(registry.close);
    const contents = `import { dictConfig } from '@log/config';
      import { SMTPHandler } from '@log/handlers';
      import { root } from '@log/core';
      root.addHandler(new SMTPHandler({ mailhost: ['127.0.0.1', ${await freePort()}], fromaddr: 'a@b.c', toaddrs: ['a@b.c'], subject: 's' }));
      root.error('mail');
      try {
        dictConfig({ version: 1, handlers: { a: { class: 'logging.StreamHandler' } } });
      } catch (error) {
        console.log(error.message);
      }
      process.exit();`;
    const cwd = write({});
    const stdin = { contents, resolveDir: folder };
    await build({ stdin, bundle: true, platform: 'node', format: 'esm', outfile: join(cwd, 'app.mjs') });
    const variables = [
      `BUN_CONFIG_REGISTRY=http://127.0.0.1:${registry.port}`,
      `BUN_INSTALL_CACHE_DIR=${cwd}/cache`,
    ];
    expect(await run(cwd, 'env', ...variables, bun, 'app.mjs')).toContain('needs @log/handlers');
    expect(registry.received).toEqual([]);
  });
});

for (const [runtime, ...flags] of [
  ['Bun', 'run'],
  ['Deno', 'run', '--allow-all'],
]) {
  describeWith(runtime, runtime, (path) => {
    it('runs a service', () =>
      expectServiceWorks((cwd, source) =>
        run(cwd, path, ...flags, join(write({ 'service.mjs': source }, folder), 'service.mjs')),
      ));

    it.each([null, 'spool'])('sends a burst in order before it exits, with the spool %s', async (spool) => {
      const server = await tcpServer();
      onTestFinished(server.close);
      const source = `import { getLogger } from '@log/core';
        import { SocketHandler } from '@log/handlers';
        getLogger().addHandler(new SocketHandler({ host: '127.0.0.1', port: ${server.port}, spool: ${JSON.stringify(spool)} }));
        for (let i = 0; i < 100; i++) getLogger('app').warning('<%d>', i);
        process.exit(0);`;
      expect(await run(write({ 'burst.mjs': source }, folder), path, ...flags, 'burst.mjs')).toBe('');
      await expect
        .poll(() => String(Buffer.concat(server.received)).match(/<\d+>/g))
        .toEqual(Array.from({ length: 100 }, (_, i) => `<${i}>`));
    });
  });
}
