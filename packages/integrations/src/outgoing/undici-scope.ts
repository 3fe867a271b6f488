// Whose context a request of undici has. This needs only the request, so it holds for a bundled copy too.
import { AsyncResource } from 'node:async_hooks';
import { withContext } from '@log/core';
import { isDelivering } from '@log/core/extend';

/** How undici tells a request of its outcome, up to version 7 and from 8 on. Redirects and retries start in these. */
const CALLBACKS = [
  'onHeaders',
  'onComplete',
  'onError',
  'onResponseStart',
  'onResponseEnd',
  'onResponseError',
];
/** Enough to see past the interceptors between a pool and its client. */
const FRAMES = 24;

const scopes = /* @__PURE__ */ new WeakMap<object, AsyncResource>();
/** Made on loading, so that it has no request's span either. */
const outside = /* @__PURE__ */ new AsyncResource('@log/outgoing');

/** The files of the calls that led to the running constructor, innermost first. */
function callersOf(request: object): unknown[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown[] } = {};
  try {
    Error.stackTraceLimit = FRAMES;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
    Error.captureStackTrace(holder, request.constructor);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } catch {
    // `Error` may be frozen.
    return [];
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/**
 * A request leaves a pool's queue on an event that undici emits, in the context of whichever request made room.
 * Only the stack shows that, and whether a scope has been entered since.
 */
function hasOwnContext(request: object): boolean {
  const files = callersOf(request);
  const event = files.findIndex(
    (file, i) => (file === 'node:events' || file === 'node:domain') && files[i + 1] === files[0],
  );
  return files.length > 0 && (event < 0 || files.slice(0, event).includes('node:async_hooks'));
}

/**
 * The scope of a request that is being made: its caller's, or an empty one if that is not known. Its callbacks run
 * there from now on, and not in the scope of the request that opened the connection.
 */
export function scopeOf(request: object): AsyncResource {
  const known = scopes.get(request);
  if (known) return known;
  const here = (): AsyncResource => new AsyncResource('@log/outgoing');
  // A handler's traffic must stay marked as such, and is sent no id.
  const scope =
    isDelivering() || hasOwnContext(request)
      ? here()
      : outside.runInAsyncScope(() => withContext({}, here, { inherit: false }));
  scopes.set(request, scope);
  const callbacks = request as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const name of CALLBACKS) {
    const callback = callbacks[name];
    if (callback) callbacks[name] = (...args) => scope.runInAsyncScope(callback, request, ...args);
  }
  return scope;
}
