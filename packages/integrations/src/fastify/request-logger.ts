import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { RequestLog, type RequestLogOptions } from '../request-line/request-log.ts';
import { addRequestHooks } from './request-hooks.ts';

/** The options of the `requestLogger` plugin. */
export interface RequestLoggerOptions
  extends RequestLogOptions<[request: FastifyRequest, reply: FastifyReply]> {}

const plugin: FastifyPluginAsync<RequestLoggerOptions> = async (app, options) => {
  addRequestHooks(app, new RequestLog(options));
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
