import { show } from '../base/error.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { isMapping, type Mapping, valueIn } from '../base/mapping.ts';
import { loggerNameOf } from '../read/logger-name.ts';
import { type Entry, flagOf, levelOf } from './entry.ts';
import type { Catalogs } from './handlers.ts';
import { rootLevelOf } from './levels.ts';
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
  refuseNestedLoggers(entry, name);
  if (catalogs) entry.ignoreRest(LOGGER_KEYS, undefined, ['level', 'handlers']);
  else entry.ignoreRest(LOGGER_KEYS, 'ignored in an incremental configuration', ['level']);
  return step;
}

/** TOML's `[loggers.app.db]` nests `db` in `app`, and so does one indent too many in YAML. */
function refuseNestedLoggers({ context: { source }, path, mapping, rest }: Entry, name: string): void {
  const visit = (parent: Mapping, keys: string[]): void => {
    for (const [key, value] of Object.entries(parent)) {
      if (!isMapping(value) || keys.length >= MAX_DEPTH) continue;
      const below = [...keys, key];
      if (!LOGGER_KEYS.some((each) => valueIn(value, each) !== undefined)) visit(value, below);
      else {
        const whole = show(
          name === 'root' ? below.filter((each) => each !== 'loggers').join('.') : [name, ...below].join('.'),
        );
        const form = /\.toml$/i.test(source.originOf([...path, ...below]).file ?? '')
          ? `write [loggers.${whole}], with the quotes`
          : `write ${whole} directly under "loggers"`;
        throw source.error(
          [...path, ...below],
          `a logger cannot stand inside another, since its name is one key; ${form}`,
        );
      }
    }
  };
  visit(Object.fromEntries(rest.map((key) => [key, mapping[key]])), []);
}
