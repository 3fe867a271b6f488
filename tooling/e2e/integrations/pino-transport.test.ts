// Runs each program on the stand-in and on pino, and compares what the transports wrote.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pino from '@log/integrations/pino';
import realPino from 'pino';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

const STAND_IN = '@log/integrations/pino';
const MODULES = {
  'lib/shout.mjs': `import build from 'pino-abstract-transport';
    import { pipeline, Transform } from 'node:stream';
    export default () => build((source) => pipeline(source, new Transform({
      objectMode: true,
      transform: (line, _, done) => done(null, JSON.stringify({ ...line, msg: line.msg.toUpperCase() }) + '\\n'),
    }), () => {}), { enablePipelining: true });`,
  // It writes only as it closes, and takes its time, as a transport that sends batches does.
  'lib/batch.cjs': `const build = require('pino-abstract-transport');
    exports.default = ({ file }) => {
      const seen = [];
      return build((source) => source.on('data', (line) => seen.push(source.levels.labels[line.level] + ' ' + line[source.messageKey])), {
        expectPinoConfig: true,
        async close() {
          await new Promise((resolve) => setTimeout(resolve, 100));
          require('node:fs').writeFileSync(file, seen.join('\\n'));
        },
      });
    };`,
  'lib/console.mjs': `import build from 'pino-abstract-transport';
    export default () => build(async (source) => { for await (const line of source) console.log(line.msg); });`,
  'lib/broken.mjs': `export default () => { throw new Error('no such host'); };`,
  'lib/failing.mjs': `import { Writable } from 'node:stream';
    export default () => new Writable({ write: (_, __, done) => done(new Error('no route')) });`,
  'lib/stuck.mjs': `import { Writable } from 'node:stream';
    export default () => new Writable({ write() {} });`,
  'lib/logger.cjs': `module.exports = (name) => require(name)({ transport: { target: './batch.cjs', options: { file: 'a.log' } } });`,
};

function run(name, source, options = {}) {
  const folder = projectFolder();
  mkdirSync(join(folder, 'lib'));
  for (const [path, text] of Object.entries(MODULES)) writeFileSync(join(folder, path), text);
  const program = `import pino from '${name}';
    const name = '${name}', plain = { base: null, timestamp: false, level: 'trace' };
    const file = (destination, level) => ({ target: 'pino/file', options: { destination }, level });
    const each = (log) => { for (const level of Object.keys(log.levels.values).sort()) log[level]('é ' + level); };
    ${source}`;
  const { stdout, stderr, status, signal } = runProgram(program, { folder, ...options });
  const logs = readdirSync(folder).filter((file) => file.endsWith('.log'));
  const files = Object.fromEntries(logs.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
  return { stdout, stderr, status, signal, files };
}

it.each(
  Object.entries({
    'pino/file on stdout': `each(pino({ ...plain, transport: { target: 'pino/file' } }));`,
    'pino-pretty': `each(pino({ ...plain, transport: { target: 'pino-pretty', options: { colorize: false } } }));`,
    'pino-roll': `each(pino(plain, pino.transport({ target: 'pino-roll', options: { file: 'a.log', size: '1m' } })));`,
    'targets and their levels': `each(pino({ ...plain, customLevels: { audit: 35 }, transport: { targets: [
      file('a.log'), file('b.log', 'trace'), file('c.log', 'audit'), { target: 'pino-pretty', level: 'error' }] } }));`,
    'a lone entry of targets': `each(pino({ ...plain, transport: { targets: [file('a.log')] } }));
      each(pino({ ...plain, transport: { targets: [file('b.log', 'warn')] } }));`,
    dedupe: `each(pino(plain, pino.transport({ dedupe: true, targets: [file('a.log', 'debug'), file('b.log', 'error'), file('c.log', 'error')] })));`,
    'levels as labels': `each(pino({ ...plain, formatters: { level: (level) => ({ level }) } },
      pino.transport({ targets: [file('a.log', 'debug'), file('b.log', 'error')] })));`,
    'a pipeline': `each(pino({ ...plain, transport: { pipeline: [{ target: './lib/shout.mjs' }, file('a.log')] } }));`,
    'a pipeline among targets': `each(pino({ ...plain, transport: { targets: [
      file('a.log'), { level: 'warn', pipeline: [{ target: './lib/shout.mjs' }, file('b.log')] }] } }));`,
    expectPinoConfig: `each(pino({ ...plain, messageKey: 'text', customLevels: { audit: 35 }, transport: { targets: [
      file('a.log'), { target: './lib/batch.cjs', options: { file: 'b.log' } }] } }));`,
    'a target relative to a CommonJS caller': `each((await import('./lib/logger.cjs')).default(name));`,
    'process.exit before the thread is ready': `const log = pino({ ...plain, transport: { targets: [file('a.log'), file(1)] } });
      for (let i = 0; i < 30000; i++) log.info('é'.repeat(100) + i);
      process.exit();`,
    "a line from the program's own exit listener": `const log = pino({ ...plain, transport: file('a.log') });
      process.on('exit', () => log.info('last'));`,
    flush: `const log = pino({ ...plain, transport: { targets: [file('a.log'), file('b.log')] } });
      log.info('one');
      await new Promise((resolve) => log.flush(resolve));`,
  }),
)('writes what pino does with %s', (_, source) => {
  const [ours, theirs] = [run(STAND_IN, source), run('pino', source)];
  expect(ours).toMatchObject({ status: 0, stderr: '' });
  expect(ours.stdout + Object.values(ours.files).join('')).not.toBe('');
  expect([ours.stdout, ours.files]).toEqual([theirs.stdout, theirs.files]);
});

it.each([
  ['an uncaught error', `throw new Error('down');`],
  ['SIGTERM', `process.kill(process.pid); setTimeout(() => {}, 20000);`],
  ['a later SIGTERM', `setTimeout(() => process.kill(process.pid), 2500); setTimeout(() => {}, 20000);`],
])('loses no line at %s', (_, end) => {
  const { files, status } = run(
    STAND_IN,
    `const log = pino({ transport: { target: './lib/batch.cjs', options: { file: 'a.log' } } });
    for (let i = 0; i < 2000; i++) log.info('line');
    ${end}`,
  );
  expect(status).not.toBe(0);
  expect(files['a.log'].split('\n')).toHaveLength(2000);
});

it('loses no line of a transport that prints with the console, where pino can', () => {
  const { stdout } = run(
    STAND_IN,
    `const log = pino({ transport: { target: './lib/console.mjs' } });
    for (let i = 0; i < 2000; i++) log.info('é');
    process.exit();`,
  );
  expect(stdout).toBe('é\n'.repeat(2000));
});

it('takes a line with no readable level for info, where pino drops it', () => {
  const { files } = run(
    STAND_IN,
    `const transport = pino.transport({ targets: [file('a.log'), file('b.log', 'error')] });
    pino({ ...plain, formatters: { level: (severity) => ({ severity }) } }, transport).info('kept');`,
  );
  expect(files).toEqual({ 'a.log': '{"severity":"info","msg":"kept"}\n', 'b.log': '' });
});

it('reports a transport that fails and each line after it, and lets the program go on', () => {
  const { stderr, status } = run(
    STAND_IN,
    `const transport = pino.transport({ target: './lib/broken.mjs' });
    transport.on('close', () => each(pino(plain, transport)));`,
  );
  expect(stderr).toMatch(/no such host.*1 record lost.*5 records lost/s);
  expect(status).toBe(0);
});

it.each([
  ['later', 'await new Promise((resolve) => setTimeout(resolve, 100));', /no route.*1 record lost/s],
  ['at exit', '', /pino.transport failed/],
])('goes on with the other targets when one fails %s', (_, pause, report) => {
  const { files, stderr } = run(
    STAND_IN,
    `const transport = pino.transport({ targets: [{ target: './lib/failing.mjs' }, file('a.log')] });
    const log = pino(plain, transport);
    ${pause && `await new Promise((resolve) => transport.once('ready', resolve));`}
    for (let i = 0; i < 5; i++) { log.info('line'); ${pause} }
    process.exit();`,
  );
  expect([files['a.log'].split('\n').length, stderr]).toEqual([6, expect.stringMatching(report)]);
});

it('waits for a transport in a long burst, and counts what one that is stuck cannot get', () => {
  const { files, stderr } = run(
    STAND_IN,
    `const { statSync, rmSync } = await import('node:fs');
    const [moving, stuck] = [file('a.log'), { target: './lib/stuck.mjs' }].map((transport) => pino({ ...plain, transport }));
    const text = 'x '.repeat(50_000);
    for (let i = 0; i < 800; i++) moving.info(text);
    console.error('written', statSync('a.log').size > 64e6);
    rmSync('a.log');
    for (let i = 0; i < 800; i++) stuck.info(text);
    process.kill(process.pid, 'SIGKILL');`,
  );
  expect([files, stderr]).toEqual([
    {},
    expect.stringMatching(/^written true\n.*too far behind.*1 record lost/),
  ]);
});

it('starts one thread from a preloaded module', () => {
  const source = `pino({ ...plain, transport: file('a.log') }).info('once');`;
  const { files, status } = run(STAND_IN, source, { flags: ['--import', './main.mjs'] });
  expect([status, files]).toEqual([0, { 'a.log': '{"level":30,"msg":"once"}\n' }]);
});

it('loads neither thread-stream nor pino until a transport is asked for, and never pino', () => {
  const { stdout } = run(
    STAND_IN,
    `const { cache } = (await import('node:module')).createRequire(import.meta.url);
    const loaded = () => ['thread-stream', 'pino'].map((each) => Object.keys(cache).some((path) => path.includes('/node_modules/' + each + '/')));
    console.log(loaded().join());
    pino({ transport: file('a.log') });
    console.log(loaded().join());`,
  );
  expect(stdout).toBe('false,false\ntrue,false\n');
});

it.each([
  [{ transport: { target: 'not-installed' } }],
  [{ transport: { target: 'pino/file', targets: [] } }],
  [{ transport: process.stdout }],
  [{ transport: { target: 'pino/file' } }, 'a.log'],
  [{ transport: { targets: [{ target: 'pino/file' }] }, formatters: { level: () => ({}) } }],
])("throws pino's error for a mistake (%#)", (...args) => {
  const [ours, theirs] = [pino, realPino].map((make) => {
    try {
      return make(...args);
    } catch (error) {
      return error.message;
    }
  });
  expect(ours).toBeTypeOf('string');
  expect(ours).toBe(theirs);
});

it('throws for a level that it does not know, where pino would write nothing', () => {
  expect(() => pino.transport({ targets: [{ target: 'pino/file', level: 'loud' }] })).toThrow(
    'unknown level loud',
  );
});
