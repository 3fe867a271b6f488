import { flags } from '../flags.ts';
import type { Handler } from './handler.ts';
import { LastResortHandler } from './last-resort.ts';

/** Python's module variables. */
export interface Settings {
  /** Whether failures inside logging are reported on stderr. They are never thrown. */
  raiseExceptions: boolean;
  /** Takes the records that find no handler: WARNING and above, to stderr. */
  lastResort: Handler | null;
  /** Whether records carry `thread` and `threadName`. */
  logThreads: boolean;
  /** Whether records carry `process`. */
  logProcesses: boolean;
  /** Whether records carry `processName`. */
  logMultiprocessing: boolean;
  /** Whether `pathname`, `lineno` and `funcName` may be looked up. */
  logCaller: boolean;
  /** Whether passwords, tokens and the like are masked in every record. A RedactFilter works either way. */
  maskSecrets: boolean;
}

// The handler is made on first use, because importing must not touch stderr.
function addLastResort(target: object): Settings {
  if ('lastResort' in target) return target as Settings;
  let handler: Handler | null | undefined;
  return Object.defineProperty(target, 'lastResort', {
    enumerable: true,
    configurable: true,
    get() {
      if (handler === undefined) handler = new LastResortHandler();
      return handler;
    },
    set(value: Handler | null) {
      handler = value ?? null;
    },
  }) as Settings;
}

/**
 * Python's module variables. Assign to a property to change it.
 * @example
 * settings.logCaller = false;
 */
export const settings: Settings = /* @__PURE__ */ addLastResort(flags);
