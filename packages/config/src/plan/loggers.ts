import { show } from '../base/error.ts';
import { isMapping, valueIn } from '../base/mapping.ts';
import { type Entry, flagOf, levelOf } from './entry.ts';
import type { Catalogs } from './handlers.ts';
import { loggerNameOf, rootLevelOf } from './levels.ts';
import type { LevelStep, LoggerStep } from './steps.ts';
import { warnOfUnfilled } from './unfilled.ts';

const LOGGER_KEYS = ['level', 'propagate', 'handlers', 'filters', 'inheritedFilters'];

/** Checks a logger's entry. An incremental configuration has no `catalogs`, and sets only levels and `propagate`. */
export function planLogger(
  entry: Entry,
  key: string,
  catalogs: Catalogs | undefined,
  listed: LevelStep[],
): LoggerStep {
  const { source } = entry.context;
  const name = loggerNameOf({ value: key });
  // Routes are common in names, as in `http./users/{id}`.
  if (/\{\{|\$\{|<%/.test(name)) warnOfUnfilled(source, entry.path, name);
  const level = entry.take('level', (field) =>
    name === 'root' ? rootLevelOf(field, valueIn(entry.mapping, 'level'), listed) : levelOf(field),
  );
  const odd = name === 'root' && listed.find((each) => /[\s;*]/.test(each.name));
  if (odd)
    source.warn(
      [...entry.path, 'level'],
      `${show(odd.name)} is taken for a logger's name; separate levels with commas, and use no wildcard`,
    );
  let propagate = entry.take('propagate', flagOf);
  // Under `loggers`, Python sets it even on the root.
  if (entry.path.length === 1 && propagate !== undefined) {
    source.warn([...entry.path, 'propagate'], 'ignored: the root has no parent');
    propagate = undefined;
  }
  const step: LoggerStep = {
    name,
    level,
    propagate,
    handlers: [],
    filters: [],
    inheritedFilters: [],
  };
  if (catalogs) {
    step.handlers =
      entry.take('handlers', (field) => catalogs.handlers.many(field).map((handler) => handler.name)) ?? [];
    step.filters = entry.take('filters', (field) => catalogs.filters.many(field)) ?? [];
    step.inheritedFilters = entry.take('inheritedFilters', (field) => catalogs.filters.many(field)) ?? [];
  }
  // In TOML, `[loggers.app.db]` nests `db` in `app`.
  const nested = entry.rest.find((each) => isMapping(entry.mapping[each]));
  const hint =
    nested === undefined ? '' : `; a logger's name is one key, such as "${name}.${nested}" in quotes`;
  entry.ignoreRest(
    LOGGER_KEYS,
    catalogs ? `ignored, as in Python${hint}` : 'ignored in an incremental configuration',
  );
  return step;
}
