import { Handler } from '../handler/handler.ts';
import { type Level, toLevel } from '../levels.ts';
import { getLogger } from '../logger/get-logger.ts';
import type { Logger } from '../logger/logger.ts';
import { existingLoggers } from '../logger/tree.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import type { LogRecord } from '../record/record.ts';
import { isThenable } from '../report/rejection.ts';
import { sharedSlot } from '../state.ts';
import { isolate } from './isolation.ts';
import { plainRecord } from './plain-record.ts';

/** The options of `captureLogs`. */
export interface CaptureOptions {
  /** The logger, or its name, whose subtree is captured. The root by default. */
  logger?: Logger | string | undefined;
  /** The lowest level to capture. All levels by default. */
  level?: Level | undefined;
  /** Captures only what `fn` and its async work log, so that tests can run at the same time. */
  isolate?: boolean | undefined;
  /** A list that gets each record as it comes, and so can be read when `fn` has thrown. */
  into?: LogRecord[] | undefined;
}

const OPTIONS: Configurable = {
  name: 'captureLogs',
  parameters: ['logger'],
  optionSpecs: {
    logger: { type: ['string', 'object'] },
    level: { type: 'level' },
    isolate: { type: 'boolean' },
    into: { type: 'array' },
  },
};

type Setup = Pick<
  Logger,
  'level' | '_isLevelSet' | 'handlers' | 'propagate' | 'disabled' | '_disabledByConfig'
>;

// Captures may nest or overlap, so the tree is saved by the first and restored by the last.
const session = sharedSlot('captures', () => ({
  active: new Set<Capture>(),
  saved: new Map<Logger, Setup>(),
}));

class Capture extends Handler {
  readonly records: LogRecord[];
  readonly top: Logger;

  constructor(top: Logger, level: number, records: LogRecord[]) {
    super(level);
    this.records = records;
    this.top = top;
  }

  override emit(record: LogRecord): void {
    this.records.push(plainRecord(record));
  }
}

function isWithin(logger: Logger | null, top: Logger): boolean {
  return logger !== null && (logger === top || isWithin(logger.parent, top));
}

/** Puts the tree back as it was, then opens it up for each capture that is running. */
function arrange(): void {
  const { active, saved } = session;
  for (const [logger, setup] of saved) Object.assign(logger, setup);
  saved.clear();
  const tops = [...active].map(({ top }) => top);
  for (const logger of [getLogger(), ...existingLoggers()]) {
    const covering = [...active].filter(({ top }) => isWithin(logger, top));
    if (covering.length === 0) continue;
    const { level, _isLevelSet, handlers, propagate, disabled, _disabledByConfig } = logger;
    saved.set(logger, { level, _isLevelSet, handlers, propagate, disabled, _disabledByConfig });
    logger.level = tops.includes(logger) ? Math.max(1, Math.min(...covering.map((each) => each.level))) : 0;
    logger.handlers = covering.filter(({ top }) => top === logger);
    logger.propagate = covering.some(({ top }) => top !== logger);
    logger.disabled = false;
  }
}

function takeOver(capture: Capture): ReturnType<typeof isolate> {
  session.active.add(capture);
  arrange();
  return {
    run: (fn) => fn(),
    stop() {
      session.active.delete(capture);
      arrange();
    },
  };
}

/**
 * Runs `fn` and returns the records that it logs, with `message` set. Meanwhile the subtree's own levels and
 * handlers are set aside, so nothing is printed; its filters still apply.
 * @example
 * const records = await captureLogs(() => pay(), { isolate: true });
 */
export function captureLogs(fn: () => PromiseLike<unknown>, options?: CaptureOptions): Promise<LogRecord[]>;
export function captureLogs(fn: () => unknown, options?: CaptureOptions): LogRecord[];
export function captureLogs(fn: () => unknown, options?: CaptureOptions): LogRecord[] | Promise<LogRecord[]> {
  if (typeof fn !== 'function')
    throw new TypeError('captureLogs takes the function first: captureLogs(fn, { logger })');
  const { logger, level = 0, into = [], ...rest } = readOptions<CaptureOptions>(OPTIONS, OPTIONS, [options]);
  const top = getLogger(typeof logger === 'object' ? logger.name : logger);
  const capture = new Capture(top, toLevel(level), into);
  const { run, stop } = rest.isolate ? isolate(capture, session.active) : takeOver(capture);
  const end = (): void => {
    stop();
    capture.close();
  };
  let isAsync = false;
  try {
    const result = run(fn);
    isAsync = isThenable(result);
    if (!isAsync) return capture.records;
    return Promise.resolve(result)
      .then(() => capture.records)
      .finally(end);
  } finally {
    if (!isAsync) end();
  }
}
