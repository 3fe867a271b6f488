import { clock, hasProcess } from '#platform';
import { DEFAULT_TIMEOUT_MS } from '../handler/deadline.ts';
import type { Handler } from '../handler/handler.ts';
import { healthOf } from '../health/health.ts';
import { checkOption } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import type { Timer } from '../platform/clock.ts';
import { isThenable } from '../report/rejection.ts';
import { sharedSlot } from '../state.ts';
import { labelOf, type Receipt } from './receipt.ts';
import { type Collector, ReceiptTracker } from './tracker.ts';

/** The options of `confirmLogged`. */
export interface ConfirmOptions {
  /** How long to wait for the handlers, once the function has finished. 5000 by default. */
  timeoutMs?: number | undefined;
}

const SIGNATURE: Configurable = {
  name: 'confirmLogged',
  optionSpecs: { timeoutMs: { type: 'number', min: 0 } },
};
const LONGEST_TIMER_MS = 0x7fff_ffff;

function refusal(reason: string, code: string): Error {
  return Object.assign(new Error(`confirmLogged: ${reason}`), { code });
}

/**
 * Runs `fn`, and resolves to its result once every record that it logged is safe with every handler that took it:
 * in its file or stream, in its spool, or with its server. It rejects, with the reason, if that is not known.
 * @example
 * await confirmLogged(() => log.info('refund approved', { orderId: 7 }));
 */
export async function confirmLogged<R>(fn: () => R, options?: ConfirmOptions): Promise<Awaited<R>> {
  checkOption('confirmLogged: the first argument', { type: 'function' }, fn);
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = readOptions<ConfirmOptions>(SIGNATURE, SIGNATURE, [options]);
  const tracker = sharedSlot('receipt tracker', () => new ReceiptTracker());
  let refuse!: (error: Error) => void;
  const refused = new Promise<Error>((resolve) => {
    refuse = resolve;
  });
  const collector: Collector = {
    timeoutMs: Math.min(timeoutMs, LONGEST_TIMER_MS),
    receipts: [],
    isOpen: true,
    isOver: false,
    fail: (reason) => refuse(refusal(`a record was not logged: ${reason}`, 'LOG_LOST')),
  };
  const stop = tracker.start();
  let timer: Timer | undefined;
  try {
    const given = tracker.collect(collector, () => run(fn, tracker, collector));
    const result = (isThenable(given) ? await given : given) as Awaited<R>;
    collector.isOpen = false;
    const { receipts } = collector;
    timer = clock.setTimeout(() => refuse(lateness(receipts, timeoutMs)), collector.timeoutMs);
    // If both have settled, what has failed is the better reason.
    const error = await Promise.race([refused, verdictOn(receipts)]);
    if (error) throw error;
    return result;
  } finally {
    clock.clearTimeout(timer);
    Object.assign(collector, { isOpen: false, isOver: true });
    stop();
  }
}

function run<R>(fn: () => R, tracker: ReceiptTracker, collector: Collector): R {
  const result = fn();
  if (!hasProcess && isThenable(result))
    void Promise.resolve().then(() => {
      if (!tracker.collectors.includes(collector))
        collector.fail('this runtime has no AsyncLocalStorage, so the function may not be async');
    });
  return result;
}

async function verdictOn(receipts: Receipt[]): Promise<Error | undefined> {
  for (const { work } of receipts) for (const each of work) await each;
  if (receipts.length === 0)
    return refusal('the function made no record; its level may be turned off', 'LOG_NO_RECORD');
  if (!receipts.every(({ isKept }) => isKept))
    return refusal('a record reached no handler; explain() says why', 'LOG_NO_HANDLER');
  return undefined;
}

function lateness(receipts: Receipt[], timeoutMs: number): Error {
  const describe = (handler: Handler): string => {
    const health = handler._healthCounts && healthOf(handler);
    return labelOf(handler) + (health?.ok === false ? ` (${health.lastError})` : '');
  };
  const late = [...new Set(receipts.flatMap(({ pending }) => pending))].map(describe);
  return refusal(`after ${timeoutMs} ms a record still waits for ${late.join(', ')}`, 'LOG_TIMEOUT');
}
