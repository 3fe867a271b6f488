// The little that a logging call knows of `confirmLogged`. The rest is in confirm/, and runs only while that does.
import { sharedSlot } from '../state.ts';
import type { LogRecord } from './record.ts';

/** A caller's wait for one record to be safe. */
export interface Confirmation {
  /** How long the caller waits. */
  readonly timeoutMs: number;
  /**
   * Called from `emit`, in place of the flush that would follow. `safe` resolves once the handler has the record
   * safe, or to false if it found no place for it, and rejects if it is lost.
   */
  waitFor(handler: object, safe?: PromiseLike<unknown>): void;
}

/** Follows the records that someone waits for. */
export interface Tracker {
  confirmationOf(record: LogRecord): Confirmation | undefined;
  /** Calls `handle` itself and returns true, if this is a new record to follow. */
  follow(logger: object, record: LogRecord, handle: (record: LogRecord) => void): boolean;
  copied(original: LogRecord, copy: LogRecord): void;
  /** `result` is what `emit` returned. */
  emitted(handler: object, record: LogRecord, result: unknown): void;
}

export const confirming = /* @__PURE__ */ sharedSlot('confirming', () => ({
  tracker: undefined as Tracker | undefined,
}));

/**
 * Set if `confirmLogged` waits for this record. A filter that thins records out lets such a one pass.
 * @example
 * const sample = (record: LogRecord) => confirmationOf(record) !== undefined || Math.random() < 0.1;
 */
export function confirmationOf(record: LogRecord): Confirmation | undefined {
  return confirming.tracker?.confirmationOf(record);
}
