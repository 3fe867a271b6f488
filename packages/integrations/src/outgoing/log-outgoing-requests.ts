import { AsyncResource } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { errorMonitor } from 'node:events';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { ERROR, INFO, WARNING } from '@log/core';
import { asDelivery, dispatch, isDelivering, readOptions, replaceHook, sharedSlot } from '@log/core/extend';
import { type ErrorEdit, editError } from '../edit-error.ts';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { pathOf } from '../request-path.ts';
import { guarded } from './guarded.ts';
import { hostList } from './host-list.ts';
import { propagateOnHttp } from './propagate-http.ts';
import { propagateOnUndici } from './propagate-undici.ts';
import { scopeOf } from './undici-scope.ts';

/** The options of `logOutgoingRequests`. */
export interface OutgoingRequestsOptions {
  /** A logger or its name. `http.client` by default. */
  logger?: LoggerOption | undefined;
  /** True leaves a request's line out. */
  skip?: ((request: { method: string; host: string; path: string }) => boolean) | undefined;
  /** The hosts that are sent the request's id and trace, as `host`, `*.suffix` or `host:port`. None by default. */
  propagateTo?: readonly string[] | undefined;
}

/** What undici, and so `fetch`, tells its channels. */
interface FetchMessage {
  request: { method: string; origin: string | URL; path: string };
  response: { statusCode: number };
  error: unknown;
}

interface HttpMessage {
  request: ClientRequest;
  response: IncomingMessage;
  error: unknown;
}

type Finish = (status: number | undefined, error?: unknown) => void;

const OPTIONS = {
  name: 'logOutgoingRequests',
  parameters: ['logger'],
  optionSpecs: {
    logger: { type: ['string', 'object'] },
    skip: { type: 'function' },
    propagateTo: { type: 'array' },
  },
} as const;

const levelOf = (status: number | undefined): number =>
  status === undefined || status >= 500 ? ERROR : status >= 400 ? WARNING : INFO;

/** Node's parser keeps the bytes that it could not read as `rawPacket`, and undici's as `data`. */
const withoutReply: ErrorEdit = () => ({
  rawPacket: undefined,
  data: undefined,
  headers: undefined,
  body: undefined,
});

/** The host and port of an origin, without its credentials. */
const hostOf = (origin: unknown): string => String(origin ?? '').replace(/^[\w+.-]+:\/\/([^/]*@)?|\/.*/g, '');

const hostOfHttp = (request: ClientRequest): string => hostOf(request.getHeader('host') ?? request.host);

/** The application can start an export of OpenTelemetry's itself, so that no handler has marked it as a delivery. */
const isExport = (request: object): boolean =>
  String((request as Partial<ClientRequest>).getHeader?.('user-agent')).includes('OTel-OTLP-Exporter');

/**
 * Logs one line for each request of `fetch`, undici and `node:http`, when its status or its failure is known.
 * The line has the context of the code that made the request, and no header or query. A later call with the same
 * logger replaces an earlier one. Returns an undo.
 * @example
 * logOutgoingRequests({ logger: 'app.outgoing', propagateTo: ['*.svc.cluster.local'] });
 */
export function logOutgoingRequests(options?: OutgoingRequestsOptions | string): () => void {
  const {
    logger = 'http.client',
    skip,
    propagateTo = [],
  } = readOptions<OutgoingRequestsOptions>(OPTIONS, OPTIONS, [options]);
  const log = toLogger(logger, 'logOutgoingRequests');
  const isListed = hostList(propagateTo);
  /** Every request that has been seen, and how to log it while it is still owed a line. A later call takes them over. */
  let requests = sharedSlot(`requests of ${log.name}`, () => new WeakMap<object, Finish | undefined>());

  function start(request: object, method: string, host: string, target: string, isTimed = true): void {
    const fields = { method, host, path: pathOf(target) };
    requests.set(request, undefined);
    if (isDelivering() || skip?.({ ...fields })) return;
    const startedAt = performance.now();
    const write: Finish = (status, error) => {
      const level = levelOf(status);
      if (!log.isEnabledFor(level)) return;
      const durationMs = isTimed ? Math.round((performance.now() - startedAt) * 100) / 100 : undefined;
      const msg = status === undefined ? 'outgoing request failed' : 'outgoing request finished';
      const outcome = status === undefined ? { durationMs } : { status, durationMs };
      const exc_info = editError(error, withoutReply);
      dispatch(log, level, undefined, { msg, fields: { ...fields, ...outcome }, exc_info });
    };
    // The line of an export must not be exported in its turn, or each export would cause the next.
    const owed: Finish = isExport(request) ? (...outcome) => asDelivery(() => write(...outcome)) : write;
    // The answer comes in the context of the connection, which an earlier request may have opened.
    // `AsyncResource.bind` defines a new getter on each function, which keeps it alive until a full collection.
    const resource = new AsyncResource('@log/outgoing');
    requests.set(request, (status, error) => resource.runInAsyncScope(owed, undefined, status, error));
  }

  function finish(request: object, status: number | undefined, error?: unknown): void {
    const write = requests.get(request);
    if (!write) return;
    requests.set(request, undefined);
    write(status, error);
  }

  /** On older versions of Node, a request that ends before it has been sent whole is first seen here. */
  function finishHttp(request: ClientRequest, status: number | undefined, error?: unknown): void {
    if (!requests.has(request)) start(request, request.method, hostOfHttp(request), request.path, false);
    finish(request, status, error);
  }

  function startHttp({ request }: HttpMessage): void {
    if (requests.has(request)) return;
    start(request, request.method, hostOfHttp(request), request.path);
    // A listener for `error` or `response` would change what Node does with them.
    request.once(
      errorMonitor,
      guarded((error) => finish(request, undefined, error)),
    );
    request.once(
      'close',
      guarded(() => finish(request, (request as { res?: IncomingMessage }).res?.statusCode)),
    );
  }

  const channels = Object.entries({
    'undici:request:create': guarded<FetchMessage>(({ request }) => {
      const begin = (): void => start(request, request.method, hostOf(request.origin), request.path);
      if (propagateTo.length > 0) scopeOf(request).runInAsyncScope(begin);
      else begin();
    }),
    'undici:request:headers': guarded<FetchMessage>(({ request, response: { statusCode } }) => {
      if (statusCode >= 200 || statusCode === 101) finish(request, statusCode);
    }),
    'undici:request:error': guarded<FetchMessage>(({ request, error }) => finish(request, undefined, error)),
    // Older versions of Node have only `start`, which comes once the request has been sent.
    'http.client.request.created': guarded(startHttp),
    'http.client.request.start': guarded(startHttp),
    'http.client.response.finish': guarded<HttpMessage>(({ request, response }) =>
      finishHttp(request, response.statusCode),
    ),
    'http.client.request.error': guarded<HttpMessage>(({ request, error }) =>
      finishHttp(request, undefined, error),
    ),
  });
  return replaceHook('logOutgoingRequests', log.name, () => {
    for (const [name, listener] of channels) subscribe(name, listener);
    const undos = propagateTo.length > 0 ? [propagateOnHttp(isListed), propagateOnUndici(isListed)] : [];
    return () => {
      for (const undo of undos) undo();
      for (const [name, listener] of channels) unsubscribe(name, listener);
      requests = new WeakMap();
    };
  });
}
