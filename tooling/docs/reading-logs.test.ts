// Runs the commands of docs/reading-logs.md as they are written.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../support/config.ts';
import { describeWith } from '../support/programs.ts';
import { ROOT } from '../support/repository.ts';
import { blocksOf, outputOf, parseLines, swap } from './recipe-files.ts';

const command = (part) => blocksOf('reading-logs', 'sh').find(({ code }) => code.includes(part));
const LEVELS = ['trace', 'debug', 'info', 'warning', 'error', 'critical'];
const STEPS = [...Array(30).keys()];

/** Two requests that take turns, in over ten files. `stepMs` is the time between two records. */
async function rotatedLogs(stepMs) {
  const main = `import { basicConfig, getLogger, JsonFormatter, withContext } from '@log/core';
    import { RotatingFileHandler } from '@log/handlers';
    const file = new RotatingFileHandler({ filename: 'logs/app.log', maxBytes: 700, backupCount: 99, compress: true });
    basicConfig({ level: 'TRACE', handlers: [file], formatter: new JsonFormatter() });
    let now = 1.7e12;
    file.addFilter((record) => Object.assign(record, { created: (now += ${stepMs}) / 1000, msecs: now % 1000 }));
    for (const i of ${JSON.stringify(STEPS)})
      for (const requestId of ['r-1', 'r-10'])
        withContext({ requestId }, () => getLogger('shop')[${JSON.stringify(LEVELS)}[i % 6]]('step %d', i));
    getLogger('http').error('failed', new Error('boom', { cause: 'the reason' }), { route: '/pay', status: 500, durationMs: 12.5 });
    getLogger('http').info('finished', { route: '/pay', status: 200, durationMs: 99, error: 'a text' });`;
  const folder = folderWith({ 'main.mjs': main });
  await outputOf(folder, [process.execPath, 'main.mjs']);
  expect(readdirSync(join(folder, 'logs'))).toContain('app.log.10.gz');
  return folder;
}

describeWith('lnav', 'lnav', (lnav) => {
  it('follows a request in time order, knows the levels, and answers SQL', async () => {
    const folder = await rotatedLogs(125);
    const env = { HOME: folder, XDG_CONFIG_HOME: folder, PATH: `${dirname(lnav)}:${process.env.PATH}` };
    const shell = (code) => outputOf(folder, ['sh', '-c', code], env);
    await shell(command('lnav -i').code);

    const story = await shell(command('filter-expr').code);
    expect(story.match(/[A-Z]+ +shop: step \d+/g)).toEqual(
      STEPS.map((i) => `${LEVELS[i % 6].toUpperCase().padEnd(8)} shop: step ${i}`),
    );
    expect(await shell('lnav -n logs/')).toMatch(
      /http: failed\n.*error\/stack: Error: boom\n +error\/stack: +at /s,
    );
    expect(await shell('lnav -n logs/')).toMatch(/the reason.*error: "?a text/s);
    expect((await shell(command('SELECT').code)).trim().split(/\s+/)).toEqual([
      'route',
      'slowest',
      '/pay',
      '12.5',
    ]);
    const query = ";SELECT log_level, log_body FROM log_json WHERE requestId = 'r-1' LIMIT 6";
    expect(JSON.parse(await shell(`lnav -n -c "${query}" -c ':write-json-to -' logs/`))).toEqual(
      LEVELS.map((log_level, i) => ({ log_level, log_body: `step ${i}` })),
    );
  });
});

it.runIf(process.platform === 'linux')('zcat follows a request within one millisecond', async () => {
  const lines = parseLines(await outputOf(await rotatedLogs(0), ['sh', '-c', command('zcat').code]));
  expect(lines.map(({ message }) => message)).toEqual(STEPS.map((i) => `step ${i}`));
});

it('pino-pretty reads the default layout', async () => {
  const main = `import { basicConfig, getLogger, JsonFormatter, root } from '@log/core';
    basicConfig({ level: 'TRACE', formatter: new JsonFormatter() });
    root.handlers[0].addFilter((record) => Object.assign(record, { created: 11045.678, msecs: 678 }));
    getLogger('shop.db').warning('slow query', { ms: 812 });
    for (const level of ${JSON.stringify(LEVELS)}) getLogger('a')[level]('b');`;
  const { code, output } = command('pino-pretty');
  const script = swap(
    code,
    'npx pino-pretty',
    `node "${join(ROOT, 'tooling/node_modules/pino-pretty/bin.js')}"`,
  );
  const env = { TZ: 'UTC', NO_COLOR: '1' };
  expect(await outputOf(folderWith({ 'main.mjs': main }), ['sh', '-c', script], env)).toBe(
    output + LEVELS.map((level) => `[03:04:05.678] ${level.toUpperCase()}: a: b\n`).join(''),
  );
});

it('log-config view prints what the page shows', async () => {
  const main = `import { basicConfig, getLogger, JsonFormatter } from '@log/core';
    import { RotatingFileHandler } from '@log/handlers';
    const file = new RotatingFileHandler({ filename: 'logs/app.log', maxBytes: 1e6, backupCount: 1, compress: true });
    basicConfig({ level: 'INFO', handlers: [file], formatter: new JsonFormatter() });
    file.addFilter((record) => Object.assign(record, { created: 11045.678, msecs: 678 }));
    getLogger('shop.db').warning('slow query', { ms: 812, user: { id: 7 } });
    file.doRollover();
    getLogger('shop.db').info('too low', { user: { id: 7 } });
    getLogger('shop.db').error('not theirs', { user: { id: 8 } });`;
  const folder = folderWith({ 'main.mjs': main });
  await outputOf(folder, [process.execPath, 'main.mjs']);
  const { code, output } = command('view logs/');
  const script = swap(code, 'npx log-config', 'node node_modules/@log/config/bin/log-config.js');
  expect(await outputOf(folder, ['sh', '-c', script], { TZ: 'UTC', FORCE_COLOR: '0' })).toBe(output);
});
