import { hasProcess } from '#platform';
import { backlogOf, type Counts } from '../report/counts.ts';
import { atExit } from '../report/exit.ts';
import { reportFailure } from '../report/failure.ts';
import { catchRejection } from '../report/rejection.ts';
import { sharedSlot } from '../state.ts';
import type { Handler } from './handler.ts';

const MAX_GONE = 200;

/** Every live handler. The references are weak, so one that the program has dropped can be collected. */
export const registry = /* @__PURE__ */ sharedSlot('handlers', () => {
  return {
    all: new Map<WeakRef<Handler>, Counts>(),
    collected: new FinalizationRegistry(forget),
    /** The figures of the handlers that have been collected, by name. */
    gone: new Map<string | null, Counts>(),
    named: new Map<string, WeakRef<Handler>>(),
    /** What `async emit` methods have returned, until it settles. */
    emitting: new Set<Promise<unknown>>(),
  };
});

/** Keeps the figures of a handler that had a name or a failure. Past a bound on names, they are summed up under none. */
function forget(reference: WeakRef<Handler>): void {
  const { all, gone } = registry;
  const counts = all.get(reference) as Counts;
  all.delete(reference);
  if (counts.name === null) return;
  if (!gone.has(counts.name) && gone.size >= MAX_GONE) counts.name = null;
  const earlier = gone.get(counts.name);
  counts.written += earlier?.written ?? 0;
  counts.failedAt += earlier?.written ?? 0;
  counts.lost += earlier?.lost ?? 0;
  counts.error ??= earlier?.error ?? null;
  gone.set(counts.name, counts);
}

export function register(handler: Handler): void {
  const reference = new WeakRef(handler);
  registry.all.set(reference, handler._healthCounts);
  registry.collected.register(handler, reference);
  // Every copy of core offers the same function, so the handlers close once.
  if (hasProcess)
    atExit(
      sharedSlot('closeAtExit', () => closeAllNow),
      'close',
    );
}

/**
 * The handler that has this name, or null.
 * @example
 * getHandlerByName('file')?.setLevel('DEBUG');
 */
export function getHandlerByName(name: string): Handler | null {
  return registry.named.get(name)?.deref() ?? null;
}

/**
 * The names of all handlers that have one.
 * @example
 * for (const name of getHandlerNames()) getHandlerByName(name)?.setLevel('DEBUG');
 */
export function getHandlerNames(): Set<string> {
  return new Set([...registry.named.keys()].filter(getHandlerByName));
}

/** A handler's `describeOutput()`, without what the handler knows to be secret. */
export function shownOutput(handler: Handler & { _withoutSecrets?(text: string): string }): string {
  const output = handler.describeOutput?.() ?? '';
  return output && (handler._withoutSecrets?.(output) ?? output);
}

/** What a handler is called in a report. */
export function handlerName(handler: Handler): string {
  const output = shownOutput(handler);
  return `${handler.constructor.name}${handler.name ? ` '${handler.name}'` : ''}${output ? ` (${output})` : ''}`;
}

/** All handlers in rounds: wrappers come a round before their targets, and the newest first. */
export function closingRounds(): Handler[][] {
  let left = [...registry.all.keys()].flatMap((reference) => reference.deref() ?? []).reverse();
  const rounds: Handler[][] = [];
  while (left.length > 0) {
    const targets = new Set(left.flatMap(targetsOf));
    const ready = left.filter((handler) => !targets.has(handler));
    rounds.push(ready.length > 0 ? ready : left);
    left = ready.length > 0 ? left.filter((handler) => targets.has(handler)) : [];
  }
  return rounds;
}

function targetsOf(handler: Handler): readonly Handler[] {
  try {
    return handler._isClosed ? [] : handler.forwardsTo();
  } catch {
    return []; // its constructor threw half-way
  }
}

/**
 * Calls `flush` or `close`, and reports what goes wrong. Returns a promise if the handler did.
 * As in Python, the flush before a close is left out for a handler whose `flushOnClose` is false.
 */
export function attempt(
  handler: Handler,
  method: 'flush' | 'close',
  isClosing = true,
): Promise<unknown> | undefined {
  const isLeftOut =
    isClosing && method === 'flush' && (handler as { flushOnClose?: boolean }).flushOnClose === false;
  return handler._isClosed || isLeftOut ? undefined : callCounting(handler, method);
}

/** If the call fails, the records that it has taken from the handler's queue are lost. */
export function callCounting(
  handler: Handler,
  method: 'flush' | 'close',
  onError?: (error: unknown) => void,
): Promise<unknown> | undefined {
  // What it writes is noted too, since it may be collected before anyone asks.
  const queued = (): number => (handler._healthCounts ? backlogOf(handler).queued : 0);
  const report = (error: unknown, lost: number): void => {
    reportFailure(handler, `${handler.constructor.name} could not ${method}`, error, Math.max(lost, 0));
    onError?.(error);
  };
  const held = queued();
  try {
    const result = handler[method]();
    const taken = held - queued();
    const work = catchRejection(result, (error) => report(error, taken));
    work?.then(queued);
    return work;
  } catch (error) {
    report(error, held - queued());
    return undefined;
  }
}

function closeAllNow(): void {
  for (const handler of closingRounds().flat()) {
    attempt(handler, 'flush');
    attempt(handler, 'close');
  }
  const { size } = registry.emitting;
  if (size > 0)
    reportFailure(registry, 'exit did not wait for an async emit', 'await shutdown() first', size);
}
