import { expect, it } from 'vitest';
import { folderWith } from '../support/config.ts';
import { describeWith } from '../support/programs.ts';
import { freePort, until } from '../support/servers.ts';
import { filesOf, parseLines, start, swap } from './recipe-files.ts';

const COUNT = 1000;
const HEAD = `import { basicConfig, getLogger, JsonFormatter } from '@log/core';
  basicConfig({ level: 'INFO', stream: process.stdout, formatter: new JsonFormatter() });
  const log = getLogger('shop');`;

// Each line names its order by what the code was given, and not by the context.
const SHOP = `${HEAD}
  import { Agent, get } from 'node:http';
  import { logOutgoingRequests, requestLogger } from '@log/integrations/http';
  import express from 'express';
  const billing = process.env.BILLING;
  logOutgoingRequests({ propagateTo: [billing] });
  const agent = new Agent({ keepAlive: true, maxSockets: 8 });
  // No request goes on until all have arrived, so that they do overlap.
  let arrived = 0, release;
  const all = new Promise((resolve) => (release = resolve));
  const server = express().use(requestLogger()).get('/:n', async (req, res) => {
    const n = Number(req.params.n);
    log.info('ordered', { orderId: n });
    if (++arrived === ${COUNT}) release();
    await all;
    const url = 'http://' + billing + '/' + n;
    if (n % 2) await (await fetch(url)).text();
    else await new Promise((resolve) => get(url, { agent }, (answer) => answer.resume().on('end', resolve)));
    res.end();
  }).listen(0, '127.0.0.1', ${2 * COUNT}, () => console.error(server.address().port));`;

const BILLING = `${HEAD}
  import { requestLogger } from '@log/integrations/fastify';
  import Fastify from 'fastify';
  import { addJob } from './queue.mjs';
  const app = Fastify().register(requestLogger).get('/:n', async (request) => {
    const orderId = Number(request.params.n);
    await addJob('receipt', { orderId, to: orderId % 10 ? 'kim' : undefined });
    log.info('charged', { orderId });
    return 'paid';
  });
  await app.listen({ port: 0, host: '127.0.0.1', backlog: ${2 * COUNT} });
  console.error(app.server.address().port);`;

const traceOf = (n) => (n + 1).toString(16).padStart(32, '0');

describeWith('Redis', 'two services and a BullMQ worker', (redisServer) => {
  it('put each id on all lines of its request, and on no other', { timeout: 180_000 }, async () => {
    const port = `${await freePort()}`;
    const recipe = Object.entries(filesOf('bullmq')).map(([name, code]) => [name, swap(code, '6379', port)]);
    const folder = folderWith({ ...Object.fromEntries(recipe), 'shop.mjs': SHOP, 'billing.mjs': BILLING });
    const redis = start(folder, [redisServer, '--bind', '127.0.0.1', '--port', port, '--save', '']);
    await until(() => redis.stdout.includes('Ready to accept connections'));
    async function serve(file, env) {
      const service = start(folder, [process.execPath, file], env);
      await until(() => service.stderr.endsWith('\n'));
      expect(service.stderr).toMatch(/^\d+\n$/);
      return [service, `127.0.0.1:${service.stderr.trim()}`];
    }
    const worker = start(folder, [process.execPath, 'worker.mjs']);
    const [billing, BILLING_HOST] = await serve('billing.mjs');
    const [shop, shopHost] = await serve('shop.mjs', { BILLING: BILLING_HOST });

    const orders = Array.from({ length: COUNT }, (_, n) => n);
    const ids = await Promise.all(
      orders.map(async (n) => {
        const response = await fetch(`http://${shopHost}/${n}`, {
          headers: { traceparent: `00-${traceOf(n)}-00f067aa0ba902b7-01` },
        });
        await response.text();
        return response.headers.get('x-request-id');
      }),
    );
    const expected = orders.flatMap((n) =>
      [
        ...['shop ordered', 'shop outgoing request finished', 'shop request finished'],
        ...['billing charged', 'billing request finished'],
        ...(n % 10 ? ['worker sent the receipt', 'worker task finished'] : ['worker task failed']),
      ].map((line) => `${n} ${ids[n]} ${traceOf(n)} ${line}`),
    );
    const programs = Object.entries({ shop, billing, worker });
    await until(
      () =>
        programs
          .map(([, { stdout }]) => stdout)
          .join('')
          .split('\n').length > expected.length,
      120_000,
    );
    const actual = programs.flatMap(([name, { stdout }]) =>
      parseLines(stdout).map(
        (line) =>
          `${line.orderId ?? line.path.slice(1)} ${line.requestId} ${line.trace_id} ${name} ${line.message}`,
      ),
    );
    expect(new Set(ids).size).toBe(COUNT);
    expect(actual.sort()).toEqual(expected.sort());
    expect(parseLines(worker.stdout).find(({ level }) => level === 'ERROR')).toMatchObject({
      task: 'receipt',
      jobId: expect.any(String),
      attempt: 1,
      error: { message: 'the order has no address' },
    });
  });
});
