import { type FilterLike, getLogger, type Handler, type Logger, NOTSET } from '@log/core';
import { disableByConfig, isPermanent, sharedSlot } from '@log/core/extend';
import type { LoggerStep } from '../plan/steps.ts';

/** The filters that a configuration put on each logger. The next one takes them off, or they would pile up. */
const configuredFilters = (): WeakMap<Logger, FilterLike[]> =>
  sharedSlot('config.filters', () => new WeakMap());

/** What an incremental configuration may set. */
export function setLevelAndPropagation({ name, level, propagate }: LoggerStep): Logger {
  const logger = getLogger(name);
  if (level !== undefined) logger.setLevel(level);
  if (propagate !== undefined) logger.propagate = propagate;
  logger.disabled = false;
  return logger;
}

/** Sets up a logger that the configuration names. */
export function setUpLogger(step: LoggerStep, handlers: ReadonlyMap<string, Handler>): void {
  const logger = setLevelAndPropagation(step);
  removeHandlers(logger);
  removeConfiguredFilters(logger);
  for (const name of step.handlers) logger.addHandler(handlers.get(name) as Handler);
  for (const filter of step.filters) logger.addFilter(filter);
  for (const filter of step.inheritedFilters) logger.addFilter(filter, { inherit: true });
  const filters = step.filters.concat(step.inheritedFilters);
  if (filters.length > 0) configuredFilters().set(logger, filters);
}

/** The filters that configurations have put on these loggers. */
export function configuredFiltersOf(loggers: Logger[]): FilterLike[] {
  return loggers.flatMap((logger) => configuredFilters().get(logger) ?? []);
}

/** Takes off the filters that a configuration added, and leaves the program's own. */
export function removeConfiguredFilters(logger: Logger): void {
  for (const filter of configuredFilters().get(logger) ?? []) logger.removeFilter(filter);
  configuredFilters().delete(logger);
}

/**
 * Python's rule for the loggers that a configuration does not name: one below a named logger is reset,
 * and any other is disabled or enabled. If `disable` was not given, a logger that this disables prints a notice
 * at its first lost line.
 */
export function settleUnnamed(
  existing: Logger[],
  steps: LoggerStep[],
  disable: boolean | undefined,
  isReload: boolean,
): void {
  const named = new Set(steps.map((step) => step.name));
  for (const logger of existing) {
    if (named.has(logger.name)) continue;
    if (!hasAncestorIn(named, logger.name)) {
      if (disable === false) logger.disabled = false;
      else disableByConfig(logger, disable === undefined);
    } else if (isReload) {
      logger.disabled = false;
    } else {
      logger.setLevel(NOTSET);
      logger.propagate = true;
      removeHandlers(logger);
    }
  }
}

/** Whether a logger lies below one of these. */
export function hasAncestorIn(names: Set<string>, name: string): boolean {
  for (let end = name.indexOf('.'); end >= 0; end = name.indexOf('.', end + 1)) {
    if (names.has(name.slice(0, end))) return true;
  }
  return false;
}

function removeHandlers(logger: Logger): void {
  for (const handler of logger.handlers) if (!isPermanent(handler)) logger.removeHandler(handler);
}
