import { createScopeStorage } from '#platform';
import type { Handler } from '../handler/handler.ts';
import { addLevelException, isInSubtree } from '../logger/level-cache.ts';
import type { Logger } from '../logger/logger.ts';
import { tree } from '../logger/tree.ts';
import type { LogRecord } from '../record/record.ts';
import { sharedSlot } from '../state.ts';

/** A handler that takes the records of the subtree below `top`. */
type Capture = Handler & { readonly top: Logger };

const captures = sharedSlot('isolated captures', () => ({
  /** The captures around the running code, outermost first. */
  storage: createScopeStorage<readonly Capture[]>(),
  active: new Set<Capture>(),
}));

const subtreeOf = ({ top }: Capture): string => (top.parent ? top.name : '');

function divert(inTree: Iterable<Capture>, logger: Logger, record?: LogRecord): boolean {
  const covers = (each: Capture): boolean => isInSubtree(logger.name, subtreeOf(each));
  const covering = (captures.storage.getStore() ?? []).filter(
    (each) => captures.active.has(each) && covers(each),
  );
  if (covering.length === 0) return false;
  for (const each of [...covering, ...[...inTree].filter(covers)])
    if (record && record.levelno >= each.level) each.handle(record);
  return true;
}

/**
 * Until `stop`, sends the subtree's records from inside `run` to `capture` and no output. The tree is not changed.
 * Such a record passes the tree's handlers by, so it is also given to the captures among those, `inTree`.
 */
export function isolate(
  capture: Capture,
  inTree: Iterable<Capture>,
): { run(fn: () => unknown): unknown; stop(): void } {
  const { storage, active } = captures;
  const applies = (): boolean => storage.getStore()?.includes(capture) === true;
  const restoreLevels = addLevelException({ logger: subtreeOf(capture), level: capture.level, applies });
  active.add(capture);
  tree.divert = (logger, record) => divert(inTree, logger, record);
  return {
    run: (fn) => storage.run([...(storage.getStore() ?? []), capture], fn),
    stop() {
      active.delete(capture);
      if (active.size === 0) tree.divert = undefined;
      restoreLevels();
    },
  };
}
