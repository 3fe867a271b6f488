import { getContext } from '@log/core';
import { isDelivering } from '@log/core/extend';
import { currentMark, ID_HEADER, usableId } from '../request-line/request-log.ts';
import { activeSpan } from '../trace/active-span.ts';
import { type Trace, toTrace } from '../trace/traceparent.ts';
import { boundedTracestate } from '../trace/tracestate.ts';

/** A header's name, in lower case, and a value that is legal in it. */
export type Header = [name: string, value: string];

/** The trace of the context's lines. We record no span, so the caller's stays the parent, as through a proxy. */
function traceOf({ trace_id, span_id, trace_flags = '00' }: Record<string, unknown>): Trace | undefined {
  if (trace_id === undefined) return undefined;
  const incoming = currentMark()?.trace;
  if (incoming?.traceId === trace_id && span_id === undefined) return incoming;
  // A job's context has no span, and the header must name one.
  const parent = span_id ?? crypto.randomUUID().replaceAll('-', '').slice(0, 16);
  // OpenTelemetry has the flags as a number.
  const flags = typeof trace_flags === 'number' ? trace_flags.toString(16).padStart(2, '0') : trace_flags;
  return toTrace(trace_id, parent, flags);
}

/** The headers that carry the running context to another service. A handler's own traffic has none. */
export function contextHeaders(): Header[] {
  if (isDelivering()) return [];
  const context = getContext();
  const trace = activeSpan() ?? traceOf(context);
  return Object.entries({
    [ID_HEADER]: usableId(context.requestId),
    traceparent: trace && `00-${trace.traceId}-${trace.spanId}-${trace.flags}`,
    tracestate: boundedTracestate(trace?.state),
  }).filter((header): header is Header => !!header[1]);
}

/** Those of our headers that may join a request's own. Our `tracestate` means nothing beside another's `traceparent`. */
export function besides(headers: Header[], has: (name: string) => boolean): Header[] {
  return headers.filter(([name]) => !has(name) && !(name === 'tracestate' && has('traceparent')));
}
