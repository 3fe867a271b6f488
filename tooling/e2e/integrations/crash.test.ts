// Under captureUncaught a crash leaves one masked copy of its error, and all else is as Node does it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { SECRET } from './service.ts';

function run(
  body: string,
  { flags = [] as string[], output = 'stream: process.stdout', capture = 'captureUncaught();' } = {},
) {
  return runProgram(
    `import { writeSync } from 'node:fs';
    import { isMainThread, Worker } from 'node:worker_threads';
    import * as logging from '@log/core';
    import { captureUncaught } from '@log/integrations/node';
    logging.basicConfig({ ${output} });
    logging.root.addFilter(new logging.RedactFilter({ preset: 'secrets' }), { inherit: true });
    const say = (text) => writeSync(1, 'own: ' + text + '\\n');
    const fail = () => { throw new Error('boom postgres://kim:' + process.env.SECRET + '@db'); };
    ${capture}
    process.on('exit', (code) => isMainThread && say('exit ' + code));
    ${body}`,
    { flags, env: { SECRET } },
  );
}

const copies = (text: string): number => text.split('Error: boom').length - 1;
const ownPart = ({ status, signal, stdout }: ReturnType<typeof run>) => [
  status,
  signal,
  stdout.match(/^own: .*/gm),
];
const [THROW, REJECT] = ['setTimeout(fail);', 'Promise.resolve().then(fail);'];

it.each([
  ['a throw', THROW],
  ['a throw at the top level', 'fail();'],
  ['a rejection', REJECT],
  ['a strict rejection', REJECT, '--unhandled-rejections=strict'],
  ['an earlier exit code', `process.exitCode = 5; ${THROW}`],
  ['an exit listener that sets the code', `process.on('exit', () => { process.exitCode = 9; }); ${THROW}`],
  ['an exit listener that throws', `process.on('exit', () => { throw new Error('other'); }); ${THROW}`],
  ['a crash in an exit listener', `process.on('exit', fail);`],
  ['a crash in an exit listener, with a code', `process.on('exit', fail); process.exitCode = 4;`],
  [
    'a later monitor',
    `process.on('uncaughtExceptionMonitor', () => process.on('exit', () => say('seen'))); ${THROW}`,
  ],
  ['a handler that goes on', `process.on('uncaughtException', () => setTimeout(say, 5, 'alive')); ${THROW}`],
  ['a handler that exits', `process.on('uncaughtException', () => process.exit(3)); ${THROW}`],
  ['a capture callback', `process.setUncaughtExceptionCaptureCallback(() => say('taken')); ${THROW}`],
  ['the domain module', `await import('node:domain'); ${THROW}`],
  ['signal-exit', `(await import('signal-exit')).onExit((code) => void say('last ' + code)); ${THROW}`],
  [
    'a worker that nobody listens to',
    `if (isMainThread) new Worker(new URL(import.meta.url)); else process.removeAllListeners('uncaughtExceptionMonitor') && fail();`,
  ],
])('%s', (_, body, ...flags) => {
  const logged = run(body, { flags });
  expect(ownPart(logged)).toEqual(ownPart(run(body, { flags, capture: '' })));
  expect([logged.stderr, copies(logged.stdout)]).toEqual(['', 1]);
  expect(logged.stdout).not.toContain(SECRET);
});

it.each([
  ['--unhandled-rejections=warn', REJECT],
  ['--unhandled-rejections=warn-with-error-code', REJECT],
  ['--unhandled-rejections=none', REJECT],
  ['--abort-on-uncaught-exception', THROW],
])('changes nothing under %s', (flag, body) => {
  const [logged, bare] = ['captureUncaught();', ''].map((capture) => run(body, { flags: [flag], capture }));
  expect([ownPart(logged), copies(logged.stderr)]).toEqual([ownPart(bare), copies(bare.stderr)]);
});

it("still passes a worker's error to its parent", () => {
  const { stdout, stderr, status } = run(`
    if (!isMainThread) fail();
    new Worker(new URL(import.meta.url)).on('error', ({ name }) => say(name)).on('exit', say);`);
  expect([status, stderr, copies(stdout)]).toEqual([0, '', 1]);
  expect(stdout).toContain('own: Error\nown: 1\n');
});

it('also writes the masked record to stderr if the log is a file', () => {
  const { stderr, folder, status } = run(THROW, { output: `filename: 'out.log'` });
  const log = readFileSync(join(folder, 'out.log'), 'utf8');
  expect([status, copies(log), copies(stderr)]).toEqual([1, 1, 1]);
  expect(log + stderr).not.toContain(SECRET);
});

it.each([
  `logging.disable('CRITICAL');`,
  `logging.getLogger('uncaught').addFilter(() => false);`,
  `logging.root.handlers[0].addFilter(() => false);`,
  `logging.root.handlers = [new logging.NullHandler()];`,
])("leaves Node's output after %s", (silence) => {
  const { stdout, stderr, status } = run(silence + THROW);
  expect([status, copies(stdout), copies(stderr)]).toEqual([1, 0, 1]);
});

it('logs once however often it is called, and once more for another logger', () => {
  const capture = `for (let i = 0; i < 12; i++) captureUncaught(); captureUncaught('other');`;
  const { stdout, stderr, status } = run(THROW, { capture });
  expect([status, stderr, copies(stdout)]).toEqual([1, '', 2]);
});

it('shows no piece of the text that JSON.parse has crashed on', () => {
  const { stdout, stderr } = run(`JSON.parse('{"pin": ' + process.env.SECRET + '}');`);
  expect([stderr, stdout]).toEqual(['', expect.stringContaining('SyntaxError')]);
  expect(stdout).not.toContain(SECRET);
});

it("masks a joined worker's paths and its last words with the redactors of its parent", () => {
  const { stdout, stderr } = runProgram(
    `import cluster from 'node:cluster';
    import { basicConfig, RedactFilter, root } from '@log/core';
    import { joinLogging, shareLogging } from '@log/handlers';
    import { requestLogger } from '@log/integrations/hono';
    import { captureUncaught } from '@log/integrations/node';
    import { Hono } from 'hono';
    const { SECRET } = process.env;
    if (cluster.isPrimary) {
      basicConfig({ level: 'INFO', stream: process.stdout });
      root.addFilter(new RedactFilter({ preset: ['secrets', 'personal'], keys: ['ssn'], pseudonymKey: 'k'.repeat(16) }));
      shareLogging();
      cluster.fork();
    } else {
      await joinLogging();
      captureUncaught();
      const app = new Hono().use(requestLogger()).get('/p/:ssn/:resetToken/:id', (c) => c.text('ok'));
      await app.request('/p/a' + SECRET + '/b' + SECRET + '/7');
      throw Object.assign(new Error('boom ' + SECRET + '@shop.example'), { ssn: SECRET, paymentToken: SECRET });
    }`,
    { env: { SECRET } },
  );
  expect(stdout).toContain('path=/p/[REDACTED]/[REDACTED]/7');
  expect(stdout).toMatch(/boom \[email:\w{12}]/);
  expect(stderr).toContain('boom [REDACTED]');
  expect(stdout + stderr).not.toContain(SECRET);
});
