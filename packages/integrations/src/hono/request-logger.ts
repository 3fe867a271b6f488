import type { BoundLogger } from '@log/core';
import type { Context, MiddlewareHandler } from 'hono';
import type { LoggerOption } from '../logger-option.ts';
import { logRequestError } from '../request-line/request-error.ts';
import { CLIENT_LEFT, RequestLog, type RequestLogOptions, usableId } from '../request-line/request-log.ts';
import { safePath, showPathAs } from '../request-line/secret-parameters.ts';
import { pathOf } from '../request-path.ts';
import { watchErrors } from './errors.ts';
import { routeOf, secretsOf } from './route.ts';

/** The options of `requestLogger`. */
export interface RequestLoggerOptions extends RequestLogOptions<[c: Context]> {}

const SWITCHING_PROTOCOLS = 101;

interface NodeBindings {
  incoming: { rawHeaders?: unknown; errored?: unknown };
  outgoing: {
    closed?: boolean;
    writableFinished?: boolean;
    on?(event: 'close', listener: () => void): unknown;
  };
}

/**
 * Says what the request's own signal would. To give that one, Hono's server for Node builds a whole Request, which
 * only a full collection frees.
 */
function signalOnNode({ incoming, outgoing }: NodeBindings): { aborted: boolean } {
  const signal = { aborted: false };
  const onClose = (): void => {
    signal.aborted = !!incoming.errored || !outgoing.writableFinished;
  };
  // The client may have left while earlier middleware ran.
  if (outgoing.closed) onClose();
  else outgoing.on?.('close', onClose);
  return signal;
}

/**
 * Hono middleware that gives each request an id, a context and `c.var.log`, and logs its error and one closing
 * line. It uses only web APIs, so it runs wherever Hono does.
 * @example
 * app.use(requestLogger({ slowMs: 1000 }));
 */
export function requestLogger(
  given?: RequestLoggerOptions | LoggerOption,
): MiddlewareHandler<{ Variables: { log: BoundLogger; requestId: string } }> {
  const requests = new RequestLog<[Context]>(given);
  return (c, next) =>
    requests.open(c, usableId(c.get('requestId')), c.req.header(requests.header), async (requestId) => {
      const startedAt = performance.now();
      const { path, secrets } = safePath(pathOf(c.req.url), secretsOf(c.req, requests.logger));
      const request = { method: c.req.method, path, secrets };
      showPathAs(c.req.raw, () => request);
      // Hono's server for Node also hands over Node's own request.
      const { incoming, outgoing } = Object(c.env) as Partial<NodeBindings>;
      if (incoming?.rawHeaders) showPathAs(incoming, () => request);
      const signal =
        incoming?.rawHeaders && outgoing?.on ? signalOnNode({ incoming, outgoing }) : c.req.raw.signal;
      const log = requests.logger.bind({ requestId });
      c.set('log', log);
      c.set('requestId', requestId);
      // Set later, it makes Hono copy the response, and turn its body into a stream.
      c.header(requests.header, requestId);
      let status = 500;
      const report = (error: unknown): boolean => logRequestError(log, error, request, signal.aborted);
      const stopWatching = watchErrors(c, report);
      try {
        await next();
        if (c.finalized) status = c.res.status;
        // Hono throws for this only once all middleware has returned.
        else report(new Error('No handler returned a response'));
        // A Response that the handler has made itself lacks it.
        if (
          status !== SWITCHING_PROTOCOLS &&
          !(c.finalized && c.res.headers.get(requests.header) === requestId)
        )
          c.header(requests.header, requestId);
      } catch (error) {
        // Hono 4 catches only Errors.
        if (error !== c.error) report(error);
        throw error;
      } finally {
        stopWatching();
        const isFinished = !signal.aborted;
        const outcome = {
          // Listed, since Node 20 makes new hidden classes each time that a literal adds to a spread.
          method: request.method,
          path,
          secrets,
          route: routeOf(c.req),
          status: isFinished ? status : CLIENT_LEFT,
          isFinished,
          startedAt,
        };
        requests.close(log, outcome, [c]);
      }
    });
}
