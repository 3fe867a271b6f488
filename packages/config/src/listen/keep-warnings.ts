import {
  existingLoggers,
  getHandlerByName,
  getLevelName,
  getLogger,
  type Logger,
  NOTSET,
  WARNING,
} from '@log/core';
import { levelToRestore } from '../apply/levels.ts';
import { refusal, show } from '../base/error.ts';
import type { Steps } from '../plan/steps.ts';
import { HOW_TO_TRUST } from './levels-only.ts';

/**
 * Throws if a change could hide a record of WARNING or above that shows without it, now or once a temporary level
 * ends. Each level is judged alone, so no order of changes gets further than one does. A rule only lowers a level.
 */
export function requireWarningsKept(steps: Steps): void {
  const refuse = (what: string): never => {
    throw refusal(`${what} could hide WARNING and above; to allow that, ${HOW_TO_TRUST}`);
  };
  // Not `getLogger`, since a refused message must make no logger.
  const loggers = new Map([getLogger(), ...existingLoggers()].map((logger) => [logger.name, logger]));
  for (const { name, level } of [...steps.loggers, ...steps.listedLevels, ...steps.temporaryLevels]) {
    const logger = loggers.get(name);
    if (level !== undefined && hidesMore(logger, level, logger ? levelsOf(logger) : [NOTSET]))
      refuse(`${getLevelName(level)} on the logger ${show(name)}`);
  }
  // A second temporary level sets the time anew, and so could bring a high level back early.
  for (const { name } of steps.temporaryLevels) {
    const [logger, restored] = [loggers.get(name), levelToRestore(name)];
    if (logger && restored !== undefined && hidesMore(logger, restored, [logger.level]))
      refuse(`changing when the temporary level of ${show(name)} ends`);
  }
  for (const { name, level = NOTSET } of steps.handlerLevels)
    if (level > Math.max(WARNING, getHandlerByName(name)?.level ?? NOTSET))
      refuse(`${getLevelName(level)} on the handler ${show(name)}`);
}

/** The level that a logger has, and the one that it will get back. */
function levelsOf({ name, level }: Logger): number[] {
  return [level, levelToRestore(name) ?? level];
}

/** An inherited level may be lowered later, so only a logger's own level counts as hiding something already. */
function hidesMore(logger: Logger | undefined, level: number, ownLevels: number[]): boolean {
  const highest = level === NOTSET ? highestInherited(logger?.parent) : level;
  return ownLevels.some((own) => own !== level && highest > Math.max(WARNING, own));
}

function highestInherited(ancestor: Logger | null | undefined): number {
  if (!ancestor) return NOTSET;
  const levels = levelsOf(ancestor);
  return Math.max(...levels, levels.includes(NOTSET) ? highestInherited(ancestor.parent) : NOTSET);
}
