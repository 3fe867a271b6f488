import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { makeLogRecord } from '@log/core';
import { OTLPHandler } from '@log/handlers';
import { ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { SeverityNumber } from '@opentelemetry/api-logs';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { afterEach, expect, it, vi } from 'vitest';
import { version } from '../../../packages/handlers/package.json';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { collectNotices } from '../../support/notices.ts';
import { describeWith } from '../../support/programs.ts';
import { httpServer, until } from '../../support/servers.ts';

const SDK = {
  'telemetry.sdk.name': '@log/handlers',
  'telemetry.sdk.language': 'nodejs',
  'telemetry.sdk.version': version,
};

afterEach(() => void vi.unstubAllEnvs());

async function setUp(answer, options = {}) {
  const server = closing(await httpServer({ answer }));
  const url = `http://127.0.0.1:${server.port}/v1/logs`;
  return { url, requests: server.received, ...loggerWith(new OTLPHandler({ url, ...options })) };
}

const recordsIn = ({ body }) =>
  JSON.parse(body).resourceLogs[0].scopeLogs.flatMap((scope) => scope.logRecords);

it("sends the payload that OpenTelemetry's own exporter sends", async () => {
  const resource = { 'service.name': 'κατάστημα', 'service.instance.id': 'a', replicas: 2 };
  const attributes = {
    text: 'é',
    int: 3,
    float: 1.5,
    yes: true,
    list: [1, 'a'],
    map: { a: { b: 1 } },
    bytes: Uint8Array.of(1, 2),
  };
  const [traceId, spanId] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
  const { url, requests, handler } = await setUp(undefined, { resource });
  const ids = { trace_id: traceId, span_id: spanId, trace_flags: '01' };
  handler.handle(
    makeLogRecord({
      name: 'app.db',
      levelno: 30,
      msg: 'slow',
      created: 1700000000.123,
      ...attributes,
      ...ids,
    }),
  );
  await handler.flush();

  const processor = new SimpleLogRecordProcessor({ exporter: new OTLPLogExporter({ url }) });
  const provider = new LoggerProvider({
    resource: resourceFromAttributes({ 'service.name': '', 'service.instance.id': '', ...SDK, ...resource }),
    processors: [processor],
  });
  provider.getLogger('app.db').emit({
    timestamp: new Date(1700000000123),
    severityNumber: SeverityNumber.WARN,
    severityText: 'WARNING',
    body: 'slow',
    attributes,
    context: trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags: 1 }),
  });
  await until(() => requests.length === 2);
  await provider.shutdown();

  const [ours, theirs] = requests.map(({ body }) =>
    JSON.parse(body, (key, v) => (key === 'observedTimeUnixNano' ? v.length : v)),
  );
  expect(ours).toEqual(theirs);
  expect(requests[0].headers['content-type']).toBe(requests[1].headers['content-type']);
});

it("gives each level the spec's severity", async () => {
  const { log, handler, requests } = await setUp();
  for (const level of [5, 10, 20, 25, 30, 40, 50, 99]) log.log(level, 'x');
  await handler.flush();
  const { TRACE, DEBUG, INFO, INFO4, WARN, ERROR, FATAL, FATAL4 } = SeverityNumber;
  expect(requests.flatMap(recordsIn).map((r) => r.severityNumber)).toEqual([
    TRACE,
    DEBUG,
    INFO,
    INFO4,
    WARN,
    ERROR,
    FATAL,
    FATAL4,
  ]);
});

it('sends errors, and values that would spoil a batch, as valid attributes', async () => {
  const { log, handler, requests } = await setUp();
  log.error('x', new RangeError('far'), {
    big: 2n ** 60n,
    huge: 2n ** 64n,
    nan: NaN,
    lone: '\ud800',
    trace_id: 'bad',
  });
  await handler.flush();
  const [record] = recordsIn(requests[0]);
  expect(record.traceId).toBeUndefined();
  expect(Object.fromEntries(record.attributes.map(({ key, value }) => [key, value]))).toEqual({
    big: { intValue: '1152921504606846976' },
    huge: { stringValue: '18446744073709551616' },
    nan: { doubleValue: 'NaN' },
    lone: { stringValue: '\ufffd' },
    trace_id: { stringValue: 'bad' },
    'exception.type': { stringValue: 'RangeError' },
    'exception.message': { stringValue: 'far' },
    'exception.stacktrace': { stringValue: expect.stringMatching(/^RangeError: far\n +at /) },
  });
});

it.each([400, 401, 408, 415, 429, 500, 503, 520])(
  'keeps its records while every answer is %d',
  async (status) => {
    let isDown = true;
    const { log, handler, requests, errors } = await setUp(() => (isDown ? { status } : {}), {
      retryMax: 0.01,
    });
    for (let n = 0; n < 100; n++) log.info('x');
    await until(() => errors.length >= 6);
    isDown = false;
    await handler.flush();
    expect([handler.queued, handler.dropped, requests.length > 6]).toEqual([0, 0, true]);
    expect(errors[0]).toContain(`answered ${status}`);
  },
);

it('waits as long as Retry-After asks, even in a flush', async () => {
  const { log, handler, requests } = await setUp((index) =>
    index ? {} : { status: 429, headers: { 'retry-after': '1' } },
  );
  log.info('x');
  await handler.flush();
  await until(() => requests.length === 2);
  expect(requests[1].at - requests[0].at).toBeGreaterThan(990);
});

it('counts a partial success, does not retry it, and hides a token that the server repeats', async () => {
  const body = JSON.stringify({
    partialSuccess: { rejectedLogRecords: '2', errorMessage: 'too old for s3cret' },
  });
  const options = { headers: { Authorization: 'Bearer s3cret' }, flushIntervalMs: 60_000 };
  const { log, handler, requests, errors } = await setUp(() => ({ body }), options);
  for (let i = 0; i < 3; i++) log.info('x');
  await handler.flush();
  expect([requests.length, handler.dropped]).toEqual([1, 2]);
  expect(errors).toEqual([expect.stringContaining('rejected 2 of 3 records: too old for ***')]);
});

it('reads the OTEL_ variables', async () => {
  const server = closing(await httpServer());
  const variables = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.port}/base/`,
    OTEL_EXPORTER_OTLP_HEADERS: 'a=1, b = x%20y=',
    OTEL_EXPORTER_OTLP_LOGS_HEADERS: 'a=2',
    OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
    OTEL_RESOURCE_ATTRIBUTES: 'service.name=loses,zone=eu%2C1',
    OTEL_SERVICE_NAME: 'shop',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const { log, handler } = loggerWith(new OTLPHandler());
  log.info('x');
  await handler.flush();
  const [request] = server.received;
  expect(request).toMatchObject({
    url: '/base/v1/logs',
    headers: { a: '2', b: 'x y=', 'content-encoding': 'gzip' },
  });
  expect(JSON.parse(request.body).resourceLogs[0].resource.attributes).toEqual([
    { key: 'service.name', value: { stringValue: 'shop' } },
    { key: 'service.instance.id', value: { stringValue: expect.any(String) } },
    ...Object.entries(SDK).map(([key, stringValue]) => ({ key, value: { stringValue } })),
    { key: 'zone', value: { stringValue: 'eu,1' } },
  ]);
  vi.stubEnv('OTEL_EXPORTER_OTLP_LOGS_ENDPOINT', 'http://ann:pw@collector.test/in?key=1');
  expect(closing(new OTLPHandler()).url).toBe('http://collector.test/in');
  for (const name of ['', 'LOGS_']) vi.stubEnv(`OTEL_EXPORTER_OTLP_${name}ENDPOINT`, '');
  expect(closing(new OTLPHandler()).url).toBe('http://localhost:4318/v1/logs');
});

it("takes an Error in the field err for the record's error, and names itself", async () => {
  const { log, handler, requests } = await setUp();
  log.error({ err: new RangeError('far') }, 'failed');
  await handler.flush();
  expect(recordsIn(requests[0])[0].attributes).toContainEqual({
    key: 'exception.type',
    value: { stringValue: 'RangeError' },
  });
  expect(requests[0].headers['user-agent']).toContain(`log-handlers/${version}`);
});

it.each([
  ['OTEL_SDK_DISABLED', 'TRUE', 0, undefined],
  ['OTEL_SDK_DISABLED', 'false', 1, undefined],
  ['OTEL_LOGS_EXPORTER', 'none', 0, undefined],
  ['OTEL_LOGS_EXPORTER', 'console, otlp', 1, undefined],
  ['OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc', 1, "PROTOCOL is 'grpc'"],
  ['OTEL_EXPORTER_OTLP_TIMEOUT', '10s', 1, "ignores OTEL_EXPORTER_OTLP_TIMEOUT='10s'"],
  ['OTEL_EXPORTER_OTLP_COMPRESSION', 'zstd', 1, 'gzip or none'],
])('under %s=%s sends %d requests', async (name, value, count, notice) => {
  vi.stubEnv(name, value);
  const notices = collectNotices();
  const { log, handler, requests } = await setUp();
  log.info('x');
  await handler.flush();
  expect([requests.length, notices]).toEqual([count, notice ? [expect.stringContaining(notice)] : []]);
});

it('takes a timeout of 0 for no limit, and not for the default', async () => {
  vi.stubEnv('OTEL_EXPORTER_OTLP_TIMEOUT', '0');
  const { log, handler, requests } = await setUp();
  log.info('x');
  await handler.flush();
  expect([requests.length, handler._transport().portable.settings.timeoutMs]).toEqual([1, 2 ** 31 - 1]);
});

describeWith('Python with opentelemetry-proto', 'the official protobuf schema', (python) => {
  it('takes a request with deep, odd and broken values, as JSON and again as bytes', async () => {
    vi.stubEnv('OTEL_RESOURCE_ATTRIBUTES', 'a%3Db=c%2Cd');
    const { log, handler, requests } = await setUp();
    const nest = (wrap) => Array.from({ length: 40 }).reduce(wrap, 1);
    log.error('x \ud800', new Error('boom'), {
      map: nest((a) => ({ a })),
      list: nest((a) => [a]),
      odd: [NaN, -Infinity, 2n ** 63n, -0, 1e300, null, new Date(0), new Map([[1, 2]])],
      bytes: Buffer.from('é'),
    });
    handler.handle(makeLogRecord({ name: '\ud800', levelno: 20, msg: 'old', created: -1 }));
    await handler.flush();
    const script = `import sys
from google.protobuf.json_format import Parse
from opentelemetry.proto.collector.logs.v1.logs_service_pb2 import ExportLogsServiceRequest as Request
logs = Request.FromString(Parse(sys.stdin.read(), Request()).SerializeToString()).resource_logs[0]
print(sum(len(scope.log_records) for scope in logs.scope_logs), logs.resource.attributes[-1].key, str(logs).count('Cut: too deep'))`;
    expect(execFileSync(python, ['-c', script], { input: requests[0].body, encoding: 'utf8' })).toBe(
      '2 a=b 2\n',
    );
  });
});

it('gives each record a later time than the one before', async () => {
  const { log, handler, requests } = await setUp();
  for (let id = 0; id < 1000; id++) log.info('order shipped', { id });
  await handler.flush();
  const times = requests.flatMap(recordsIn).map((record) => BigInt(record.timeUnixNano));
  expect(times.filter((time, n) => n === 0 || time > times[n - 1])).toHaveLength(1000);
});

it.each([
  [{}, 128, 'boom'],
  [{ OTEL_ATTRIBUTE_COUNT_LIMIT: '10', OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT: '3' }, 10, 'boo'],
  [{ OTEL_ATTRIBUTE_COUNT_LIMIT: '10', OTEL_LOGRECORD_ATTRIBUTE_COUNT_LIMIT: '500' }, 203, 'boom'],
])('under %j keeps %d attributes, the error first, and counts the rest', async (variables, count, text) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const { log, handler, requests } = await setUp();
  log.error(
    'boom',
    new Error('boom'),
    Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`f${n}`, ['boom']])),
  );
  await handler.flush();
  const [{ body, attributes, droppedAttributesCount = 0 }] = recordsIn(requests[0]);
  expect([body.stringValue, attributes.length, droppedAttributesCount]).toEqual(['boom', count, 203 - count]);
  expect([attributes[1], attributes[3]]).toEqual([
    { key: 'exception.message', value: { stringValue: text } },
    { key: 'f0', value: { arrayValue: { values: [{ stringValue: text }] } } },
  ]);
});

it('has one service.instance.id for each process', async () => {
  const { url, requests } = await setUp();
  const script = `import { getLogger, shutdown } from '@log/core';
    import { OTLPHandler } from '@log/handlers';
    for (const name of 'ab') getLogger().addHandler(new OTLPHandler('${url}'));
    getLogger().error('x');
    await shutdown();`;
  for (let n = 0; n < 2; n++)
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
  const [a, b, c, d] = requests.map(({ body }) => /"service.instance.id".*?([\da-f-]{36})/.exec(body)[1]);
  expect([a === b, b === c, c === d]).toEqual([true, false, true]);
});

it('sends a spooled record under the resource that it was logged under', async () => {
  let isDown = true;
  const spool = tempFolder();
  const first = await setUp(() => (isDown ? { status: 503 } : {}), {
    spool,
    resource: { 'service.version': 'é1', 'service.instance.id': 'old' },
  });
  first.log.info('before');
  await first.handler.close();
  [isDown, first.requests.length] = [false, 0];
  const resource = { 'service.version': '2', 'service.instance.id': 'new', zone: 'eu' };
  const { log, handler } = loggerWith(new OTLPHandler({ url: first.url, spool, resource }));
  log.info('after');
  await until(() => handler.describeBacklog().written === 2);
  const sent = first.requests.flatMap(({ body }) => JSON.parse(body).resourceLogs);
  expect(
    sent.map(({ resource, scopeLogs }) => [
      scopeLogs[0].logRecords[0].body.stringValue,
      Object.fromEntries(resource.attributes.map(({ key, value }) => [key, value.stringValue])),
    ]),
  ).toMatchObject([
    ['before', { ...SDK, 'service.version': 'é1', 'service.instance.id': 'old', zone: 'eu' }],
    ['after', { ...SDK, ...resource }],
  ]);
});
