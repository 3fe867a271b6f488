const KEY = Symbol.for('@log/core');

/** A value that every copy of the packages in this realm shares, made on first use. */
export function sharedSlot<T>(name: string, make: () => T): T {
  const realm = globalThis as { [KEY]?: Map<string, unknown> };
  realm[KEY] ??= new Map();
  const slots = realm[KEY];
  if (!slots.has(name)) slots.set(name, make());
  return slots.get(name) as T;
}

/**
 * Copies of different versions read this object, so a field may be added but never changed.
 * A higher layer declares the fields that hold its own types, beside the code that uses them.
 */
export interface State {
  readonly startedAt: number;
  readonly flags: {
    raiseExceptions: boolean;
    logThreads: boolean;
    logProcesses: boolean;
    logMultiprocessing: boolean;
    logCaller: boolean;
  };
  /** The level given to `disable`. */
  disabledUpTo: number;
  hasInheritedFilters: boolean;
  /** Set while `explain` runs filters. */
  probing: boolean;
  exiting: boolean;
  /** Set while `changeLevels` runs. */
  isChangingLevels?: boolean;
  /** Records that were lost while the stack had no room for a report. The next logging call reports them. */
  unreportedLosses?: number;
  /** How many signals are listened for or being acted on. While there is one, no write may block for good. */
  awaitedSignals?: number;
}

export const state = /* @__PURE__ */ sharedSlot<State>('state', () => ({
  startedAt: Date.now(),
  flags: {
    raiseExceptions: true,
    logThreads: true,
    logProcesses: true,
    logMultiprocessing: true,
    logCaller: true,
  },
  loggers: new Map(),
  settled: [],
  disabledUpTo: 0,
  hasInheritedFilters: false,
  loggerClass: undefined,
  recordFactory: undefined,
  scopes: undefined,
  call: undefined,
  forwarded: undefined,
  probing: false,
  exiting: false,
  unreportedLosses: 0,
}));
