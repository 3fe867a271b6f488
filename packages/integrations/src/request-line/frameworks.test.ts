// The same service on each framework must give the same lines.
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import { addContext, getContext, getLogger } from '@log/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as fastify from '../fastify/index.ts';
import * as hono from '../hono/index.ts';
import * as http from '../http/index.ts';
import * as koa from '../koa/index.ts';
import { collectLines } from '../lines.test-support.ts';

const log = getLogger('shop');

async function work(id) {
  log.info('started', { id });
  await sleep(id === 'slow' ? 400 : (Number(id) * 7) % 23 || 0);
  addContext({ userId: `u${id}` });
  if (id === 'broken' || id === 'refused')
    throw Object.assign(new Error(id), id === 'refused' && { status: 403 });
  log.info('done', { id });
  return `${getContext().requestId}`;
}

/** Each makes a listener with one route under a prefix. With `ownId`, an earlier middleware sets that id. */
const FRAMEWORKS = {
  Express: (options, ownId) =>
    express()
      .use((req, _res, next) => next(void Object.assign(req, { id: ownId })))
      .use(http.requestLogger(options))
      .use(
        '/v1',
        express.Router().all('/users/:id', async (req, res) => res.send(await work(req.params.id))),
      )
      .use(http.errorLogger())
      .use((error, _req, res, _next) => res.sendStatus(error.status ?? 500)),
  Koa(options, ownId) {
    const router = new Router({ prefix: '/v1' }).all('/users/:id', async (ctx) => {
      ctx.body = await work(ctx.params.id);
    });
    return Object.assign(new Koa(), { silent: true })
      .use((ctx, next) => Object.assign(ctx.state, { id: ownId }) && next())
      .use(koa.requestLogger(options))
      .use(router.routes())
      .callback();
  },
  Hono(options, ownId) {
    const app = new Hono()
      .use((c, next) => c.set('requestId', ownId) ?? next())
      .use(hono.requestLogger(options))
      .route(
        '/v1',
        new Hono().all('/users/:id', async (c) => new Response(await work(c.req.param('id')))),
      )
      .onError((error, c) => c.text('', error.status ?? 500));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
  async Fastify(options, ownId) {
    const app = Fastify(ownId ? { genReqId: () => ownId } : {}).register(fastify.requestLogger, options);
    app.register(async (v1) => v1.all('/users/:id', ({ params }) => work(params.id)), { prefix: '/v1' });
    await app.ready();
    return app.routing;
  },
};

async function serve(listener) {
  const server = createServer(await listener).listen(0, '127.0.0.1', 2048);
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

describe.each(Object.entries(FRAMEWORKS))('%s', (_, make) => {
  it('writes the same lines as the others', async () => {
    const lines = collectLines();
    const url = await serve(make({ slowMs: 350, header: 'X-Trace', fields: () => ({ zone: 'a' }) }));
    const echoed = [];
    for (const id of ['1', 'slow', 'refused', 'broken', 'a/b']) {
      const response = await fetch(`${url}/v1/users/${id}?token=zq7`, {
        headers: { 'x-trace': `t-${id}`, cookie: 'zq7' },
      });
      echoed.push(response.headers.get('x-trace'));
      await response.text();
    }
    const own = () => lines.filter(({ logger }) => logger === 'http').map(({ time, ...line }) => line);
    const closing = (id, level, status) => ({
      ...{
        level,
        logger: 'http',
        message: 'request finished',
        requestId: `t-${id}`,
        userId: `u${id}`,
        method: 'GET',
      },
      ...{
        path: `/v1/users/${id}`,
        route: '/v1/users/:id',
        status,
        durationMs: expect.any(Number),
        zone: 'a',
      },
    });
    const failure = (id, level) =>
      expect.objectContaining({
        level,
        message: 'request failed',
        requestId: `t-${id}`,
        error: expect.objectContaining({ message: id }),
      });
    await expect
      .poll(own)
      .toEqual([
        closing('1', 'INFO', 200),
        closing('slow', 'WARNING', 200),
        failure('refused', 'WARNING'),
        closing('refused', 'WARNING', 403),
        failure('broken', 'ERROR'),
        closing('broken', 'ERROR', 500),
        { ...closing('a/b', 'WARNING', 404), route: undefined, userId: undefined },
      ]);
    expect(echoed).toEqual(['t-1', 't-slow', 't-refused', 't-broken', 't-a/b']);
    expect(JSON.stringify(lines)).not.toContain('zq7');
  });

  it("keeps the application's id, makes one if there is none, and skips what it is told to", async () => {
    const lines = collectLines();
    const idFrom = async (ownId, headers) =>
      (await fetch(`${await serve(make({ skip: () => true }, ownId))}/v1/users/1`, { headers })).text();
    expect(await idFrom('mine', { 'x-request-id': 'theirs' })).toBe('mine');
    expect(await idFrom()).toMatch(/^[\da-f-]{36}$/);
    expect(lines.map(({ logger }) => logger)).toEqual(Array(4).fill('shop'));
  });

  it('logs a request whose client leaves', async () => {
    const lines = collectLines();
    const abort = new AbortController();
    const failed = fetch(`${await serve(make({}))}/v1/users/slow`, abort).catch(() => {});
    await expect.poll(() => lines.length).toBe(1);
    await Promise.all([abort.abort(), failed]);
    await expect.poll(() => lines.length, { timeout: 5000 }).toBe(3);
    expect(lines).toContainEqual(
      expect.objectContaining({ message: 'request aborted', level: 'WARNING', status: 499 }),
    );
  });

  it('puts no field on a wrong line in 1,000 overlapping requests, reused and pipelined ones included', async () => {
    const lines = collectLines();
    const url = await serve(make({}));
    const agent = new Agent({ keepAlive: true, maxSockets: 200 });
    const send = async (_, id) => {
      const headers = { 'x-request-id': id, 'content-type': 'text/plain' };
      const sent = request(`${url}/v1/users/${id}`, { agent, method: 'POST', headers }).end('body');
      await once((await once(sent, 'response'))[0].resume(), 'end');
    };
    const socket = connect(new URL(url).port, '127.0.0.1').resume();
    onTestFinished(() => void socket.destroy());
    for (let id = 1000; id < 1100; id++)
      socket.write(`GET /v1/users/${id} HTTP/1.1\r\nHost: a\r\nx-request-id: ${id}\r\n\r\n`);
    await Promise.all(Array.from({ length: 1000 }, send));
    await expect.poll(() => lines.length, { timeout: 20_000 }).toBe(3300);
    const isRight = ({ message, id, path, requestId, userId }) =>
      requestId === (id ?? path.split('/')[3]) &&
      userId === (message === 'started' ? undefined : `u${requestId}`);
    expect(lines.filter((line) => !isRight(line))).toEqual([]);
  });
});

it.each(['{"password":"zq7"', 'zq7', '{"password": zq7}'])(
  'logs the malformed login %s as a warning, without its body',
  async (body) => {
    const lines = collectLines();
    const app = express().use(
      http.requestLogger(),
      express.json(),
      http.errorLogger(),
      (error, _req, res, _next) => res.end(error.body),
    );
    const response = await fetch(await serve(app), {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    });
    expect(await response.text()).toBe(body);
    expect(lines[0]).toMatchObject({ level: 'WARNING', error: { type: 'SyntaxError', status: 400 } });
    expect(JSON.stringify(lines)).not.toContain('zq7');
  },
);

it("gives a request that starts inside another none of that one's fields", async () => {
  const lines = collectLines();
  const app = new Hono().use(hono.requestLogger());
  app.get('/inner', (c) => c.json(getContext()));
  app.get('/outer', () => addContext({ userId: 1 }) ?? app.request('/inner'));
  const inner = await (await app.request('/outer', { headers: { 'x-request-id': 'outer' } })).json();
  expect(inner).toEqual({ requestId: expect.stringMatching(/^[\da-f-]{36}$/) });
  expect(lines[1]).toMatchObject({ requestId: 'outer', userId: 1 });
});

it.each(['{"password":"zq7"', '{"password": zq7}'])(
  'hides the body %s in a wrapped error too',
  async (body) => {
    const lines = collectLines();
    const wrap = (cause) => new Error(`bad input: ${cause.message}`, { cause });
    const app = express().use(
      express.json(),
      (error, _req, _res, next) => next(wrap(wrap(error))),
      http.errorLogger(),
      (_error, _req, res, _next) => res.end(),
    );
    await fetch(await serve(app), { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    expect(lines[0]).toMatchObject({ error: { cause: { cause: { type: 'SyntaxError' } } } });
    expect(JSON.stringify(lines)).not.toContain('zq7');
  },
);

it('tells an HTTP/2 request that the client cancels from one that is answered', async () => {
  const lines = collectLines();
  const app = Fastify({ http2: true }).register(fastify.requestLogger);
  app.get('/:id', ({ params }) => (params.id === 'never' ? new Promise(() => log.info('waiting')) : 'ok'));
  const client = http2.connect(await app.listen({ port: 0, host: '127.0.0.1' }));
  onTestFinished(() => client.destroy() ?? app.close());
  for (const method of ['GET', 'HEAD'])
    await once(client.request({ ':path': '/1', ':method': method }).resume(), 'close');
  const stream = client.request({ ':path': '/never' });
  await expect.poll(() => lines.length).toBe(3);
  stream.close(http2.constants.NGHTTP2_CANCEL);
  await expect
    .poll(() => lines.map(({ message, status }) => `${message} ${status}`))
    .toEqual(['request finished 200', 'request finished 200', 'waiting undefined', 'request aborted 499']);
});

it('logs a large answer that the client leaves unread as aborted', async () => {
  const lines = collectLines();
  const logRequest = http.requestLogger();
  const url = await serve((req, res) => logRequest(req, res, () => res.end(Buffer.alloc(50_000_000))));
  (await once(request(url).end(), 'response'))[0].destroy();
  await expect
    .poll(() => lines, { timeout: 10_000 })
    .toMatchObject([{ message: 'request aborted', status: 200 }]);
});

it("keeps the route on the outer logger's line when a mounted application has its own", async () => {
  const lines = collectLines();
  const inner = express().use(http.requestLogger('inner'));
  inner.get('/:id', (_req, res) => res.end());
  await fetch(`${await serve(express().use(http.requestLogger()).use('/shop', inner))}/shop/1`);
  await expect.poll(() => lines.map(({ route }) => route)).toEqual(['/shop/:id', '/shop/:id']);
});

it.each(['Express', 'Koa', 'Fastify'])(
  '%s logs pipelined requests whose client leaves before their turn',
  async (name) => {
    const lines = collectLines();
    const socket = connect(new URL(await serve(FRAMEWORKS[name]({}))).port, '127.0.0.1');
    for (const id of ['a', 'b', 'c'])
      socket.write(
        `GET /v1/users/${id === 'c' ? 1 : 'slow'} HTTP/1.1\r\nHost: a\r\nx-request-id: ${id}\r\n\r\n`,
      );
    await expect.poll(() => lines.some(({ message }) => message === 'done')).toBe(true);
    socket.destroy();
    const closing = () =>
      lines
        .filter(({ logger }) => logger === 'http')
        .map((line) => `${line.message} ${line.requestId} ${line.status}`);
    await expect
      .poll(() => closing().sort())
      .toEqual(['a', 'b', 'c'].map((id) => `request aborted ${id} 499`));
    await expect.poll(() => lines.filter(({ message }) => message === 'done').length).toBe(3);
  },
);

/** Each makes a listener that answers with what `body` returns. */
const SENDERS = {
  Koa: (body) =>
    Object.assign(new Koa(), { silent: true })
      .use(koa.requestLogger())
      .use((ctx) => void Object.assign(ctx, { body: body() }))
      .callback(),
  async Fastify(body) {
    const app = Fastify().register(fastify.requestLogger);
    await app.get('/', (_request, reply) => void reply.send(body())).ready();
    return app.routing;
  },
};

describe.each(Object.entries(SENDERS))('a body that %s sends', (_, make) => {
  const story = async (body, read = (response) => response.text()) => {
    const lines = collectLines();
    await fetch(await serve(make(body)), { headers: { 'x-request-id': 'r' } })
      .then(read)
      .catch(() => {});
    await expect.poll(() => lines.some(({ status }) => status)).toBe(true);
    await sleep(50);
    return lines.map(({ level, message, requestId }) => `${level} ${message} ${requestId}`).sort();
  };
  const failsAfter = (chunks) => () =>
    Readable.from(
      (async function* () {
        yield* chunks;
        await sleep(20);
        log.info('reading');
        throw new Error('the source broke');
      })(),
    );

  it.each([[['a']], [[]]])(
    'is read in the context, and its error after %j is logged once',
    async (chunks) => {
      const lines = await story(failsAfter(chunks));
      expect(lines.filter((line) => !/finished|aborted/.test(line))).toEqual([
        'ERROR request failed r',
        'INFO reading r',
      ]);
    },
  );

  it('is logged as the fault if it cannot be JSON', async () => {
    expect(await story(() => ({ id: 1n }))).toEqual(['ERROR request failed r', 'ERROR request finished r']);
  });

  it('is no error if the client leaves', async () => {
    const endless = () => {
      const stream = new Readable({ read() {} });
      stream.push('a');
      return stream;
    };
    expect(await story(endless, (response) => response.body.cancel())).toEqual(['WARNING request aborted r']);
  });
});

it("names the route that a Koa router's middleware has answered for", async () => {
  const lines = collectLines();
  const router = new Router().use((ctx) => ctx.throw(401)).get('/users/:id', () => {});
  const app = Object.assign(new Koa(), { silent: true }).use(koa.requestLogger()).use(router.routes());
  await fetch(`${await serve(app.callback())}/users/1`);
  await expect
    .poll(() => lines)
    .toMatchObject([{ message: 'request failed' }, { route: '/users/:id', status: 401 }]);
});

it("names a Hono route that takes every method and path below it, and never a middleware's", async () => {
  const lines = collectLines();
  const files = new Hono().all('/files/*', (c) => c.text('')).onError((_error, c) => c.text(''));
  const app = new Hono()
    .use(hono.requestLogger())
    .all('/auth/*', (c) => c.text(''))
    .route(
      '/v1',
      files.use('/other/*', (_c, next) => next()),
    );
  for (const path of ['/auth/a/b', '/v1/files/a', '/v1/other/a']) await app.request(path);
  expect(lines.map(({ route }) => route)).toEqual(['/auth/*', '/v1/files/*', undefined]);
});

it.each([
  [
    'Koa',
    () =>
      Object.assign(new Koa(), { silent: true })
        .use(koa.requestLogger())
        .use((ctx) => log.info('reading') ?? ctx.req.toArray())
        .callback(),
  ],
  [
    'Hono',
    () => {
      const app = new Hono().use(hono.requestLogger()).onError((_error, c) => c.body(null, 500));
      app.post('/', async (c) => log.info('reading') ?? c.text(await c.req.text()));
      return getRequestListener(app.fetch, { overrideGlobalObjects: false });
    },
  ],
])('%s logs an upload that the client gives up as a warning, as the others do', async (_, make) => {
  const lines = collectLines();
  const socket = connect(new URL(await serve(make())).port, '127.0.0.1');
  socket.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nabc');
  await expect.poll(() => lines.length).toBe(1);
  socket.destroy();
  await expect
    .poll(() => lines.map(({ level, message }) => `${level} ${message}`).sort())
    .toEqual(['INFO reading', 'WARNING request aborted', 'WARNING request failed']);
});

it("masks a parameter and drops the default handler's copy of an error under Hono", async () => {
  const lines = collectLines();
  const printed = vi.spyOn(console, 'error');
  onTestFinished(() => printed.mockRestore());
  const app = new Hono()
    .use(hono.requestLogger())
    .get('/reset/:token', () => Promise.reject(new Error('boom')));
  expect(await (await app.request('/reset/zq7')).text()).toBe('Internal Server Error');
  expect(lines.map(({ path }) => path)).toEqual(Array(2).fill('/reset/[REDACTED]'));
  expect(console.error).not.toHaveBeenCalled();
});

it("logs a request as aborted if the client left before Hono's logger had it", async () => {
  const lines = collectLines();
  const app = new Hono()
    .use(async (c, next) => {
      client.destroy();
      await once(c.env.outgoing, 'close');
      await next();
    })
    .use(hono.requestLogger())
    .get('/', (c) => c.text('late'));
  const url = await serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  const client = connect(new URL(url).port, '127.0.0.1');
  client.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
  await expect.poll(() => lines).toMatchObject([{ message: 'request aborted', status: 499 }]);
});
