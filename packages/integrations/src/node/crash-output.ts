import type { EventEmitter } from 'node:events';

/** Does what Node does after an error that nobody handles, less the printing. */
function exitAsCrashed(): void {
  // A crash in an `exit` listener keeps the code that the process was ending with.
  process.exitCode = (process as { _exiting?: boolean })._exiting ? (process.exitCode ?? 1) : 1;
  try {
    process.exit();
  } catch {
    // Node too ignores an `exit` listener that throws now. A second call runs none.
    process.exit();
  }
}

/**
 * For a listener of `uncaughtExceptionMonitor`. If the program does not handle the error, calls `lastWords` and ends
 * the process just before Node would print it.
 *
 * A listener of ours for `uncaughtException` would count as handling the error, for Node and for the libraries that
 * count listeners. So this waits for the result of that event, which Node emits next.
 */
export function exitBeforeCrashOutput(lastWords: () => void): void {
  // Node emits no event in the first case, and writes the report along with its output in the second.
  if (process.hasUncaughtExceptionCaptureCallback?.() || process.report?.reportOnUncaughtException) return;
  const emitter: EventEmitter = process;
  const { emit } = emitter;
  const restore = (): void => {
    if (emitter.emit === watch) emitter.emit = emit;
  };
  const watch = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event !== 'uncaughtException') return emit.call(process, event, ...args);
    restore();
    if (emit.call(process, event, ...args)) return true;
    try {
      lastWords();
      exitAsCrashed();
    } catch {
      // A formatter has failed, or a test runner has replaced `process.exit`. Node goes on as usual.
    }
    return false;
  };
  emitter.emit = watch;
  Promise.resolve().then(restore);
}
