import { sharedSlot } from '../state.ts';

/** Set while `explain` or a tap runs filters, which must then count nothing, report nothing and log nothing. */
export const probing = /* @__PURE__ */ sharedSlot('probe', () => ({ isRunning: false }));

/** Runs `fn` as a probe. */
export function probe<T>(fn: () => T): T {
  const { isRunning } = probing;
  probing.isRunning = true;
  try {
    return fn();
  } finally {
    probing.isRunning = isRunning;
  }
}
