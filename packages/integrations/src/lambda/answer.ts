import { isPlainObject } from '@log/core/extend';

/** A Lambda handler of any style. */
export type AnyHandler = (...args: unknown[]) => unknown;

const ORIGINAL = Symbol.for('@log/integrations.lambdaContext');

/** The runtime's own context, behind the one that `answerOf` gives a handler. */
export const originalOf = (context: object): object => Reflect.get(context, ORIGINAL) ?? context;

/** Whether a returned value can be a response, unlike the timer or request that an arrow function happens to return. */
const isResponse = (value: unknown): boolean =>
  Object(value) === value ? isPlainObject(value) || Array.isArray(value) : value !== undefined;

/**
 * Calls a handler that does not stream, and gives its first answer: by a promise, by the callback, or by the
 * context's `succeed`, `fail` or `done`. `onWait` is called if the handler has returned and may never answer.
 */
export async function answerOf(handler: AnyHandler, given: unknown[], onWait: () => void): Promise<unknown> {
  let onIdle = (): void => {};
  try {
    return await new Promise((succeed, reject) => {
      const done = (error: unknown, value: unknown): void => (error == null ? succeed(value) : reject(error));
      const fail = (error: unknown): void => reject(error ?? 'handled');
      const own = { succeed, fail, done, [ORIGINAL]: originalOf(Object(given[1])) };
      const args = [...given];
      const hasEndings = typeof Object(args[1]).succeed === 'function';
      // The context itself must stay as it is: the runtime reads its `succeed` after the call, to send our answer.
      if (hasEndings)
        args[1] = new Proxy(args[1] as object, {
          get: (context, key) => Reflect.get(Object.hasOwn(own, key) ? own : context, key),
        });
      // A wrapper such as middy passes something of its own in the callback's place.
      const takesCallback = handler.length > 2 && (args[2] == null || typeof args[2] === 'function');
      if (takesCallback || typeof args[2] === 'function') args[2] = done;

      const result = handler(...args);
      if (typeof Object(result).then === 'function') (result as Promise<unknown>).then(succeed, reject);
      else if (takesCallback || (hasEndings && handler.length === 2 && !isResponse(result))) {
        // As in the runtime, a handler that has run out of work has answered with nothing.
        onIdle = () => succeed(undefined);
        process.once('beforeExit', onIdle);
        if (!takesCallback) onWait();
      } else succeed(result);
    });
  } finally {
    process.off('beforeExit', onIdle);
  }
}
