import { sharedSlot } from '../state.ts';

/** How many signals are listened for or being acted on. While there is one, no write may block for good. */
export const awaitedSignals = /* @__PURE__ */ sharedSlot('awaited signals', () => ({ count: 0 }));
