import type { IncomingMessage, ServerResponse } from 'node:http';
import { getLogger } from '@log/core';
import { callOptions } from '@log/core/internal';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { describeRequest } from './request-logger.ts';

/** Express tells error middleware by its four parameters. */
export type ErrorMiddleware = (
  error: unknown,
  req: IncomingMessage,
  res: ServerResponse,
  next: (error: unknown) => void,
) => void;

/** Error middleware that logs what a route threw and passes it on. It uses `req.log` unless given a logger. */
export function errorLogger(logger?: LoggerOption): ErrorMiddleware {
  const chosen = logger === undefined ? undefined : toLogger(logger, 'errorLogger');
  return (error, req, _res, next) => {
    const log = chosen ?? req.log ?? getLogger('http');
    log.error('request failed', describeRequest(req), callOptions({ exc_info: error }));
    next(error);
  };
}
