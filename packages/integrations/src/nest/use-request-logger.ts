import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { addRequestHooks } from '../fastify/request-hooks.ts';
import { middlewareFor } from '../http/middleware.ts';
import type { LoggerOption } from '../logger-option.ts';
import { RequestLog, type RequestLogOptions } from '../request-line/request-log.ts';
import { type Application, isWatched, watchExceptions } from './exceptions.ts';

/** What the requests of Express and Fastify have in common. */
interface PlatformRequest extends Pick<IncomingMessage, 'headers' | 'socket'> {
  method: string;
  url: string;
  ip: string | undefined;
}

/** Nest has added the hooks that run its middleware and CORS by now, and Fastify has no way to add one before them. */
async function moveToFront(fastify: FastifyInstance, hook: unknown): Promise<void> {
  await fastify.after();
  const key = Object.getOwnPropertySymbols(fastify).find(
    ({ description }) => description === 'fastify.hooks',
  );
  const hooks: unknown[] = (key && Reflect.get(fastify, key)?.onRequest) ?? [];
  if (hooks.includes(hook)) hooks.unshift(...hooks.splice(hooks.indexOf(hook), 1));
}

/**
 * Gives each request of a Nest application an id and a context, and logs its exception and one closing line, on
 * Express or Fastify. It takes the options of `requestLogger`. Call it first, after `NestFactory.create`.
 * @example
 * const nest = await NestFactory.create(AppModule, { logger: new NestLogger() });
 * await useRequestLogger(nest, { slowMs: 1000 });
 * await nest.listen(3000);
 */
export async function useRequestLogger<Request = PlatformRequest, Response = { statusCode: number }>(
  app: { getHttpAdapter(): unknown },
  options?: RequestLogOptions<[request: Request, response: Response]> | LoggerOption,
): Promise<void> {
  const requests = new RequestLog(options) as RequestLog<never>;
  const nest = app as Application;
  const adapter = typeof nest?.getHttpAdapter === 'function' ? nest.getHttpAdapter() : undefined;
  const platform = adapter?.getType();
  if (!adapter || (platform !== 'express' && platform !== 'fastify'))
    throw new TypeError('useRequestLogger needs a Nest application on Express or Fastify');
  if (isWatched(adapter)) return;
  if (nest.isInitialized) throw new Error('Call useRequestLogger before app.init() or app.listen()');
  watchExceptions(nest);
  if (platform === 'express') adapter.use(middlewareFor(requests));
  else {
    const fastify = adapter.getInstance() as FastifyInstance;
    await moveToFront(fastify, addRequestHooks(fastify, requests));
  }
}
