import { clock, hasProcess } from '#platform';
import { DEFAULT_TIMEOUT_MS, LONGEST_TIMER_MS } from '../handler/deadline.ts';
import { checkOption } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import type { Timer } from '../platform/clock.ts';
import { isThenable } from '../report/rejection.ts';
import { sharedSlot } from '../state.ts';
import { Collector } from './collector.ts';
import { ReceiptTracker } from './tracker.ts';

/** The options of `confirmLogged`. */
export interface ConfirmOptions {
  /** How long to wait for the handlers, once the function has finished. 5000 by default. */
  timeoutMs?: number | undefined;
}

const SIGNATURE: Configurable = {
  name: 'confirmLogged',
  optionSpecs: { timeoutMs: { type: 'number', min: 0 } },
};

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
  const collector = new Collector(Math.min(timeoutMs, LONGEST_TIMER_MS));
  const stop = tracker.start();
  let timer: Timer | undefined;
  try {
    const given = tracker.collect(collector, () => run(fn, tracker, collector));
    const result = (isThenable(given) ? await given : given) as Awaited<R>;
    collector.close();
    timer = clock.setTimeout(() => collector.giveUp(), collector.timeoutMs);
    const error = await collector.verdict;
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
