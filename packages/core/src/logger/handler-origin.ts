import type { Handler } from '../handler/handler.ts';
import { sharedSlot } from '../state.ts';

export type Origin = 'implicit' | 'basicConfig' | 'setup';

/** The handlers and the formatters that each call has made or been given. */
export const origins = /* @__PURE__ */ sharedSlot('origins', () => new WeakMap<object, Origin>());

/**
 * The call that put a handler on the root: `implicit` stands for a top-level `warning()` or its like. Undefined for
 * a handler that came by `addHandler` or from a configuration.
 * @example
 * const isSetUp = root.handlers.some((handler) => handlerOrigin(handler) !== 'implicit');
 */
export function handlerOrigin(handler: Handler): 'implicit' | 'basicConfig' | 'setup' | undefined {
  const origin = origins.get(handler);
  // A filter or a formatter of the program's may mask, so the handler is then no mere stand-in.
  const isChanged =
    origin === 'implicit' && (handler.filters.length > 0 || !origins.has(handler.formatter as object));
  return isChanged ? 'basicConfig' : origin;
}
