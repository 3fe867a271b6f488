import { clock, startTimer } from '#platform';
import type { Timer } from '../platform/clock.ts';
import { backlogOf, totals } from '../report/counts.ts';
import { flushFailures } from '../report/failure.ts';
import { notice } from '../report/notice.ts';
import { DEFAULT_TIMEOUT_MS, LONGEST_TIMER_MS, shutdowns } from './deadline.ts';
import type { Handler } from './handler.ts';
import { attempt, closingRounds, handlerName, registry } from './registry.ts';

/** The options of `shutdown` and `flush`. */
export interface ShutdownOptions {
  /** How long to wait for slow handlers. 5000 by default. */
  timeoutMs?: number | undefined;
}

/** What `flush` and `shutdown` resolve to. */
export interface FlushResult {
  /** The records that this process has lost so far, its joined workers' included. */
  lost: number;
  /** The records that still wait in a buffer, a queue or a spool. */
  queued: number;
}

/**
 * Flushes and closes every handler, wrappers before their targets. It never rejects and keeps its deadline.
 * What needs no waiting is done before it returns.
 * @example
 * await shutdown({ timeoutMs: 2000 });
 */
export function shutdown({ timeoutMs = DEFAULT_TIMEOUT_MS }: ShutdownOptions = {}): Promise<FlushResult> {
  return finishAll('shutdown', timeoutMs, (handler) => {
    const close = (): Promise<unknown> | undefined => attempt(handler, 'close');
    return attempt(handler, 'flush')?.then(close) ?? close();
  });
}

/**
 * Flushes every handler, wrappers before their targets, and closes none. It never rejects and keeps its deadline.
 * @example
 * const { lost, queued } = await flush({ timeoutMs: 1000 });
 */
export function flush({ timeoutMs = DEFAULT_TIMEOUT_MS }: ShutdownOptions = {}): Promise<FlushResult> {
  return finishAll('flush', timeoutMs, (handler) => attempt(handler, 'flush', false));
}

/** Starts every handler's flush, and waits for none. */
export function startFlushes(): void {
  for (const handler of closingRounds().flat()) attempt(handler, 'flush');
}

async function finishAll(
  caller: string,
  timeoutMs: number,
  start: (handler: Handler) => Promise<unknown> | undefined,
): Promise<FlushResult> {
  const running = { endsAt: clock.now() + Math.min(timeoutMs, LONGEST_TIMER_MS) };
  shutdowns.add(running);
  let timer: Timer | undefined;
  const deadline = new Promise<void>((resolve) => {
    timer = clock.setTimeout(resolve, Math.min(timeoutMs, LONGEST_TIMER_MS));
  });
  const unfinished = new Set<Handler>();
  const finish = (handler: Handler): Promise<unknown> | undefined => {
    const work = start(handler);
    if (work) unfinished.add(handler);
    return work?.then(() => unfinished.delete(handler));
  };
  const rounds = closingRounds();
  // What a closed handler has left in a spool is its successor's now.
  const open = rounds.flat().filter((handler) => !handler._isClosed);
  for (const round of rounds) {
    if (registry.emitting.size > 0) await Promise.race([Promise.all(registry.emitting), deadline]);
    const work = round.flatMap((handler) => finish(handler) ?? []);
    if (work.length > 0) await Promise.race([Promise.all(work), deadline]);
  }
  clock.clearTimeout(timer);
  // A late handler has yet to start its close, which must still find that the time is up.
  if (unfinished.size > 0) startTimer(() => shutdowns.delete(running), 0);
  else shutdowns.delete(running);
  const late = [...unfinished].map(handlerName);
  if (registry.emitting.size > 0) late.push(`${registry.emitting.size} async emit call(s)`);
  if (late.length > 0) notice(`${caller} stopped waiting after ${timeoutMs} ms for ${late.join(', ')}`);
  flushFailures();
  for (const hook of totals.afterFlush) hook();
  return { lost: totals.lost, queued: open.reduce((sum, handler) => sum + backlogOf(handler).queued, 0) };
}
