import type { LogRecord } from '../record/record.ts';
import { sharedSlot } from '../state.ts';
import type { Handler } from './handler.ts';

/** Measures what handlers write. */
export interface Meter {
  /** Called from inside `emit`, with what the record became. */
  wrote(data: string | Uint8Array): void;
  emitted(handler: Handler, record: LogRecord): void;
}

/** Where handlers note what they emit, while `emitsOf` or `watchWrites` runs. */
export const emits = /* @__PURE__ */ sharedSlot<{
  noted?: [Handler, LogRecord][] | undefined;
  meter?: Meter | undefined;
}>('emits', () => ({}));

/** Runs a logging call, and returns each handler that emitted a record, with the record as it got it. */
export function emitsOf(call: () => void): [Handler, LogRecord][] {
  const outer = emits.noted;
  emits.noted = [];
  try {
    call();
    return emits.noted;
  } finally {
    emits.noted = outer;
  }
}
