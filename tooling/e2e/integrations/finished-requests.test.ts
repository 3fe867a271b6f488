// Whatever an old object points to survives the young generation's collections, even if that object is dead.
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

const SERVERS = {
  'node:http': `
    import { requestLogger } from '@log/integrations/http';
    const middleware = requestLogger();
    const listener = (req, res) => middleware(req, res, () => res.end(answer(req)));`,
  Express: `
    import express from 'express';
    import { requestLogger } from '@log/integrations/http';
    const listener = express().use(requestLogger()).get('/:id', (req, res) => res.send(answer(req)));`,
  Koa: `
    import Koa from 'koa';
    import { requestLogger } from '@log/integrations/koa';
    const listener = new Koa().use(requestLogger()).use((ctx) => { ctx.body = answer(ctx.req); }).callback();`,
  Hono: `
    import { getRequestListener } from '@hono/node-server';
    import { Hono } from 'hono';
    import { requestLogger } from '@log/integrations/hono';
    const app = new Hono().use(requestLogger()).get('/:id', (c) => c.text(answer(c.env.incoming)));
    const listener = getRequestListener(app.fetch);`,
  Fastify: `
    import Fastify from 'fastify';
    import { fastifyLogger, requestLogger } from '@log/integrations/fastify';
    const app = Fastify({ loggerInstance: fastifyLogger() });
    await app.register(requestLogger);
    await app.get('/:id', async ({ raw }) => answer(raw)).ready();
    const listener = app.routing;`,
};

it.each(Object.entries(SERVERS))('%s frees finished requests without a full collection', (_, server) => {
  const { stdout, stderr } = runProgram(
    `import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { connect } from 'node:net';
    import { setImmediate } from 'node:timers/promises';
    import { basicConfig } from '@log/core';
    basicConfig({ level: 'INFO', filename: 'out.log' });
    // Each request holds a list that outweighs all else.
    const WEIGHT = 100_000;
    const answer = (req) => { req.weight = new Array(WEIGHT / 8).fill(0.5); return '~'; };
    ${server}
    const service = createServer(listener).listen(0, '127.0.0.1');
    await once(service, 'listening');
    const socket = connect(service.address().port, '127.0.0.1').setEncoding('latin1');
    async function send(rounds) {
      for (let round = 0; round < rounds; round++) {
        socket.write('GET /1 HTTP/1.1\\r\\nHost: localhost\\r\\n\\r\\n'.repeat(10));
        let answers = 0;
        for await (const text of socket.iterator({ destroyOnReturn: false }))
          if ((answers += text.replace(/"[^"]*"/g, '').split('~').length - 1) === 10) break;
        await setImmediate();
        gc({ type: 'minor' });
      }
      return process.memoryUsage().heapUsed;
    }
    await send(5);
    gc();
    const before = await send(1);
    console.log(((await send(10)) - before) / WEIGHT);
    process.exit();`,
    { flags: ['--expose-gc', '--min-semi-space-size=16'] },
  );
  expect(stderr).toBe('');
  // Of 100 requests. On Node 20 about 20 outlive these collections under Express.
  expect(Number.parseFloat(stdout)).toBeLessThan(50);
});

it.each(Object.entries(SERVERS))('%s frees a request although a timer from it lives on', (_, server) => {
  const { stdout, stderr } = runProgram(
    `import { once } from 'node:events';
    import { createServer, get } from 'node:http';
    import { setTimeout } from 'node:timers/promises';
    import { basicConfig } from '@log/core';
    basicConfig({ level: 'INFO', filename: 'out.log' });
    const idle = () => {};
    let first;
    function answer(req) {
      first ??= new WeakRef(req);
      setInterval(idle, 60_000);
      return '~';
    }
    ${server}
    const service = createServer(listener).listen(0, '127.0.0.1');
    await once(service, 'listening');
    // The second one takes the first one's place in the parser and the router.
    for (let i = 0; i < 2; i++) {
      const request = get({ host: '127.0.0.1', port: service.address().port, path: '/1', agent: false });
      (await once(request, 'response'))[0].resume();
      await once(request, 'close');
    }
    for (let i = 0; i < 50 && first.deref(); i++) {
      await setTimeout(10);
      gc();
    }
    console.log(first.deref() === undefined);
    process.exit();`,
    { flags: ['--expose-gc'] },
  );
  expect([stdout, stderr]).toEqual(['true\n', '']);
});
