// An error that a request logger has logged is not printed again by the framework.
import { describe, expect, it } from 'vitest';
import { runService, SECRET } from './service.ts';

const PASS = '(_a, _b, next) => next()';
const express =
  (name: string, last = '') =>
  (isLogged: boolean, own = '') =>
    `
  import express from '${name}';
  import { errorLogger, requestLogger } from '@log/integrations/http';
  const app = express().use(${isLogged ? 'requestLogger()' : PASS}, express.json());
  app.get('/throws', fail).get('/text', () => { throw 'boom password=' + SECRET; });
  app.get('/late', (_req, res) => { res.write('a'); fail(); });
  app.use('/inner', express().get('/throws', fail));
  ${isLogged ? last : ''}
  ${own && `app.use((error, _req, res, _next) => { console.error(error); res.status(418).end(); });`}
  await serve(app);`;

/** Each makes the same service, with or without the request logger, and with an error handler of its own or not. */
const SERVICES = {
  'Express 4': express('express4'),
  'Express 4 with errorLogger': express('express4', 'app.use(errorLogger());'),
  'Express 5': express('express'),
  'Express 5 with errorLogger': express('express', 'app.use(errorLogger());'),
  Koa: (isLogged: boolean, own = '') => `
    import { json } from 'node:stream/consumers';
    import { Readable } from 'node:stream';
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    const app = new Koa();
    ${isLogged ? 'app.use(requestLogger());' : ''}
    app.use(async (ctx) => {
      if (ctx.method === 'POST') await json(ctx.req);
      if (ctx.path === '/text') throw 'boom password=' + SECRET;
      if (ctx.path !== '/late') fail();
      ctx.body = Readable.from((async function* () { yield 'a'; await sleep(20); fail(); })());
    });
    ${own && `app.on('error', (error) => console.error(error));`}
    await serve(app.callback());`,
  Hono: (isLogged: boolean, own = '') => `
    import { getRequestListener } from '@hono/node-server';
    import { Hono } from 'hono';
    import { requestLogger } from '@log/integrations/hono';
    const app = new Hono();
    ${isLogged ? 'app.use(requestLogger());' : ''}
    app.get('/text', () => { throw 'boom password=' + SECRET; }).post('/', (c) => c.req.json());
    app.get('/throws', fail).get('/late', async () => fail(await sleep(5)));
    app.route('/inner', new Hono().get('/throws', fail));
    ${own && `app.onError((error, c) => { console.error(error); return c.text('mine', 500); });`}
    await serve(getRequestListener(app.fetch));`,
};

const count = (text: string): number => text.split('Error: boom').length - 1;

describe.each(Object.entries(SERVICES))('%s', (_, service) => {
  it('leaves one masked copy of each error, and answers as it would have', () => {
    const requests = `
      const { error } = console;
      for (const path of ['/throws', '/text', '/late', '/inner/throws']) await ask(path);
      await ask('/', post('{"password": ' + SECRET + '}'));
      await Promise.all(Array.from({ length: 20 }, () => ask('/throws')));
      await sleep(20);
      answers.push(console.error === error);`;
    const [logged, bare] = [runService(service(true) + requests), runService(service(false) + requests)];
    expect(bare.stderr).toContain(SECRET);
    expect([logged.stderr, logged.errors.length, logged.answers]).toEqual(['', 25, bare.answers]);
    expect(JSON.stringify(logged.lines)).not.toContain(SECRET);
  });

  it("leaves the program's own error handler alone", () => {
    const [logged, bare] = [true, false].map((is) =>
      runService(`${service(is, 'own')} await ask('/throws');`),
    );
    expect([count(logged.stderr), logged.answers]).toEqual([1, bare.answers]);
  });

  it('leaves the copy of the framework when no handler takes the record', () => {
    const { stderr, errors } = runService(`${service(true)}
      const http = logging.getLogger('http');
      const [handler] = logging.root.handlers;
      const refuse = () => false;
      for (const owner of [http, handler]) {
        owner.setLevel('CRITICAL'); await ask('/throws'); owner.setLevel('INFO');
        owner.addFilter(refuse); await ask('/throws'); owner.removeFilter(refuse);
      }
      logging.root.removeHandler(handler);
      logging.root.addHandler(new logging.NullHandler());
      await ask('/throws');`);
    expect([count(stderr), errors]).toEqual([5, []]);
  });

  it('makes no second record under captureConsole', () => {
    const { lines } = runService(`${service(true)}
      (await import('@log/integrations/node')).captureConsole();
      await ask('/throws');`);
    expect(lines.map(({ message }) => message)).toEqual(['request failed', 'request finished']);
  });
});

describe.each(['express4', 'express'])('%s', (name) => {
  const start = `import express from '${name}'; import { errorLogger, requestLogger } from '@log/integrations/http';`;

  it.each([
    ['errorLogger alone', `express().get('/', fail).use(errorLogger())`],
    ['a skipped request', `express().use(requestLogger({ skip: () => true })).get('/', fail)`],
    ['a logger in a mounted application', `express().use(express().use(requestLogger()).get('/', fail))`],
  ])('leaves one copy with %s', (_, app) => {
    const { stderr, errors } = runService(`${start} await serve(${app}); await ask('/');`);
    expect([stderr, errors.length]).toEqual(['', 1]);
  });

  it('covers routes and error handlers that are added after the first request', () => {
    const { stderr, errors, answers } = runService(`${start}
      const app = express().use(requestLogger());
      await serve(app); await ask('/');
      app.get('/', fail); await ask('/');
      app.use((_error, _req, res, _next) => res.sendStatus(418)); await ask('/');`);
    expect([stderr, errors.length, answers.map((each) => each.slice(0, 3))]).toEqual([
      '',
      1,
      ['404', '500', '418'],
    ]);
  });

  it('shows no body that a parser has refused for another reason than its syntax', () => {
    const { stderr, errors } = runService(`${start}
      await serve(express().use(requestLogger(), express.urlencoded({ extended: true, parameterLimit: 1 })));
      await ask('/', { method: 'POST', body: new URLSearchParams({ a: 1, pin: SECRET }) });`);
    expect([stderr, errors]).toMatchObject(['', [{ error: { type: 'PayloadTooLargeError' } }]]);
    expect(JSON.stringify(errors)).not.toContain(SECRET);
  });
});

it('logs an error that a Koa middleware catches and emits, in place of the copy that Koa prints', () => {
  const { stderr, errors } = runService(`
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    const emit = (ctx, next) => next().catch((error) => ctx.app.emit('error', error, ctx));
    await serve(new Koa().use(requestLogger()).use(emit).use(async () => fail()).callback());
    await ask('/');`);
  expect([stderr, errors.length]).toEqual(['', 1]);
});

it('logs the error that an outer Koa middleware throws in place of a logged one', () => {
  const { stderr, errors } = runService(`
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    const app = new Koa().use((_ctx, next) => next().catch(fail)).use(requestLogger());
    await serve(app.use(() => Promise.reject('first')).callback());
    await ask('/');`);
  expect([stderr, errors.length]).toEqual(['', 2]);
});

it.each(['null', 'undefined'])('logs once when a Koa middleware throws %s', (thrown) => {
  const { errors } = runService(`
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    await serve(new Koa().use(requestLogger()).use(() => { throw ${thrown}; }).callback());
    await ask('/', { signal: AbortSignal.timeout(500) });`);
  expect(errors).toHaveLength(1);
});

describe('Hono, past the reach of a middleware', () => {
  const run = (routes: string) =>
    runService(`
      import { getRequestListener } from '@hono/node-server';
      import { Hono } from 'hono';
      import { streamSSE } from 'hono/streaming';
      import { requestLogger } from '@log/integrations/hono';
      await serve(getRequestListener(new Hono().use(requestLogger())${routes}.fetch));
      await ask('/a');`);

  it('logs a handler that returns nothing', () => {
    const { errors, answers } = run(`.get('/a', () => {})`);
    expect(errors).toMatchObject([{ error: { message: 'No handler returned a response' } }]);
    expect(answers).toEqual(['500 Internal Server Error']);
  });

  it("logs a stream's error under captureConsole, masked", () => {
    const { lines, stderr } = run(`.get('/a', async (c) => {
      (await import('@log/integrations/node')).captureConsole();
      return streamSSE(c, async () => fail());
    })`);
    expect([stderr, lines[0].requestId]).toEqual(['', lines[1].requestId]);
    expect(JSON.stringify(lines)).toContain('kim:[REDACTED]@db');
  });
});
