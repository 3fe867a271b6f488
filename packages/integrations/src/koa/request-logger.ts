import type { IncomingMessage, ServerResponse } from 'node:http';
import { type BoundLogger, bindContext } from '@log/core';
import { isError } from '@log/core/extend';
import type { LoggerOption } from '../logger-option.ts';
import { urlOf } from '../request-line/arrival.ts';
import { reportError, trackRequest } from '../request-line/node-request.ts';
import { RequestLog, type RequestLogOptions, usableId } from '../request-line/request-log.ts';
import { pathOf } from '../request-path.ts';
import { replaceDefaultCopy } from './default-listener.ts';
import { describeRoute } from './route.ts';

/** The part of Koa's context that the logger needs. */
export interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  path: string;
  state: object;
}

/** The options of `requestLogger`. */
export interface RequestLoggerOptions<Context = KoaContext> extends RequestLogOptions<[ctx: Context]> {}

/**
 * Koa middleware that gives each request an id, a context and `ctx.log`, and logs its error and one closing line.
 * @example
 * app.use(requestLogger({ slowMs: 1000 }));
 */
export function requestLogger<Context extends KoaContext = KoaContext>(
  given?: RequestLoggerOptions<Context> | LoggerOption,
): (ctx: Context, next: () => Promise<unknown>) => Promise<void> {
  const requests = new RequestLog<[Context]>(given);
  return (ctx, next) => {
    const { req, res } = ctx;
    const state = ctx.state as { id?: unknown; requestId?: unknown };
    const id = usableId(state.requestId) ?? usableId(state.id);
    // Inside `koa-mount`, the routers get less than the whole path.
    const routed = urlOf(req);
    const url = (req as { originalUrl?: string }).originalUrl ?? (ctx as Internals).originalUrl ?? routed;
    const describe = () => describeRoute(ctx, pathOf(url), pathOf(routed), requests.logger);
    return trackRequest(requests, { req, res, url, id, args: [ctx], describe }, async (log) => {
      (ctx as Internals).log = log;
      let failure: { error: unknown; isLogged: boolean } | undefined;
      const fail = (error: unknown): boolean => {
        // Koa makes an Error of its own for a thrown null or undefined.
        if (failure && (failure.error ?? error) === error) return failure.isLogged;
        if (!failure) keepHeader(res, requests.header);
        // Koa answers 500 to anything but an Error.
        failure = { error, isLogged: !!reportError(req, error, !isError(error)) };
        return failure.isLogged;
      };
      // This also gets an error that a middleware catches and emits.
      replaceDefaultCopy(ctx, (error) =>
        failure?.error !== error && isClosedByClient(ctx) ? isAboutConnection(ctx, error) : fail(error),
      );
      try {
        await next();
      } catch (error) {
        fail(error);
        throw error;
      }
      followBody(ctx, (error) => failure ?? fail(error));
    });
  };
}

/** What Koa keeps on the context. */
interface Internals extends KoaContext {
  originalUrl?: string;
  log?: BoundLogger;
  body?: { _read?: unknown } | null;
  onerror?(error: unknown): void;
}

/** Koa also reports a connection that the client has closed. A body that fails leaves its error on the response. */
function isClosedByClient({ req, res }: KoaContext): boolean {
  const { errored } = (res as { stream?: ServerResponse }).stream ?? res;
  return !errored && req.socket?.destroyed;
}

/** Whether the error says only that the connection has gone, which `request aborted` says too. */
function isAboutConnection({ req }: KoaContext, error: unknown): boolean {
  const { code } = Object(error);
  return (
    error === req.socket?.errored ||
    ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE', 'ECONNRESET', 'EPIPE'].includes(code)
  );
}

/** Koa sends the body after all middleware has returned, so outside the request's scope and its `catch`. */
function followBody(ctx: Internals, fail: (error: unknown) => void): void {
  const { body, onerror } = ctx;
  if (typeof body?._read === 'function') body._read = bindContext(body._read as () => void);
  if (!onerror) return;
  // With a default, the function's length is 0, which is the cheapest to bind.
  ctx.onerror = bindContext((error: unknown = undefined) => {
    if (error != null && !isClosedByClient(ctx)) fail(error);
    onerror.call(ctx, error);
  });
}

/** Koa's error handler removes every header. The id matters most on a failure, so it stays. */
function keepHeader(res: ServerResponse, name: string): void {
  const { removeHeader } = res;
  // V8 puts a function that is assigned straight to a property in its old generation, with all that it holds.
  const removeOthers = (each: string): void => {
    if (each.toLowerCase() !== name) removeHeader.call(res, each);
  };
  res.removeHeader = removeOthers;
}
