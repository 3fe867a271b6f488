// A pool with a limit on `connections` makes a waiting request when another one ends, and in that one's context.
// Its queue is watched, and not its `dispatch`, which `compose` may have bound before we could wrap it.
import { AsyncResource } from 'node:async_hooks';
import { wrapMethod } from './wrap-method.ts';

interface Dispatcher {
  dispatch(this: Dispatcher, options: object, handler: unknown): unknown;
}

interface Queue {
  push(this: Queue, waiting: { opts?: object }): unknown;
}

/** Has that copy of undici make a waiting request in its caller's context. Returns the undos. */
export function keepContextInQueues(requestClass: unknown): (() => void)[] {
  const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
  const file = Object.keys(cache).find((path) => cache[path]?.exports === requestClass) ?? '';
  const prototypeIn = (name: string) =>
    cache[file.replace(/core([\\/])request\.js$/, `dispatcher$1${name}.js`)]?.exports?.prototype;
  const dispatchers: Dispatcher | undefined = prototypeIn('dispatcher-base');
  const queues: Queue | undefined = prototypeIn('fixed-queue');
  // Node's own copy and a bundled one are not found.
  if (!dispatchers?.dispatch || !queues?.push) return [];
  const scopes = new WeakMap<object, AsyncResource>();
  return [
    wrapMethod(
      queues,
      'push',
      (push) =>
        function (waiting) {
          if (waiting.opts) {
            // A copy, because requests may share their options.
            waiting.opts = { ...waiting.opts };
            scopes.set(waiting.opts, new AsyncResource('@log/outgoing'));
          }
          return push.call(this, waiting);
        },
    ),
    wrapMethod(
      dispatchers,
      'dispatch',
      (dispatch) =>
        function (options, handler) {
          const scope = scopes.get(options);
          return scope
            ? scope.runInAsyncScope(dispatch, this, options, handler)
            : dispatch.call(this, options, handler);
        },
    ),
  ];
}
