import { type EventEmitter, errorMonitor } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { bindContext } from '@log/core';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { targetOf, trackRequest } from '../request-line/node-request.ts';
import { logRequestError } from '../request-line/request-error.ts';
import { markOf, RequestLog, type RequestLogOptions, usableId } from '../request-line/request-log.ts';
import { addSecrets, type SafePath, safePath } from '../request-line/secret-parameters.ts';

/** The options of the `requestLogger` plugin. */
export interface RequestLoggerOptions
  extends RequestLogOptions<[request: FastifyRequest, reply: FastifyReply]> {}

/** Fastify's own ids only count the requests of one process. One from `genReqId` or `requestIdHeader` is kept. */
const COUNTED_ID = /^req-[\da-z]{1,6}$/;

function describeRequest(req: IncomingMessage): SafePath & { method: string | undefined } {
  return { method: req.method, ...safePath(targetOf(req), markOf(req).secrets) };
}

const plugin: FastifyPluginAsync<RequestLoggerOptions> = async (app, options) => {
  const requests = new RequestLog<[FastifyRequest, FastifyReply]>(options);
  // Once the headers have gone, Fastify calls no hook for a streamed body's error.
  const watchBody = (body: EventEmitter, { raw: req }: FastifyRequest, { raw: res }: FastifyReply): void => {
    const report = bindContext((error: unknown) => {
      if (res.headersSent && !req.socket?.destroyed)
        logRequestError(requests.logger, error, describeRequest(req));
    });
    body.once(errorMonitor, report);
    res.once('close', () => body.off(errorMonitor, report));
  };
  app.addHook('onRequest', (request, reply, done) => {
    const id = COUNTED_ID.test(request.id) ? undefined : usableId(request.id);
    // Taken now, because validation may change the parameters.
    const mark = markOf(request.raw);
    mark.secrets = addSecrets(mark.secrets, requests.logger, request.params);
    const safe = safePath(targetOf(request.raw), mark.secrets);
    const describe = () => ({ path: safe.path, secrets: safe.secrets, route: request.routeOptions.url });
    trackRequest(requests, { req: request.raw, res: reply.raw, id, args: [request, reply], describe }, () => {
      reply.raw.on('pipe', (body: EventEmitter) => watchBody(body, request, reply));
      done();
    });
  });
  app.addHook('onError', (request, _reply, error, done) => {
    logRequestError(requests.logger, error, describeRequest(request.raw));
    done();
  });
};

/**
 * A Fastify plugin that gives each request an id and a context, and logs its error and one closing line.
 * @example
 * const app = Fastify();
 * app.register(requestLogger, { slowMs: 1000 });
 */
export const requestLogger: FastifyPluginAsync<RequestLoggerOptions> = /* @__PURE__ */ Object.assign(plugin, {
  // Its hooks are for the whole application, and not only for what is registered inside it.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@log/integrations',
});
