import type { LevelName } from './log-types.ts';
import { sharedSlot } from './state.ts';
import { suggestion } from './text/nearest.ts';
import { inspect } from './value/inspect.ts';

/** On a logger: ask the parent. On a handler: take everything. */
export const NOTSET = 0;
/** Finer detail than DEBUG. Python has no such level, so it has a name only once a program uses it. */
export const TRACE = 5;
/** Detail for finding a fault. */
export const DEBUG = 10;
/** Things work as expected. */
export const INFO = 20;
/** Something unexpected, though work goes on. */
export const WARNING = 30;
/** Python's other name for WARNING. */
export const WARN = 30;
/** An operation failed. */
export const ERROR = 40;
/** The program may be unable to go on. */
export const CRITICAL = 50;
/** Python's other name for CRITICAL. */
export const FATAL = 50;

/** Above every level, so it turns a logger or a handler off. Its names are `silent` and `off`. */
export const SILENT = 1_000_000_000;

/** A level's number, or its name in any letter case. */
export type Level = number | LevelName;

const { names, numbers } = sharedSlot('levels', () => {
  const pairs = Object.entries({ CRITICAL, FATAL, ERROR, WARN, WARNING, INFO, DEBUG, NOTSET });
  const proper = pairs.filter(([name]) => name !== 'FATAL' && name !== 'WARN');
  return { numbers: new Map(pairs), names: Object.fromEntries(proper.map(([name, level]) => [level, name])) };
});

const listeners = /* @__PURE__ */ sharedSlot('level listeners', () => new Set<() => void>());

/** The levels that JavaScript's loggers have and Python lacks. A program's own names come first. */
const ADDED: Record<string, number> = { TRACE, SILENT, OFF: SILENT };

function numberOf(name: string): number | undefined {
  const upper = name.toUpperCase();
  const exact = numbers.get(name) ?? numbers.get(upper);
  return exact ?? [...numbers].find(([known]) => known.toUpperCase() === upper)?.[1] ?? ADDED[upper];
}

/** The number of a level. Throws on anything that is not one. */
export function toLevel(level: unknown): number {
  if (Number.isInteger(level)) return level as number;
  const found = typeof level === 'string' ? numberOf(level) : undefined;
  if (found === undefined) {
    const known = [...new Set([...numbers.keys(), ...Object.keys(ADDED)])];
    const Kind = typeof level === 'string' ? RangeError : TypeError;
    throw new Kind(`Unknown level ${inspect(level)}. ${suggestion(level, known)}`);
  }
  if (names[found] === undefined) addLevelName(found, found === TRACE ? 'TRACE' : 'SILENT');
  return found;
}

const changes = /* @__PURE__ */ sharedSlot('level changes', () => ({ isUnderWay: false }));

/** Calls the listeners of `onLevelsChange`. */
export function announceLevelChange(): void {
  if (!changes.isUnderWay) for (const listener of listeners) listener();
}

/** Runs `change`, and calls the listeners of `onLevelsChange` only after it, so that workers see no step between. */
export function changeLevels(change: () => void): void {
  const { isUnderWay } = changes;
  changes.isUnderWay = true;
  try {
    change();
  } finally {
    changes.isUnderWay = isUnderWay;
    announceLevelChange();
  }
}

/** Calls `listener` after any change that could turn a call on or off, or rename a level. Returns an undo. */
export function onLevelsChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * Names a level, or renames it.
 * @example
 * addLevelName(25, 'AUDIT');
 * log.log('AUDIT', 'role changed');
 */
export function addLevelName(level: number, levelName: string): void {
  if (!Number.isInteger(level) || typeof levelName !== 'string') {
    throw new TypeError(`addLevelName takes an integer and a name, not ${inspect([level, levelName])}`);
  }
  names[level] = levelName;
  numbers.set(levelName, level);
  announceLevelChange();
}

/**
 * The name of a level's number, or the number of its name. An unknown one gives `Level x`.
 * @example
 * getLevelName(30); // 'WARNING'
 */
export function getLevelName(level: number): string;
export function getLevelName(level: number | string): string | number;
export function getLevelName(level: number | string): string | number {
  return (typeof level === 'string' ? numberOf(level) : names[level]) ?? `Level ${level}`;
}

/**
 * A copy of the table from level names to numbers.
 * @example
 * getLevelNamesMapping().INFO; // 20
 */
export function getLevelNamesMapping(): Record<string, number> {
  return Object.fromEntries(numbers);
}
