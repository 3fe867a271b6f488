import { announceLevelChange, type Level, toLevel } from '../levels.ts';
import { state } from '../state.ts';

// A logger caches the lowest level that it can let through, so that a disabled call is one comparison. Any
// change that could move that level clears every cache. Only a logging call fills one again, so a thousand
// changes in a row cost no more than one. The property is `_floor`, because released copies of core clear it too.

/** Stands for no cached level. It is below every level, and small enough to stay an integer in V8. */
export const NOT_CACHED = -(2 ** 30);

export function clearLevelCaches(): void {
  for (const logger of state.settled) logger._floor = NOT_CACHED;
  state.settled.length = 0;
  state.levelVersion = (state.levelVersion ?? 0) + 1;
  announceLevelChange();
}

/** Lets some calls through that a logger's level would stop, as a level rule or an isolated capture does. */
export interface LevelException {
  /** The subtree, or '' for every logger. */
  readonly logger: string;
  readonly level: number;
  /** Whether it holds for the running code. */
  applies(): boolean;
}

/** @internal */
declare module '../state.ts' {
  interface State {
    levelExceptions?: Set<LevelException>;
    pollLevels?: (() => void) | undefined;
    /** Counts the times that the caches were cleared. */
    levelVersion?: number;
  }
}

/** Returns an undo. */
export function addLevelException(exception: LevelException): () => void {
  state.levelExceptions ??= new Set();
  state.levelExceptions.add(exception);
  clearLevelCaches();
  return () => {
    state.levelExceptions?.delete(exception);
    clearLevelCaches();
  };
}

/** Whether a logger's name is `subtree` or below it. '' is the whole tree. */
export function isInSubtree(name: string, subtree: string): boolean {
  return subtree === '' || (name.startsWith(subtree) && (name === subtree || name[subtree.length] === '.'));
}

/**
 * Turns off every call at `level` and below, on all loggers. `disable(NOTSET)` turns them on again.
 * @example
 * disable('INFO');
 */
export function disable(level: Level = 'CRITICAL'): void {
  state.disabledUpTo = toLevel(level);
  clearLevelCaches();
}

/** Whether `disable` has turned this level off. */
export function isTurnedOff(level: number): boolean {
  return level <= state.disabledUpTo;
}

/** The level that `disable` has set. */
export function disabledLevel(): number {
  return state.disabledUpTo;
}

/**
 * Calls `poll`, which may change levels, before every level check. It is for a thread that takes its levels from
 * shared memory, and whose event loop may never turn. Returns an undo.
 */
export function beforeLevelCheck(poll: () => void): () => void {
  state.pollLevels = poll;
  clearLevelCaches();
  return () => {
    if (state.pollLevels === poll) state.pollLevels = undefined;
  };
}
