import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BoundLogger } from '@log/core';
import type { LoggerOption } from '../logger-option.ts';
import { RequestLog, type RequestLogOptions } from '../request-line/request-log.ts';
import { middlewareFor } from './middleware.ts';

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
  return middlewareFor(new RequestLog(given));
}
