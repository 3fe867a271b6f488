// What the request loggers of all frameworks share, so that their lines are alike. It uses only web APIs.
import {
  type BoundLogger,
  bindContext,
  ERROR,
  type Fields,
  INFO,
  type Logger,
  WARNING,
  withContext,
} from '@log/core';
import { currentScope, readOptions, reportFailure } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { activeSpan } from '../trace/active-span.ts';
import { parseTraceparent, type Trace } from '../trace/traceparent.ts';
import { withoutRepeats } from './repeated-secrets.ts';
import type { SafePath, Secrets } from './secret-parameters.ts';

/** Declared as methods, so that a parameter may have a narrower type, such as Express's `Request`. */
interface Callbacks<Args extends unknown[]> {
  skip(...args: Args): boolean | undefined;
  fields(...args: Args): (object & { then?: undefined }) | undefined;
}

/** The options of every `requestLogger`. `Args` are what the framework gives a handler. */
export interface RequestLogOptions<Args extends unknown[]> {
  /** `http` by default. */
  logger?: LoggerOption | undefined;
  /** The header that carries the request's id. `x-request-id` by default. */
  header?: string | undefined;
  /** A request that takes this long, or longer, is logged at WARNING at least. */
  slowMs?: number | undefined;
  /** Says which requests get no line, once they have ended. They still get an id and a context. */
  skip?: Callbacks<Args>['skip'] | undefined;
  /** More fields for the line, such as a header that is safe to log. */
  fields?: Callbacks<Args>['fields'] | undefined;
}

/** How a request has ended. */
export interface Outcome extends SafePath {
  method: string | undefined;
  route: string | undefined;
  status: number;
  /** False if the client left first. */
  isFinished: boolean;
  /** A `performance.now()` value. */
  startedAt: number;
}

/** What proxies log for a client that left before it had a status. */
export const CLIENT_LEFT = 499;

const OPTIONS = {
  name: 'requestLogger',
  parameters: ['logger'],
  optionSpecs: {
    logger: { type: ['string', 'object'] },
    header: { type: 'string' },
    slowMs: { type: 'number', min: 0 },
    skip: { type: 'function' },
    fields: { type: 'function' },
  },
} as const;

/** The header that carries a request's id, unless `requestLogger` is given another. */
export const ID_HEADER = 'x-request-id';

// The id may come from outside, and goes into every line and a response header.
const SAFE_ID = /^[\w.:=+/@-]{1,128}$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/** The value as a request's id, if it can be one. */
export function usableId(id: unknown): string | undefined {
  return (typeof id === 'string' || typeof id === 'number') && SAFE_ID.test(`${id}`) ? `${id}` : undefined;
}

/**
 * Stands for a request in the scope that was opened for it. The request itself would live as long as anything that
 * was started in that scope, such as a pooled connection or the timer of an idle one.
 */
export interface RequestMark {
  /** Its secret route parameters, for a logger that quotes its URL. */
  secrets?: Secrets | undefined;
  /** The trace that it came with, to be sent on. */
  trace?: Trace | undefined;
}

const MARK = /* @__PURE__ */ Symbol.for('@log/integrations.request');
type Marked = { [MARK]?: RequestMark; readonly parent?: Marked | undefined };

export function markOf(request: object): RequestMark {
  const marked = request as Marked;
  marked[MARK] ??= {};
  return marked[MARK];
}

/** The mark of the request that the running code serves. */
export function currentMark(): RequestMark | undefined {
  for (let scope: Marked | undefined = currentScope(); scope; scope = scope.parent) {
    if (scope[MARK] !== undefined) return scope[MARK];
  }
  return undefined;
}

/** There is no `span_id`: the header names the caller's span, and these lines were not written in it. */
function traceFields(offered: Trace): Fields | undefined {
  // The application's own trace may have a `span_id` beside it.
  if (currentScope()?.fields.values.trace_id !== undefined) return undefined;
  const { traceId, flags } = activeSpan() ?? offered;
  return { trace_id: traceId, trace_flags: flags };
}

/** One `requestLogger`: it chooses each request's id, opens its scope and writes its closing line. */
export class RequestLog<Args extends unknown[]> {
  readonly logger: Logger;
  /** In lower case. */
  readonly header: string;
  /** Whether there is a `skip` or a `fields`, which read the request after it has ended. */
  readonly hasCallbacks: boolean;
  readonly #options: RequestLogOptions<Args>;
  /** Runs a function in the scope where the logger was made. */
  readonly #outside = bindContext((fn: () => unknown) => fn());

  constructor(given: RequestLogOptions<Args> | LoggerOption | undefined) {
    this.#options = readOptions<RequestLogOptions<Args>>(OPTIONS, OPTIONS, [given]);
    this.logger = toLogger(this.#options.logger ?? 'http', 'requestLogger');
    this.hasCallbacks = !!(this.#options.skip ?? this.#options.fields);
    this.header = (this.#options.header ?? ID_HEADER).toLowerCase();
    if (!HEADER_NAME.test(this.header)) {
      const error = new TypeError(`requestLogger: '${this.header}' is not a header's name`);
      throw Object.assign(error, { code: 'ERR_INVALID_HTTP_TOKEN' });
    }
  }

  /**
   * Runs `handle` in a scope of the request's own. The id is the first usable one of: the one that the application
   * has given it, the one in its context, the one that it came with, and a new UUID.
   */
  open<R>(
    request: object,
    given: string | undefined,
    headerOf: (name: string) => unknown,
    handle: (requestId: string) => R,
  ): R {
    const mark = markOf(request);
    const offered = headerOf(this.header);
    const trace = parseTraceparent(headerOf('traceparent'));
    if (trace) mark.trace = { ...trace, state: headerOf('tracestate') };
    // A request can start in a callback of the one before it, whose fields it must not inherit.
    if ((currentMark() ?? mark) !== mark)
      return this.#outside(() => this.#open(mark, given ?? usableId(offered), handle)) as R;
    const id = given ?? usableId(currentScope()?.fields.values.requestId) ?? usableId(offered);
    return this.#open(mark, id, handle);
  }

  /** Writes the request's closing line, unless `skip` says no. */
  close(log: BoundLogger | Logger, outcome: Outcome, args: Args): void {
    if (this.#ask('skip', args)) return;
    const { method, path, route, status, isFinished } = outcome;
    const durationMs = Math.round((performance.now() - outcome.startedAt) * 10) / 10;
    const isSlow = durationMs >= (this.#options.slowMs ?? Infinity);
    const level = status >= 500 ? ERROR : status >= 400 || !isFinished || isSlow ? WARNING : INFO;
    const own =
      route === undefined
        ? { method, path, status, durationMs }
        : { method, path, route, status, durationMs };
    const more = withoutRepeats(this.#ask('fields', args), outcome.secrets) as Fields | undefined;
    log.log(level, isFinished ? 'request finished' : 'request aborted', more ? { ...own, ...more } : own);
  }

  #open<R>(mark: RequestMark, id: string | undefined, handle: (requestId: string) => R): R {
    const requestId = id ?? crypto.randomUUID();
    return withContext(mark.trace ? { requestId, ...traceFields(mark.trace) } : { requestId }, () => {
      (currentScope() as Marked)[MARK] = mark;
      return handle(requestId);
    });
  }

  #ask(hook: 'skip' | 'fields', args: Args): unknown {
    try {
      return this.#options[hook]?.(...args);
    } catch (error) {
      reportFailure(this, `requestLogger's ${hook} threw`, error, 0);
      return undefined;
    }
  }
}
