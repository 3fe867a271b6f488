// The root's level reads WARNING both before the program has set one and after it has set WARNING. Adapters tell
// the two apart, so code that saves a level and puts it back must keep the difference.
import type { Handler } from '../handler/handler.ts';
import { changeLevels, WARNING } from '../levels.ts';
import { calls } from '../record/caller.ts';
import type { LogRecord } from '../record/record.ts';
import type { Logger } from './logger.ts';
import { tree } from './tree.ts';

/**
 * A logger's own level, or null for the root while the program has set none on it.
 * @example
 * if (chosenLevel(root) === null) root.setLevel('INFO');
 */
export function chosenLevel(logger: Logger): number | null {
  return logger._isLevelSet || logger !== tree.loggers.get('root') ? logger.level : null;
}

/**
 * Gives a logger a level that `chosenLevel` returned.
 * @example
 * const before = chosenLevel(root);
 * root.setLevel('DEBUG');
 * restoreLevel(root, before);
 */
export function restoreLevel(logger: Logger, level: number | null): void {
  changeLevels(() => {
    logger.setLevel(level ?? WARNING);
    logger._isLevelSet = level !== null;
  });
}

/** Whether the running call is below its logger's level, as an adapter's may be, and the last resort's level is the default. */
export function isLetPast(logger: Logger, { levelno }: LogRecord, lastResort: Handler): boolean {
  return (
    calls.current?.logger === logger && levelno < logger.getEffectiveLevel() && lastResort.level === WARNING
  );
}
