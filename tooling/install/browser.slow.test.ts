import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { describeWith } from '../support/programs.ts';
import { install, packCheckout, run, SLOW_MS, tarball, tool, write } from './outside.ts';

let folder: string;
beforeAll(async () => {
  folder = await install(tarball(await packCheckout(), 'core'));
}, SLOW_MS);

const bundle = (contents, format) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    platform: 'browser',
    format,
    write: false,
  }).outputFiles[0].text;

it('keeps getLogger with basicConfig within its size', ({ annotate }) => {
  const code = bundle(`export { getLogger, basicConfig } from '@log/core';`, 'esm');
  const bytes = gzipSync(code, { level: 9 }).length;
  expect(code).not.toMatch(/node:\w|RedactFilter|pseudonym|ecs\.version|PrettyFormatter/);
  expect(bytes).toBeLessThanOrEqual(37_800);
  return annotate(`${code.length} bytes minified, ${bytes} gzipped`);
});

it("can be required under the browser condition, as in Jest's jsdom environment", async () => {
  const test = `const { getLogger } = require('@log/core');
    const { captureLogs } = require('@log/core/testing');
    test('logs', () => {
      expect(require.resolve('@log/core')).toContain('browser');
      expect(captureLogs(() => getLogger('a').info('%d up', 1))[0].message).toBe('1 up');
    });`;
  const config = JSON.stringify({ testEnvironmentOptions: { customExportConditions: ['browser'] } });
  expect(
    await run(write({ 'a.test.js': test }, folder), tool('jest'), '--no-cache', `--config=${config}`),
  ).toContain('1 passed');
});

describeWith('Chromium', 'core in a browser', (executablePath) => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium(executablePath);
  });
  afterAll(() => browser?.close());

  /** What a script prints, as the browser's console sees it: `method text`. */
  async function consoleOf(script) {
    const page = await browser.newPage();
    const lines = [];
    page.on('console', (message) => lines.push(`${message.type()} ${message.text()}`));
    await page.evaluate(
      bundle(`import * as core from '@log/core'; const { basicConfig, getLogger } = core; ${script}`, 'iife'),
    );
    await page.close();
    return lines;
  }

  it("prints each level with the console's own method", async () => {
    const lines = await consoleOf(`
      getLogger('early').info('too low'); getLogger('early').warning('last resort');
      basicConfig({ level: 'DEBUG' });
      for (const method of ['debug', 'info', 'warning', 'error', 'critical']) getLogger('a')[method]('%d%% %s', 5, '%c');`);
    expect(lines).toEqual([
      'warning last resort',
      'debug DEBUG:a:5% %c',
      'info INFO:a:5% %c',
      'warning WARNING:a:5% %c',
      'error ERROR:a:5% %c',
      'error CRITICAL:a:5% %c',
    ]);
  });

  it('has setup, which writes pretty lines without colours, or JSON if asked', async () => {
    const lines = await consoleOf(`
      core.setup(); getLogger('a').debug('too low'); getLogger('a').info('up', { n: 1 });
      core.setup({ format: 'json' }); getLogger('a').warning('again');`);
    expect(lines).toEqual([
      expect.stringMatching(/^info [\d:.]+ INFO +a +up {2}n=1$/),
      expect.stringMatching(/^warning \{"time":.*"message":"again"\}$/),
    ]);
  });

  it('has the tree and its filters', async () => {
    const lines = await consoleOf(`
      basicConfig();
      const pool = getLogger('app.db.pool');
      getLogger('app').setLevel('INFO');
      getLogger('app').addFilter(new core.RedactFilter(['pin']), { inherit: true });
      core.root.handlers[0].addFilter(new core.Filter('app.db'));
      pool.debug('too low');
      getLogger('app.web').info('other branch');
      core.withContext({ id: 7 }, () => pool.info('kept', { pin: 1234 }));
      getLogger('app.db').propagate = false;
      pool.info('stopped');`);
    expect(lines).toEqual(['info INFO:app.db.pool:kept id=7 pin=[REDACTED]']);
  });

  it('formats a cyclic object and an error as text, as JSON and for reading', async () => {
    const [text, json, pretty] = await consoleOf(`
      const node = { n: 1 };
      node.self = node;
      const text = new core.Formatter({ fmt: '{asctime} {levelname:>8} {message}', style: '{', datefmt: '%Y' });
      for (const formatter of [text, new core.JsonFormatter(), new core.PrettyFormatter()]) {
        basicConfig({ formatter, force: true });
        getLogger('a').error('failed é', { node }, new Error('outer', { cause: new TypeError('inner') }));
      }`);
    expect(text).toMatch(
      /^error \d{4} {4}ERROR failed é node=\{ n: 1, self: \[Circular\] \}\nError: outer\n.*Caused by: TypeError: inner/s,
    );
    expect(JSON.parse(json.replace('error ', ''))).toMatchObject({
      message: 'failed é',
      node: { n: 1, self: '[Circular]' },
      error: { message: 'outer', cause: { type: 'TypeError' } },
    });
    expect(pretty).toMatch(/^error \d\d:\d\d.*failed é.*\[Circular\].*Error: outer/s);
  });

  it("flushes a stream of the page's own after each record", async () => {
    const script = `basicConfig({ stream: { write: (text) => console.log(text.trim()), flush: () => console.log('flush') } });
      getLogger('a').error('one');`;
    expect(await consoleOf(script)).toEqual(['log ERROR:a:one', 'log flush']);
  });

  it('says that it has no files', async () => {
    const script = `try { basicConfig({ filename: 'a.log' }); } catch (error) { console.log(error.message); }`;
    expect(await consoleOf(script)).toEqual(['log Cannot log to a.log: a browser has no files']);
  });
});
