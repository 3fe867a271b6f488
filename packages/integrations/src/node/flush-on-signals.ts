import { checkOption, holdRecords, readOptions, replaceHook } from '@log/core/extend';

/** The options of `flushOnSignals`. */
export interface FlushOnSignalsOptions {
  /** SIGTERM, SIGINT and SIGHUP by default. */
  signals?: readonly NodeJS.Signals[] | undefined;
  /** How long to wait for slow handlers. 5000 by default. */
  timeoutMs?: number | undefined;
}

const OPTIONS = {
  name: 'flushOnSignals',
  parameters: ['signals'],
  optionSpecs: { signals: { type: 'array' }, timeoutMs: { type: 'number', min: 0 } },
} as const;

/**
 * On a signal, flushes every handler and then lets the signal take its course: the process dies of it,
 * unless the program listens for it too. SIGTERM does so without this call; it adds Ctrl-C and SIGHUP, or
 * another time limit. A later call replaces an earlier one. Returns an undo.
 * @example
 * flushOnSignals({ timeoutMs: 2000 });
 */
export function flushOnSignals(options?: FlushOnSignalsOptions): () => void {
  const { signals = ['SIGTERM', 'SIGINT', 'SIGHUP'], timeoutMs } = readOptions<FlushOnSignalsOptions>(
    OPTIONS,
    OPTIONS,
    [options],
  );
  const { constants } = process.getBuiltinModule('node:os');
  const catchable = Object.keys(constants.signals).filter((name) => name !== 'SIGKILL' && name !== 'SIGSTOP');
  const names = signals.map(
    (name) =>
      checkOption('flushOnSignals: a signal', { type: 'string', oneOf: catchable }, name) as NodeJS.Signals,
  );
  return replaceHook('flushOnSignals', undefined, () => {
    const releases = names.map((signal) => holdRecords({ signal, timeoutMs }));
    return () => {
      for (const release of releases) release();
    };
  });
}
