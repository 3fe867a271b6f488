// An error that no middleware answers goes to Express's final handler, which prints it with no filter applied.
import type { ServerResponse } from 'node:http';
import { getLogger, type Logger } from '@log/core';
import { clock, sharedSlot } from '@log/core/extend';
import { interceptConsoleError } from '../request-line/console-error.ts';
import { isLogged, logRequestError } from '../request-line/request-error.ts';
import { type ExpressRequest, layersOf, lineageOf } from './express-router.ts';
import { type FollowedRequest, FollowedRoute, ROUTE } from './followed-route.ts';

/** How long each application's list of layers was when ours was added to its end. */
const lengths = /* @__PURE__ */ sharedSlot('express layers', () => new WeakMap<object, number>());

/** Logs a request's error, to `req.log` unless a logger is given. */
export function logExpressError(error: unknown, req: FollowedRequest, chosen?: Logger): void {
  // pino-http also sets `req.log`, to a logger with other methods.
  const own = typeof req.log?.warning === 'function' ? req.log : undefined;
  const logger = chosen ?? getLogger('http');
  logRequestError(chosen ?? own ?? logger, req, error, {
    method: req.method,
    ...(req[ROUTE] ?? new FollowedRoute(req, logger)).describe(),
    hasClientLeft: req.errored === error,
    isForced: chosen !== undefined,
  });
}

function passToFinalHandler(error: unknown, req: FollowedRequest, next: (error: unknown) => void): void {
  if (req[ROUTE]) logExpressError(error, req);
  if (!isLogged(req, error)) {
    next(error);
    return;
  }
  // Before 5.3, Express prints the error's text.
  const stop = interceptConsoleError((value) => {
    const isCopy =
      value === error || (typeof value === 'string' && value === (Object(error).stack || String(error)));
    if (isCopy) stop();
    return isCopy;
  });
  next(error);
  // The router waits one turn before it calls the final handler, and that waits one more before it prints.
  clock.setImmediate(() => clock.setImmediate(stop));
}

/** Ends the outermost application with a layer that logs an unanswered error, in place of Express's own copy. */
export function watchFinalHandler(req: ExpressRequest): void {
  const [app] = lineageOf(req.app);
  const layers = layersOf(app);
  if (!app || !layers || lengths.get(layers) === layers.length) return;
  // If the program adds layers later, another one follows them. Moving this one would upset running requests.
  const length = layers.length + 1;
  lengths.set(layers, length);
  app.use((error: unknown, failed: FollowedRequest, _res: ServerResponse, next: (error: unknown) => void) =>
    lengths.get(layers) === length ? passToFinalHandler(error, failed, next) : next(error),
  );
}
