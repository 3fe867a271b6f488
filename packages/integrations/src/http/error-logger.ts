import type { IncomingMessage, ServerResponse } from 'node:http';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { logExpressError, watchFinalHandler } from './express-errors.ts';

/** Express tells error middleware by its four parameters. */
export type ErrorMiddleware = (
  error: unknown,
  req: IncomingMessage,
  res: ServerResponse,
  next: (error: unknown) => void,
) => void;

/**
 * Error middleware that logs what a route threw and passes it on. It uses `req.log` unless given a logger.
 * @example
 * app.use(errorLogger()); // after the routes
 */
export function errorLogger(logger?: LoggerOption): ErrorMiddleware {
  const chosen = logger === undefined ? undefined : toLogger(logger, 'errorLogger');
  return (error, req, _res, next) => {
    logExpressError(error, req, chosen);
    watchFinalHandler(req);
    next(error);
  };
}
