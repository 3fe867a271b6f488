// `http-service.js SERVICE LOGGER MODE FOLDER` serves one route on loopback. It sends the parent its port, and
// answers each message with the figure that it names.
import { executionAsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { HttpBindings } from '@hono/node-server';
import type { FastifyBaseLogger } from 'fastify';
import type { Service } from './http-load.ts';
import { watchOldGeneration } from './promotion.ts';
import { REQUEST_LOGGING, type RequestLogger, type RequestLogging } from './request-logging.ts';
import { cpuNanoseconds } from './rounds.ts';
import { type Mode, SUBJECTS, type SubjectName } from './subjects.ts';

const [service, name, mode, folder] = process.argv.slice(2) as [Service, RequestLogger, Mode, string];
const [isOurs, isTutorial] = [name === 'ours', service === 'the tutorial'];
const BODY = { hello: 'world' };

// A full collection that finds no tick object alive makes `nextTick` slow for good. That would add a third to a
// request, in whichever services it happens to strike.
process.nextTick(() => Object.assign(globalThis, { keptTick: executionAsyncResource() }));

/** Fastify takes a logger itself, and writes its own two lines. */
async function forFastify(): Promise<RequestLogging> {
  const { logger, finish } = await SUBJECTS[name as SubjectName](`${folder}/out.log`, mode, {});
  return { log: logger('app'), addContext() {}, finish };
}

const { log, addContext, track, finish } = await (service === 'Fastify'
  ? forFastify()
  : REQUEST_LOGGING[name](folder, mode, isTutorial));

function findUser(userId: unknown, tenant: unknown): object {
  addContext({ tenant });
  if (isTutorial) log.debug('looking for the user');
  log.info(isTutorial ? { userId, paymentToken: 'tok-4242' } : { userId }, 'found the user');
  return BODY;
}

type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void;

async function nodeMiddleware(): Promise<Middleware | undefined> {
  if (isOurs) return (await import('@log/integrations/http')).requestLogger();
  // Express takes a function of four parameters for error middleware.
  return track && ((req, res, next) => track(req, res, next));
}

async function express(): Promise<Server> {
  const app = (await import('express')).default();
  const middleware = await nodeMiddleware();
  if (middleware) app.use(middleware);
  app.get('/users/:id', (req, res) => void res.json(findUser(req.params.id, req.headers['x-tenant'])));
  if (isOurs && isTutorial) app.use((await import('@log/integrations/http')).errorLogger());
  return createServer(app);
}

const SERVERS: Record<Service, () => Promise<Server>> = {
  Express: express,
  'the tutorial': express,
  async Fastify() {
    const own = isOurs ? (await import('@log/integrations/fastify')).fastifyLogger('app') : log;
    const loggerInstance = name === 'none' ? undefined : (own as FastifyBaseLogger);
    const app = (await import('fastify')).default({ loggerInstance });
    app.get<{ Params: { id: string } }>('/users/:id', async ({ log, params }) => {
      log.info({ userId: params.id }, 'found the user');
      return BODY;
    });
    await app.ready();
    return app.server;
  },
  async 'the Fastify plugin'() {
    const app = (await import('fastify')).default();
    if (isOurs) await app.register((await import('@log/integrations/fastify')).requestLogger);
    if (track)
      app.addHook('onRequest', (request, reply, done) =>
        track(request.raw, reply.raw, done, { routePath: request.routeOptions.url }),
      );
    app.get<{ Params: { id: string } }>('/users/:id', async ({ params, headers }) =>
      findUser(params.id, headers['x-tenant']),
    );
    await app.ready();
    return app.server;
  },
  async Koa() {
    const app = new (await import('koa')).default();
    if (isOurs) app.use((await import('@log/integrations/koa')).requestLogger());
    if (track) app.use((ctx, next) => track(ctx.req, ctx.res, next, ctx as object));
    // By a variable, because it has no types.
    const specifier = '@koa/router';
    const router = new (await import(specifier)).default();
    router.get('/users/:id', (ctx: import('koa').Context) => {
      ctx.body = findUser(ctx.params.id, ctx.req.headers['x-tenant']);
    });
    return createServer(app.use(router.routes()).callback());
  },
  async Hono() {
    const app = new (await import('hono')).Hono<{ Bindings: HttpBindings }>();
    // Its types come from the package's own copy of Hono, which is another version.
    if (isOurs) app.use((await import('@log/integrations/hono')).requestLogger() as never);
    if (track) app.use((c, next) => track(c.env.incoming, c.env.outgoing, next, { routePath: '/users/:id' }));
    app.get('/users/:id', (c) => c.json(findUser(c.req.param('id'), c.req.header('x-tenant'))));
    return createServer((await import('@hono/node-server')).getRequestListener(app.fetch));
  },
  async Nest() {
    const { Controller, Get, Logger, Module, Req } = await import('@nestjs/common');
    const logger = new Logger('app');
    class Users {
      find({ params, headers }: import('express').Request): object {
        addContext({ tenant: headers['x-tenant'] });
        logger.log('found the user', { userId: params.id });
        return BODY;
      }
    }
    // Called by hand, since the build has no decorators.
    Req()(Users.prototype, 'find', 0);
    Get('users/:id')(Users.prototype, 'find', { value: Users.prototype.find });
    Controller()(Users);
    class App {}
    Module({ controllers: [Users] })(App);
    const app = await (await import('@nestjs/core')).NestFactory.create(App, { logger: false });
    const middleware = await nodeMiddleware();
    if (middleware) app.use(middleware);
    await app.init();
    const info = (message: string, fields: object): void => log.info(fields, message);
    app.useLogger(
      isOurs
        ? new (await import('@log/integrations/nest')).NestLogger()
        : { log: info, warn: info, error: info },
    );
    return app.getHttpServer();
  },
  async 'node:http'() {
    const middleware: Middleware = (await nodeMiddleware()) ?? ((_req, _res, next) => next());
    return createServer((req, res) =>
      middleware(req, res, () =>
        res.end(JSON.stringify(findUser(req.url?.slice('/users/'.length), req.headers['x-tenant']))),
      ),
    );
  },
};

const server = await SERVERS[service]();
// Its connections rest while the other services have their turns.
server.keepAliveTimeout = 600_000;
await once(server.listen(0, '127.0.0.1'), 'listening');

let promoted = (): number => NaN;
const FIGURES = {
  cpu: cpuNanoseconds,
  resident: process.memoryUsage.rss,
  watch(): number {
    promoted = watchOldGeneration();
    return 0;
  },
  promoted: () => promoted(),
};
process.on('message', (figure: keyof typeof FIGURES | 'exit') =>
  figure === 'exit'
    ? Promise.resolve(finish()).then(() => process.exit())
    : process.send?.(FIGURES[figure]()),
);
process.on('disconnect', () => process.exit());
process.send?.((server.address() as AddressInfo).port);
