// Hono calls its error handler before a middleware's `next` returns, and the default one prints the error with no
// filter applied. The only earlier sign is that Hono sets `c.error`.
import type { Context } from 'hono';
import { interceptConsoleError } from '../request-line/console-error.ts';

/** Logs an error, and says whether a handler took the record. */
type Report = (error: unknown) => boolean;

const WATCH = /* @__PURE__ */ Symbol.for('@log/integrations.hono');
type Watched = Context & { [WATCH]: { error: unknown; reports: Set<Report> } };

/**
 * Holds back what the error handler prints, until it is known whether that is Hono's or the program's. A
 * middleware cannot reach the application, so Hono's is told by its answer, which follows at once.
 */
function dropDefaultCopy(c: Context, error: unknown): void {
  const { text } = c;
  // In Hono 5 it is a getter of the class, which cannot be assigned.
  const setText = (value: unknown): unknown =>
    Object.defineProperty(c, 'text', { value, configurable: true, writable: true });
  let held: (() => void) | undefined;
  const stop = interceptConsoleError((value, print) => {
    if (value !== error) return false;
    stop();
    held = print;
    const answer = (...args: unknown[]): unknown => {
      if (args[0] === 'Internal Server Error' && args[1] === 500) held = undefined;
      return Reflect.apply(text, c, args);
    };
    setText(answer);
    return true;
  });
  Promise.resolve().then(() => {
    stop();
    setText(text);
    held?.();
  });
}

// All requests share these two functions. Closures would keep finished requests alive in the engine's caches.
const ERROR_PROPERTY = {
  configurable: true,
  enumerable: true,
  get(this: Watched): unknown {
    return this[WATCH].error;
  },
  set(this: Watched, error: unknown): void {
    const watch = this[WATCH];
    const isNew = error !== undefined && error !== watch.error;
    watch.error = error;
    if (isNew && [...watch.reports].filter((report) => report(error)).length > 0)
      dropDefaultCopy(this, error);
  },
};

/** Calls `report` with each error that Hono catches, ahead of the error handler. Returns an undo. */
export function watchErrors(c: Context, report: Report): () => void {
  const watched = c as Watched;
  // A mounted application may have a request logger too.
  if (!watched[WATCH]) {
    watched[WATCH] = { error: c.error, reports: new Set() };
    Object.defineProperty(c, 'error', ERROR_PROPERTY);
  }
  const { reports } = watched[WATCH];
  reports.add(report);
  return () => void reports.delete(report);
}
