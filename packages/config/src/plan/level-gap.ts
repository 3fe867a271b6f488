import { CRITICAL, DEBUG, ERROR, getLevelName, INFO, NOTSET, WARNING } from '@log/core';
import type { Mapping } from '../base/mapping.ts';
import { handlersNamedIn } from '../read/filter-lists.ts';
import { findRoot } from '../read/merger.ts';
import type { Source } from '../read/source.ts';
import type { HandlerStep, Steps } from './steps.ts';

/**
 * Warns if a configuration with bases leaves the root no handler at all, or none above a `maxLevel`. No one file shows
 * that, as when a service lists only one of its base's two handlers.
 */
export function warnOfLevelGap(source: Source, { loggers, handlers }: Steps): void {
  if (source.layers.every((layer) => layer.source === source)) return;
  const root = loggers.findLast(({ name }) => name === 'root');
  const onRoot = handlers.filter(({ name }) => root?.handlers.includes(name));
  const wereOnRoot = source.layers
    .filter(({ isApplied }) => isApplied)
    .flatMap(({ config }) => handlersNamedIn({ root: findRoot(config as Mapping)?.entry }));
  const used = new Set(loggers.flatMap((logger) => logger.handlers));
  const isIdle = ({ name }: HandlerStep): boolean =>
    !used.has(name) && wereOnRoot.includes(name.toLowerCase());
  if (onRoot.length === 0 && handlers.some(isIdle))
    source.warn(
      ['root', 'handlers'],
      "the root is left with no handler; leave this key out to keep the base's, or set their entries to null",
    );
  const gap = [DEBUG, INFO, WARNING, ERROR, CRITICAL].find(
    (each) =>
      each >= (root?.level ?? WARNING) &&
      onRoot.some(({ maxLevel = Infinity }) => maxLevel < each) &&
      !onRoot.some(({ level = NOTSET, maxLevel = Infinity }) => level <= each && each <= maxLevel),
  );
  if (gap)
    source.warn(['root', 'handlers'], `none of them takes ${getLevelName(gap)}, which is above a maxLevel`);
}
