import { callOptions, emitsOf, notice, replaceHook, withTargets } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { withoutInput } from '../without-input.ts';
import { exitBeforeCrashOutput } from './crash-output.ts';

/**
 * Logs an uncaught error or unhandled rejection at CRITICAL, to the logger `uncaught` by default. The record takes
 * the place of Node's own output, and the process ends as it would have, with the same code. A later call with the
 * same logger replaces an earlier one. Returns an undo.
 * @example
 * captureUncaught('app.crash');
 */
export function captureUncaught(logger: LoggerOption = 'uncaught'): () => void {
  const log = toLogger(logger, 'captureUncaught');
  const listener = (error: unknown, origin: string): void => {
    const message = origin === 'unhandledRejection' ? 'unhandled rejection' : 'uncaught exception';
    const emits = emitsOf(() => log.critical(message, callOptions({ exc_info: withoutInput(error) })));
    const [first] = emits;
    // A worker prints nothing. It passes the error to its parent, which must still get it.
    if (!first || !process.getBuiltinModule('node:worker_threads').isMainThread) return;
    exitBeforeCrashOutput(() => {
      const handlers = withTargets(emits.map(([handler]) => handler));
      // An operator looks at stderr first, and a log server may be out of reach.
      if (handlers.some((handler) => /^(\/dev\/)?std(out|err)$/.test(handler.describeOutput()))) return;
      // A joined worker's record has yet to meet the redactors of its parent.
      const redactors = handlers.flatMap((handler) => handler.describeRouting()?.redactors ?? []);
      notice(first[0].format(redactors.reduce((record, each) => each.filter(record), first[1])));
    });
  };
  return replaceHook('captureUncaught', log.name, () => {
    process.on('uncaughtExceptionMonitor', listener);
    return () => process.off('uncaughtExceptionMonitor', listener);
  });
}
