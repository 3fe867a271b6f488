import type { Handler } from '@log/core';
import { attempt, clock, reportFailure } from '@log/core/extend';
import { listenerOf } from './make-handler.ts';

// As long as `shutdown` waits.
const FLUSH_MS = 5000;

/** The handlers and all that they pass records to, each wrapper before its targets. */
export function withTargets(handlers: Iterable<Handler>): Handler[] {
  const seen = new Set<Handler>();
  const finished: Handler[] = [];
  const stack = [...handlers].map((handler) => ({ handler, entered: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { handler, entered } = top;
    if (entered) finished.push(handler);
    else if (!seen.has(handler)) {
      seen.add(handler);
      stack.push({ handler, entered: true });
      for (const target of handler.forwardsTo?.() ?? []) stack.push({ handler: target, entered: false });
    }
  }
  return finished.reverse();
}

/** Flushes and closes handlers in the order given. Whatever needs no waiting is done before it returns. */
export function retire(handlers: Handler[]): void {
  for (const handler of handlers) {
    const flushing = attempt(handler, 'flush');
    try {
      listenerOf(handler)?.stop();
    } catch (error) {
      reportFailure(handler, 'a QueueListener could not stop', error, 0);
    }
    if (flushing) closeAfter(flushing, handler);
    else attempt(handler, 'close');
  }
}

function closeAfter(flushing: Promise<unknown>, handler: Handler): void {
  const deadline = new Promise<void>((resolve) => clock.setTimeout(resolve, FLUSH_MS).unref());
  Promise.race([flushing, deadline]).then(() => attempt(handler, 'close'));
}
