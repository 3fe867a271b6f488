import { AsyncResource } from 'node:async_hooks';
import { type EventEmitter, errorMonitor } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BoundLogger } from '@log/core';
import { asItArrived, noteArrival } from './arrival.ts';
import { givenId } from './given-id.ts';
import { logRequestError } from './request-error.ts';
import type { RequestLog } from './request-log.ts';
import { whenEnded } from './response-end.ts';
import { prepareHead } from './response-head.ts';
import { type SafePath, showPathAs } from './secret-parameters.ts';

/** What a framework on top of `node:http` adds to a request. */
export interface NodeRequest<Args extends unknown[]> {
  req: IncomingMessage;
  res: ServerResponse;
  /** The URL that the client sent. */
  url: string;
  /** The id that the application has given it in the framework's own way, if any. */
  id: string | undefined;
  /** What `skip` and `fields` get. */
  args: Args;
  /** The path as it may be logged, and the route's pattern. Asked for when the request has ended. */
  describe(): SafePath & { route: unknown };
}

/** Logs an error of one request unless that has been done, and says whether a handler took the record. */
type Report = (error: unknown, isUnexpected?: boolean) => boolean;

const REPORT = /* @__PURE__ */ Symbol.for('@log/integrations.report');
type Tracked = { [REPORT]?: Report };

/** Logs an error in its request's scope, and says whether a handler took it. Undefined if that is not tracked. */
export function reportError(req: object, error: unknown, isUnexpected?: boolean): boolean | undefined {
  return (req as Tracked)[REPORT]?.(error, isUnexpected);
}

/** Makes the emitter's listeners run in the resource's scope. */
function emitIn(resource: AsyncResource, emitter: EventEmitter): void {
  const { emit } = emitter;
  // V8 puts a function that is assigned straight to a property in its old generation, with all that it holds.
  const inScope: typeof emit = (...args) => resource.runInAsyncScope(emit, emitter, ...args);
  emitter.emit = inScope;
}

/** Listens to a response's `pipe`. Once the headers have gone, a body's error reaches no error handler. */
function watchPipedBody(this: ServerResponse, body: EventEmitter): void {
  const report = (error: unknown): void => {
    if (this.headersSent && !this.req.socket?.destroyed) reportError(this.req, error);
  };
  body.once?.(errorMonitor, report);
  this.once('close', () => body.off?.(errorMonitor, report));
}

function logOutcome<Args extends unknown[]>(
  requests: RequestLog<Args>,
  log: BoundLogger,
  request: NodeRequest<Args>,
): void {
  const { req, res } = request;
  const startedAt = performance.now();
  const { method } = req;
  const arrival = requests.hasCallbacks ? noteArrival(req, request.url) : undefined;
  // Their events come from the socket, which is older than this context.
  const resource = new AsyncResource('@log/request');
  emitIn(resource, req);
  emitIn(resource, res);
  const report: Report = (error, isUnexpected) =>
    resource.runInAsyncScope(() =>
      logRequestError(log, req, error, {
        method,
        ...request.describe(),
        hasClientLeft: req.errored === error,
        isUnexpected,
      }),
    );
  (req as Tracked)[REPORT] = report;
  res.on('pipe', watchPipedBody);
  whenEnded(req, res, (status, isFinished) =>
    resource.runInAsyncScope(asItArrived, undefined, req, arrival, () => {
      // `pipeline` destroys the response, and so the socket, with a body's error. When a client leaves, Node 24 gives
      // the responses that wait an error of their own.
      if (!isFinished && res.errored && res.errored === req.socket?.errored) report(res.errored);
      const { path, secrets, route: pattern } = request.describe();
      const route = pattern == null ? undefined : `${pattern}`;
      requests.close(log, { method, path, secrets, route, status, isFinished, startedAt }, request.args);
    }),
  );
}

/** Runs `handle` in the request's scope, with a logger that has its id, and logs one line when it ends. */
export function trackRequest<Args extends unknown[], R>(
  requests: RequestLog<Args>,
  request: NodeRequest<Args>,
  handle: (log: BoundLogger) => R,
): R {
  const { req, res } = request;
  showPathAs(req, request.describe);
  const given = request.id ?? givenId(req, res, requests.header);
  const headerOf = (name: string) => req.headers[name];
  return requests.open(req, given, headerOf, (requestId) => {
    prepareHead(req, res, requests.header, requestId);
    const log = requests.logger.bind({ requestId });
    logOutcome(requests, log, request);
    return handle(log);
  });
}
