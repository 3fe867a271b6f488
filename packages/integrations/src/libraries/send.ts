import { INFO, type Logger } from '@log/core';
import { type CallParts, dispatch, reportBrokenCall } from '@log/core/extend';
import { isOn } from '../source-level.ts';

/** Logs what `read` returns, if the level is on. It never throws into the library. */
export function send(
  logger: Logger,
  level: number,
  read: () => CallParts | unknown[],
  sourceLevel: number = INFO,
): void {
  try {
    const passes = (): boolean => isOn(logger, level, sourceLevel);
    if (passes()) dispatch(logger, level, undefined, read(), passes);
  } catch (error) {
    reportBrokenCall(error);
  }
}
