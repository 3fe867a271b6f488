// A pool with a limit on `connections` makes a waiting request when another one ends, and in that one's context.
// It would be sent the wrong id. So would the next hop of undici's own redirects and retries.
import { AsyncResource } from 'node:async_hooks';
import { wrapMethod } from './wrap-method.ts';

interface Dispatcher {
  dispatch(this: Dispatcher, options: unknown, handler: object): unknown;
}

/** What the dispatchers of a loaded copy of undici inherit from. Node's own copy and a bundled one are not found. */
function dispatchersOf(requestClass: unknown): Dispatcher | undefined {
  const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
  const file = Object.keys(cache).find((path) => cache[path]?.exports === requestClass);
  const base = file?.replace(/core([\\/])request\.js$/, 'dispatcher$1dispatcher-base.js');
  const dispatchers = base && cache[base]?.exports?.prototype;
  return dispatchers?.dispatch ? dispatchers : undefined;
}

/** Has that copy of undici dispatch each request in the context in which it first got it. Returns an undo. */
export function keepContextInQueues(requestClass: unknown): (() => void) | undefined {
  const dispatchers = dispatchersOf(requestClass);
  // A request keeps its handler through queues and hops, while its options may be shared with others.
  const contexts = new WeakMap<object, AsyncResource>();
  return (
    dispatchers &&
    wrapMethod(
      dispatchers,
      'dispatch',
      (dispatch) =>
        function (options, handler) {
          const context = contexts.get(handler);
          if (context) return context.runInAsyncScope(dispatch, this, options, handler);
          if (Object(handler) === handler) contexts.set(handler, new AsyncResource('@log/outgoing'));
          return dispatch.call(this, options, handler);
        },
    )
  );
}
