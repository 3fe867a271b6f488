import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

it("sends the active span's ids in OTLP's own fields, set up by a configuration alone", () => {
  const { stdout, stderr } = runProgram(`
    import { once } from 'node:events';
    import { createServer } from 'node:http';
    import { json } from 'node:stream/consumers';
    import { dictConfig } from '@log/config';
    import { getLogger, shutdown } from '@log/core';
    import { context } from '@opentelemetry/api';
    import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
    import { TracerProvider } from '@opentelemetry/sdk-trace';

    let sent;
    const collector = createServer(async (req, res) => {
      sent = (await json(req)).resourceLogs[0].scopeLogs[0].logRecords[0];
      res.end('{}');
    });
    await once(collector.listen(0, '127.0.0.1'), 'listening');
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
    dictConfig({
      version: 1,
      filters: { trace: { '()': '@log/integrations/opentelemetry.TraceContextFilter' } },
      handlers: { otlp: { class: '@log/handlers.OTLPHandler', url: 'http://127.0.0.1:' + collector.address().port + '/v1/logs' } },
      root: { handlers: ['otlp'], inheritedFilters: ['trace'] },
    });
    const span = new TracerProvider().getTracer('t').startActiveSpan('work', (span) => {
      getLogger('app').error('inside');
      return span.spanContext();
    });
    await shutdown();
    console.log(JSON.stringify({ span, sent }));
    process.exit();`);
  expect(stderr).toBe('');
  const { span, sent } = JSON.parse(stdout);
  expect(sent).toMatchObject({ traceId: span.traceId, spanId: span.spanId, flags: span.traceFlags });
  expect(JSON.stringify(sent.attributes ?? [])).not.toContain('trace_id');
});
