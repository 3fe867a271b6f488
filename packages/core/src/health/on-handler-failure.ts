import { clock, startTimer } from '#platform';
import { checkOption } from '../options/option-spec.ts';
import { totals } from '../report/counts.ts';
import { atExit } from '../report/exit.ts';
import { reportFailure } from '../report/failure.ts';
import { catchRejection } from '../report/rejection.ts';
import { type FailureSource, watchFailures } from './watch-failures.ts';

/** What a listener of `onHandlerFailure` is told. */
export interface HandlerFailure {
  /** The handler, as `health` names it. */
  name: string;
  /** What went wrong, masked. */
  error: string;
  /** How many records were lost since the listener was last told of this handler. 0 if they are kept. */
  lost: number;
}

// A listener that logs can cause the next failure. Past the first few, it is told by a timer that keeps no process
// alive, so such a loop is slow and ends with the program.
const TOLD_AT_ONCE = 10;
const SUM_EVERY_MS = 1000;
/** After so long without a failure, a handler's next ones are told at once again. */
const QUIET_MS = 10_000;

/**
 * Tells `listener` of each failure of a handler, and of records that are lost anywhere else. A handler's first ten
 * failures are told at once, and the rest summed up each second. The listener may throw or log. Returns an undo.
 * @example
 * onHandlerFailure(({ name, error, lost }) => console.error(`${name} lost ${lost}: ${error}`));
 */
export function onHandlerFailure(listener: (failure: HandlerFailure) => unknown): () => void {
  checkOption('onHandlerFailure: the listener', { type: 'function' }, listener);
  const streaks = new WeakMap<FailureSource, { length: number; lastAt: number }>();
  const untold = new Map<FailureSource, number>();
  let isTelling = false;
  let hasTimer = false;
  const report = (error: unknown): void => reportFailure(listener, 'a failure listener threw', error, 0);
  const tell = (): void => {
    if (isTelling) return;
    isTelling = true;
    for (const source of [...untold.keys()]) {
      try {
        const lost = untold.get(source) ?? 0;
        if (untold.delete(source))
          catchRejection(listener({ name: source.name, error: source.error, lost }), report);
      } catch (error) {
        report(error);
      }
    }
    isTelling = false;
  };
  totals.afterFlush.add(tell);
  const undos = [
    watchFailures((source, lost) => {
      const [now, last] = [clock.now(), streaks.get(source)];
      const length = last && now - last.lastAt < QUIET_MS ? last.length + 1 : 1;
      streaks.set(source, { length, lastAt: now });
      untold.set(source, lost + (untold.get(source) ?? 0));
      if (length <= TOLD_AT_ONCE) tell();
      if (untold.size === 0 || hasTimer) return;
      startTimer(() => {
        hasTimer = false;
        tell();
      }, SUM_EVERY_MS);
      hasTimer = true;
    }),
    () => totals.afterFlush.delete(tell),
    atExit(tell, 'report'),
    () => untold.clear(),
  ];
  return () => {
    for (const undo of undos) undo();
  };
}
