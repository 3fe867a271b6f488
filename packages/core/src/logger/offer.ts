// The step from a logger to one handler, where a record's secrets are masked.
import { Handler, reportHandlerError } from '../handler/handler.ts';
import { NullHandler } from '../handler/null-handler.ts';
import { confirming } from '../record/confirmation.ts';
import { dataOf, type LogRecord } from '../record/record.ts';
import { PROXY, type RecordData } from '../record/slots.ts';
import { maskRecord, rulesByDefault } from '../redact/mask-record.ts';

// A class's `prototype` is slow to read, so each call would pay for it.
const NULL_HANDLE = /* @__PURE__ */ (() => NullHandler.prototype.handle)();
const OWN_HANDLE = /* @__PURE__ */ (() => Handler.prototype.handle)();

/** The record as the default masking leaves it. */
export function masked(record: LogRecord, data = dataOf(record)): LogRecord {
  const rules = rulesByDefault();
  if (!rules) return record;
  const safe = maskRecord(data, rules);
  return safe === data ? record : safe[PROXY];
}

/**
 * `known` is the masked record, if an earlier handler has taken it. Masking makes the lazy values, so it waits for
 * the first handler that wants the record. Returns what the next handler gets as `known`.
 */
export function offer(
  handler: Handler,
  record: LogRecord,
  data: RecordData,
  known: LogRecord | undefined,
): LogRecord | undefined {
  let safe = known;
  try {
    if ((safe === undefined || safe === record ? data : dataOf(safe)).levelno < handler.level) return safe;
    const { handle } = handler;
    if (handle === NULL_HANDLE) return safe;
    safe ??= masked(record, data);
    if (handle === OWN_HANDLE) handler.handle(safe);
    else handleByOverride(handler, safe);
  } catch (error) {
    reportHandlerError(handler, safe ?? masked(record), error);
  }
  return safe;
}

/** An override of `handle` may do the work itself, and then nothing has counted the record. */
function handleByOverride(handler: Handler, record: LogRecord): void {
  // Any object with a `handle` method can stand in for a handler.
  const counts = handler._healthCounts as Handler['_healthCounts'] | undefined;
  const taken = counts?.taken;
  let result: unknown;
  let isUncounted: boolean;
  try {
    result = handler.handle(record);
  } finally {
    isUncounted = counts?.taken === taken && result !== false;
    if (counts && isUncounted) counts.taken++;
  }
  if (isUncounted) confirming.tracker?.emitted(handler, record, result);
}
