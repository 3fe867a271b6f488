// An adapter shows what its source would have shown, until the program sets a level.
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

const HEAD = `import { Worker, isMainThread } from 'node:worker_threads';
  import { writeFileSync } from 'node:fs';
  import { dictConfig, loadConfig } from '@log/config';
  import { basicConfig, disable, getLogger, root, setup, warning } from '@log/core';
  import { chosenLevel, restoreLevel } from '@log/core/extend';
  import { captureLogs } from '@log/core/testing';
  import { joinLogging, shareLogging, StreamHandler } from '@log/handlers';
  import { captureDebug } from '@log/integrations/debug';
  import { fastifyLogger } from '@log/integrations/fastify';
  import { withLambda } from '@log/integrations/lambda';
  import * as libraries from '@log/integrations/libraries';
  import { NestLogger } from '@log/integrations/nest';
  import { captureConsole } from '@log/integrations/node';
  import pino from '@log/integrations/pino';
  import debug from 'debug';
  captureConsole('a.console');
  captureDebug();
  const sources = {
    console, pino: pino({ name: 'a.pino' }), fastify: fastifyLogger('a.fastify'), library: libraries.libraryLogger('a.library'),
    own: getLogger('a.own'),
  };
  const nest = new NestLogger('a');
  const kafka = libraries.kafkajsLogger('a.kafka')();
  function logAll() {
    for (const [name, source] of Object.entries(sources))
      for (const method of ['debug', 'info']) source[method]('<' + name + '.' + method + '>');
    nest.verbose('<nest.verbose>'); nest.log('<nest.log>');
    debug('on')('<debug.on>'); debug('off')('<debug.off>');
    kafka({ level: 5, log: { message: '<kafka.debug>' } }); kafka({ level: 4, log: { message: '<kafka.info>' } });
    libraries.sequelizeLogger('a.db')('<sequelize>'); libraries.drizzleLogger('a.db').logQuery('<drizzle>', []);
    libraries.typeormLogger('a.db').logMigration('<migration>');
  }
`;

function shown(body: string, LOG_LEVEL?: string): string {
  const { stdout, stderr, status } = runProgram(HEAD + body, { env: { DEBUG: 'on', LOG_LEVEL } });
  expect(status, stderr).toBe(0);
  return [...(stdout + stderr).matchAll(/<([\w.]+)>/g)].map(([, name]) => name).join(' ');
}

const BY_SOURCE =
  'console.debug console.info pino.info fastify.info library.info nest.verbose nest.log debug.on kafka.info sequelize migration';
const inWorker = (
  parent: string,
) => `if (isMainThread) { ${parent}; shareLogging(); new Worker(new URL(import.meta.url)); }
  else { await joinLogging(); logAll(); }`;

it.each([
  '',
  'basicConfig()',
  `for (const root of [{ level: 'ERROR' }, {}]) { writeFileSync('l.json', JSON.stringify({ version: 1, root })); loadConfig('l.json'); }`,
  `dictConfig({ version: 1, incremental: true, temporaryLevels: [{ level: 'ERROR', forMs: 1 }] }); await new Promise((go) => setTimeout(go, 20))`,
  `warning('early')`,
  'root.addHandler(new StreamHandler())',
  `dictConfig({ version: 1, handlers: { h: { class: StreamHandler } }, root: { handlers: ['h'] } })`,
  `basicConfig(); getLogger('other').setLevel('ERROR')`,
  'basicConfig(); captureLogs(logAll)',
  `basicConfig(); const before = chosenLevel(root); root.setLevel('ERROR'); logAll(); restoreLevel(root, before)`,
])('the sources decide after %s', (start) => {
  // With no handler, pino's lines are on stdout and the others on stderr.
  expect(shown(`${start}; logAll();`).split(' ').sort()).toEqual(BY_SOURCE.split(' ').sort());
});

it.each([
  [`basicConfig({ level: 'WARNING' })`, undefined, ''],
  ['basicConfig()', 'warning', ''],
  [`basicConfig(); getLogger('a').setLevel('WARNING')`, undefined, 'debug.on'],
  [`basicConfig(); disable('INFO')`, undefined, ''],
  [
    'setup()',
    undefined,
    'console.info pino.info fastify.info library.info own.info nest.log kafka.info migration',
  ],
])('the program decides after %s, with LOG_LEVEL=%s', (start, variable, expected) => {
  expect(shown(`${start}; logAll();`, variable)).toBe(expected);
});

it('masks what goes to the last resort', () => {
  const { stderr } = runProgram(`${HEAD} console.log('to postgres://kim:hunter2@db');`);
  expect(stderr).toBe('to postgres://kim:[REDACTED]@db\n');
});

it('follows a level that is set later, and a logger that is disabled', () => {
  const body = `basicConfig(); console.log('<first>');
    getLogger('a.console').disabled = true; console.log('<disabled>'); getLogger('a.console').disabled = false;
    root.setLevel('WARNING'); logAll();`;
  expect(shown(body)).toBe('first');
});

it("a joined worker follows its parent's choice, or the lack of one", () => {
  expect(shown(inWorker('basicConfig()'))).toBe(BY_SOURCE);
  expect(shown(inWorker(`basicConfig({ level: 'WARNING' })`))).toBe('');
});

it('reports the level that is in force', () => {
  const body = `const tell = () => root.error('<%s.%s.%s>', sources.pino.level, sources.fastify.level, sources.library.getLevel());
    basicConfig(); tell(); root.setLevel('WARNING'); tell();`;
  expect(shown(body)).toBe('info.info.info warn.warn.warn');
});

it("withLambda replaces a top-level call's set-up, and keeps a WARNING that the program has set", () => {
  const invoke = `await withLambda(async () => root.info('<hi>'))({}, {});`;
  expect(runProgram(`${HEAD} warning('early'); ${invoke}`).stdout).toMatch(/^\{"timestamp".*<hi>/);
  expect(shown(`root.setLevel('WARNING'); ${invoke}`)).toBe('');
});
