import { Agent } from 'node:http';
import { Formatter } from '@log/core';
import { HTTPHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { closing, loggerWith, makeCertificate } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { httpServer, until } from '../../support/servers.ts';

async function setUp(options = {}, serverOptions = {}, Class = HTTPHandler) {
  const server = closing(await httpServer(serverOptions));
  const handler = new Class({ host: `127.0.0.1:${server.port}`, url: '/log', ...options });
  return { requests: server.received, ...loggerWith(handler) };
}

it('lets no message or field name add a form field', async () => {
  const { log, handler, requests } = await setUp({ method: 'post', headers: { 'X-Key': 'k' } });
  log.info('a&admin=1\r\nX: y \ud800', { 'b&c=': { d: 1 }, levelno: 99 });
  await handler.flush();
  const form = new URLSearchParams(requests[0].body);
  expect([form.get('msg'), form.get('b&c='), form.has('admin')]).toEqual([
    'a&admin=1\r\nX: y \ufffd',
    '{"d":1}',
    false,
  ]);
  expect([form.getAll('levelno'), form.get('_levelno'), requests[0].headers['x-key']]).toEqual([
    ['20'],
    '99',
    'k',
  ]);
});

it("uses a subclass's mapLogRecord and getConnection", async () => {
  const asked = [];
  class Class extends HTTPHandler {
    mapLogRecord = (record) => ({ text: record.getMessage() });
    getConnection = (_host, secure) => asked.push(secure) && new Agent();
  }
  const { log, handler, requests } = await setUp({ url: '/é log?k=1' }, {}, Class);
  log.info('hi there');
  await handler.flush();
  expect([requests[0].url, asked]).toEqual(['/%C3%A9%20log?k=1&text=hi+there', [false]]);
});

it('posts batches of JSON lines, without a flush', async () => {
  const { log, requests } = await setUp({ batch: 3 });
  for (let n = 0; n < 7; n++) log.info('line\nbreak', { n });
  const lines = () => requests.flatMap(({ body }) => body.trimEnd().split('\n'));
  await until(() => lines().length === 7);
  expect(lines().map((line) => JSON.parse(line).n)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(requests[0].body.match(/\n/g)).toHaveLength(3);
  expect(requests[0]).toMatchObject({ method: 'POST', headers: { 'content-type': 'application/x-ndjson' } });
});

it('keeps a batch JSON under a text formatter', async () => {
  const { log, handler, requests } = await setUp({
    batch: true,
    formatter: new Formatter('%(name)s %(message)s'),
  });
  log.info('hi');
  await handler.flush();
  expect(requests[0].body).toBe('{"message":"app hi"}\n');
});

it('wraps text that only looks like JSON, and leaves JSON from any formatter alone', async () => {
  const { log, handler, requests } = await setUp({ batch: true, formatter: new Formatter('%(message)s') });
  log.info('%s', new Map([['id', 7]]));
  log.info('{"id":7}');
  await handler.flush();
  expect(requests.map(({ body }) => body).join('')).toBe('{"message":"{ id: 7 }"}\n{"id":7}\n');
});

it.each([302, 401, 403, 404])(
  'keeps a record through a %d, and says so without the token',
  async (status) => {
    const { log, handler, requests, errors } = await setUp(
      { url: '/log?token=abc' },
      { answer: (i) => ({ status: i ? 200 : status }) },
    );
    log.info('one');
    log.info('two');
    await handler.flush();
    expect([requests.map(({ url }) => /msg=(\w+)/.exec(url)[1]), handler.dropped]).toEqual([
      ['one', 'one', 'two'],
      0,
    ]);
    expect(errors).toEqual([`the server answered ${status}; records stay queued`]);
    expect(handler.describeOutput()).toMatch(/\/log$/);
  },
);

it('asks again when an answer does not come in time', async () => {
  const { log, handler, requests, errors } = await setUp(
    { timeoutMs: 500, retryStart: 0.01 },
    { answer: (i) => (i ? {} : null) },
  );
  log.info('one');
  await until(() => handler.queued === 0 && errors.length);
  expect(requests.length).toBeGreaterThanOrEqual(2);
  expect(errors[0]).toContain('no answer in 500 ms');
});

describeWith('OpenSSL', 'over HTTPS', (openssl) => {
  it('checks the certificate against context', async () => {
    const tls = makeCertificate(openssl);
    const [wary, trusting] = [
      await setUp({ secure: true }, { tls }),
      await setUp({ secure: true, context: { ca: tls.cert } }, { tls }),
    ];
    for (const { log } of [wary, trusting]) log.info('hi');
    await until(() => wary.errors.length > 0 && trusting.requests.length > 0);
    expect([wary.requests.length, trusting.requests.length]).toEqual([0, 1]);
    expect([wary.errors[0], wary.handler.queued]).toEqual([expect.stringContaining('certificate'), 1]);
  });
});
