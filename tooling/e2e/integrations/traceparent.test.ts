import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { getLogger, JsonFormatter, root } from '@log/core';
import { OTLPHandler } from '@log/handlers';
import { requestLogger as forFastify } from '@log/integrations/fastify';
import { requestLogger as forHono } from '@log/integrations/hono';
import { logOutgoingRequests, requestLogger } from '@log/integrations/http';
import { requestLogger as forKoa } from '@log/integrations/koa';
import { useRequestLogger } from '@log/integrations/nest';
import { addTraceContext, OpenTelemetryHandler, TraceContextFilter } from '@log/integrations/opentelemetry';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { TracerProvider } from '@opentelemetry/sdk-trace';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, it, onTestFinished } from 'vitest';
import { until } from '../../support/servers.ts';
import { collectLines } from './lines.ts';
import { answerTo, listen } from './loopback.ts';
import { createNestApp } from './nest-app.ts';

const trace_id = '4bf92f3577b34da6a3ce929d0e0e4736';
const traceparent = `00-${trace_id}-00f067aa0ba902b7-01`;
const log = getLogger('app');
const idsOf = (line) => [line.trace_id, line.span_id, line.trace_flags];
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const tracer = new TracerProvider().getTracer('test');

function route() {
  log.info('inside');
  throw new Error('on purpose');
}
async function nest(platform) {
  const app = await createNestApp(platform, { '/': route });
  await useRequestLogger(app);
  await app.init();
  await app.getHttpAdapter().getInstance().ready?.();
  return app.getHttpServer();
}
const SERVERS = {
  Express: () => createServer(express().use(requestLogger()).get('/', route)),
  Koa: () => createServer(new Koa().use(forKoa()).use(route).callback()),
  Hono: () => createServer(getRequestListener(new Hono().use(forHono()).get('/', route).fetch)),
  Fastify: async () => (await Fastify().register(forFastify).get('/', route).ready()).server,
  'Nest on Express': () => nest('Express'),
  'Nest on Fastify': () => nest('Fastify'),
};

it.each(Object.entries(SERVERS))(
  "%s puts a valid header's trace on every line of that request",
  async (_, make) => {
    const url = await listen(await make());
    for (const header of [traceparent, traceparent.toUpperCase(), [traceparent, traceparent], undefined]) {
      const lines = collectLines();
      await answerTo(url, { headers: header && { traceparent: header } });
      await until(() => lines.length >= 3);
      const ids = header === traceparent ? [trace_id, undefined, '01'] : [undefined, undefined, undefined];
      expect(lines.map((line) => [line.message, ...idsOf(line)])).toEqual(
        ['inside', 'request failed', 'request finished'].map((message) => [message, ...ids]),
      );
    }
  },
);

/** Runs `handle` in a request that came with the header. */
function inRequest(handle) {
  const app = new Hono()
    .use(forHono({ skip: () => true }))
    .get('/', async (c) => c.text(`${await handle()}`));
  return app.request('/', { headers: { traceparent } });
}

it.each([
  ['ecs', { 'trace.id': trace_id }],
  [
    'gcp',
    {
      'logging.googleapis.com/trace': expect.stringContaining(trace_id),
      'logging.googleapis.com/trace_sampled': true,
    },
  ],
])('the %s preset carries it', async (preset, fields) => {
  const lines = collectLines();
  root.handlers[0].setFormatter(new JsonFormatter({ preset }));
  await inRequest(() => log.info('inside'));
  expect(lines).toMatchObject([fields]);
});

it('OTLP carries it', async () => {
  let sent: object;
  const collector = createServer(async (req, res) => {
    sent = (await json(req)).resourceLogs[0].scopeLogs[0].logRecords[0];
    res.end('{}');
  });
  const handler = new OTLPHandler({ url: await listen(collector) });
  collectLines();
  root.addHandler(handler);
  await inRequest(() => log.info('inside'));
  await handler.flush();
  expect(sent).toMatchObject({ traceId: trace_id, flags: 1 });
  expect(sent).not.toHaveProperty('spanId');
});

it.each([
  ['addTraceContext', () => onTestFinished(addTraceContext())],
  ['TraceContextFilter', () => root.handlers[0].addFilter(new TraceContextFilter())],
])("with %s an active span outranks the header, and a call's own trace outranks both", async (_, install) => {
  const lines = collectLines();
  install();
  const span = tracer.startSpan('work');
  await inRequest(() => {
    log.info('before');
    context.with(trace.setSpan(context.active(), span), () => {
      log.info('inside');
      log.info('own', { trace_id: 'own' });
    });
  });
  const { traceId, spanId } = span.spanContext();
  expect(lines.slice(0, 2).map(idsOf)).toEqual([
    [trace_id, undefined, '01'],
    [traceId, spanId, '01'],
  ]);
  expect(idsOf(lines[2]).slice(0, 2)).toEqual(['own', undefined]);
});

it("gives the SDK's logs no second trace beside the active span", async () => {
  const emitted = [];
  collectLines();
  root.addHandler(
    new OpenTelemetryHandler({
      loggerProvider: { getLogger: () => ({ emit: (record) => emitted.push(record) }) },
    }),
  );
  await inRequest(() => {
    log.info('before');
    tracer.startActiveSpan('work', () => log.info('inside'));
  });
  expect(emitted.map((record) => [record.attributes.trace_id, !!trace.getSpan(record.context)])).toEqual([
    [trace_id, false],
    [undefined, true],
  ]);
});

it("takes the trace of the SDK's span around the request, and sends that on", async () => {
  const lines = collectLines();
  const echo = await listen(createServer((req, res) => res.end(req.headers.traceparent)));
  onTestFinished(logOutgoingRequests({ propagateTo: [new URL(echo).host] }));
  await tracer.startActiveSpan('server', async (span) => {
    const response = await inRequest(async () => (await fetch(echo)).text());
    const { traceId, spanId } = span.spanContext();
    expect(await response.text()).toBe(`00-${traceId}-${spanId}-01`);
    expect(lines).toMatchObject([{ trace_id: traceId }]);
  });
});
