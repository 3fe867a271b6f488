// Nest gives an exception to one filter only, so a filter of ours would either replace the application's or miss
// what those catch. An interceptor sees no guard or middleware. All exceptions pass ExceptionsHandler, though.
import { notice, sharedSlot } from '@log/core/extend';
import { reportError } from '../request-line/node-request.ts';
import { isLogged } from '../request-line/request-error.ts';
import { type Replier, watchFiles } from './streamable-file.ts';

type Handler = (...args: unknown[]) => unknown;

/** The part of Nest's HTTP adapter that is used here. */
interface Adapter extends Replier {
  getType(): string;
  getInstance(): unknown;
  use(middleware: unknown): unknown;
  setErrorHandler(handler: Handler, ...rest: unknown[]): unknown;
  setNotFoundHandler(handler: Handler, ...rest: unknown[]): unknown;
}

interface Host {
  getArgByIndex(index: number): unknown;
}

interface ExceptionsHandler {
  applicationRef: Adapter;
  next(exception: unknown, host: Host): unknown;
}

interface BaseExceptionFilter {
  logger: unknown;
  prototype: { handleUnknownError(exception: unknown, host: Host, ...rest: unknown[]): unknown };
}

/** A Nest application. Its classes are reached through it, since an import might find another copy of Nest. */
export interface Application {
  isInitialized?: boolean;
  getHttpAdapter(): Adapter;
  routesResolver?: {
    routerExceptionsFilter?: { create?(instance: object, callback: Handler): ExceptionsHandler };
  };
}

const state = /* @__PURE__ */ sharedSlot('nest', () => ({
  /** The adapters whose requests are logged, and the prototypes that have been wrapped. */
  watched: new WeakSet<object>(),
  /** The requests whose next exception is made by Nest: for an unknown route, or from an error that is logged. */
  restated: new WeakSet<object>(),
}));

/** Whether the exceptions of this adapter's application are logged. */
export function isWatched(adapter: Adapter): boolean {
  return state.watched.has(adapter);
}

/** On Fastify, a middleware gets Node's request, and all else gets Fastify's. */
function nodeRequestOf(request: unknown): object {
  const { raw } = Object(request) as { raw?: { headers?: unknown } };
  return raw?.headers ? raw : Object(request);
}

function report(req: object, error: unknown): void {
  // Nest takes no status from a plain `status`, which the errors of HTTP clients have, or without a message.
  const thrown = Object(error);
  reportError(req, error, !('getStatus' in thrown || ('statusCode' in thrown && thrown.message)));
}

function logExceptions(handlers: ExceptionsHandler): void {
  const { next } = handlers;
  handlers.next = function (exception, host) {
    const req = nodeRequestOf(host.getArgByIndex(0));
    if (isWatched(this.applicationRef) && !state.restated.delete(req)) report(req, exception);
    return next.call(this, exception, host);
  };
}

/** Nest's default filter prints what is no HttpException, and so do the application's filters that extend it. */
function dropDefaultCopy(filter: BaseExceptionFilter): void {
  const { handleUnknownError } = filter.prototype;
  filter.prototype.handleUnknownError = function (exception, host, ...rest) {
    const { logger } = filter;
    if (isLogged(nodeRequestOf(host?.getArgByIndex?.(0)), exception)) filter.logger = { error() {} };
    try {
      return handleUnknownError.call(this, exception, host, ...rest);
    } finally {
      filter.logger = logger;
    }
  };
}

/** Nest's exceptions for these quote the query or the input, so the platform's own error is logged, or nothing. */
function watchFallbacks(adapter: Adapter): void {
  const { setErrorHandler, setNotFoundHandler } = adapter;
  adapter.setErrorHandler = (handler, ...rest) => {
    const logFirst: Handler = (error, request, response, next) => {
      report(nodeRequestOf(request), error);
      state.restated.add(nodeRequestOf(request));
      return handler(error, request, response, next);
    };
    return setErrorHandler.call(adapter, logFirst, ...rest);
  };
  adapter.setNotFoundHandler = (handler, ...rest) => {
    const logNothing: Handler = (request, response, next) => {
      state.restated.add(nodeRequestOf(request));
      return handler(request, response, next);
    };
    return setNotFoundHandler.call(adapter, logNothing, ...rest);
  };
}

/** Logs each exception of the application's requests before its filters get it, in place of Nest's own copy. */
export function watchExceptions(app: Application): void {
  const adapter = app.getHttpAdapter();
  state.watched.add(adapter);
  watchFallbacks(adapter);
  if (adapter.getType() === 'express') watchFiles(adapter);
  const handler = app.routesResolver?.routerExceptionsFilter?.create?.({}, () => {});
  if (typeof handler?.next !== 'function') {
    notice(
      "useRequestLogger cannot see the exceptions of this version of Nest, and leaves them to Nest's logger",
    );
    return;
  }
  const handlers: ExceptionsHandler = Object.getPrototypeOf(handler);
  if (state.watched.has(handlers)) return;
  state.watched.add(handlers);
  logExceptions(handlers);
  dropDefaultCopy(Object.getPrototypeOf(handlers.constructor));
}
