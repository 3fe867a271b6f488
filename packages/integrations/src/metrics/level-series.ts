import { CRITICAL, DEBUG, ERROR, getLevelName, getLevelNamesMapping, INFO, WARNING } from '@log/core';
import { recordsByLevel, sharedSlot } from '@log/core/extend';
import { labelFor } from './labels.ts';

const MAX_LEVELS = 32;

/** The records so far, by label. Each call adds what is new, so a level that gets a name takes none from another. */
export function levelSeries(): Map<string, number> {
  const state = sharedSlot('level metrics', () => ({
    labels: new Set<string>(),
    seen: new Map<number, number>(),
    series: new Map<string, number>(),
  }));
  const add = (level: number, count: number): void => {
    const label = labelFor(getLevelName(level), state.labels, MAX_LEVELS);
    state.series.set(label, (state.series.get(label) ?? 0) + count);
  };
  for (const level of [DEBUG, INFO, WARNING, ERROR, CRITICAL]) add(level, 0);
  const named = Object.values(getLevelNamesMapping()).sort((a, b) => b - a);
  const counts = recordsByLevel();
  for (const [level, count] of counts)
    add(named.find((each) => each <= level) ?? 0, count - (state.seen.get(level) ?? 0));
  state.seen = counts;
  return state.series;
}
