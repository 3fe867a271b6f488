import type { IncomingMessage, ServerResponse } from 'node:http';
import { urlOf } from '../request-line/arrival.ts';
import { trackRequest } from '../request-line/node-request.ts';
import { type RequestLog, usableId } from '../request-line/request-log.ts';
import { watchFinalHandler } from './express-errors.ts';
import { followRoute } from './followed-route.ts';

/** The middleware that logs the requests of Express or `node:http`. */
export function middlewareFor(requests: RequestLog<[IncomingMessage, ServerResponse]>) {
  return (req: IncomingMessage, res: ServerResponse, next?: () => unknown): void => {
    const id = usableId((res as { locals?: { requestId?: unknown } }).locals?.requestId);
    const route = followRoute(req, requests.logger);
    watchFinalHandler(req);
    const describe = () => route.describe();
    trackRequest(requests, { req, res, url: urlOf(req), id, args: [req, res], describe }, (log) => {
      req.log = log;
      next?.();
    });
  };
}
