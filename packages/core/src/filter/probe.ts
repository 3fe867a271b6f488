import { sharedSlot } from '../state.ts';

/** Set while `explain` runs filters, which must then count nothing, report nothing and log nothing. */
export const probing = /* @__PURE__ */ sharedSlot('probe', () => ({ isRunning: false }));
