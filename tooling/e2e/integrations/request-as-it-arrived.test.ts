// Mounted routers, clients that leave, WebSockets, and raw and streamed responses, on every framework.
import { once } from 'node:events';
import { createServer, get, request, ServerResponse } from 'node:http';
import http2 from 'node:http2';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import middie from '@fastify/middie';
import websocket from '@fastify/websocket';
import * as nodeServer from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import Router from '@koa/router';
import * as fastify from '@log/integrations/fastify';
import * as hono from '@log/integrations/hono';
import * as http from '@log/integrations/http';
import * as koa from '@log/integrations/koa';
import { useRequestLogger } from '@log/integrations/nest';
import { UnauthorizedException } from '@nestjs/common';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { Hono as Hono4 } from 'hono4';
import Koa from 'koa';
import pinoHttp from 'pino-http';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { collectLines } from './lines.ts';
import { answerTo, listen } from './loopback.ts';
import { createNestApp } from './nest-app.ts';

const refuse = (error = Object.assign(new Error('sign in'), { status: 401, statusCode: 401 })) => {
  throw error;
};
/** Sends the headers and never ends, or with `?silent` sends nothing. */
const hang = (res) => {
  if (!res.req.url.endsWith('?silent')) res.writeHead(200).write('a');
  res.req.socket.server.emit('hanging');
  return new Promise(() => {});
};
const HEADERS = {
  '/raw': { 'content-type': 'text/plain' },
  '/raw?flat': ['Set-Cookie', 'a=1', 'Vary', 'x', 'Set-Cookie', 'b=2'],
  '/raw?pairs': [
    ['Set-Cookie', 'a=1'],
    ['Set-Cookie', 'b=2'],
  ],
  '/raw?cases': { 'Set-Cookie': 'a=1', 'set-cookie': ['b=2', 'c=3'] },
};
const writeRaw = (res) => {
  res.writeHead(201, HEADERS[res.req.url]).write('a');
  // Too late for the client, so the line must not have it.
  res.statusCode = 500;
  setTimeout(() => res.end('b'), 10);
};
async function* chunks(url) {
  yield Buffer.from('a');
  await (url.endsWith('?endless') ? new Promise(() => {}) : sleep(30));
  if (url.endsWith('?broken')) throw new Error('the source broke');
  yield Buffer.from('b');
}
const nodeStream = (url) => Readable.from(chunks(url), { objectMode: false });
const webStream = (url) => ReadableStream.from(chunks(url));
const pipe = (req, res) => void pipeline(nodeStream(req.url), res, () => {});

const onExpress = (make) => (options) => {
  const app = make();
  if (options) app.use(http.requestLogger(options));
  const ok = (_req, res) => res.send('ok');
  app.use('/health', make.Router().get('/', ok)).use('/patients/7', make.Router().get('/health', ok));
  app.get('/hang', (_req, res) => hang(res)).get('/raw', (_req, res) => writeRaw(res));
  app.get('/stream', pipe).get('/refused', () => refuse());
  if (options) app.use(http.errorLogger());
  return createServer(app.use((error, _req, res, _next) => res.sendStatus(error.status)));
};

const onHono = (App, overrideGlobalObjects) => (options) => {
  const app = new App();
  if (options) app.use(hono.requestLogger(options));
  app.route(
    '/health',
    new App().get('/', (c) => c.text('ok')),
  );
  app.route(
    '/patients/7',
    new App().get('/health', () => new Response('ok')),
  );
  app.get('/hang', (c) => hang(c.env.outgoing));
  app.get('/raw', (c) => writeRaw(c.env.outgoing) ?? RESPONSE_ALREADY_SENT);
  app.get('/stream', (c) => new Response(webStream(c.req.url)));
  app.get('/refused', () => refuse(new HTTPException(401, { message: 'sign in' })));
  return createServer(nodeServer.getRequestListener(app.fetch, { overrideGlobalObjects }));
};

const onFastify = (stream) => async (options) => {
  const app = Fastify();
  if (options) app.register(fastify.requestLogger, options);
  await app.register(middie);
  app.use('/health', (_req, res) => res.end('ok')).use('/patients/7', (_req, res) => res.end('ok'));
  app.get('/hang', (_request, reply) => hang(reply.hijack().raw));
  app.get('/raw', (_request, reply) => writeRaw(reply.hijack().raw));
  app.get('/stream', async ({ url }) => stream(url)).get('/refused', () => refuse());
  await app.ready();
  return app.server;
};

const onNest = (platform) => async (options) => {
  const raw = (response) => response.hijack?.().raw ?? response;
  const app = await createNestApp(platform, {
    '/hang': (_request, response) => hang(raw(response)),
    '/raw': (_request, response) => writeRaw(raw(response)),
    '/stream': (request, response) => pipe(request, raw(response)),
    '/refused': () => refuse(new UnauthorizedException('sign in')),
  });
  if (options) await useRequestLogger(app, options);
  app.use('/health', (_req, res) => res.end('ok')).use('/patients/7', (_req, res) => res.end('ok'));
  await app.init();
  await app.getHttpAdapter().getInstance().ready?.();
  return app.getHttpServer();
};

/** Each makes the same service. Without options, it has no request logger. */
const SERVICES = {
  'node:http'(options) {
    const logRequest = options ? http.requestLogger(options) : (_req, _res, next) => next();
    const route = (req, res) => {
      if (req.url.startsWith('/hang')) return hang(res);
      if (req.url.startsWith('/stream')) return pipe(req, res);
      if (req.url.startsWith('/raw')) return writeRaw(res);
      req.url = req.url.replace(/^\/(health|patients\/7)/, '') || '/';
      res.end('ok');
    };
    return createServer((req, res) => logRequest(req, res, () => route(req, res)));
  },
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express),
  Koa(options) {
    const app = Object.assign(new Koa(), { silent: true });
    if (options) app.use(koa.requestLogger(options));
    const router = new Router()
      .get('/hang', (ctx) => hang(ctx.res))
      .get('/raw', (ctx) => writeRaw(Object.assign(ctx, { respond: false }).res))
      .get('/stream', (ctx) => Object.assign(ctx, { body: nodeStream(ctx.url) }))
      .get('/refused', (ctx) => ctx.throw(401, 'sign in'));
    app.use(router.routes()).use((ctx) => {
      ctx.path = ctx.path.replace(/^\/(health|patients\/7)/, '') || '/';
      ctx.body = 'ok';
    });
    return createServer(app.callback());
  },
  Fastify: onFastify(nodeStream),
  'Fastify with web streams': onFastify(webStream),
  'Hono 4': onHono(Hono4, true),
  'Hono 5': onHono(Hono, true),
  "Hono 5 with Node's own Response": onHono(Hono, false),
  'Nest on Express': onNest('Express'),
  'Nest on Fastify': onNest('Fastify'),
};

let lines: Record<string, unknown>[];
let printed: unknown[];
const story = () => lines.map(({ level, message, status }) => `${level} ${message} ${status ?? ''}`.trim());

beforeEach(() => {
  lines = collectLines('INFO');
  printed = [];
  vi.spyOn(console, 'error').mockImplementation((value) => printed.push(value));
  // Hono's server replaces these.
  vi.stubGlobal('Request', Request).stubGlobal('Response', Response);
});
afterEach(() => void vi.restoreAllMocks().unstubAllGlobals());

describe.each(Object.entries(SERVICES))('%s', (name, make) => {
  const start = async (options) => listen(await make(options));
  const requestIn = (first) => first.env?.incoming ?? first;

  it('shows the callbacks the URL that was sent, and what has been added since', async () => {
    const skip = (first) => {
      requestIn(first).seen = true;
      return requestIn(first).url === '/health';
    };
    const fields = (first) => ({ url: requestIn(first).url, seen: requestIn(first).seen });
    const url = await start({ skip, fields });
    for (const path of ['/health', '/patients/7/health']) await answerTo(url + path);
    await expect
      .poll(() => lines)
      .toMatchObject([{ path: '/patients/7/health', url: '/patients/7/health', seen: true }]);
  });

  it.each([
    ['/hang?silent', 499],
    ['/hang', 200],
  ])('knows the address of a client that leaves %s', async (path, status) => {
    const fields = (first) => ({ ip: first.ip ?? requestIn(first).socket.remoteAddress });
    const server = await make({ fields });
    const sent = get((await listen(server)) + path).on('error', () => {});
    await once(server, 'hanging');
    sent.destroy();
    await expect.poll(() => lines).toMatchObject([{ message: 'request aborted', status, ip: '127.0.0.1' }]);
  });

  it('answers as it would without the logger', async () => {
    const paths = ['/health', '/patients/7/health', '/raw', '/stream', '/stream?broken', '/refused', '/none'];
    const answers = async (url) => {
      const all = [];
      for (const path of paths) all.push(await answerTo(url + path));
      return all;
    };
    const logged = await answers(await start({}));
    expect(logged).toEqual(await answers(await start(undefined)));
    expect(logged.slice(2, 5)).toMatchObject([{ body: 'ab' }, { body: 'ab' }, { isWhole: false }]);
  });

  // Express has set a header by then, so Node refuses pairs with or without the logger.
  const forms = name.includes('Express') ? ['flat', 'cases'] : ['flat', 'cases', 'pairs'];
  it.each(forms)('sends the same headers from writeHead, given as %s', async (form) => {
    const logged = await answerTo(`${await start({})}/raw?${form}`);
    expect(logged).toEqual(await answerTo(`${await start(undefined)}/raw?${form}`));
    expect(logged.status).toBe(201);
  });

  it("logs a raw response with its status, and gives it the client's id", async () => {
    const response = await fetch(`${await start({})}/raw`, { headers: { 'x-request-id': 'edge-77' } });
    expect([await response.text(), response.headers.get('x-request-id')]).toEqual(['ab', 'edge-77']);
    await expect.poll(() => lines).toMatchObject([{ level: 'INFO', status: 201, requestId: 'edge-77' }]);
  });

  it('logs once why a body has failed halfway', async () => {
    await answerTo(`${await start({})}/stream?broken`, { headers: { 'x-request-id': 'r' } });
    await expect.poll(story).toEqual(['ERROR request failed', 'WARNING request aborted 200']);
    expect(lines[0]).toMatchObject({ requestId: 'r', error: { message: 'the source broke' } });
    expect(printed).toEqual([]);
  });

  it('logs no error when the client leaves a streamed body', async () => {
    const [response] = await once(get(`${await start({})}/stream?endless`), 'response');
    response.destroy();
    await expect.poll(story).toEqual(['WARNING request aborted 200']);
  });

  // Plain node:http answers no error.
  if (name !== 'node:http')
    it('logs an ordinary 401 without a stack', async () => {
      await answerTo(`${await start({})}/refused`);
      await expect.poll(story).toEqual(['WARNING request failed', 'WARNING request finished 401']);
      expect(lines[0].error).toMatchObject({ type: expect.any(String), message: 'sign in' });
      expect(JSON.stringify(lines)).not.toContain('stack');
    });
});

describe('a WebSocket', () => {
  const onUpgrade = (handle) => createServer().on('upgrade', handle);
  const accept = (req) =>
    new WebSocketServer({ noServer: true }).handleUpgrade(req, req.socket, '', () => {});
  const SERVERS = {
    async '@fastify/websocket'() {
      const app = Fastify().register(fastify.requestLogger).register(websocket);
      await app.register(async (scope) => scope.get('/', { websocket: true }, () => {})).ready();
      return app.server;
    },
    "node:http's upgrade event": () =>
      onUpgrade((req) => http.requestLogger()(req, new ServerResponse(req), () => accept(req))),
    'an Express route': () => createServer(express().use(http.requestLogger()).get('/', accept)),
    'a Koa middleware': () =>
      createServer(
        new Koa()
          .use(koa.requestLogger())
          .use((ctx) => accept(Object.assign(ctx, { respond: false }).req))
          .callback(),
      ),
    Hono: () =>
      nodeServer.createAdaptorServer({
        fetch: new Hono().use(hono.requestLogger()).get(
          '/',
          nodeServer.upgradeWebSocket(() => ({})),
        ).fetch,
        websocket: { server: new WebSocketServer({ noServer: true }) },
      }),
  };
  const openAndClose = async (server) => {
    const client = new WebSocket(await listen(await server));
    await once(client, 'open');
    client.close(1000);
    expect((await once(client, 'close'))[0]).toBe(1000);
    await setImmediate();
  };

  it.each(Object.entries(SERVERS))('through %s is logged with 101', async (_, make) => {
    await openAndClose(make());
    expect(story()).toEqual(['INFO request finished 101']);
  });

  it.each(Object.entries(SERVERS))('that %s refuses is logged with its status', async (_, make) => {
    const headers = { connection: 'upgrade', upgrade: 'websocket' };
    expect(await answerTo(await listen(await make()), { headers })).toMatchObject({ status: 400 });
    await expect.poll(story).toEqual(['WARNING request finished 400']);
  });

  it('that is routed after its handshake, as by express-ws, is logged with 101', async () => {
    const app = express().use(http.requestLogger(), () => {});
    await openAndClose(onUpgrade((req) => accept(req) ?? app(req, new ServerResponse(req))));
    expect(story()).toEqual(['INFO request finished 101']);
  });

  it("that a hook refuses, and one from Fastify's injectWS, are logged", async () => {
    const app = Fastify().register(fastify.requestLogger).register(websocket);
    app.addHook('onRequest', async ({ url }, reply) => (url === '/no' ? reply.code(403).send() : undefined));
    await app.register(async (scope) => scope.get('/*', { websocket: true }, () => {})).ready();
    (await app.injectWS('/')).terminate();
    await once(new WebSocket(`${await listen(app.server)}/no`), 'error');
    await expect.poll(story).toEqual(['INFO request finished 101', 'WARNING request finished 403']);
  });
});

describe("a library's counter", () => {
  const idUnder = async (server) => {
    await answerTo(await listen(server), { headers: { 'x-request-id': 'edge-77' } });
    await expect.poll(() => lines.length).toBe(1);
    return lines.pop().requestId;
  };

  it("is not the id under middie, though the application's own is", async () => {
    const make = async (options) => {
      const app = await Fastify(options).register(middie);
      await app.use(http.requestLogger()).ready();
      return app.server;
    };
    expect(await idUnder(await make({}))).toBe('edge-77');
    expect(await idUnder(await make({ genReqId: () => 'mine' }))).toBe('mine');
  });

  it("is not the id under pino-http, though the application's number is", async () => {
    const make = (first) => createServer(express().use(first, http.requestLogger()));
    expect(await idUnder(make(pinoHttp({ level: 'silent' })))).toBe('edge-77');
    expect(await idUnder(make((req, _res, next) => next(void Object.assign(req, { id: 7 }))))).toBe('7');
  });
});

it('shows the callbacks what Express middleware has added, and leaves the request as the routers had it', async () => {
  let seen: unknown;
  const fields = (req) => ({ url: req.url, base: req.baseUrl, verb: req.method, user: req.user });
  const app = express().use('/v1', http.requestLogger({ fields }), (req, res) => {
    seen = Object.assign(req, { user: 'kim', method: 'PUT' });
    res.end();
  });
  await answerTo(`${await listen(createServer(app))}/v1/a`);
  await expect.poll(() => lines).toMatchObject([{ url: '/v1/a', base: '', verb: 'GET', user: 'kim' }]);
  expect([seen.url, seen.baseUrl, seen.method]).toEqual(['/a', '/v1', 'PUT']);
});

it('logs the whole path under Koa, though the logger is inside a mount', async () => {
  const mount = (ctx, next) => next(Object.assign(ctx, { path: ctx.path.slice('/v1'.length) }));
  const router = new Router().use((ctx) => ctx.throw(401)).get('/reset/:token', () => {});
  const app = new Koa().use(mount).use(koa.requestLogger()).use(router.routes());
  await answerTo(`${await listen(createServer(app.callback()))}/v1/reset/zq7`);
  await expect.poll(() => lines.map(({ path }) => path)).toEqual(Array(2).fill('/v1/reset/[REDACTED]'));
});

it('logs an error once though it passes a body and two errorLoggers, and again to a chosen logger', async () => {
  const app = express().use(http.requestLogger());
  app.get('/', (_req, res, next) => pipeline(nodeStream('?broken'), res, next));
  app.use(http.errorLogger(), http.errorLogger(), http.errorLogger('audit'));
  await answerTo(await listen(createServer(app)));
  const failures = () => lines.filter(({ error }) => error).map(({ logger }) => logger);
  await expect.poll(failures).toEqual(['http', 'audit']);
  await expect.poll(story).toContain('WARNING request aborted 200');
});

it('logs the error of a piped body that fails before its first byte', async () => {
  const body = new Readable({ read: () => body.destroy(new Error('no file')) });
  const app = express().use(http.requestLogger(), (_req, res) => pipeline(body, res, () => {}));
  await answerTo(await listen(createServer(app)));
  await expect.poll(() => lines).toMatchObject([{ error: { message: 'no file' } }, { status: 499 }]);
});

it('logs the status that an HTTP/2 client got', async () => {
  const logRequest = http.requestLogger();
  const server = http2.createServer((req, res) => logRequest(req, res, () => writeRaw(res)));
  const client = http2.connect(await listen(server));
  onTestFinished(() => client.destroy());
  client.request({ ':path': '/raw' }).resume();
  await expect.poll(story).toEqual(['INFO request finished 201']);
});

it.each(['GET', 'POST'])(
  "prints nothing when a client leaves Koa's %s, and tells its listeners",
  async (method) => {
    const app = new Koa().use(koa.requestLogger()).use(async (ctx) => {
      if (method === 'GET') ctx.body = new PassThrough();
      setTimeout(() => sent.destroy(), 20);
      if (method === 'POST') await ctx.req.toArray();
    });
    const url = await listen(createServer(app.callback()));
    const heard = once(app, 'error');
    const sent = request(url, { method }).on('error', () => {});
    if (method === 'GET') sent.end();
    else sent.write('a');
    await heard;
    await expect.poll(() => story().join()).toContain('request aborted');
    expect(printed).toEqual([]);
  },
);

it('logs a plain object with a 4xx status as an error on Koa, which answers 500', async () => {
  const app = new Koa().use(koa.requestLogger()).use(() => refuse({ status: 418 }));
  await answerTo(await listen(createServer(app.callback())));
  await expect.poll(story).toEqual(['ERROR request failed', 'ERROR request finished 500']);
});

it('knows the address of an HTTP/2 client that leaves', async () => {
  const app = Fastify({ http2: true }).register(fastify.requestLogger, { fields: ({ ip }) => ({ ip }) });
  app.get('/', () => new Promise(() => client.destroy()));
  const client = http2.connect(await app.listen({ port: 0, host: '127.0.0.1' }));
  onTestFinished(() => app.close());
  client.request().on('error', () => {});
  await expect.poll(() => lines).toMatchObject([{ message: 'request aborted', ip: '127.0.0.1' }]);
});

describe.each([
  ['Hono 4', Hono4],
  ['Hono 5', Hono],
])('%s', (_, App) => {
  const logged = (handler) => new App().use(hono.requestLogger()).get('/', handler);

  it('logs the error of a body where there is no Node response', async () => {
    const response = await logged((c) => c.body(webStream('?broken'))).request('/');
    await expect(response.text()).rejects.toThrow('the source broke');
    expect(story()).toEqual(['INFO request finished 200', 'ERROR request failed']);
  });

  it.each([true, false])(
    'logs a body that fails at once, and nothing is printed',
    async (overrideGlobalObjects) => {
      const app = logged(
        () => new Response(new ReadableStream({ pull: (body) => body.error(new Error('no')) })),
      );
      await answerTo(
        await listen(createServer(nodeServer.getRequestListener(app.fetch, { overrideGlobalObjects }))),
      );
      await expect
        .poll(() => lines)
        .toMatchObject([{ error: { message: 'no' } }, { status: expect.any(Number) }]);
      expect(printed).toEqual([]);
    },
  );

  it('adds the id to a response whose headers are immutable, and passes on one that cannot be copied', async () => {
    const moved = await logged(() => Response.redirect('http://localhost/a')).request('/');
    expect([moved.status, moved.headers.get('x-request-id')]).toEqual([302, lines[0].requestId]);
    expect((await logged(() => Response.error()).request('/')).type).toBe('error');
  });

  it("passes on the handler's own Response, and gives each request its id if they share one", async () => {
    const shared = new Response(null, { status: 204 });
    const app = logged(() => shared);
    const ask = (id) => app.request('/', { headers: { 'x-request-id': id } });
    const responses = await Promise.all(['a', 'b'].map(ask));
    expect(responses[0]).toBe(shared);
    expect(responses.map(({ headers }) => headers.get('x-request-id'))).toEqual(['a', 'b']);
  });

  it('gives a request that borrows the env of another its own status', async () => {
    const app = logged(async (c) => c.text(`${(await app.request('/none', {}, c.env)).status}`));
    await answerTo(await listen(createServer(nodeServer.getRequestListener(app.fetch))));
    await expect.poll(story).toEqual(['WARNING request finished 404', 'INFO request finished 200']);
  });

  it("keeps the stack of an HTTP client's 404, which is answered with 500", async () => {
    await logged(() => refuse(Object.assign(new Error('upstream'), { status: 404 }))).request('/');
    expect(lines).toMatchObject([{ error: { stack: expect.stringContaining('upstream') } }, { status: 500 }]);
  });
});
