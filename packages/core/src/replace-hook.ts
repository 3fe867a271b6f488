import { slotOn } from './state.ts';

/**
 * Hooks into the process with `install`, after undoing the earlier hook of that kind and key. So set-up that a dev
 * server runs again acts once, also from a fresh copy of the module. Returns an undo that never reaches a later hook.
 * @example
 * replaceHook('logWarnings', log, () => {
 *   const listener = (warning: Error) => log.warning(warning);
 *   process.on('warning', listener);
 *   return () => process.off('warning', listener);
 * });
 */
export function replaceHook(kind: string, key: unknown, install: () => () => unknown): () => void {
  // Jest gives each test file its own globals, but they all hook into one process, and share its builtins.
  const holder = globalThis.process?.getBuiltinModule?.('diagnostics_channel') ?? globalThis;
  const undos = slotOn(holder, `hooks of ${kind}`, () => new Map<unknown, () => void>());
  undos.get(key)?.();
  const uninstall = install();
  const undo = (): void => {
    if (undos.get(key) !== undo) return;
    undos.delete(key);
    uninstall();
  };
  undos.set(key, undo);
  return undo;
}
