import type { Handler } from '../handler/handler.ts';
import { sharedSlot } from '../state.ts';

export type Origin = 'implicit' | 'basicConfig' | 'setup';

export const origins = /* @__PURE__ */ sharedSlot('origins', () => new WeakMap<Handler, Origin>());

/**
 * The call that put a handler on the root: `implicit` stands for a top-level `warning()` or its like. Undefined for
 * a handler that came by `addHandler` or from a configuration.
 * @example
 * const isSetUp = root.handlers.some((handler) => handlerOrigin(handler) !== 'implicit');
 */
export function handlerOrigin(handler: Handler): 'implicit' | 'basicConfig' | 'setup' | undefined {
  return origins.get(handler);
}
