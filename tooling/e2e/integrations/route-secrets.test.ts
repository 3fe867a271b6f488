// A route parameter with a secret's name is masked in the path.
import { expect, it } from 'vitest';
import { runService, SECRET } from './service.ts';

// Every handler does what the query says, and a middleware ahead of the routes refuses `?refuse`.
const ACT = `const act = async (req) => {
  const { url } = req;
  logging.info('seen', { req });
  if (url.endsWith('?throw')) throw new Error('boom');
  if (url.endsWith('?quote')) {
    const token = decodeURIComponent(url.split(/[/?]/).at(-2));
    throw Object.assign(new Error('no ' + token + ' at ' + url, { cause: new Error(token) }), { asked: [{ url }], errors: [{ value: token }] });
  }
  if (url.endsWith('?hang')) await sleep(300);
  return 'ok';
};
const refuse = (url) => { if (url.endsWith('?refuse')) throw new Error('refused'); };
const ROUTES = ['/reset/new', '/reset/:token', '/users/:id'];`;

const express = (name: string, wildcard: string) => `
  import express from '${name}';
  import { requestLogger } from '@log/integrations/http';
  const handle = (req, res, next) => act(req).then((text) => res.send(text), next);
  const app = express().use(requestLogger(), (req, _res, next) => next(refuse(req.url)));
  for (const path of [...ROUTES, '${wildcard}']) app.get(path, handle);
  app.use('/teams/:apiKey', express.Router().get('/members/:id', handle));
  app.use('/app/:jwt', express().use('/:password', express.Router().get('/', handle)));
  await serve(app);`;

const hono = (name: string) => `
  import { getRequestListener } from '@hono/node-server';
  import { Hono } from '${name}';
  import { requestLogger } from '@log/integrations/hono';
  const handle = async (c) => c.text(await act(c.req));
  const app = new Hono().use(requestLogger(), (c, next) => next(refuse(c.req.url)));
  for (const path of [...ROUTES, '/files/:token{.+}', '/app/:jwt/:password']) app.get(path, handle);
  app.route('/teams/:apiKey', new Hono().get('/members/:id', handle));
  await serve(getRequestListener(app.fetch));`;

const SERVICES = {
  'Express 4': express('express4', '/files/:token(*)'),
  'Express 5': express('express', '/files/*token'),
  Koa: `
    import Router from '@koa/router';
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    const handle = async (ctx) => { ctx.body = await act(ctx); };
    const router = new Router();
    for (const path of [...ROUTES, '/files/*token', '/app/:jwt/:password']) router.get(path, handle);
    router.use('/teams/:apiKey', new Router().get('/members/:id', handle).routes());
    await serve(new Koa().use(requestLogger()).use((ctx, next) => next(refuse(ctx.url))).use(router.routes()).callback());`,
  'Hono 4': hono('hono4'),
  'Hono 5': hono('hono'),
  // Its wildcard has no name.
  Fastify: `
    import Fastify from 'fastify';
    import { fastifyLogger, requestLogger } from '@log/integrations/fastify';
    const handle = act;
    const app = Fastify({ loggerInstance: fastifyLogger() });
    await app.register(requestLogger);
    app.addHook('onRequest', async ({ url }) => refuse(url));
    for (const path of [...ROUTES, '/files/:token/:secret', '/app/:jwt/:password']) app.get(path, handle);
    await app.register(async (teams) => teams.get('/members/:id', handle), { prefix: '/teams/:apiKey' }).ready();
    await serve(app.routing);`,
};

const M = '[REDACTED]';
const PATHS = {
  [`/reset/${SECRET}`]: `/reset/${M}`,
  '/reset/e': `/reset/${M}`,
  [`/reset/%41${SECRET}%2F%C3%A9%25`]: `/reset/${M}`,
  [`/reset/${SECRET}?throw`]: `/reset/${M}`,
  [`/reset/${SECRET}?refuse`]: `/reset/${M}`,
  [`/reset/${SECRET}?hang`]: `/reset/${M}`,
  [`/files/${SECRET}/b${SECRET}`]: `/files/${M}/${M}`,
  [`/teams/${SECRET}/members/7`]: `/teams/${M}/members/7`,
  [`/teams/${SECRET}/members/7?throw`]: `/teams/${M}/members/7`,
  [`/teams/${SECRET}/members/7?refuse`]: `/teams/${M}/members/7`,
  [`/app/${SECRET}/b${SECRET}?throw`]: `/app/${M}/${M}`,
  '/reset/new': '/reset/new',
  '/users/7': '/users/7',
};

it.each(Object.entries(SERVICES))('%s masks them in every line', (_, service) => {
  const { lines, errors } = runService(`${ACT} ${service}
    for (const path of ${JSON.stringify(Object.keys(PATHS))}) {
      await ask(path, path.endsWith('?hang') ? { signal: AbortSignal.timeout(150) } : {});
      if (path.endsWith('?hang')) await sleep(300);
    }`);
  const closing = lines.filter(({ logger, status }) => logger === 'http' && status);
  expect(closing.map(({ path }) => path)).toEqual(Object.values(PATHS));
  expect(lines.find(({ message }) => message === 'seen').req.path).toBe(`/reset/${M}`);
  expect(errors.map(({ path }) => path)).toEqual(
    Object.keys(PATHS).flatMap((path) => (/throw|refuse/.test(path) ? PATHS[path] : [])),
  );
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});

it.each(Object.entries(SERVICES))('%s masks them where the error or a field repeats them', (_, service) => {
  const options = `{ fields: (first) => ({ url: first.originalUrl ?? first.req.url }) }`;
  const withFields = service
    .replace('requestLogger()', `requestLogger(${options})`)
    .replace('register(requestLogger)', `register(requestLogger, ${options})`);
  const { lines, errors } = runService(`${ACT} ${withFields} await ask('/reset/%41-' + SECRET + '?quote');`);
  expect(errors).toMatchObject([{ error: { cause: { message: M } } }]);
  expect(errors[0].error.message).toMatch(/^no \[REDACTED] at .*\/reset\/\[REDACTED]\?quote$/);
  const own = lines.filter(({ logger }) => logger === 'http');
  expect(own.at(-1).url).toContain(`/reset/${M}?quote`);
  expect(JSON.stringify(own)).not.toContain(SECRET);
});

it("masks them in Node's own request under Hono", () => {
  const service = SERVICES['Hono 5'].replace('act(c.req)', 'act(c.env.incoming)');
  const { lines } = runService(`${ACT} ${service} await ask('/reset/' + SECRET);`);
  expect(lines[0].req.path).toBe(`/reset/${M}`);
});

it.each(['express4', 'express'])(
  '%s masks a parameter that is changed, refused, malformed or part of a segment',
  (name) => {
    const { lines } = runService(`
    import express from '${name}';
    import { requestLogger } from '@log/integrations/http';
    const app = express().use(requestLogger());
    app.get('/changed/:token', (req, res) => res.send((req.params.token = 'other')));
    app.get('/part/:token.json', (_req, res) => res.end());
    app.param('jwt', (_req, res) => res.sendStatus(401)).get('/refused/:jwt', fail);
    await serve(app);
    for (const path of ['/changed/S', '/part/S.json', '/refused/S', '/changed/S%']) await ask(path.replace('S', SECRET));`);
    expect(lines.filter(({ status }) => status).map(({ path }) => path)).toEqual(
      ['changed', 'part', 'refused', 'changed'].map((start) => `/${start}/${M}`),
    );
    expect(JSON.stringify(lines)).not.toContain(SECRET);
  },
);

it("masks the URL in Fastify's warning about a second reply", () => {
  const { lines } = runService(`
    import Fastify from 'fastify';
    import { fastifyLogger, requestLogger } from '@log/integrations/fastify';
    const app = Fastify({ loggerInstance: fastifyLogger('fastify', { query: true }) });
    await app.register(requestLogger);
    await app.get('/reset/:token', (_request, reply) => void reply.send('a').send('b')).ready();
    await serve(app.routing);
    await ask('/reset/' + SECRET + '?a=1');`);
  expect(lines).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining(`"/reset/${M}?a=1"`) }),
  );
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});

it('masks them under Nest, whose error is logged once', () => {
  const { lines, stderr } = runService(`
    import 'reflect-metadata';
    import { Controller, Get, Module } from '@nestjs/common';
    import { NestFactory } from '@nestjs/core';
    import { requestLogger } from '@log/integrations/http';
    import { NestLogger } from '@log/integrations/nest';
    class Resets { reset() { fail(); } }
    Get(':token')(Resets.prototype, 'reset', Object.getOwnPropertyDescriptor(Resets.prototype, 'reset'));
    Controller('reset')(Resets);
    class App {}
    Module({ controllers: [Resets] })(App);
    const app = await NestFactory.create(App, { logger: new NestLogger() });
    await app.use(requestLogger()).init();
    await serve(app.getHttpAdapter().getInstance());
    await ask('/reset/' + SECRET);`);
  expect([stderr, lines.filter(({ error }) => error).length, lines.at(-1).path]).toEqual([
    '',
    1,
    `/reset/${M}`,
  ]);
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});
