import { AsyncLocalStorage } from 'node:async_hooks';
import { DEBUG, ERROR, INFO, type Logger, WARNING } from '@log/core';
import { dispatch, isDispatching, replaceHook, reportBrokenCall, sharedSlot } from '@log/core/extend';
import { readConsoleCall } from '../console-format/console-call.ts';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { isOn } from '../source-level.ts';

const LEVELS = { trace: DEBUG, debug: DEBUG, log: INFO, info: INFO, warn: WARNING, error: ERROR };

function send(log: Logger, level: number, args: unknown[], stack_info: boolean): void {
  try {
    // The storage's `run` is one more frame between this and the caller.
    dispatch(log, level, undefined, readConsoleCall(args, { stacklevel: 2, stack_info }), () =>
      isOn(log, level, DEBUG),
    );
  } catch (error) {
    reportBrokenCall(error);
  }
}

/**
 * Turns calls of `console.log` and its kin into records of a logger, `console` by default. A record's message is
 * what the console would have printed. A later call with the same logger replaces an earlier one. Returns an undo.
 * @example
 * const undo = captureConsole('app.console');
 */
export function captureConsole(logger: LoggerOption = 'console'): () => void {
  const log = toLogger(logger, 'captureConsole');
  return replaceHook('captureConsole', log.name, () => takeOver(log));
}

/** Returns an undo. */
function takeOver(log: Logger): () => void {
  // Marks the work that a captured call has started, also after an await in a handler.
  const captured = sharedSlot('console', () => new AsyncLocalStorage<true>());
  let isCapturing = true;
  const undos = Object.entries(LEVELS).map(([key, level]) => {
    const name = key as keyof typeof LEVELS;
    const original = console[name];
    const replacement = (...args: unknown[]): void => {
      // What logging itself prints goes to the real console, or it would loop.
      if (!isCapturing || isDispatching() || captured.getStore()) {
        original.apply(console, args);
      } else if (isOn(log, level, DEBUG)) {
        captured.run(true, send, log, level, args, name === 'trace');
      }
    };
    console[name] = replacement;
    return () => {
      if (console[name] === replacement) console[name] = original;
    };
  });
  return () => {
    isCapturing = false;
    for (const undo of undos) undo();
  };
}
