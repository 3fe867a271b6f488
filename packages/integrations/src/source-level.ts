// Until the program sets a level, an adapter shows what its source would have shown. The root's WARNING is only a
// default, and `console.log` must not vanish because of it.
import type { Logger } from '@log/core';
import { chosenLevel, isTurnedOff } from '@log/core/extend';

/** Whether the program has set no level on this logger or above it. */
export function hasNoLevel(logger: Logger): boolean {
  let each = logger;
  while (!each.level && each.parent) each = each.parent;
  return chosenLevel(each) === null;
}

/** Whether it is left to the source to decide on a call at this level. */
export function sourceDecides(logger: Logger, level: number): boolean {
  return hasNoLevel(logger) && !logger.disabled && !isTurnedOff(level);
}

/** `isEnabledFor` for an adapter whose source shows `sourceLevel` and above by default. */
export function isOn(logger: Logger, level: number, sourceLevel: number): boolean {
  return logger.isEnabledFor(level) || (level >= sourceLevel && sourceDecides(logger, level));
}
