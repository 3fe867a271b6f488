import type { LogRecord } from '@log/core';
import { toOpenTelemetry } from '@log/core/extend';
import { context, trace } from '@opentelemetry/api';

/** The argument of the SDK's `emit`, with `body` as its text. */
export function toLogRecord(record: LogRecord, body: string): object {
  const { traceId, spanId, traceFlags, ...rest } = toOpenTelemetry(record);
  const active = context.active();
  return {
    timestamp: new Date(Math.round(record.created * 1000)),
    body,
    ...rest,
    // The fields name the span, since a record that was queued has outlived its active one.
    context: traceId && spanId ? trace.setSpanContext(active, { traceId, spanId, traceFlags }) : active,
  };
}
