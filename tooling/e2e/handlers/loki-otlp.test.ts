// No Loki can be installed here, so the server follows its source: pkg/distributor, pkg/loghttp/push and pkg/ingester.
import { OTLPHandler } from '@log/handlers';
import { expect, it } from 'vitest';
import { closing, loggerWith } from '../../support/handlers.ts';
import { httpServer, until } from '../../support/servers.ts';

/** A google.rpc.Status with a short message, and with no content type that says so. */
function refusal(status, text) {
  const message = Buffer.from(text);
  return { status, body: Buffer.concat([Buffer.of(0x12, message.length), message]) };
}

async function setUp() {
  const loki = { lines: new Map(), isBlocked: false };
  function answer(_, { body, headers }) {
    if (loki.isBlocked) return refusal(260, "ingestion blocked for user 'shop'");
    if (headers['content-type'] !== 'application/json') return { status: 415 };
    const records = JSON.parse(body).resourceLogs[0].scopeLogs.flatMap((scope) => scope.logRecords);
    const odd = records.flatMap(({ attributes }) => attributes).find(({ key }) => !/[a-z\d]/i.test(key));
    if (odd) return refusal(400, `normalization for label name "${odd.key}" resulted in invalid name`);
    const valid = records.filter((record) => record.body.stringValue.length < 100);
    for (const { timeUnixNano, body } of valid)
      loki.lines.set(timeUnixNano + body.stringValue, body.stringValue);
    return valid.length < records.length ? refusal(400, 'max entry size exceeded') : { status: 204 };
  }
  const url = `http://127.0.0.1:${closing(await httpServer({ answer })).port}/otlp/v1/logs`;
  const stored = () => [...loki.lines.values()].sort();
  return { loki, stored, ...loggerWith(new OTLPHandler({ url, retryStart: 0.01 })) };
}

it('stores each of 1,000 equal lines', async () => {
  const { log, handler, stored } = await setUp();
  for (let id = 0; id < 1000; id++) log.info('order shipped', { id });
  await handler.flush();
  expect(stored()).toHaveLength(1000);
});

it('takes 260 for an outage, and reads the reason', async () => {
  const { log, handler, errors, loki, stored } = await setUp();
  loki.isBlocked = true;
  log.info('x');
  await until(() => errors.length > 0);
  loki.isBlocked = false;
  await handler.flush();
  expect([stored(), handler.dropped]).toEqual([['x'], 0]);
  expect(errors[0]).toContain("answered 260: ingestion blocked for user 'shop'");
});

it.each([
  ['a'.repeat(100), {}, '400: max entry size exceeded'],
  ...['имя', '_', '$'].map((name) => ['x', { [name]: 1 }, `400: normalization for label name "${name}"`]),
])('stores the rest of a batch once, and counts one loss (%#)', async (message, fields, reason) => {
  const { log, handler, errors, stored } = await setUp();
  const good = ['a', 'b', 'c', 'd', 'e', 'f'];
  for (const each of good) {
    log.info(each);
    if (each === 'b') log.info(message, fields);
  }
  await handler.flush();
  expect([stored(), handler.dropped, errors.at(-1)]).toEqual([good, 1, expect.stringContaining(reason)]);
});
