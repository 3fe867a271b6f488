import { sharedSlot } from './state.ts';

/** Python's module variables, which users change through `settings`. */
export const flags = /* @__PURE__ */ sharedSlot('flags', () => ({
  raiseExceptions: true,
  logThreads: true,
  logProcesses: true,
  logMultiprocessing: true,
  logCaller: true,
  maskSecrets: true,
}));

/** When the first copy of core was loaded. */
export const startedAt = /* @__PURE__ */ sharedSlot('startedAt', Date.now);
