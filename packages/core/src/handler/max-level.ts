import type { Handler } from './handler.ts';

/**
 * Does what the option `maxLevel` does, for a handler that is already made. It puts a check in front of `handle`, so
 * it holds behind any wrapper and whichever method a subclass overrides, and other handlers run no check.
 * @example
 * setMaxLevel(handler, WARNING);
 */
export function setMaxLevel(handler: Handler, level: number): void {
  const { handle, _maxLevel: before } = handler;
  // A public `maxLevel` would clash with the subclasses that have a field of that name.
  handler._maxLevel = level;
  if (before === undefined)
    handler.handle = (record) =>
      record.levelno <= (handler._maxLevel as number) && handle.call(handler, record);
}
