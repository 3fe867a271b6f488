import { type Level, toLevel } from '../levels.ts';
import type { Handler } from './handler.ts';

/**
 * The property `maxLevel`. A handler gets it for itself, not from a prototype, so that a subclass with an option of
 * that name can go without it.
 *
 * The first bound puts a check in front of the handler's `handle`. So it holds behind any wrapper and whichever
 * method a subclass overrides, and a handler without a bound runs no check.
 */
export const MAX_LEVEL = {
  configurable: true,
  get(this: Handler): number | null {
    return this._maxLevel ?? null;
  },
  set(this: Handler, level: Level | null | undefined): void {
    const { handle, _maxLevel: before } = this;
    if (level == null && before === undefined) return;
    this._maxLevel = level == null ? null : toLevel(level);
    if (before === undefined)
      this.handle = (record) => record.levelno <= (this._maxLevel ?? Infinity) && handle.call(this, record);
  },
};
