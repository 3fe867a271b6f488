import { once } from 'node:events';
import http from 'node:http';
import { createServer } from 'node:net';
import { withContext } from '@log/core';
import { asDelivery } from '@log/core/extend';
import { logOutgoingRequests } from '@log/integrations/http';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import { collectLines } from './lines.ts';

let server: http.Server;
let host = '';
let connections = 0;
let lines = [];
let undo: () => void;
beforeEach(async () => {
  connections = 0;
  server = http.createServer((req, res) => {
    if (req.url === '/reset') req.socket.destroy();
    else res.writeHead(Number(req.url.slice(1, 4))).end('body');
  });
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host = `127.0.0.1:${server.address().port}`;
  lines = collectLines();
  undo = logOutgoingRequests({ skip: ({ path }) => path === '/200/health' });
});
afterEach(() => {
  undo();
  server.close().closeAllConnections();
});

const get = (url, options = {}) =>
  new Promise((resolve, reject) =>
    http.get(url, options, (res) => res.resume().on('end', resolve)).on('error', reject),
  );
// The newest releases of these two need Node 22.
const isNewNode = Number.parseInt(process.versions.node, 10) >= 22;
const { default: got } = await import(isNewNode ? 'got16' : 'got');
const undici = await import(isNewNode ? 'undici8' : 'undici');
const dispatcher = new undici.Agent();
const CLIENTS = {
  fetch: async (url) => (await fetch(url)).text(),
  'node:http': get,
  got: (url) => got(url, { throwHttpErrors: false, retry: { limit: 0 } }),
  undici: async (url) => (await undici.request(url, { dispatcher })).body.text(),
};

it.each(Object.keys(CLIENTS))('gives each request of %s one line with its own context', async (name) => {
  for (let id = 0; id < 6; id++)
    await withContext({ id }, () => CLIENTS[name](`http://${host}/200/${id}?token=zq7`));
  await CLIENTS[name](`http://${host}/404`);
  expect(connections).toBeLessThan(4);
  await CLIENTS[name](`http://${host}/reset`).catch(() => {});
  const common = { logger: 'http.client', method: 'GET', host, durationMs: expect.any(Number) };
  expect(lines).toMatchObject([
    ...[0, 1, 2, 3, 4, 5].map((id) => ({ ...common, level: 'INFO', status: 200, path: `/200/${id}`, id })),
    { level: 'WARNING', status: 404 },
    { level: 'ERROR', message: 'outgoing request failed', error: { code: expect.any(String) } },
  ]);
  expect(lines[6].id).toBeUndefined();
  expect(JSON.stringify(lines)).not.toContain('zq7');
});

it('keeps the context of requests that queue for one connection, and shows no credentials', async () => {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  await Promise.all(
    [0, 1, 2].map((id) => withContext({ id }, () => get(`http://kim:zq7@${host}/200/${id}`, { agent }))),
  );
  expect([connections, lines.map(({ id, path }) => `${id} ${path}`)]).toEqual([
    1,
    ['0 /200/0', '1 /200/1', '2 /200/2'],
  ]);
  expect(JSON.stringify(lines)).not.toContain('zq7');
});

it.each(Object.keys(CLIENTS))(
  "leaves out %s's deliveries, skipped requests, and all after the undo",
  async (name) => {
    await asDelivery(() => CLIENTS[name](`http://${host}/200/delivery`));
    await CLIENTS[name](`http://${host}/200/health`);
    await CLIENTS[name](`http://${host}/200/own`);
    undo();
    await CLIENTS[name](`http://${host}/200/late`);
    expect(lines).toMatchObject([{ path: '/200/own' }]);
  },
);

it('logs a request that is answered, or fails, before it has been sent whole', async () => {
  const upload = http.request(`http://${host}/413`, { method: 'POST' }).on('error', () => {});
  upload.write('part');
  await once(upload, 'response');
  upload.destroy();
  await once(http.get(`http://${host}/200`).destroy(), 'error');
  expect(lines).toMatchObject([
    { method: 'POST', status: 413 },
    { method: 'GET', message: 'outgoing request failed' },
  ]);
});

it.each(Object.keys(CLIENTS))(
  'shows no part of a reply that %s cannot parse, and leaves its error whole',
  async (name) => {
    const reply = 'HTTP/1.1 200 OK\r\nBad Header\r\nSet-Cookie: sid=zq7\r\n\r\nzq7';
    const broken = createServer((socket) =>
      socket.on('error', () => {}).once('data', () => socket.end(reply)),
    );
    onTestFinished(() => void broken.close());
    await once(broken.listen(0, '127.0.0.1'), 'listening');
    const error = await CLIENTS[name](`http://127.0.0.1:${broken.address().port}/`).catch((thrown) => thrown);
    const parserError = error.cause ?? error;
    expect(String(parserError.rawPacket ?? parserError.data)).toContain('zq7');
    expect(lines).toMatchObject([
      { message: 'outgoing request failed', error: { stack: expect.any(String) } },
    ]);
    expect(Object.keys(lines[0].error).filter((key) => key === 'rawPacket' || key === 'data')).toEqual([]);
    expect(JSON.stringify(lines)).not.toContain('zq7');
  },
);

it.each(Object.keys(CLIENTS))('masks the token in the path of a webhook that %s calls', async (name) => {
  const hooks = http.createServer((_req, res) => res.end());
  onTestFinished(() => void hooks.close().closeAllConnections());
  await once(hooks.listen(0, '127.0.0.1'), 'listening');
  const token = 'zq7Ab'.repeat(7);
  for (const path of [
    `/services/T01ABCDEFGH/B01ABCDEFGH/${token.slice(0, 24)}`,
    `/bot123456789:${token}/sendMessage`,
  ])
    await CLIENTS[name](`http://127.0.0.1:${hooks.address().port}${path}`);
  expect(lines.map(({ path }) => path)).toEqual([
    expect.stringMatching(/^\/services\//),
    expect.stringMatching(/^\/bot.*\/sendMessage$/),
  ]);
  expect(JSON.stringify(lines)).not.toContain('zq7');
});
