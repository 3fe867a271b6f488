import { getLogger, type Handler, type Logger } from '@log/core';
import { chosenLevel, restoreLevel, sharedSlot } from '@log/core/extend';
import type { LoggerStep } from '../plan/steps.ts';
import { endTemporaryLevel } from './levels.ts';
import { removeConfiguredFilters } from './loggers.ts';

/** What `loadConfig` did for one file, so that a line deleted from the file stops having an effect. */
interface LoadedFile {
  /** The loggers that were there at the first load. A reload must not disable those made since. */
  existing: Logger[];
  /** Those that it disabled. */
  disabled: Logger[];
  changes: Change[];
  handlers: ReadonlyMap<string, Handler>;
}

/** What the file set on one logger, and what the logger had before. */
interface Change {
  step: Partial<LoggerStep> & { name: string };
  level: number | null;
  propagate: boolean;
}

const loadedFiles = (): Map<string, LoadedFile> => sharedSlot('config.files', () => new Map());

/** Notes a whole configuration. True if it is the file that the one before it was too. */
export function isLoadedAgain(path: string | undefined): boolean {
  const latest = sharedSlot<{ path?: string | undefined }>('config.latest', () => ({}));
  const isAgain = path !== undefined && latest.path === path;
  latest.path = path;
  return isAgain;
}

/** Takes back the last load of a file, and returns it. What anything else has set since stays. */
export function undoLoad(path: string): LoadedFile | undefined {
  const loaded = loadedFiles().get(path);
  if (!loaded) return undefined;
  for (const logger of loaded.disabled) logger.disabled = false;
  for (const { step, level, propagate } of loaded.changes) {
    const logger = getLogger(step.name);
    if (step.level !== undefined) endTemporaryLevel(step.name);
    if (logger.level === step.level) restoreLevel(logger, level);
    if (logger.propagate === step.propagate) logger.propagate = propagate;
    removeConfiguredFilters(logger, [...(step.filters ?? []), ...(step.inheritedFilters ?? [])]);
    for (const name of step.handlers ?? []) logger.removeHandler(loaded.handlers.get(name) as Handler);
  }
  return loaded;
}

/** Call it before the steps are applied. */
export function changesOf(steps: Change['step'][]): Change[] {
  return steps.map((step) => {
    const logger = getLogger(step.name);
    return { step, level: chosenLevel(logger), propagate: logger.propagate };
  });
}

/** Keeps a load for `undoLoad`. */
export function rememberLoad(path: string, loaded: LoadedFile): void {
  loadedFiles().set(path, loaded);
}
