import type { BoundLogger } from '@log/core';
import type { Context, MiddlewareHandler } from 'hono';
import type { LoggerOption } from '../logger-option.ts';
import { asItArrived, noteArrival, urlOf } from '../request-line/arrival.ts';
import { logRequestError } from '../request-line/request-error.ts';
import { CLIENT_LEFT, RequestLog, type RequestLogOptions, usableId } from '../request-line/request-log.ts';
import { whenEnded } from '../request-line/response-end.ts';
import { prepareHead } from '../request-line/response-head.ts';
import { safePath, showPathAs } from '../request-line/secret-parameters.ts';
import { watchWebBody } from '../request-line/web-body.ts';
import { pathOf } from '../request-path.ts';
import { watchErrors } from './errors.ts';
import { addIdHeader } from './id-header.ts';
import { bindingsOf, bodyOf, dropServerCopy, type NodeBindings } from './node-server.ts';
import { routeOf, secretsOf } from './route.ts';

/** The options of `requestLogger`. */
export interface RequestLoggerOptions extends RequestLogOptions<[c: Context]> {}

type Close = (status: number, isFinished: boolean) => void;

/** On Node, the response tells how a request really ends: a route may write to it, and a body may take a while. */
function closeOnNode({ incoming, outgoing }: NodeBindings, hasCallbacks: boolean, close: Close): void {
  const arrival = hasCallbacks ? noteArrival(incoming, urlOf(incoming)) : undefined;
  // A promise brings back every async context, such as a trace's, with no import from Node.
  new Promise<Parameters<Close>>((resolve) => whenEnded(incoming, outgoing, (...end) => resolve(end))).then(
    (end) => asItArrived(incoming, arrival, () => close(...end)),
  );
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
    requests.open(
      c,
      usableId(c.get('requestId')),
      (name) => c.req.header(name),
      async (requestId) => {
        const startedAt = performance.now();
        const { path, secrets } = safePath(pathOf(c.req.url), secretsOf(c.req, requests.logger));
        const { method } = c.req;
        const describe = () => ({ path });
        showPathAs(c.req.raw, describe);
        const log = requests.logger.bind({ requestId });
        c.set('log', log);
        c.set('requestId', requestId);
        let route: string | undefined;
        const close: Close = (status, isFinished) => {
          route ??= routeOf(c.req);
          requests.close(log, { method, path, secrets, route, status, isFinished, startedAt }, [c]);
        };

        const node = bindingsOf(c);
        const outgoing = node?.outgoing;
        if (node) {
          showPathAs(node.incoming, describe);
          closeOnNode(node, requests.hasCallbacks, close);
        }
        // Set now, it is on every response that the context makes.
        if (outgoing) prepareHead(node.incoming, outgoing, requests.header, requestId);
        else c.header(requests.header, requestId);

        // To give the signal, the server for Node builds a whole Request, which only a full collection frees.
        const hasClientLeft = (): boolean =>
          node ? node.incoming.socket?.destroyed : c.req.raw.signal.aborted;
        const report = (error: unknown): boolean =>
          logRequestError(log, c, error, {
            method,
            path,
            secrets,
            hasClientLeft: hasClientLeft(),
            isUnexpected: !('getResponse' in Object(error)),
          });
        const stopWatching = watchErrors(c, report);
        let status = 500;
        try {
          await next();
          if (c.finalized) {
            status = c.res.status;
            if (!outgoing) addIdHeader(c, requests.header, requestId);
            watchWebBody(bodyOf(c.res), (error) => {
              if (!hasClientLeft() && report(error) && outgoing) dropServerCopy(outgoing, error);
            });
          }
          // Hono throws for this only once all middleware has returned.
          else report(new Error('No handler returned a response'));
        } catch (error) {
          // Hono 4 catches only Errors.
          if (error !== c.error) report(error);
          throw error;
        } finally {
          stopWatching();
          route = routeOf(c.req);
          if (!node) close(hasClientLeft() ? CLIENT_LEFT : status, !hasClientLeft());
        }
      },
    );
}
