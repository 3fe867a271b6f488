// The answers that a real server gives only under load, or with its security plugin.
import { ElasticsearchHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { closing, loggerWith } from '../../support/handlers.ts';
import { httpServer, until } from '../../support/servers.ts';

function documentsIn({ body }) {
  const lines = body.trimEnd().split('\n').map(JSON.parse);
  return lines.flatMap((line, at) => (at % 2 ? [{ id: lines[at - 1].create._id, ...line }] : []));
}

function items(request, statusOf) {
  const error = { type: 'document_parsing_exception', reason: 'x'.repeat(500) };
  const list = documentsIn(request).map((each) => ({ create: { status: statusOf(each), error } }));
  return { body: JSON.stringify({ errors: true, items: list }) };
}

async function setUp(answer, options = {}) {
  const server = closing(await httpServer({ answer }));
  const url = `http://127.0.0.1:${server.port}/search/`;
  const handler = new ElasticsearchHandler({
    url,
    index: 'logs',
    retryStart: 0.01,
    retryMax: 0.01,
    ...options,
  });
  return { requests: server.received, ...loggerWith(handler) };
}

it('sends again only the documents that got 429 or a 5xx, under their ids', async () => {
  const statuses = [201, 429, 409, 201, 500, 201, 503, 201];
  const { log, handler, requests } = await setUp((index, request) =>
    items(request, ({ n }) => (index ? 201 : statuses[n])),
  );
  for (const n of statuses.keys()) log.info('x', { n });
  await handler.flush();
  const [first, ...later] = requests.map(documentsIn);
  expect([later.flat(), handler.dropped]).toEqual([[first[1], first[4], first[6]], 0]);
  expect(new Set(first.map(({ id }) => id)).size).toBe(8);
  expect(requests[0].url).toMatch(/^\/search\/logs\/_bulk\?/);
});

it.each([401, 403, 404, 429])('keeps a whole batch waiting while its documents get %d', async (status) => {
  const { log, handler, requests, errors } = await setUp((index, request) =>
    items(request, () => (index < 8 ? status : 201)),
  );
  for (let n = 0; n < 300; n++) log.info('x');
  await until(() => handler.queued === 0);
  expect(requests.map((request) => documentsIn(request).length)).toEqual(Array(9).fill(300));
  expect([handler.dropped, errors[0]]).toEqual([0, expect.stringContaining(`${status} for a document`)]);
});

it.each(['<html>Log in</html>', '{}', '{"items":[]}', 'null'])(
  'takes no 200 with %s for a delivery',
  async (body) => {
    const { log, handler, errors } = await setUp((index, request) =>
      index ? items(request, () => 201) : { body },
    );
    log.info('x');
    await until(() => handler.queued === 0 && errors.length > 0);
    expect([handler.dropped, errors]).toEqual([0, [expect.stringContaining('not as _bulk does')]]);
  },
);

it('keeps a refused document if the request that sends it as text fails', async () => {
  const { log, handler, requests } = await setUp((index, request) =>
    index === 1 ? { status: 503 } : items(request, ({ order }) => (order ? 400 : 201)),
  );
  log.info('good');
  log.info('bad', { order: 1 });
  await until(() => handler.queued === 0);
  const sent = requests.flatMap(documentsIn).map(({ message, order }) => `${message} ${order}`);
  expect([sent, handler.dropped]).toEqual([
    ['good undefined', 'bad 1', 'bad undefined', 'bad 1', 'bad undefined'],
    0,
  ]);
});

it('sends a document again as it is after a 400 that is not about the mapping', async () => {
  const closed = {
    items: [{ create: { status: 400, error: { type: 'index_closed_exception', reason: 'closed' } } }],
  };
  const { log, handler, requests } = await setUp((index, request) =>
    index ? items(request, () => 201) : { body: JSON.stringify(closed) },
  );
  log.info('x', { order: 1 });
  await until(() => handler.queued === 0);
  expect(requests.flatMap(documentsIn).map(({ order }) => order)).toEqual([1, 1]);
});

it.each([
  [{ apiKey: 'hunter2==\n' }, 'ApiKey hunter2=='],
  [{ credentials: ['ann', 'hunter2=='] }, `Basic ${btoa('ann:hunter2==')}`],
])('sends %j, and hides it if the server repeats it', async (options, authorization) => {
  const body = JSON.stringify({ error: { type: 'security_exception', reason: 'not hunter2==' } });
  const { log, requests, errors } = await setUp(
    (index, request) => (index ? items(request, () => 201) : { status: 401, body }),
    options,
  );
  log.info('x');
  await until(() => errors.length > 0);
  expect([requests[0].headers.authorization, errors[0]]).toEqual([
    authorization,
    expect.stringContaining('401: security_exception: not ***'),
  ]);
});
