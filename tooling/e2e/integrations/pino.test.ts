import 'reflect-metadata';
import { once } from 'node:events';
import { readFileSync, renameSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { addLevelRule, getLogger, lazy, loggerTree, RedactFilter, withContext } from '@log/core';
import { fastifyLogger } from '@log/integrations/fastify';
import pino from '@log/integrations/pino';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import Fastify from 'fastify';
import { LoggerModule, Logger as NestPinoLogger } from 'nestjs-pino';
import realPino from 'pino';
import pinoHttp from 'pino-http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';
import { collectLines } from './lines.ts';

const parse = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

describe('with no destination', () => {
  it("follows its logger's level and rules, unless it has a level, and adds no logger for a child", () => {
    const lines = collectLines('WARNING');
    const log = pino({ name: 'follows' });
    const tree = loggerTree();
    const child = log.child({ a: 1 });
    expect(loggerTree()).toBe(tree);
    child.info('off');
    expect(child.level).toBe('warn');
    getLogger('follows').setLevel('TRACE');
    child.trace('on');
    getLogger('follows').setLevel('ERROR');
    pino({ name: 'follows', level: 'debug' }).debug('own level');
    onTestFinished(addLevelRule({ logger: 'follows', level: 'DEBUG', where: { user: 'kim' } }));
    for (const user of ['kim', 'lee']) withContext({ user }, () => child.debug('by rule'));
    expect(lines).toMatchObject([
      { logger: 'follows', level: 'TRACE', message: 'on', a: 1 },
      { message: 'own level' },
      { message: 'by rule', user: 'kim' },
    ]);
  });

  it("gives a record its caller and its error, unless the error's parts are hidden", () => {
    const lines = collectLines('INFO', { attributes: ['filename'] });
    const err = Object.assign(new Error('50%s', { cause: new TypeError('why') }), { token: 'zq7' });
    pino().error(err);
    pino().info('%o', { a: 1 });
    pino({
      hooks: {
        logMethod(args, method) {
          method.apply(this, args);
        },
      },
    }).info('hooked');
    pino({ redact: ['err.token'] }).error({ err }, 'masked');
    pino({ serializers: { err: ({ name }) => name } }).error({ err }, 'serialized');
    expect(lines).toMatchObject([
      { message: '50%s', error: { stack: err.stack, cause: { type: 'TypeError' } } },
      { message: '{"a":1}' },
      { message: 'hooked' },
      { err: { token: '[Redacted]' } },
      { err: 'Error' },
    ]);
    expect(new Set(lines.map(({ filename }) => filename))).toEqual(new Set(['pino.test.ts']));
    expect(JSON.stringify(lines.slice(1))).not.toContain('zq7');
  });

  it("applies redact to what pino's line leaves out and a record shows", () => {
    const lines = collectLines();
    const log = pino({ redact: ['*.token', 'err.*.token', 'err.aggregateErrors[*].token'] });
    const failure = () => Object.assign(new Error('boom'), { token: 'zq7' });
    const pairs = [['token', 'zq7']];
    log.info({ headers: new Headers(pairs), map: new Map(pairs), query: new URLSearchParams(pairs) });
    log.info({ failure: failure() });
    log.error(new Error('outer', { cause: failure() }));
    log.error(new AggregateError([failure()], 'all'));
    const masked = { token: '[Redacted]' };
    expect(lines.slice(0, 2)).toMatchObject([
      { headers: masked, map: masked, query: masked },
      { failure: { message: 'boom', stack: expect.stringContaining('boom'), ...masked } },
    ]);
    expect(lines).toHaveLength(4);
    expect(JSON.stringify(lines)).not.toContain('zq7');
  });

  it('lets a RedactFilter mask an object in a message, and keeps bindings as they were', () => {
    const lines = collectLines();
    getLogger('masked').addFilter(new RedactFilter({ keys: ['pin'] }));
    const user = { name: 'kim' };
    const log = pino({ name: 'masked' }).child({ user });
    user.name = 'changed';
    log.info('100%% of %o', { pin: 12 });
    expect(lines).toMatchObject([{ message: '100% of {"pin":"[REDACTED]"}', user: { name: 'kim' } }]);
  });

  it("writes pino's lines to stdout until the tree has a handler, by import and by require", () => {
    const { stdout, stderr } = runProgram(`
      import { createRequire } from 'node:module';
      import { basicConfig } from '@log/core';
      import pino from '@log/integrations/pino';
      const required = createRequire(import.meta.url)('@log/integrations/pino');
      const log = pino({ name: 'app', timestamp: pino.stdTimeFunctions.unixTime }).child({ a: 1 });
      log.debug('off');
      log.info('first');
      required().warn({ same: required.pino === required && required.default === required });
      basicConfig({ level: 'INFO', format: '%(name)s %(message)s' });
      log.info('second');
      log.info('third');`);
    const base = { time: expect.any(Number), pid: expect.any(Number), hostname: expect.any(String) };
    expect(parse(stdout)).toEqual([
      { level: 30, ...base, name: 'app', a: 1, msg: 'first' },
      { level: 40, ...base, same: true },
    ]);
    expect(stderr).toMatch(/^.*have no effect.*: timestamp\..*\napp second a=1\napp third a=1\n$/);
  });
});

describe('with a destination', () => {
  it('writes there only, reopens, and ends', async () => {
    const lines = collectLines();
    const path = join(tempFolder(), 'new', 'app.log');
    const file = pino.destination({ dest: path, mode: 0o600, fsync: true });
    const log = pino({ base: null, timestamp: false }, file);
    log.info('one');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    renameSync(path, `${path}.1`);
    file.reopen();
    log.info({ inner: { toJSON: () => log.warn('from toJSON') ?? 1 } }, 'two');
    file.end();
    await once(file, 'close');
    const errors = [];
    file.on('error', (error) => errors.push(error.message));
    log.info('late');
    expect([readFileSync(`${path}.1`, 'utf8'), readFileSync(path, 'utf8'), lines, errors]).toEqual([
      '{"level":30,"msg":"one"}\n',
      '{"level":40,"msg":"from toJSON"}\n{"level":30,"inner":1,"msg":"two"}\n',
      [],
      ['the destination has been closed'],
    ]);
  });

  it('holds lines back under sync: false until a flush, a fatal line or the exit', () => {
    const { stdout, folder } = runProgram(`
      import { readFileSync } from 'node:fs';
      import pino from '@log/integrations/pino';
      const log = pino(pino.destination({ dest: 'out.log', sync: false }));
      const count = () => console.log(readFileSync('out.log', 'utf8').split('\\n').length - 1);
      log.info('a'); count();
      log.flush(); count();
      log.fatal('b'); count();
      log.info('c');
      process.on('exit', () => log.info('d'));
      process.exit();`);
    expect(stdout).toBe('0\n1\n2\n');
    expect(parse(readFileSync(join(folder, 'out.log'), 'utf8')).map(({ msg }) => msg)).toEqual([
      'a',
      'b',
      'c',
      'd',
    ]);
  });

  it.each([false, true])("routes as pino's multistream does, with dedupe %s", async (dedupe) => {
    const route = (library) => {
      const seen = [];
      const to = (name) => ({ write: (line) => seen.push(`${name} ${JSON.parse(line).level}`) });
      const all = library.multistream(
        [to('a'), { level: 'error', stream: to('b') }, { level: 'error', stream: to('c') }],
        { dedupe },
      );
      all.add({ level: 'debug', stream: to('d') });
      const log = library({ level: 'trace' }, all);
      for (const level of ['trace', 'debug', 'info', 'fatal']) log[level]('x');
      all.remove(all.lastId);
      log.warn('x');
      return [seen, all.minLevel];
    };
    expect(route(pino)).toEqual(route((await import('pino')).default));
  });

  it('keeps the line when a serializer or a getter throws', () => {
    const lines = [];
    const broken = () => {
      throw new Error('no');
    };
    const log = pino({ serializers: { user: broken } }, { write: (line) => lines.push(JSON.parse(line)) });
    log.info(Object.defineProperty({ user: 'zq7' }, 'b', { get: broken, enumerable: true }), 'kept');
    expect(lines).toMatchObject([{ user: '[Thrown: Error: no]', b: '[Thrown: Error: no]', msg: 'kept' }]);
  });
});

it.each([
  [() => pino({ prettyPrint: true }), 'pino-pretty'],
  [() => pino({ hooks: { streamWrite: String } }), 'RedactFilter'],
  [() => pino.destination({ retryEAGAIN: () => true }), 'maxBlockMs'],
  [() => pino.symbols.writeSym, 'Use a hook'],
  [() => pino({ redact: ['a..b'] }), 'Invalid redaction path'],
  [() => pino({ level: 'loud' }), 'loud'],
])('refuses what it does not do, and says why (%#)', (call, advice) => expect(call).toThrow(advice));

describe('is accepted by', () => {
  it('pino-http, which reads private symbols for customProps', async () => {
    const lines = collectLines();
    const logger = pino({ name: 'web', redact: ['req.headers.cookie'] });
    const logRequest = pinoHttp({ logger, customProps: (_, res) => ({ code: res.statusCode }) });
    const server = createServer((req, res) => {
      logRequest(req, res);
      req.log.info('inside');
      res.writeHead(500).end();
    }).listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    await fetch(`http://127.0.0.1:${server.address().port}/a`, { headers: { cookie: 'zq7' } });
    await expect
      .poll(() => lines)
      .toMatchObject([
        {
          logger: 'web',
          message: 'inside',
          code: 200,
          req: { id: 1, url: '/a', headers: { cookie: '[Redacted]' } },
        },
        { message: 'request errored', code: 500, res: { statusCode: 500 }, error: { type: 'Error' } },
      ]);
  });

  it('nestjs-pino', async () => {
    const lines = collectLines();
    class App {}
    Module({ imports: [LoggerModule.forRoot({ pinoHttp: { logger: pino({ name: 'nested' }) } })] })(App);
    const app = await NestFactory.create(App, { logger: false });
    onTestFinished(() => app.close());
    await app.listen(0, '127.0.0.1');
    app.get(NestPinoLogger).warn('from Nest', 'Users');
    await fetch(`${await app.getUrl()}/missing`);
    await expect
      .poll(() => lines)
      .toMatchObject([
        { logger: 'nested', level: 'WARNING', message: 'from Nest', context: 'Users' },
        { message: 'request completed', res: { statusCode: 404 } },
      ]);
  });

  it('Fastify', async () => {
    const lines = collectLines('INFO');
    const app = Fastify({ loggerInstance: pino({ name: 'fast', serializers: { res: () => 'mine' } }) });
    app.get(
      '/',
      { logLevel: 'debug' },
      async ({ log }) => log.debug('inside') ?? Promise.reject(new Error('bad')),
    );
    await app.inject('/');
    expect(lines).toMatchObject([
      { logger: 'fast', reqId: 'req-1', req: { method: 'GET', url: '/' } },
      { message: 'inside', level: 'DEBUG' },
      { message: 'bad', error: { type: 'Error' } },
      { message: 'request completed', res: 'mine' },
    ]);
  });
});

it("leads a redact path into a Set, whose items pino's line hides and a record shows", () => {
  const lines = collectLines();
  pino({ redact: ['users[*].pin'] }).info({ users: new Set([{ id: 1, pin: 12 }]) });
  expect(lines).toMatchObject([{ users: [{ id: 1, pin: '[Redacted]' }] }]);
});

describe('secrets', () => {
  const M = '[REDACTED]';
  const S = 'Zq9xTAILx7';

  function callAll(logger) {
    const log = logger.child({ apiKey: S });
    log.info({ user: { password: S, key: 1 }, privateKey: Buffer.from(S) }, `tried ${S}`);
    log.info('to %s with %j', `postgres://kim:${S}@db`, { secret: S });
    log.error(Object.assign(new Error(`GET /?api_key=${S}`), { headers: { cookie: S } }));
  }

  it('are masked in its own lines and in the tree', () => {
    const own = [];
    const tree = collectLines('INFO');
    callAll(pino({ base: { clientSecret: S } }, { write: (line) => own.push(JSON.parse(line)) }));
    callAll(pino());
    for (const lines of [own, tree]) {
      expect(lines).toHaveLength(3);
      expect(lines[0]).toMatchObject({ apiKey: M, user: { password: M, key: 1 }, privateKey: M });
      expect(JSON.stringify(lines)).not.toContain(S);
    }
  });

  it.each([
    { 'db:password': S },
    { name: 'password', value: S },
    { at: { when: new Date(0), rawHeaders: ['Cookie', S] } },
    { at: { when: new Date(0), secretKey: new TextEncoder().encode(S) } },
  ])('are masked in %o, as a field and as a binding', (fields) => {
    const lines = [];
    const log = pino({}, { write: (line) => lines.push(line) });
    log.info(fields);
    log.child(fields).child({ n: 1 }).info('m');
    expect(lines.map((line) => line.includes(M) && !line.includes(S))).toEqual([true, true]);
  });

  it.each([
    [undefined, '[Redacted]'],
    ['**GDPR**', '**GDPR**'],
    [(value) => `…${value.slice(-2)}`, '…x7'],
    [(value) => value, M],
  ])('stay as the censor %s has left them', (censor, password) => {
    const lines = collectLines('INFO');
    const options = { redact: { paths: ['password'], censor } };
    for (const log of [pino(options), pino(options, { write: (line) => lines.push(JSON.parse(line)) })])
      log.info({ password: S, apiKey: 'k' });
    expect(lines).toMatchObject(Array(2).fill({ password, apiKey: M }));
  });
});

it('leaves out pid and hostname for `base: undefined`, as pino does', () => {
  const lines = [];
  for (const make of [realPino, pino])
    make({ base: undefined, timestamp: false }, { write: (line) => lines.push(line) }).info('x');
  expect(lines).toEqual(Array(2).fill('{"level":30,"msg":"x"}\n'));
});

it.each(['timestamp', 'name', 'enabled', 'serializers', 'redact', 'crlf', 'transport'])(
  'reads `%s: undefined` as pino does',
  (option) => {
    const [ours, theirs] = [pino, realPino].map((make) => {
      const lines = [];
      make({ [option]: undefined }, { write: (line) => lines.push(JSON.parse(line)) }).info({ a: 1 }, 'x');
      return lines.map((line) => ({ ...line, time: typeof line.time }));
    });
    expect(ours).toEqual(theirs);
  },
);

it.each([
  ['the stand-in', () => pino({ name: 'plugins' })],
  ['fastifyLogger', () => fastifyLogger('plugins')],
])("applies the logSerializers of Fastify's plugins and routes with %s", async (_, make) => {
  const lines = collectLines();
  const app = Fastify({ loggerInstance: make() });
  const handler = async (request) =>
    request.log.info({ user: { id: 1, card: 'zq7' }, cart: ['zq7'] }, 'seen');
  const plugin = async (outer) =>
    outer.register(async (inner) =>
      inner.get('/', { logSerializers: { cart: (cart) => cart.length } }, handler),
    );
  await app.register(plugin, { logSerializers: { user: (user) => user.id } });
  await app.inject('/');
  expect(lines.find(({ message }) => message === 'seen')).toMatchObject({ user: 1, cart: 1 });
});

it('gives an error that comes first to the serializer of fastifyLogger', () => {
  const lines = collectLines();
  const log = fastifyLogger('plugins').child({}, { serializers: { err: ({ name }) => name } });
  const err = Object.assign(new TypeError('50%s'), { card: 'zq7' });
  log.error(err);
  log.error(err, 'failed %d times', 2);
  expect(lines).toMatchObject([
    { message: '50%s', err: 'TypeError' },
    { message: 'failed 2 times', err: 'TypeError' },
  ]);
  expect(JSON.stringify(lines)).not.toContain('zq7');
});

it.each([['card'], { paths: ['card'], remove: true }].map((each) => [each]))(
  'applies serializers and redact %j to the context of a record too',
  (redact) => {
    const lines = collectLines();
    const log = pino({ name: 'plugins', redact, serializers: { user: ({ id }) => id } });
    withContext({ card: 'zq7', user: lazy(() => ({ id: 1, ssn: 'zq7' })), tenant: 'acme' }, () =>
      log.info('in'),
    );
    expect(lines).toMatchObject([{ user: 1, tenant: 'acme' }]);
    expect(JSON.stringify(lines)).not.toContain('zq7');
  },
);

it("puts the context on pino's lines, masked, and below the line's own keys", () => {
  const lines = [];
  const log = pino({ base: null, timestamp: false, redact: ['card'] }, { write: (line) => lines.push(line) });
  const context = { id: lazy(() => 7), card: '4111', password: 'zq7', level: 'gold', a: 0, b: 0 };
  withContext(context, () => log.child({ a: 1 }).info({ b: 2 }, 'in'));
  log.info('out');
  expect(lines).toEqual([
    '{"level":30,"a":1,"id":7,"card":"[Redacted]","password":"[REDACTED]","_level":"gold","b":2,"msg":"in"}\n',
    '{"level":30,"msg":"out"}\n',
  ]);
});

it("puts the ids of addTraceContext on pino's lines", () => {
  const { stdout, stderr } = runProgram(`
    import { addTraceContext } from '@log/integrations/opentelemetry';
    import pino from '@log/integrations/pino';
    import { context, ROOT_CONTEXT, trace } from '@opentelemetry/api';
    let active = ROOT_CONTEXT;
    context.setGlobalContextManager({ active: () => active });
    const log = pino({ base: null, timestamp: false });
    const undo = addTraceContext();
    log.info('no span');
    active = trace.setSpanContext(active, { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 });
    log.info('span');
    undo();
    log.info('undone');`);
  expect(stderr).toBe('');
  expect(parse(stdout)).toEqual([
    { level: 30, msg: 'no span' },
    { level: 30, msg: 'span', trace_id: 'a'.repeat(32), span_id: 'b'.repeat(16), trace_flags: '01' },
    { level: 30, msg: 'undone' },
  ]);
});

it('gets the same field from pino-caller as pino does', () => {
  const [ours, theirs] = ['@log/integrations/pino', 'pino'].map((name) => {
    const { stdout, stderr } = runProgram(`import pino from '${name}';
      import pinoCaller from 'pino-caller';
      const plain = pino({ base: null, timestamp: false, customLevels: { audit: 35 } }, process.stdout);
      const log = pinoCaller(plain, { relativeTo: new URL('.', import.meta.url).href });
      function pay() { log.info({ a: 1 }, 'fields'); }
      pay();
      log.child({ b: 2 }).child({ c: 3 }).audit('child');
      plain.info('plain');
      new Proxy(plain, {}).info('another proxy');`);
    expect(stderr).toBe('');
    return parse(stdout);
  });
  expect(ours).toEqual(theirs);
  expect(ours[0].caller).toMatch(/^pay .*main\.mjs:5/);
});

it("keeps a service's lines once the tree has a handler with the pino preset", () => {
  const program = (name, setUp) => {
    const { stdout } = runProgram(`
      import { loadConfig } from '@log/config';
      import { writeFileSync } from 'node:fs';
      import pino from '${name}';
      const json = { class: 'JsonFormatter', preset: 'pino', levelLabels: 'lower', isoTime: true, base: false };
      writeFileSync('logging.json', JSON.stringify({
        version: 1,
        formatters: { json },
        handlers: { out: { class: 'StreamHandler', stream: 'ext://sys.stdout', formatter: 'json' } },
        root: { level: 'INFO', handlers: ['out'] },
      }));
      ${setUp}
      const formatters = { level: (level) => ({ level }) };
      const options = { base: undefined, timestamp: pino.stdTimeFunctions.isoTime, formatters, customLevels: { audit: 35 } };
      const log = pino(options);
      log.warn({ a: 1 }, 'unnamed');
      log.child({ name: 'db' }).fatal('child');
      pino({ ...options, name: 'app' }).audit('named');
      pino({ ...options, name: 'app' }).child({ name: 'db' }).info('both');`);
    // pino's writes to stdout race each other.
    const lines = parse(stdout).sort((a, b) => a.msg.localeCompare(b.msg));
    return lines.map((line) => ({ ...line, time: line.time.replace(/\d/g, '0') }));
  };
  const ours = program('@log/integrations/pino', "await loadConfig('logging.json');");
  expect(ours).toEqual(program('pino', ''));
  expect(ours).toHaveLength(4);
});
