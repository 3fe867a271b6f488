// A tap reads records beside the handlers, as a live tail does. The levels that it turns on are its own: a record
// that exists only for a tap reaches no handler.
import { runFilters } from '../filter/filterer.ts';
import { probe, probing } from '../filter/probe.ts';
import { withTargets } from '../handler/targets.ts';
import { changeLevels } from '../levels.ts';
import type { LogRecord } from '../record/record.ts';
import { type RedactFilter, redactorOf } from '../redact/redact-filter.ts';
import { reportFailure } from '../report/failure.ts';
import { addLevelException, isInSubtree } from './level-cache.ts';
import type { Logger } from './logger.ts';
import { masked } from './offer.ts';
import { tree } from './tree.ts';

/** A reader of one subtree's records. */
export interface Tap {
  /** The subtree, or '' for every logger. */
  logger: string;
  level: number;
  /** Gets each record, masked. `isExtra` says that it was made only for taps. */
  take(record: LogRecord, isExtra: boolean): void;
}

/** The taps, while there are any. A program that has none runs and bundles none of this. */
export class Taps {
  readonly all = new Set<Tap>();

  /** Whether a call is on only because of a tap. `isOn` is the test that let it through. */
  isExtra(logger: Logger, level: number, isOn = (): boolean => logger.isEnabledFor(level)): boolean {
    return this.#wanting(logger, level).length > 0 && !probe(isOn);
  }

  /** Takes a record that was made only for taps. A rate limit must not count it against the others. */
  takeExtra(logger: Logger, record: LogRecord): void {
    const passed = !logger.disabled && probe(() => runFilters(logger, record));
    if (passed) this.take(logger, passed, undefined, true);
  }

  /** `known` is the masked record, if there is one already. */
  take(logger: Logger, record: LogRecord, known: LogRecord | undefined, isExtra = false): void {
    const taps = this.#wanting(logger, record.levelno);
    if (taps.length === 0) return;
    try {
      const safe = redactedByHandlers(logger, known ?? masked(record));
      for (const tap of taps) tap.take(safe, isExtra);
    } catch (error) {
      reportFailure(this, 'a tail failed', error, 0);
    }
  }

  #wanting(logger: Logger, level: number): Tap[] {
    return [...this.all].filter((tap) => level >= tap.level && isInSubtree(logger.name, tap.logger));
  }
}

/** A record as the RedactFilters of all the handlers that it can reach would leave it. */
export function redactedByHandlers(logger: Logger, record: LogRecord): LogRecord {
  const redactors = withTargets(logger.handlers).flatMap((handler) => [
    ...((handler.filters ?? []).filter(redactorOf) as RedactFilter[]),
    ...(handler.describeRouting?.()?.redactors ?? []),
  ]);
  const safe = redactors.reduce((each, filter) => filter.filter(each), record);
  return logger.propagate && logger.parent ? redactedByHandlers(logger.parent, safe) : safe;
}

/**
 * Gives a tap the records of a subtree from a level up, whatever the loggers' own levels. Returns an undo.
 * @example
 * const undo = addTap({ logger: 'shop', level: 10, take: (record) => console.log(record.getMessage()) });
 */
export function addTap(tap: Tap): () => void {
  tree.taps ??= new Taps();
  const { all } = tree.taps;
  all.add(tap);
  const { logger, level } = tap;
  const restore = addLevelException({ logger, level, applies: () => !probing.isRunning });
  return () =>
    changeLevels(() => {
      if (all.delete(tap) && all.size === 0) tree.taps = undefined;
      restore();
    });
}

/** What the taps ask for, to be passed to another thread. */
export function tapLevels(): Omit<Tap, 'take'>[] {
  return [...(tree.taps?.all ?? [])].map(({ logger, level }) => ({ logger, level }));
}

/** Takes a record that another thread has made only for this one's taps. */
export function handleForTaps(logger: Logger, record: LogRecord): void {
  tree.taps?.takeExtra(logger, record);
}
