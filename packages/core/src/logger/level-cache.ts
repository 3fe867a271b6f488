import { announceLevelChange, type Level, toLevel } from '../levels.ts';
import { sharedSlot } from '../state.ts';
import type { Logger } from './logger.ts';

// A logger caches the lowest level that it can let through, so that a disabled call is one comparison. Any
// change that could move that level clears every cache. Only a logging call fills one again, so a thousand
// changes in a row cost no more than one.

/** Stands for no cached level. It is below every level, and small enough to stay an integer in V8. */
export const NOT_CACHED = -(2 ** 30);

/** What decides a call besides the loggers' own levels. */
interface LevelCheck {
  readonly loggersWithCachedLevel: Logger[];
  /** Counts the times that the caches were cleared. */
  version: number;
  /** The level given to `disable`. */
  disabledUpTo: number;
  readonly exceptions: Set<LevelException>;
  poll: (() => void) | undefined;
}

export const levelCheck = /* @__PURE__ */ sharedSlot<LevelCheck>('level check', () => ({
  loggersWithCachedLevel: [],
  version: 0,
  disabledUpTo: 0,
  exceptions: new Set(),
  poll: undefined,
}));

export function clearLevelCaches(): void {
  for (const logger of levelCheck.loggersWithCachedLevel) logger._floor = NOT_CACHED;
  levelCheck.loggersWithCachedLevel.length = 0;
  levelCheck.version++;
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

/** Returns an undo. */
export function addLevelException(exception: LevelException): () => void {
  levelCheck.exceptions.add(exception);
  clearLevelCaches();
  return () => {
    levelCheck.exceptions.delete(exception);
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
  levelCheck.disabledUpTo = toLevel(level);
  clearLevelCaches();
}

/** Whether `disable` has turned this level off. */
export function isTurnedOff(level: number): boolean {
  return level <= levelCheck.disabledUpTo;
}

/** The level that `disable` has set. */
export function disabledLevel(): number {
  return levelCheck.disabledUpTo;
}

/**
 * Calls `poll`, which may change levels, before every level check. It is for a thread that takes its levels from
 * shared memory, and whose event loop may never turn. Returns an undo.
 */
export function beforeLevelCheck(poll: () => void): () => void {
  levelCheck.poll = poll;
  clearLevelCaches();
  return () => {
    if (levelCheck.poll === poll) levelCheck.poll = undefined;
  };
}
