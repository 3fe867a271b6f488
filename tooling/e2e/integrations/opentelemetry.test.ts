import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { basicConfig, flush, getLogger } from '@log/core';
import { OTLPHandler } from '@log/handlers';
import { logOutgoingRequests } from '@log/integrations/http';
import { libraryLogger } from '@log/integrations/libraries';
import { OpenTelemetryHandler } from '@log/integrations/opentelemetry';
import { logs } from '@opentelemetry/api';
import { logs as olderLogs } from '@opentelemetry/api-logs';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BatchLogRecordProcessor,
  InMemoryLogRecordExporter,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from '@opentelemetry/sdk-logs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { closing, loggerWith } from '../../support/handlers.ts';
import { httpServer } from '../../support/servers.ts';

function use(processor, api = undefined) {
  const resource = resourceFromAttributes({ 'service.name': 'shop' });
  const loggerProvider = new LoggerProvider({ resource, processors: [processor] });
  basicConfig({
    level: 'DEBUG',
    force: true,
    handlers: [new OpenTelemetryHandler(api ? {} : { loggerProvider })],
  });
  api?.setGlobalLoggerProvider(loggerProvider);
  onTestFinished(() => {
    api?.disable();
    return loggerProvider.shutdown();
  });
}

it.each([
  ['api', logs],
  ['api-logs', olderLogs],
])('emits through the global provider of %s, with fields, error and span', async (_, api) => {
  const exporter = new InMemoryLogRecordExporter();
  use(new SimpleLogRecordProcessor({ exporter }), api);
  const ids = { trace_id: 'a'.repeat(32), span_id: 'b'.repeat(16), trace_flags: '01' };
  const user = { roles: new Set(['admin']), id: 7n };
  const err = new TypeError('bad');
  getLogger('app.db').error('failed %d times', 2, { user, err, ...ids });
  user.id = 8n;
  await flush();
  const [record] = exporter.getFinishedLogRecords();
  expect(record).toMatchObject({
    body: 'failed 2 times',
    severityNumber: 17,
    severityText: 'ERROR',
    instrumentationScope: { name: 'app.db' },
    spanContext: { traceId: ids.trace_id, spanId: ids.span_id, traceFlags: 1 },
  });
  expect(record.attributes).toEqual({
    user: { roles: ['admin'], id: 7 },
    'exception.type': 'TypeError',
    'exception.message': 'bad',
    'exception.stacktrace': err.stack,
  });
  expect(Math.abs(record.hrTime[0] - Date.now() / 1000)).toBeLessThan(60);
});

it("reaches the application's exporter and resource by a flush", async () => {
  const bodies = [];
  const server = createServer(async (req, res) => {
    bodies.push(await text(req));
    res.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const exporter = new OTLPLogExporter({ url: `http://127.0.0.1:${server.address().port}/v1/logs` });
  use(new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 60_000 }));
  getLogger('app').info('sold');
  await flush();
  expect(bodies).toEqual([expect.stringMatching(/"shop".*"sold"/)]);
});

it('is not handed what the exporter logs', async () => {
  let exports = 0;
  const exporter = new InMemoryLogRecordExporter();
  exporter.export = (_, done) =>
    setImmediate(() => {
      if (++exports < 10) libraryLogger('otel').error('export failed');
      done({ code: 0 });
    });
  use(new SimpleLogRecordProcessor({ exporter }));
  getLogger('app').info('one');
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(exports).toBe(1);
});

it("is not handed the exporter's request when the application flushes the SDK itself", async () => {
  let exports = 0;
  const server = createServer((req, res) => {
    exports++;
    req.resume().on('end', () => res.end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  onTestFinished(logOutgoingRequests());
  const exporter = new OTLPLogExporter({ url: `http://127.0.0.1:${server.address().port}/v1/logs` });
  const processor = new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 60_000 });
  use(processor);
  getLogger('app').info('sold');
  await processor.forceFlush();
  await processor.forceFlush();
  expect(exports).toBe(1);
});

it('keeps every digit of a bigint inside a field', async () => {
  const exporter = new InMemoryLogRecordExporter();
  use(new SimpleLogRecordProcessor({ exporter }));
  getLogger('app').info('paid', {
    order: { id: 2n ** 63n + 1n, time: 1798200000000000, note: '"12345678901234567890' },
  });
  await flush();
  expect(exporter.getFinishedLogRecords()[0].attributes).toEqual({
    order: { id: '9223372036854775809', time: 1798200000000000, note: '"12345678901234567890' },
  });
});

it('sends the attributes that OTLPHandler sends', async () => {
  const server = closing(await httpServer());
  const url = `http://127.0.0.1:${server.port}/v1/logs`;
  use(new SimpleLogRecordProcessor({ exporter: new OTLPLogExporter({ url }) }));
  getLogger().addHandler(closing(new OTLPHandler({ url })));
  const fields = {
    id: 7,
    at: new Date(0),
    tags: new Set(['a']),
    trace_id: 'a'.repeat(32),
    span_id: 'b'.repeat(16),
  };
  getLogger('app').error('failed', { err: new TypeError('bad'), ...fields });
  await flush();
  const [first, second] = server.received.map(({ body }) => {
    const { attributes, traceId, spanId, severityNumber } =
      JSON.parse(body).resourceLogs[0].scopeLogs[0].logRecords[0];
    return { attributes, traceId, spanId, severityNumber };
  });
  expect(second).toEqual(first);
  expect(first.attributes.map(({ key }) => key).join()).toBe(
    'exception.type,exception.message,exception.stacktrace,id,at,tags',
  );
});

it.each([
  ['', undefined, 128, 75, undefined],
  ['10', { attributeCountLimit: 10 }, 10, 193, undefined],
  ['10', undefined, 10, 0, 194],
])(
  'with the count limit %j and the provider at %j, keeps the error and counts what is dropped',
  async (variable, logRecordLimits, kept, droppedBySdk, droppedByUs) => {
    vi.stubEnv('OTEL_ATTRIBUTE_COUNT_LIMIT', variable).stubEnv(
      'OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT',
      '3',
    );
    onTestFinished(() => void vi.unstubAllEnvs());
    const exporter = new InMemoryLogRecordExporter();
    const processors = [new SimpleLogRecordProcessor({ exporter })];
    const loggerProvider = new LoggerProvider({ logRecordLimits, processors });
    const { log, handler } = loggerWith(new OpenTelemetryHandler({ loggerProvider }));
    log.error(
      'x',
      new Error('boom'),
      Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`f${n}`, n])),
    );
    await handler.flush();
    const [{ attributes, droppedAttributesCount }] = exporter.getFinishedLogRecords();
    expect([Object.keys(attributes).length, attributes['exception.message']]).toEqual([kept, 'boo']);
    expect([droppedAttributesCount, attributes['otel.dropped_attributes_count']]).toEqual([
      droppedBySdk,
      droppedByUs,
    ]);
  },
);
