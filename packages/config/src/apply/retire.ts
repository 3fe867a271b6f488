import type { Handler } from '@log/core';
import { attempt, clock, reportFailure } from '@log/core/extend';
import { listenerOf } from './make-handler.ts';

// As long as `shutdown` waits.
const FLUSH_MS = 5000;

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
