import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BoundLogger } from '@log/core';
import type { LoggerOption } from '../logger-option.ts';
import { trackRequest } from '../request-line/node-request.ts';
import { RequestLog, type RequestLogOptions, usableId } from '../request-line/request-log.ts';
import { watchFinalHandler } from './express-errors.ts';
import { followRoute } from './followed-route.ts';

// By the name that pino-http uses. With `node:http`, a project that has both would see two kinds of request.
declare module 'http' {
  interface IncomingMessage {
    /** Set by `requestLogger`: its logger, with the request's id. */
    log: BoundLogger;
  }
}

/** The options of `requestLogger`. */
export interface RequestLoggerOptions
  extends RequestLogOptions<[req: IncomingMessage, res: ServerResponse]> {}

/** Middleware for Express, which plain `node:http` calls with its handler as `next`. */
export type Middleware = (req: IncomingMessage, res: ServerResponse, next?: () => unknown) => void;

/**
 * Gives each request an id, a context and `req.log`, and logs one line when it ends. Under Express it also logs
 * an error that no middleware answers.
 * @example
 * app.use(requestLogger({ slowMs: 1000 }));
 */
export function requestLogger(given?: RequestLoggerOptions | LoggerOption): Middleware {
  const requests = new RequestLog<[IncomingMessage, ServerResponse]>(given);
  return (req, res, next) => {
    const id = usableId((res as { locals?: { requestId?: unknown } }).locals?.requestId);
    const route = followRoute(req, requests.logger);
    watchFinalHandler(req);
    const describe = () => route.describe();
    trackRequest(requests, { req, res, id, args: [req, res], describe }, (log) => {
      req.log = log;
      next?.();
    });
  };
}
