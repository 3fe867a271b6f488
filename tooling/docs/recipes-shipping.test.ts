// The recipes that send to a service, against mock servers on loopback.

import { expect, it } from 'vitest';
import { folderWith } from '../support/config.ts';
import { closing } from '../support/handlers.ts';
import { freePort, httpServer } from '../support/servers.ts';
import { created } from '../support/transports.ts';
import { filesOf, outputOf, swap } from './recipe-files.ts';

const run = (folder, env) => outputOf(folder, [process.execPath, 'main.mjs'], env);
const CONFIGURED = `import { loadConfig } from '@log/config'; import { getLogger } from '@log/core';
  loadConfig('logging.yaml');
  getLogger('shop').info(process.env.MESSAGE, { requestId: 'r-1' });`;
const SERVICE = { key: 'service.name', value: { stringValue: 'shop' } };
const recordsIn = ({ body }) =>
  JSON.parse(body)
    .resourceLogs.flatMap((logs) => logs.scopeLogs)
    .flatMap(({ logRecords }) => logRecords);

it('OpenTelemetry: a record outlasts an outage and a restart', async () => {
  const folder = folderWith({ ...filesOf('opentelemetry'), 'main.mjs': CONFIGURED });
  const port = await freePort();
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`, OTEL_SERVICE_NAME: 'shop' };
  await run(folder, { ...env, MESSAGE: 'while down' });
  const { received } = closing(await httpServer({ port }));
  await run(folder, { ...env, MESSAGE: 'when back' });
  expect(received.flatMap(recordsIn).map(({ body }) => body.stringValue)).toEqual([
    'while down',
    'when back',
  ]);
  expect(received[0]).toMatchObject({ url: '/v1/logs', headers: { 'content-encoding': 'gzip' } });
  expect(JSON.parse(received[0].body).resourceLogs[0].resource.attributes).toContainEqual(SERVICE);
});

it('Loki: the request has its path, tenant and service, and an empty answer counts', async () => {
  const { port, received } = closing(await httpServer({ answer: () => ({ status: 204, body: '' }) }));
  const yaml = swap(filesOf('loki')['logging.yaml'], 'loki:3100', `127.0.0.1:${port}`);
  const folder = folderWith({ 'logging.yaml': yaml, 'main.mjs': CONFIGURED });
  for (const MESSAGE of ['one', 'two']) await run(folder, { MESSAGE });
  // Loki compares the content type as a whole, so it must have no charset.
  const headers = { 'content-type': 'application/json', 'x-scope-orgid': 'shop' };
  expect(received[0]).toMatchObject({ method: 'POST', url: '/otlp/v1/logs', headers });
  expect(JSON.parse(received[0].body).resourceLogs[0].resource.attributes).toContainEqual(SERVICE);
  const attributes = [{ key: 'requestId', value: { stringValue: 'r-1' } }];
  expect(received.flatMap(recordsIn)).toMatchObject(
    ['one', 'two'].map((stringValue) => ({ body: { stringValue }, attributes })),
  );
});

it('Elastic: the request has its index, key and service', async () => {
  const { port, received } = closing(await httpServer({ answer: (_, request) => created(request) }));
  const yaml = swap(
    filesOf('elastic')['logging.yaml'],
    'https://search.example.com:9200',
    `http://127.0.0.1:${port}`,
  );
  await run(folderWith({ 'logging.yaml': yaml, 'main.mjs': CONFIGURED }), {
    MESSAGE: 'one',
    ELASTIC_API_KEY: 'a2V5',
  });
  expect(received).toMatchObject([
    { url: expect.stringMatching(/^.logs-shop-default._bulk/), headers: { authorization: 'ApiKey a2V5' } },
  ]);
  expect(JSON.parse(received[0].body.split('\n')[1])).toMatchObject({
    message: 'one',
    'service.name': 'shop',
  });
});

it('Datadog: arrays within its limits, with the level in status', async () => {
  const { port, received } = closing(await httpServer({ answer: () => ({ status: 202 }) }));
  const files = filesOf('datadog');
  const folder = folderWith({
    ...files,
    'logging.mjs': swap(
      files['logging.mjs'],
      'https://http-intake.logs.datadoghq.com',
      `http://127.0.0.1:${port}`,
    ),
    'main.mjs': `import './logging.mjs'; import { getLogger } from '@log/core';
      getLogger('http').error('request failed', { err: new TypeError('boom'), method: 'GET', host: 'api', path: '/', status: 500 });
      for (let i = 0; i < 1200; i++) getLogger('shop').info(i < 7 ? 'x'.repeat(2e6) : 'small');`,
  });
  await run(folder, { DD_API_KEY: 'key' });
  const batches = received.map(({ body }) => JSON.parse(body));
  expect(received[0]).toMatchObject({ url: '/api/v2/logs', headers: { 'dd-api-key': 'key' } });
  expect(batches.flat()).toHaveLength(1201);
  expect(Math.max(...batches.map(({ length }) => length))).toBeLessThanOrEqual(1000);
  expect(Math.max(...received.map(({ body }) => body.length))).toBeLessThan(5e6);
  expect(batches[0][0]).toMatchObject({
    timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
    status: 'error',
    'http.status_code': 500,
    'http.url_details.host': 'api',
    'logger.name': 'http',
    service: 'shop',
    error: { kind: 'TypeError', message: 'boom', stack: expect.stringContaining('main.mjs') },
  });
  expect(batches[0][0]).not.toHaveProperty('host');
});
