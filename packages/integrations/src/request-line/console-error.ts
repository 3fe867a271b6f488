// Express and Hono print an error with `console.error`, and a middleware has no switch for that. The method is
// replaced only for the moment in which they do, so that other code and tests' spies find it as they left it.
import { sharedSlot } from '@log/core/extend';

/** Gets the only argument of a call, and returns true to take it. `print` makes the call after all. */
type Interceptor = (value: unknown, print: () => void) => boolean;

const state = /* @__PURE__ */ sharedSlot('console.error', () => ({
  interceptors: new Set<Interceptor>(),
  restore: (): void => {},
}));

function replace(): () => void {
  const original = console.error;
  const replacement = (...args: unknown[]): void => {
    const print = (): void => original.apply(console, args);
    if (args.length === 1) for (const takes of state.interceptors) if (takes(args[0], print)) return;
    print();
  };
  console.error = replacement;
  return () => {
    if (console.error === replacement) console.error = original;
  };
}

/** Offers calls of `console.error` to `interceptor`, until the result is called. */
export function interceptConsoleError(interceptor: Interceptor): () => void {
  if (state.interceptors.size === 0) state.restore = replace();
  state.interceptors.add(interceptor);
  return () => {
    if (state.interceptors.delete(interceptor) && state.interceptors.size === 0) state.restore();
  };
}
