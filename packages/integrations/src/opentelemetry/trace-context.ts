import {
  Filter,
  getLogRecordFactory,
  type LogRecord,
  type LogRecordFactory,
  type OptionSpecs,
  setLogRecordFactory,
} from '@log/core';
import { currentScope, isDispatching, recordFields, replaceHook } from '@log/core/extend';
import { context, isSpanContextValid, trace } from '@opentelemetry/api';

/** Whether the record's trace is only that of its context, as from a `traceparent` header. An active span outranks it. */
export function hasTraceOfContext(record: LogRecord): boolean {
  const { trace_id, span_id } = recordFields(record);
  return (
    span_id === undefined && trace_id !== undefined && trace_id === currentScope()?.fields.values.trace_id
  );
}

/** The fields have the names that OpenTelemetry gives them for formats other than its own. */
function addIds(record: LogRecord): void {
  const span = trace.getSpanContext(context.active());
  if (!span || !isSpanContextValid(span)) return;
  if (Object.hasOwn(record.extra, 'trace_id') && !hasTraceOfContext(record)) return;
  record.extra.trace_id = span.traceId;
  record.extra.span_id = span.spanId;
  record.extra.trace_flags = span.traceFlags.toString(16).padStart(2, '0');
}

/**
 * Puts the active span's `trace_id`, `span_id` and `trace_flags` on every logger's records. A later call replaces an
 * earlier one. Returns an undo.
 * @example
 * const undo = addTraceContext();
 */
export function addTraceContext(): () => void {
  return replaceHook('addTraceContext', undefined, wrapFactory);
}

/** Returns an undo. */
function wrapFactory(): () => void {
  const previous = getLogRecordFactory();
  let isOn = true;
  const factory: LogRecordFactory = (options) => {
    const record = previous(options);
    // A record that arrives from elsewhere has nothing to do with this process's span.
    if (isOn && isDispatching()) addIds(record);
    return record;
  };
  setLogRecordFactory(factory);
  return () => {
    isOn = false;
    if (getLogRecordFactory() === factory) setLogRecordFactory(previous);
  };
}

/**
 * Adds the active span's ids to the records of one handler or subtree, as `addTraceContext` does for all.
 * A configuration file can name it. It rejects nothing.
 * @example
 * handler.addFilter(new TraceContextFilter());
 */
export class TraceContextFilter extends Filter {
  static override name = 'TraceContextFilter';
  static override parameters: readonly string[] = [];
  static override optionSpecs: OptionSpecs = { name: null };

  override filter(record: LogRecord): boolean {
    addIds(record);
    return true;
  }
}
