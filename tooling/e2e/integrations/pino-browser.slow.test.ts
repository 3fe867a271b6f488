// Bundles each script with the stand-in and with pino, and compares what they do in Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import webpack from 'webpack';
import { projectFolder } from '../../support/child.ts';
import { launchChromium } from '../../support/chromium.ts';
import { describeWith } from '../../support/programs.ts';

const STAND_IN = '@log/integrations/pino';
const RECORDER = `var seen = [];
  var note = (name) => (...args) => seen.push([name, ...JSON.parse(JSON.stringify(args, (key, value) => key === 'stack' ? typeof value : value))]);
  for (const name of ['trace', 'debug', 'info', 'log', 'warn', 'error']) console[name] = note(name);
  Date.now = () => 1000;`;
const CALLS = `log.debug('low'); log.info('%d up', 1); log.warn({ user: { id: 1 } }, 'fields'); log.fatal({ a: 1 });
  const child = log.child({ b: 2 }).child({ c: 3 }, { level: 'trace' });
  child.trace({ d: 4 }, 'child %s', 'x');
  note('state')(child.bindings(), log.level, child.levelVal, log.isLevelEnabled('debug'));`;

describeWith('Chromium', 'the stand-in for pino in a browser', (executablePath) => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium(executablePath);
  });
  afterAll(() => browser?.close());

  async function inPage(code) {
    const page = await browser.newPage();
    const seen = await page.evaluate(`${RECORDER}\n${code}\n;seen`);
    await page.close();
    return seen;
  }

  function run(name, script) {
    const stdin = { contents: `import pino from '${name}'; ${script}`, resolveDir: import.meta.dirname };
    return inPage(buildSync({ stdin, bundle: true, platform: 'browser', write: false }).outputFiles[0].text);
  }

  it.each([
    '',
    `{ level: 'debug', transport: { target: 'pino-pretty' } }`,
    '{ browser: { asObject: true } }',
    `{ messageKey: 'text', timestamp: pino.stdTimeFunctions.isoTime, redact: ['user.id'], browser: { write: note('write') } }`,
    `{ timestamp: false, browser: { write: { warn: note('own') } } }`,
    '{ browser: { asObject: true, asObjectBindingsOnly: true } }',
    '{ browser: { formatters: { level: (level) => ({ level }), log: (line) => ({ line }) } } }',
    `{ serializers: { user: (user) => user.id, a: String }, browser: { serialize: ['user'] } }`,
    `{ serializers: { user: (user) => user.id }, browser: { transmit: { level: 'warn', send: (level, event) => note('send')(level, event) } } }`,
    '{ browser: { disabled: true } }',
  ])('does what pino does with pino(%s)', async (options) => {
    const script = `const log = pino(${options}); ${CALLS}`;
    expect(await run(STAND_IN, script)).toEqual(await run('pino', script));
  });

  it('serializes an error, and has custom levels, as pino does', async () => {
    const script = `const log = pino({ customLevels: { audit: 35 }, browser: { serialize: true, asObject: true } });
      log.error(Object.assign(new TypeError('bad'), { code: 7 })); log.audit('x');`;
    expect(await run(STAND_IN, script)).toEqual(await run('pino', script));
  });

  it('keeps an error that pino loses, redacts for the console too, and survives a write that throws', async () => {
    const seen = await run(
      STAND_IN,
      `pino({ browser: { asObject: true } }).error(new Error('kept'));
      pino({ redact: ['card'] }).info({ card: '4111' });
      pino({ browser: { write() { throw new Error('down'); } } }).info('x');`,
    );
    expect(seen).toMatchObject([
      ['error', { msg: 'kept', stack: 'string' }],
      ['info', { card: '[Redacted]' }],
      ['error', expect.stringContaining('down')],
    ]);
  });

  it("sends a call below the logger's level without showing it", async () => {
    const script = `pino({ browser: { transmit: { level: 'debug', send: note('send') } } }).debug('low');`;
    expect(await run(STAND_IN, script)).toMatchObject([['send', 'debug', { messages: ['low'] }]]);
  });

  it('reports the caller', async () => {
    const script = `const log = pino({ browser: { reportCaller: true, asObject: true } });
      log.info(new Error().stack.match(/:(\\d+):\\d+\\)?$/m)[1]);`;
    const [[, { msg, caller }]] = await run(STAND_IN, script);
    expect(caller).toMatch(new RegExp(`:${msg}:\\d+$`));
  });

  it('logs to the tree once that has a handler', async () => {
    const script = `import { basicConfig } from '@log/core';
      const log = pino({ name: 'app' }).child({ a: 1 });
      basicConfig({ level: 'DEBUG' });
      log.trace('low'); log.debug({ password: 'zq7' }, '%d up', 2); log.error(new Error('bad'));`;
    expect(await run(STAND_IN, script)).toEqual([
      ['debug', 'DEBUG:app:2 up a=1 password=[REDACTED]'],
      ['error', expect.stringMatching(/^ERROR:app:bad a=1\nError: bad/)],
    ]);
  });

  it('is bundled by webpack, and can be required', async () => {
    const path = projectFolder();
    writeFileSync(join(path, 'a.cjs'), `require('${STAND_IN}')().info('up');`);
    const stats = await new Promise((resolve, reject) =>
      webpack({ mode: 'none', entry: join(path, 'a.cjs'), output: { path } }, (error, stats) =>
        error ? reject(error) : resolve(stats),
      ),
    );
    expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
    expect(await inPage(readFileSync(join(path, 'main.js'), 'utf8'))).toEqual([['info', 'up']]);
  });
});
