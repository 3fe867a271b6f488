// Takes the tutorial's finished service through each bundler and test runner.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { BLOCKS } from '../docs/pages.ts';
import { LOGGING_FILE, SERVICE } from '../docs/tutorial-service.ts';
import { testedRelease, VERSIONS } from '../docs/versions.ts';
import { closing } from '../support/handlers.ts';
import { describeWith } from '../support/programs.ts';
import { entryPoints, PACKAGES } from '../support/repository.ts';
import { freePort, httpServer, smtpServer, until } from '../support/servers.ts';
import { install, packCheckout, run, SLOW_MS, tarball, write } from './outside.ts';

const SPECIFIERS = entryPoints().map(([specifier]) => specifier);
const [JEST_NOW, JEST_OLDEST] = VERSIONS.get('jest');
const VITEST = VERSIONS.get('vitest')[Number.parseInt(process.versions.node, 10) >= 22 ? 0 : 1];
const BUNDLERS = ['webpack', '@rspack/core', 'esbuild', 'vite'].map(testedRelease);
const jestAt = (version) => [`jest@${version}`, `jest-environment-jsdom@${version}`];

let project: string;
let oldestJest: string;
beforeAll(async () => {
  const release = await packCheckout();
  const service = [...PACKAGES.map((name) => tarball(release, name)), 'express@5', '@opentelemetry/api@1'];
  project = await install(...service, 'hono', ...BUNDLERS, ...jestAt(JEST_NOW), `vitest@${VITEST}`);
  oldestJest = await install(...service, 'hono', ...jestAt(JEST_OLDEST));
}, SLOW_MS);

/** The tutorial's file, with more handlers in its production profile. */
function withHandlers(handlers: Record<string, object>): string {
  const entries = Object.entries(handlers).map(([id, entry]) => `      ${id}: ${JSON.stringify(entry)}\n`);
  return LOGGING_FILE.replace('      ship:\n', `${entries.join('')}$&`).replace(
    '[console, ship]',
    `[console, ship, ${Object.keys(handlers)}]`,
  );
}

/** A file for each parser that the tutorial does not use. */
const OTHER_FORMATS = {
  'a.toml': 'version = 1',
  'a.json': '{ "version": 1 /* a comment */ }',
  'a.ini': 'version = 1',
};
const CHECK_OTHER_FORMATS = `for (const file of ${JSON.stringify(Object.keys(OTHER_FORMATS))}) checkConfig(file);`;

const ROTATING = {
  class: 'logging.handlers.RotatingFileHandler',
  filename: 'logs/app.log',
  maxBytes: 100,
  backupCount: 20,
  compress: true,
};

function archivedText(folder: string): string {
  const archives = readdirSync(join(folder, 'logs')).filter((name) => name.endsWith('.gz'));
  return archives.map((name) => gunzipSync(readFileSync(join(folder, 'logs', name)))).join();
}

describe('a minified bundle', { timeout: SLOW_MS }, () => {
  const classes = 'FileHandler, OTLPHandler, RotatingFileHandler, SMTPHandler, StreamHandler';
  const source = `import { ${classes} } from '@log/handlers';\n${SERVICE}`.replace(
    'watch: true',
    `$&, modules: { '@log/handlers': { ${classes} } }`,
  );

  async function expectWorks(file: string, runtime = process.execPath): Promise<void> {
    const [collector, mail] = [closing(await httpServer()), closing(await smtpServer())];
    const cwd = write({
      [file]: readFileSync(join(project, 'out', file), 'utf8'),
      'logging.yaml': withHandlers({
        file: ROTATING,
        full: { class: 'logging.FileHandler', filename: '/dev/full' },
        mail: {
          class: 'logging.handlers.SMTPHandler',
          level: 'ERROR',
          mailhost: ['127.0.0.1', mail.port],
          fromaddr: 'shop@example.com',
          toaddrs: ['ops@example.com'],
          subject: 'Failure',
        },
      }),
    });
    // Some bundlers write the path of each module into the bundle.
    renameSync(project, `${project}-away`);
    onTestFinished(() => renameSync(`${project}-away`, project));

    const PORT = String(await freePort());
    const env = { PORT, LOG_PROFILE: 'production', LOGS_URL: `http://127.0.0.1:${collector.port}/v1/logs` };
    const child = spawn(runtime, [file], { cwd, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    let [stdout, stderr] = ['', ''];
    child.stdout.on('data', (chunk) => (stdout += chunk));
    child.stderr.on('data', (chunk) => (stderr += chunk));
    await expect.poll(() => stdout + stderr, { timeout: 30_000 }).toContain('listening on');
    for (const item of ['tea', 'unicorn'])
      await (await fetch(`http://127.0.0.1:${PORT}/orders/${item}`, { method: 'POST' })).text();

    const shipped = () => collector.received.map(({ body }) => body).join();
    await until(() => shipped().split('request finished').length === 3 && mail.received.length > 0);
    await until(() => archivedText(cwd).includes('order placed'));
    child.kill('SIGKILL');
    await once(child, 'close');
    expect(stdout).toMatch(/"message":"order placed".*"paymentToken":"\[REDACTED\]"/);
    expect(mail.received[0].raw).toContain('the warehouse does not answer');
    expect(stdout + shipped() + archivedText(cwd)).not.toContain('tok-4242');
    expect(stderr.match(/^@log: \w+/gm)).toEqual(['@log: FileHandler']);
  }

  const webpack = (name: string, isModule: boolean): string => `
    const { default: bundler } = await import('${name}');
    const output = { path: import.meta.dirname + '/out', filename: process.argv[2], module: ${isModule} };
    const options = { mode: 'production', target: 'node', entry: './service.mjs', output };
    bundler({ ...options, experiments: { outputModule: ${isModule} } }, (error, stats) => {
      if (error) throw error;
      const { errors, warnings } = stats.toJson();
      // Express loads its view engines by a computed name.
      const ours = warnings.filter(({ moduleName }) => !moduleName?.endsWith('express/lib/view.js'));
      for (const { message } of [...errors, ...ours]) console.log(message);
    });`;
  const BUILDS = {
    'webpack.cjs': webpack('webpack', false),
    'webpack.mjs': webpack('webpack', true),
    'rspack.cjs': webpack('@rspack/core', false),
    'esbuild.cjs': `import { build } from 'esbuild';
      await build({ entryPoints: ['service.mjs'], bundle: true, minify: true, platform: 'node', outfile: 'out/esbuild.cjs' });`,
    'vite.mjs': `import { build } from 'vite';
      const rolldownOptions = { output: { entryFileNames: 'vite.mjs' } };
      const options = { ssr: 'service.mjs', minify: true, outDir: 'out', rolldownOptions };
      await build({ logLevel: 'warn', ssr: { noExternal: true }, build: options });`,
  };

  it.each(Object.entries(BUILDS))('%s', async (file, build) => {
    write({ 'service.mjs': source, 'build.mjs': build }, project);
    expect(await run(project, 'node', 'build.mjs', file)).toBe('');
    await expectWorks(file);
  });

  describeWith('Bun', "Bun's", (bun) => {
    it.each(['node', 'bun'])('for %s', async (target) => {
      write({ 'service.mjs': source }, project);
      const flags = ['--minify', `--target=${target}`, '--outfile=out/bun.mjs'];
      expect(await run(project, bun, 'build', 'service.mjs', ...flags)).not.toMatch(/warn/i);
      await expectWorks('bun.mjs', target === 'bun' ? bun : undefined);
    });
  });

  it("leaves Node's build out of a page that requires core", async () => {
    const build = `${webpack('webpack', false).replace("'node'", "'web'").replace('service.mjs', 'page.cjs')}
      const { buildSync } = await import('esbuild');
      buildSync({ entryPoints: ['page.cjs'], bundle: true, outfile: 'out/page-2.js' });`;
    // Caught, because a crash prints the whole minified line first, and a full pipe then cuts off the error.
    const page = `try { require('@log/core').basicConfig({ filename: 'a' }); } catch (error) { console.log(String(error)); }`;
    write({ 'page.cjs': page, 'build.mjs': build }, project);
    expect(await run(project, 'node', 'build.mjs', 'page-1.js')).toBe('');
    for (const file of ['out/page-1.js', 'out/page-2.js']) {
      expect(readFileSync(join(project, file), 'utf8')).not.toContain('node:worker_threads');
      expect(await run(project, 'node', file)).toContain('Error: Cannot log to a: a browser has no files');
    }
  });
});

describe('a test runner', { timeout: SLOW_MS }, () => {
  const SUITE = `
    import assert from 'node:assert';
    import { once } from 'node:events';
    import { request } from 'node:http';
    import { checkConfig } from '@log/config';
    import { getLogger, root, shutdown } from '@log/core';
    import { captureLogs } from '@log/core/testing';
    import { RotatingFileHandler } from '@log/handlers';
    ${SPECIFIERS.map((specifier, i) => `import * as entry${i} from '${specifier}';`).join('\n')}
    import { server } from './service';

    async function order() {
      const sent = request('http://127.0.0.1:' + process.env.PORT + '/orders/tea', { method: 'POST', agent: false });
      const [response] = await once(sent.end(), 'response');
      await once(response.resume(), 'close');
    }

    test('the service', async () => {
      assert.ok([${SPECIFIERS.map((_, i) => `entry${i}`)}].every((entry) => Object.keys(entry).length > 0));
      assert.ok(root.handlers.some((handler) => handler instanceof RotatingFileHandler));
      ${CHECK_OTHER_FORMATS}
      if (!server.listening) await once(server, 'listening');
      const [record] = await captureLogs(order, { level: 'INFO' });
      assert.deepEqual([record.message, record.extra.paymentToken], ['order placed', '[REDACTED]']);

      await order();
      await once(server.close(), 'close');
      useFakeTimers();
      for (const word of ['first', 'second', 'last']) getLogger('shop').info(word + ' words'.repeat(20));
      await shutdown();
    });`;
  const FAILING = `
    import { getLogger } from '@log/core';
    import { captureLogs } from '@log/core/testing';
    const records = captureLogs(() => getLogger('shop').info('paid', { cents: 1250 }));
    test('a field', () => expect(records).toMatchObject([{ message: 'paid', extra: { cents: 1 } }]));
    test('the count', () => expect(records).toMatchObject([]));`;

  const asCommonJs = (code: string): string => transformSync(code, { format: 'cjs' }).code;
  const jest = (environment: string, more = {}) => [
    'node_modules/.bin/jest',
    '--no-cache',
    `--config=${JSON.stringify({ testEnvironment: environment, transform: {}, ...more })}`,
  ];
  const vitest = (environment: string) => [
    'node_modules/.bin/vitest',
    'run',
    '--globals',
    `--environment=${environment}`,
  ];
  // Express needs what jsdom takes away, and a request's id needs what the jsdom of Jest 29 lacks.
  const jsdom = { setupFiles: ['./globals.cjs'] };
  const GLOBALS = `const { setImmediate, clearImmediate } = require('node:timers');
    require('@log/core');
    crypto.randomUUID ??= require('node:crypto').randomUUID;
    Object.assign(globalThis, { setImmediate, clearImmediate, TextDecoder: require('node:util').TextDecoder });`;
  const JEST = 'const useFakeTimers = () => jest.useFakeTimers();';
  const VI = 'const useFakeTimers = () => vi.useFakeTimers();';

  it.each([
    ['Jest', () => project, 'js', JEST, jest('node')],
    ['Jest with jsdom', () => project, 'js', JEST, jest('jsdom', jsdom)],
    ['Jest 29', () => oldestJest, 'js', JEST, jest('node')],
    ['Jest 29 with jsdom', () => oldestJest, 'js', JEST, jest('jsdom', jsdom)],
    ['Vitest', () => project, 'mjs', VI, vitest('node')],
    ['Vitest with jsdom', () => project, 'mjs', VI, vitest('jsdom')],
    [
      'node:test',
      () => project,
      'mjs',
      `import { mock, test } from 'node:test'; const useFakeTimers = () => mock.timers.enable();`,
      ['node', '--no-warnings', '--test'],
    ],
  ])('%s loads every entry, and runs the service', async (name, folder, extension, preamble, command) => {
    const collector = closing(await httpServer());
    const [id, cwd] = [name.replace(/\W/g, ''), folder()];
    const code = extension === 'js' ? asCommonJs : (text: string) => text;
    const files = {
      ...OTHER_FORMATS,
      'globals.cjs': GLOBALS,
      'logging.yaml': withHandlers({ file: { ...ROTATING, filename: `${id}/logs/app.log` } }),
      [`${id}/service.${extension}`]: code(SERVICE.replace('app.listen(', 'export const server = $&')),
      [`${id}/a.test.${extension}`]: code(preamble + SUITE.replace('./service', `$&.${extension}`)),
    };
    const variables = [
      `PORT=${await freePort()}`,
      'LOG_PROFILE=production',
      `LOGS_URL=http://127.0.0.1:${collector.port}/v1/logs`,
    ];
    const output = await run(write(files, cwd), 'env', ...variables, ...command, `${id}/a.test.${extension}`);
    expect(output).toMatch(/1 passed|pass 1/);
    expect(output).not.toMatch(/@log:|did not exit|torn down/);
    expect(collector.received.map(({ body }) => body).join()).toMatch(/order placed.*last words/s);
    expect(archivedText(join(cwd, id))).toContain('second words');
  });

  it.each([
    ['Jest', 'failing.test.js', asCommonJs(FAILING), jest('node')],
    ['Vitest', 'failing.test.mjs', FAILING, vitest('node')],
  ])('%s shows the fields of a captured record in a diff', async (_, file, code, [command, ...args]) => {
    const failure = await run(write({ [file]: code }, project), command, ...args, file).catch(String);
    expect(failure).toMatch(/"extra": (Object )?\{\s+- +"cents": 1,\s+\+ +"cents": 1250,/);
    expect(failure).toContain('"levelname": "INFO"');
    expect(failure).not.toContain('Symbol(');
  });

  it("is silent under `jest --silent`, with the manual's set-up", async () => {
    const setUp = BLOCKS.find(
      ({ page, code }) => page === 'docs/testing.md' && code.includes('stream:'),
    ).code;
    const test = `${setUp.replace('basicConfig', 'getLogger, $&')} test('logs', () => getLogger('a').error('a line'));`;
    const [command, ...args] = [...jest('node'), 'silent.test.js'];
    write({ 'silent.test.js': asCommonJs(test) }, project);
    expect(await run(project, command, ...args)).toContain('ERROR:a:a line');
    expect(await run(project, command, ...args, '--silent')).not.toContain('a line');
  });

  it("hooks into the process once for all the test files of one of Jest's workers", async () => {
    const server = closing(await httpServer());
    const test = `require('@log/core').basicConfig({ level: 'INFO', filename: 'outgoing.log' });
      require('@log/integrations/http').logOutgoingRequests();
      test('asks', async () => void (await (await fetch('http://127.0.0.1:${server.port}')).text()));`;
    write(Object.fromEntries([1, 2, 3].map((n) => [`hooks/${n}.test.js`, test])), project);
    const [command, ...args] = jest('node');
    await run(project, command, ...args, '--runInBand', 'hooks/');
    expect(readFileSync(join(project, 'outgoing.log'), 'utf8').match(/outgoing request/g)).toHaveLength(3);
  });

  it("loads every entry in Jest's ES mode with jsdom", async () => {
    const test = `test.each(${JSON.stringify(SPECIFIERS)})('%s', (specifier) => import(specifier));`;
    write({ 'modules.test.mjs': test }, project);
    const command = [...jest('jsdom', { testRegex: 'modules.test.mjs' })];
    expect(await run(project, 'node', '--experimental-vm-modules', ...command)).toContain(
      `${SPECIFIERS.length} passed`,
    );
  });
});

it("runs a set-up again in Vite's dev server, with the packages inlined", { timeout: SLOW_MS }, async () => {
  const files = {
    'logging.yaml': LOGGING_FILE,
    'set-up.mjs': `${SPECIFIERS.map((specifier) => `import '${specifier}';`).join('\n')}
      import { checkConfig, loadConfig } from '@log/config';
      import { captureUncaught } from '@log/integrations/node';
      ${CHECK_OTHER_FORMATS}
      loadConfig('logging.yaml', { watch: true });
      captureUncaught();`,
    ...OTHER_FORMATS,
    'dev.mjs': `import { createServer } from 'vite';
      const server = { middlewareMode: true, ws: false, watch: null };
      const vite = await createServer({ server, ssr: { noExternal: [/@log/] }, logLevel: 'error' });
      for (let i = 0; i < 12; i++) {
        vite.moduleGraph.invalidateAll();
        await vite.ssrLoadModule('/set-up.mjs');
      }
      throw new Error('the crash');`,
  };
  const output = await run(write(files, project), 'node', 'dev.mjs').catch(String);
  expect(output.match(/CRITICAL|Error: the crash|Warning|@log:/g)).toEqual(['CRITICAL', 'Error: the crash']);
});
