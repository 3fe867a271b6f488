import { addLevelName, getLevelName } from '@log/core';
import { toTreeLevel } from '../pino-like/level-methods.ts';
import { STANDARD_LEVELS } from '../pino-like/standard-levels.ts';
import { nameTraceLevel } from '../trace-level.ts';
import type { LevelMapping, LoggerOptions } from './types.ts';

/** Whether a call at `current` passes a logger at `expected`. */
export type Comparison = (current: number, expected: number) => boolean;

/** The levels by name and by number. As in pino, `silent` can be looked up but is not listed. */
export function levelMapping(custom?: Record<string, number> | null, onlyCustom = false): LevelMapping {
  const entries = [...Object.entries(onlyCustom ? {} : STANDARD_LEVELS), ...Object.entries(custom ?? {})];
  const labels = Object.fromEntries(entries.map(([label, value]) => [value, label]));
  return {
    labels: Object.defineProperty(labels, Infinity, { value: 'silent' }),
    values: Object.defineProperty(Object.fromEntries(entries), 'silent', { value: Infinity }),
  };
}

/** The number of a level that is given by name or number, if there is such a level. */
export function findLevel({ values, labels }: LevelMapping, level: unknown): number | undefined {
  if (typeof level === 'number') return labels[level] === undefined ? undefined : level;
  return Object.hasOwn(values, level as string) ? values[level as string] : undefined;
}

/** Throws if a child's custom levels reuse a name or a number. */
export function checkNewLevels({ values, labels }: LevelMapping, custom: Record<string, number>): void {
  for (const [label, value] of Object.entries(custom)) {
    if (label in values) throw new Error('levels cannot be overridden');
    if (value in labels) throw new Error('pre-existing level values cannot be used for new levels');
  }
}

/** The comparison for the option `levelComparison`. Undefined stands for the usual, ascending order. */
export function readComparison(option: LoggerOptions['levelComparison'] = 'ASC'): Comparison | undefined {
  if (typeof option === 'function') return option;
  if (option === 'DESC') return (current, expected) => current <= expected;
  if (option === 'ASC') return undefined;
  throw new Error('Levels comparison should be one of "ASC", "DESC" or "function" type');
}

/** The tree's number for each of pino's. A name that the tree knows keeps its meaning there. */
export function treeLevels({ labels }: LevelMapping): Record<number, number> {
  const entries = Object.entries(labels).map(([value, label]) => {
    const known = getLevelName(label);
    return [value, typeof known === 'number' ? known : Math.round(toTreeLevel(Number(value)))];
  });
  return Object.fromEntries(entries);
}

/** Gives the tree a name for a level that it has none for. */
export function nameTreeLevel(level: number, label: string): void {
  if (label === 'trace') nameTraceLevel();
  if (getLevelName(level) === `Level ${level}`) addLevelName(level, label.toUpperCase());
}
