import type { FastifyInstance, FastifyReply, FastifyRequest, onRequestHookHandler } from 'fastify';
import { urlOf } from '../request-line/arrival.ts';
import { uncountedId } from '../request-line/given-id.ts';
import { reportError, trackRequest } from '../request-line/node-request.ts';
import { logRequestError } from '../request-line/request-error.ts';
import { markOf, type RequestLog } from '../request-line/request-log.ts';
import { addSecrets, type SafePath, safePath } from '../request-line/secret-parameters.ts';
import { watchWebBody } from '../request-line/web-body.ts';
import { pathOf } from '../request-path.ts';

/** Makes the application log its requests. Returns the hook that opens a request's scope. */
export function addRequestHooks(
  app: FastifyInstance,
  requests: RequestLog<[FastifyRequest, FastifyReply]>,
): onRequestHookHandler {
  const safePathOf = ({ raw, params }: FastifyRequest): SafePath => {
    const mark = markOf(raw);
    mark.secrets = addSecrets(mark.secrets, requests.logger, params);
    return safePath(pathOf(urlOf(raw)), mark.secrets);
  };
  const onRequest: onRequestHookHandler = (request, reply, done) => {
    const { raw: req } = request;
    // Taken now, because validation may change the parameters.
    const { path, secrets } = safePathOf(request);
    const describe = () => ({ path, secrets, route: request.routeOptions.url });
    const id = uncountedId(request);
    trackRequest(
      requests,
      { req, res: reply.raw, url: urlOf(req), id, args: [request, reply], describe },
      () => done(),
    );
  };
  app.addHook('onRequest', onRequest);
  // Fastify reads a web stream itself, and calls no hook for its error once the headers have gone.
  app.addHook('onSend', ({ raw: req }, _reply, payload, done) => {
    if (typeof payload === 'object')
      watchWebBody((payload as Partial<Response> | null)?.body ?? payload, (error) => {
        if (!req.socket?.destroyed) reportError(req, error);
      });
    done();
  });
  app.addHook('onError', (request, _reply, error, done) => {
    // An earlier hook may have failed, so that ours has not run.
    if (reportError(request.raw, error) === undefined)
      logRequestError(requests.logger, request.raw, error, {
        method: request.method,
        ...safePathOf(request),
      });
    done();
  });
  return onRequest;
}
