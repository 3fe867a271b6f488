import type { Handler } from './handler.ts';

/**
 * The handlers and all that they pass records to, each once, and each wrapper before its targets.
 * @example
 * const everyHandler = withTargets(root.handlers);
 */
export function withTargets(handlers: Iterable<Handler>): Handler[] {
  const seen = new Set<Handler>();
  const finished: Handler[] = [];
  const stack = [...handlers].map((handler) => ({ handler, entered: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { handler, entered } = top;
    if (entered) finished.push(handler);
    else if (!seen.has(handler)) {
      seen.add(handler);
      stack.push({ handler, entered: true });
      for (const target of handler.forwardsTo?.() ?? []) stack.push({ handler: target, entered: false });
    }
  }
  return finished.reverse();
}
