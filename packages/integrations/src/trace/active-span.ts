import { type Trace, toTrace } from './traceparent.ts';

// All copies of OpenTelemetry's API share their state under these keys. An import would fail where it is missing.
const API = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const SPAN = /* @__PURE__ */ Symbol.for('OpenTelemetry Context Key SPAN');

interface Span {
  spanContext(): {
    traceId: string;
    spanId: string;
    traceFlags?: number;
    traceState?: { serialize(): string };
  };
}

interface Realm {
  [API]?: { context?: { active(): { getValue(key: symbol): Span | undefined } } };
}

/** The active span of an OpenTelemetry SDK, if one runs. */
export function activeSpan(): Trace | undefined {
  const span = (globalThis as Realm)[API]?.context?.active().getValue(SPAN)?.spanContext();
  const trace =
    span && toTrace(span.traceId, span.spanId, (span.traceFlags ?? 0).toString(16).padStart(2, '0'));
  return trace && { ...trace, state: span.traceState?.serialize() };
}
