import { AsyncResource } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BoundLogger } from '@log/core';
import { pathOf } from '../request-path.ts';
import { CLIENT_LEFT, type RequestLog, usableId } from './request-log.ts';
import { type SafePath, showPathAs } from './secret-parameters.ts';

/** What a framework on top of `node:http` adds to a request. */
export interface NodeRequest<Args extends unknown[]> {
  req: IncomingMessage;
  res: ServerResponse;
  /** The id that the application has given it in the framework's own way, if any. */
  id: string | undefined;
  /** What `skip` and `fields` get. */
  args: Args;
  /** The path as it may be logged, and the route's pattern. Asked for when the request has ended. */
  describe(): SafePath & { route: unknown };
}

/** A request's whole path, secrets included. Express keeps it apart from the URL that its routers rewrite. */
export function targetOf(req: IncomingMessage): string {
  return pathOf((req as { originalUrl?: string }).originalUrl ?? req.url ?? '');
}

/**
 * For each connection, how to end the pipelined requests that wait for their turn on it. A Set would keep finished
 * requests alive: each table that it has outgrown holds its entries and the next table, until a full collection.
 */
const queues = /* @__PURE__ */ new WeakMap<object, (() => void)[]>();

/** Node emits nothing on a response that is still waiting behind another when the connection closes. */
function watchQueued(socket: EventEmitter, drop: () => void): (() => void)[] {
  const queue = queues.get(socket) ?? [];
  if (!queues.has(socket)) {
    queues.set(socket, queue);
    socket.once('close', () => {
      for (const each of [...queue]) each();
    });
  }
  queue.push(drop);
  return queue;
}

/** Makes the emitter's listeners run in the resource's scope. */
function emitIn(resource: AsyncResource, emitter: EventEmitter): void {
  const { emit } = emitter;
  // V8 puts a function that is assigned straight to a property in its old generation, with all that it holds.
  const inScope: typeof emit = (...args) => resource.runInAsyncScope(emit, emitter, ...args);
  emitter.emit = inScope;
}

function logWhenEnded<Args extends unknown[]>(
  requests: RequestLog<Args>,
  log: BoundLogger,
  request: NodeRequest<Args>,
  resource: AsyncResource,
): void {
  const { req, res } = request;
  const startedAt = performance.now();
  const { method } = req;
  let hasEnded = false;
  let queue: (() => void)[] | undefined;
  const end = (isFinished: boolean, hasStatus = isFinished || res.headersSent): void => {
    if (hasEnded) return;
    hasEnded = true;
    queue?.splice(queue.indexOf(drop), 1);
    const status = hasStatus ? res.statusCode : CLIENT_LEFT;
    const { path, secrets, route: pattern } = request.describe();
    const route = pattern == null ? undefined : `${pattern}`;
    requests.close(log, { method, path, secrets, route, status, isFinished, startedAt }, request.args);
  };
  // Once it has had its turn, the response's own events tell how it ends.
  const drop = (): void => {
    if (res.socket === null) resource.runInAsyncScope(end, undefined, false, false);
  };
  // Node also emits `finish` when an HTTP/2 stream is reset, and when the last write fails.
  const { socket } = req;
  const { stream } = res as { stream?: { aborted?: boolean } };
  res.on('finish', () => end(!(stream ? stream.aborted : socket?.errored)));
  res.on('close', () => end(false));
  if (res.closed) end(res.writableFinished);
  else if (res.socket === null && typeof socket?.once === 'function') {
    if (socket.destroyed) drop();
    else queue = watchQueued(socket, drop);
  }
}

/** Runs `handle` in the request's scope, with a logger that has its id, and logs one line when it ends. */
export function trackRequest<Args extends unknown[], R>(
  requests: RequestLog<Args>,
  request: NodeRequest<Args>,
  handle: (log: BoundLogger) => R,
): R {
  const { req, res } = request;
  const { id, requestId: named } = req as { id?: unknown; requestId?: unknown };
  showPathAs(req, request.describe);
  const given = request.id ?? usableId(id) ?? usableId(named) ?? usableId(res.getHeader(requests.header));
  return requests.open(req, given, req.headers[requests.header], (requestId) => {
    if (!res.headersSent) res.setHeader(requests.header, requestId);
    // Their events come from the socket, which is older than this context.
    const resource = new AsyncResource('@log/request');
    emitIn(resource, req);
    emitIn(resource, res);
    const log = requests.logger.bind({ requestId });
    logWhenEnded(requests, log, request, resource);
    return handle(log);
  });
}
