import { type FilterLike, getLogger, type Handler, type Logger, NOTSET } from '@log/core';
import { disableByConfig, handlerOrigin, isPermanent, sharedSlot } from '@log/core/extend';
import type { LoggerStep, Steps } from '../plan/steps.ts';

/** The filters that a configuration put on each logger. The next one takes them off, or they would pile up. */
const configuredFilters = (): WeakMap<Logger, FilterLike[]> =>
  sharedSlot('config.filters', () => new WeakMap());

/** What an incremental configuration may set. */
export function setLevelAndPropagation({ name, level, propagate }: LoggerStep): Logger {
  const logger = getLogger(name);
  if (level !== undefined) logger.setLevel(level);
  if (propagate !== undefined) logger.propagate = propagate;
  return logger;
}

/** Gives the loggers what the configuration names for them, beside what they have. */
export function setUpLoggers(steps: LoggerStep[], handlers: ReadonlyMap<string, Handler>): void {
  for (const step of steps) setLevelAndPropagation(step);
  // Of two entries for one logger, such as `root` and `""`, the later has the handlers and filters.
  for (const step of new Map(steps.map((each) => [each.name, each])).values()) {
    const logger = getLogger(step.name);
    // A top-level `warning()` adds a handler only for want of any other.
    if (step.handlers.length > 0)
      for (const old of logger.handlers) if (handlerOrigin(old) === 'implicit') logger.removeHandler(old);
    for (const name of step.handlers) logger.addHandler(handlers.get(name) as Handler);
    for (const filter of step.filters) logger.addFilter(filter);
    for (const filter of step.inheritedFilters) logger.addFilter(filter, { inherit: true });
    configuredFilters().set(
      logger,
      configuredFiltersOf([logger]).concat(step.filters, step.inheritedFilters),
    );
  }
}

/** The filters that configurations have put on these loggers. */
export function configuredFiltersOf(loggers: Logger[]): FilterLike[] {
  return loggers.flatMap((logger) => configuredFilters().get(logger) ?? []);
}

/** Takes off filters that a configuration added, by default all. It leaves the program's own. */
export function removeConfiguredFilters(logger: Logger, filters = configuredFiltersOf([logger])): void {
  for (const filter of filters) logger.removeFilter(filter);
  const gone = new Set(filters);
  configuredFilters().set(
    logger,
    configuredFiltersOf([logger]).filter((filter) => !gone.has(filter)),
  );
}

const namesOf = (steps: { name: string }[]): Set<string> => new Set(steps.map(({ name }) => name));

/**
 * Python's rule for what was there before: a named logger loses its handlers, one below it is reset, and any other
 * is enabled. `isReplaced` says which handlers go.
 */
export function clearLoggers(
  steps: Steps,
  existing: Logger[],
  isReplaced: (handler: Handler) => boolean,
): void {
  const [named, listed] = [namesOf(steps.loggers), namesOf(steps.listedLevels)];
  const removeHandlers = (logger: Logger): void => {
    for (const handler of logger.handlers)
      if (isReplaced(handler) && !isPermanent(handler)) logger.removeHandler(handler);
  };
  for (const name of named) {
    const logger = getLogger(name);
    logger.disabled = false;
    removeConfiguredFilters(logger);
    removeHandlers(logger);
  }
  for (const logger of existing.filter(({ name }) => !named.has(name))) {
    const isBelow = hasAncestorIn(named, logger.name);
    if (!isBelow || isCovered(listed, logger)) logger.disabled = false;
    if (!isBelow) continue;
    logger.setLevel(NOTSET);
    logger.propagate = true;
    removeHandlers(logger);
  }
}

/** Disables the loggers that a configuration does not cover, and returns them. */
export function disableOthers(steps: Steps, existing: Logger[]): Logger[] {
  const covered = namesOf([...steps.loggers, ...steps.listedLevels]);
  const others = existing.filter((logger) => !logger.disabled && !isCovered(covered, logger));
  for (const logger of others) disableByConfig(logger);
  return others;
}

/** Whether a logger is one of these, or lies below one. */
function isCovered(names: Set<string>, { name }: Logger): boolean {
  return names.has(name) || hasAncestorIn(names, name);
}

/** Whether a logger lies below one of these. */
function hasAncestorIn(names: Set<string>, name: string): boolean {
  for (let end = name.indexOf('.'); end >= 0; end = name.indexOf('.', end + 1)) {
    if (names.has(name.slice(0, end))) return true;
  }
  return false;
}
