import { WARNING } from '../levels.ts';
import type { LogRecord } from '../record/record.ts';
import { sharedSlot } from '../state.ts';
import { intern } from '../text/intern.ts';
import type { Logger } from './logger.ts';
import type { Taps } from './taps.ts';

interface Tree {
  readonly loggers: Map<string, Logger>;
  /** For each ancestor's name that has no logger yet, the loggers below it. */
  readonly awaiting: Map<string, Logger[]>;
  loggerClass?: typeof Logger;
  /** Set during an isolated capture. It returns true if it takes the logger's records, and so this one, from the handlers. */
  divert: ((logger: Logger, record?: LogRecord) => boolean) | undefined;
  /** Set while there is a tap. */
  taps: Taps | undefined;
}

export const tree = /* @__PURE__ */ sharedSlot<Tree>('tree', () => ({
  loggers: new Map(),
  awaiting: new Map(),
  divert: undefined,
  taps: undefined,
}));

/** The nearest logger above a name, short of the root. `onMissing` gets each name in between. */
export function nearestAncestor(name: string, onMissing?: (name: string) => void): Logger | undefined {
  for (let end = name.lastIndexOf('.'); end > 0; end = name.lastIndexOf('.', end - 2)) {
    const ancestor = name.slice(0, end);
    const logger = tree.loggers.get(ancestor);
    if (logger) return logger;
    onMissing?.(ancestor);
  }
  return undefined;
}

function attach(logger: Logger, name: string, root: Logger): void {
  const { awaiting } = tree;
  const parent = nearestAncestor(
    name,
    (each) => awaiting.get(each)?.push(logger) ?? awaiting.set(each, [logger]),
  );
  logger.parent = parent ?? root;
  for (const below of awaiting.get(name) ?? []) {
    if (!below.parent?.name.startsWith(`${name}.`)) below.parent = logger;
  }
  awaiting.delete(name);
}

/** The logger of this name, made on first use. `base` is passed in so that imports have no cycle. */
export function loggerNamed(given: string, base: typeof Logger): Logger {
  let logger = tree.loggers.get(given || 'root');
  if (logger) return logger;
  const name = intern(given);
  if (name === '' || name === 'root') {
    logger = new base('root', WARNING);
    tree.loggers.set('root', logger);
    return logger;
  }
  const root = loggerNamed('root', base);
  logger = new (tree.loggerClass ?? base)(name);
  tree.loggers.set(name, logger);
  attach(logger, name, root);
  return logger;
}

export function childrenOf(parent: Logger): Set<Logger> {
  const prefix = parent.parent ? parent.name.length + 1 : 0;
  return new Set(
    existingLoggers().filter((each) => each.parent === parent && !each.name.includes('.', prefix)),
  );
}

/**
 * Every logger in the tree but the root, oldest first.
 * @example
 * const names = existingLoggers().map((logger) => logger.name);
 */
export function existingLoggers(): Logger[] {
  return [...tree.loggers].flatMap(([name, logger]) => (name === 'root' ? [] : logger));
}

/** Disables a logger for a configuration, which `explain` then gives as the reason. */
export function disableByConfig(logger: Logger): void {
  logger.disabled = true;
  logger._disabledByConfig = true;
}
