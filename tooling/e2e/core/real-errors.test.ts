// The errors and objects of real libraries, logged by a service that has other users' requests in flight.
import { once } from 'node:events';
import http from 'node:http';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Formatter, Handler, JsonFormatter, Logger, RedactFilter } from '@log/core';
import axios from 'axios';
import express from 'express';
import Fastify from 'fastify';
import pg from 'pg';
import superagent from 'superagent';
import { afterAll, beforeAll, expect, it } from 'vitest';

// The newest releases of these two need Node 22.
const isNewNode = Number.parseInt(process.versions.node, 10) >= 22;
const { default: got } = await import(isNewNode ? 'got16' : 'got');
const undici = await import(isNewNode ? 'undici8' : 'undici');

function linesOf(args, filters = []) {
  const lines = [];
  class Keep extends Handler {
    emit(record) {
      lines.push(this.format(record));
    }
  }
  const handlers = [new JsonFormatter(), new Formatter()].map(
    (formatter) => new Keep({ formatter, filters }),
  );
  Object.assign(new Logger('app', 'info'), { handlers }).error(...args);
  return { json: JSON.parse(lines[0]), lines };
}

async function listen(listener) {
  const made = http.createServer(listener).listen(0, '127.0.0.1');
  await once(made, 'listening');
  return [made, `http://127.0.0.1:${made.address().port}`];
}

const agent = new http.Agent({ keepAlive: true });
// The global one is that of Node's own undici, which may be another version.
const dispatcher = new undici.Agent();
const throwing = isNewNode
  ? { dispatcher: dispatcher.compose(undici.interceptors.responseError()) }
  : { dispatcher, throwOnError: true };
const headers = { authorization: 'Bearer own-secret' };
const [server, url] = await listen((req, res) => {
  if (req.url !== '/slow')
    res.writeHead(403, { 'set-cookie': 'id=reply-secret' }).end('<Error><Code>Denied</Code></Error>');
});

beforeAll(async () => {
  for (let i = 0; i < 50; i++)
    axios
      .get(`${url}/slow`, { httpAgent: agent, proxy: false, headers: { cookie: `other-user-${i}` } })
      .catch(() => {});
  for (let i = 0; i < 500 && Object.values(agent.sockets).flat().length < 50; i++)
    await new Promise((resolve) => setTimeout(resolve, 10));
});
afterAll(() => {
  agent.destroy();
  dispatcher.destroy();
  server.close();
});

it.each([
  ['axios', () => axios.get(`${url}/a?token=own-secret`, { httpAgent: agent, proxy: false, headers })],
  ['got', () => got(`${url}/a?token=own-secret`, { agent: { http: agent }, headers })],
  ['superagent', () => superagent.get(`${url}/a?token=own-secret`).agent(agent).set(headers)],
  [
    'fetch',
    async () =>
      Promise.reject(new Error('refused', { cause: await fetch(`${url}/a?token=own-secret`, { headers }) })),
  ],
  ['undici', () => undici.request(`${url}/a?token=own-secret`, { headers, ...throwing })],
  [
    'the AWS SDK',
    () =>
      new S3Client({
        endpoint: url,
        region: 'eu-west-1',
        forcePathStyle: true,
        credentials: { accessKeyId: 'id', secretAccessKey: 'own-secret' },
        requestHandler: { httpAgent: agent },
      }).send(new GetObjectCommand({ Bucket: 'b', Key: 'k' })),
  ],
])('logs an error of %s in a short line, with its status and nothing of other requests', async (_, call) => {
  const error = await call().then(expect.unreachable, (thrown) => thrown);
  expect(Object.values(agent.sockets).flat().length).toBeGreaterThanOrEqual(50);
  for (const line of linesOf(['call failed', error]).lines) {
    expect(line).toContain('403');
    expect(line).not.toMatch(/other-user|Bearer/);
    expect(line.length).toBeLessThan(5000);
  }
  const { lines } = linesOf(['call failed', error], [new RedactFilter({ preset: 'secrets' })]);
  expect(lines.join()).toContain('403');
  expect(lines.join()).not.toMatch(/own-secret|reply-secret/);
});

it("logs pg's errors with their codes, and without the client that a pool attaches", async () => {
  const db = await PGlite.create();
  const [probe, address] = await listen();
  await once(probe.close(), 'close');
  const place = { host: '127.0.0.1', port: Number(new URL(address).port) };
  const postgres = new PGLiteSocketServer({ db, ...place });
  await postgres.start();
  const pool = new pg.Pool({ ...place, user: 'postgres', password: 'own-secret' });
  const client = await pool.connect();
  const failed = await client.query('select * from missing').catch((error) => error);
  client.release();
  const [[dropped]] = await Promise.all([once(pool, 'error'), postgres.stop()]);
  await Promise.all([pool.end(), db.close()]);
  expect(linesOf([failed]).json.error).toMatchObject({ code: '42P01', severity: 'ERROR' });
  expect(linesOf([dropped]).json.error.client).toBe('[Client]');
});

it.each(['node:http', 'Express', 'Fastify'])(
  'shows a request of %s by method and path, and a response by status',
  async (kind) => {
    const seen = [];
    const handle = (req, res) => {
      seen.push(linesOf([{ req, res }, 'hit']));
      if (kind === 'Fastify') res.send('');
      else res.end();
    };
    const fastify = Fastify().get('/shop/cart', handle);
    await fastify.ready();
    const listeners = {
      'node:http': handle,
      Express: express().use('/shop', handle),
      Fastify: fastify.routing,
    };
    const [own, base] = await listen(listeners[kind]);
    await (await fetch(`${base}/shop/cart?token=own-secret`, { headers })).text();
    own.close();
    const [{ json, lines }] = seen;
    expect([json.req, json.res]).toEqual([{ method: 'GET', path: '/shop/cart' }, { status: 200 }]);
    expect(lines[1]).toBe("hit req={ method: 'GET', path: '/shop/cart' } res={ status: 200 }");
  },
);

it("shows an axios response without its request's headers, query and body", async () => {
  const options = { httpAgent: agent, proxy: false, headers, params: { key: 'own-secret' } };
  const { response } = await axios.post(`${url}/a`, { card: 'own-secret' }, options).catch((error) => error);
  // Before version 1, its headers are plain data like the rest.
  const config = { ...response.config, headers: { ...headers }, httpAgent: undefined, env: undefined };
  for (const filters of [[], [new RedactFilter(['unrelated'])]])
    for (const args of [[{ response }], [response], [{ config }]])
      for (const line of linesOf(['call failed', ...args], filters).lines) {
        expect(line).toContain(`${url}/a`);
        expect(line).not.toMatch(/other-user|Bearer|own-secret/);
      }
});
