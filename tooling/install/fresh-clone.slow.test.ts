import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { entryPoints, PACKAGES, ROOT } from '../support/repository.ts';
import { freshClone, install, LOGGING_YAML, run, SLOW_MS, tarball, tool, write } from './outside.ts';

const logOf = (folder) => readFileSync(join(folder, 'app.log'), 'utf8');

describe('npm run tarballs, alone on a fresh clone', { timeout: SLOW_MS }, () => {
  let clone: string;
  let release: string;
  beforeAll(async () => {
    clone = await freshClone();
    await run(clone, 'npm', 'run', 'tarballs');
    release = join(clone, 'release');
  }, SLOW_MS);

  async function projectWith(names, main) {
    const folder = await install(...names.map((name) => tarball(release, name)));
    expect(readdirSync(join(folder, 'node_modules/@log'))).toEqual(names.toSorted());
    const core = `import { basicConfig, getLogger, root } from '@log/core';`;
    return write({ 'main.mjs': core + main, 'logging.yaml': LOGGING_YAML }, folder);
  }

  it.each(PACKAGES)('packs %s with its README, LICENSE and changelog, and no source', async (name) => {
    const paths = (await run(release, 'tar', '-tzf', tarball(release, name))).split('\n');
    expect(paths).toEqual(
      expect.arrayContaining(['package/README.md', 'package/LICENSE', 'package/CHANGELOG.md']),
    );
    expect(paths.filter((path) => /\/src\/|\.test\./.test(path))).toEqual([]);
  });

  it('leaves the clone clean, and fit for a plain npm install', async () => {
    expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
    expect(await run(clone, 'npm', 'install', '--dry-run', '--ignore-scripts')).toMatch(/added \d+ packages/);
  });

  it('core alone logs, and brings nothing with it', async () => {
    const folder = await projectWith(['core'], `basicConfig(); getLogger('a').warning('%d up', 1);`);
    expect(await run(folder, 'node', 'main.mjs')).toBe('WARNING:a:1 up\n');
    expect(readFileSync(join(folder, 'node_modules/@log/core/lnav.json'), 'utf8')).toContain('log_json');
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@log']);
  });

  it('core with handlers writes a file', async () => {
    const folder = await projectWith(
      ['core', 'handlers'],
      `import { FileHandler } from '@log/handlers'; root.addHandler(new FileHandler('app.log')); root.error('up');`,
    );
    expect([await run(folder, 'node', 'main.mjs'), logOf(folder)]).toEqual(['', 'up\n']);
  });

  it('core with config logs, and says what to install for a handler', async () => {
    const folder = await projectWith(
      ['core', 'config'],
      `import { dictConfig, loadConfig } from '@log/config';
      dictConfig({ version: 1, loggers: { a: { level: 'INFO' } } });
      basicConfig();
      getLogger('a').info('up');
      try { loadConfig('logging.yaml'); } catch (error) { console.error(error.message); }`,
    );
    expect(await run(folder, 'node', 'main.mjs')).toMatch(
      /^INFO:a:up\nlogging.yaml:6: handlers.file.class: .* needs @log\/handlers.*npm install @log\/handlers/,
    );
  });

  it('all of them log as a file says, and the command checks that file', async () => {
    const folder = await projectWith(
      PACKAGES,
      `import { loadConfig } from '@log/config'; import { captureConsole } from '@log/integrations/node';
      loadConfig('logging.yaml'); captureConsole(); console.warn('up');`,
    );
    expect([await run(folder, 'node', 'main.mjs'), logOf(folder)]).toEqual(['', 'WARNING console up\n']);
    expect(await run(folder, 'node_modules/.bin/log-config', 'check', 'logging.yaml')).toContain('app.log');
  });
});

describe('@log/all, installed from git', { timeout: SLOW_MS }, () => {
  const IMPORTS = {
    getLogger: '@log/all',
    captureLogs: '@log/all/testing',
    RotatingFileHandler: '@log/all/handlers',
    loadConfig: '@log/all/config',
    captureConsole: '@log/all/integrations/node',
  };
  const programWith = (load) => `${Object.entries(IMPORTS).map(load).join('\n')}
    loadConfig('logging.yaml');
    getLogger('a').info('%s %s', typeof captureLogs, typeof captureConsole);
    console.log(getLogger().handlers[0] instanceof RotatingFileHandler);`;
  const esm = programWith(([name, from]) => `import { ${name} } from '${from}';`);
  const cjs = programWith(([name, from]) => `const { ${name} } = require('${from}');`);

  let folder: string;
  beforeAll(async () => {
    folder = await install(`git+${pathToFileURL(await freshClone())}`, '@opentelemetry/api@1', 'hono@4');
    write({ 'logging.yaml': LOGGING_YAML, 'main.mjs': esm, 'main.cjs': cjs }, folder);
  }, SLOW_MS);

  it.each(['main.mjs', 'main.cjs'])('%s is configured from YAML and writes its file', async (main) => {
    rmSync(join(folder, 'app.log'), { force: true });
    expect([await run(folder, 'node', main), logOf(folder)]).toEqual([
      'true\n',
      'INFO a function function\n',
    ]);
  });

  it('has types and the command', async () => {
    const typed = `${esm}\ngetLogger().addHandler(new RotatingFileHandler('a'));\n// @ts-expect-error\ngetLogger(1);`;
    write({ 'typed.mts': typed, 'typed.cts': typed }, folder);
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node', '--typeRoots'];
    await run(folder, tool('tsc'), ...flags, join(ROOT, 'node_modules/@types'), 'typed.mts', 'typed.cts');
    expect(await run(folder, 'node_modules/.bin/log-config', 'check', 'logging.yaml')).toContain('app.log');
  });

  it.each([
    ['browser', `export { getLogger } from '@log/all';`, 'console.error'],
    ['node', esm, 'RotatingFileHandler'],
  ])('bundles for %s', (platform, contents, expected) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: 'esm',
      platform,
      write: false,
    });
    expect(outputFiles[0].text).toContain(expected);
    expect(outputFiles[0].text).not.toContain('class extends SocketHandler');
  });

  it('loads every entry, with import and with require', async () => {
    const names = entryPoints()
      .map(([name]) => name.replace('@log/core', '@log').replace('@log', '@log/all'))
      .filter((name) => name !== '@log/all/internal');
    const main = `import { createRequire } from 'node:module';
      for (const name of ${JSON.stringify(names)})
        for (const entry of [await import(name), createRequire(import.meta.url)(name)])
          if (Object.keys(entry).length === 0) console.log(name, 'is empty');`;
    expect(names).toEqual(expect.arrayContaining(['@log/all/lite', '@log/all/integrations/pino']));
    expect(await run(write({ 'every.mjs': main }, folder), 'node', 'every.mjs')).toBe('');
  });

  it("runs pino's transports", async () => {
    const main = `import pino from '@log/all/integrations/pino';
      pino({ base: null, timestamp: false, transport: { target: 'pino/file' } }).info('up');`;
    expect(await run(write({ 'transport.mjs': main }, folder), 'node', 'transport.mjs')).toBe(
      '{"level":30,"msg":"up"}\n',
    );
  });

  it('has the lnav format', () => {
    expect(readFileSync(join(folder, 'node_modules/@log/all/dist/core/lnav.json'), 'utf8')).toContain(
      'log_json',
    );
  });

  it('reads TOML', async () => {
    write({ 'logging.toml': 'version = 1\n[loggers.shop]\nlevel = "INFO"\n' }, folder);
    expect(await run(folder, 'node_modules/.bin/log-config', 'tree', 'logging.toml')).toContain('shop');
  });

  it('names source files in a stack trace', async () => {
    const main = `import { dictConfig } from '@log/all/config';
      try { dictConfig({ version: 7 }); } catch (error) { console.log(error.stack); }`;
    write({ 'trace.mjs': main }, folder);
    expect(await run(folder, 'node', '--enable-source-maps', 'trace.mjs')).toMatch(/config\/src\/.*\.ts:\d+/);
  });

  it.each(['workerd', 'worker', 'edge-light'])(
    'needs nothing of Node under the condition %s',
    (condition) => {
      const { outputFiles } = buildSync({
        stdin: {
          contents: `export * from '@log/all'; export * as extend from '@log/all/extend';`,
          resolveDir: folder,
        },
        bundle: true,
        platform: 'neutral',
        conditions: [condition],
        write: false,
      });
      expect(outputFiles[0].text).toContain('console.error');
    },
  );
});
