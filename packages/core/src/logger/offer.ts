// The step from a logger to one handler, where a record's secrets are masked.
import { type Handler, reportHandlerError } from '../handler/handler.ts';
import { NullHandler } from '../handler/null-handler.ts';
import { confirming } from '../record/confirmation.ts';
import { dataOf, type LogRecord } from '../record/record.ts';
import { PROXY } from '../record/slots.ts';
import { maskRecord, rulesByDefault } from '../redact/mask-record.ts';

// A class's `prototype` is slow to read, so each call would pay for it.
const NULL_HANDLER = /* @__PURE__ */ (() => NullHandler.prototype)();

/** The record as the default masking leaves it. */
export function masked(record: LogRecord): LogRecord {
  const rules = rulesByDefault();
  if (!rules) return record;
  const data = dataOf(record);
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
  known: LogRecord | undefined,
): LogRecord | undefined {
  let safe = known;
  // Any object with a `handle` method can stand in for a handler.
  const counts = handler._healthCounts as Handler['_healthCounts'] | undefined;
  const taken = counts?.taken;
  try {
    if (dataOf(safe ?? record).levelno < handler.level || handler.handle === NULL_HANDLER.handle) return safe;
    safe ??= masked(record);
    // An override of `handle` that does the work itself has not been counted.
    const result = handler.handle(safe);
    if (counts?.taken === taken && result !== false) {
      if (counts) counts.taken++;
      confirming.tracker?.emitted(handler, safe, result);
    }
  } catch (error) {
    if (counts && counts.taken === taken) counts.taken++;
    reportHandlerError(handler, safe ?? masked(record), error);
  }
  return safe;
}
