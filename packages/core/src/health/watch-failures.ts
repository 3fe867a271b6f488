import type { Handler } from '../handler/handler.ts';
import { type Counted, type Counts, totals } from '../report/counts.ts';
import { lastErrorOf, nameOf } from './shown.ts';

/** What has failed. Its texts are made when they are read, since an outage can bring millions of failures. */
export interface FailureSource {
  /** As `health` names it. */
  readonly name: string;
  /** The latest failure, masked. */
  readonly error: string;
  /** False for records that were lost outside any handler. */
  readonly isHandler: boolean;
}

/**
 * Calls `watcher` at every failure, with the same `source` for the same handler. It must not log or throw.
 * Returns an undo.
 * @example
 * let total = 0;
 * const undo = watchFailures((_source, lost) => (total += lost));
 */
export function watchFailures(watcher: (source: FailureSource, lost: number) => unknown): () => void {
  const sources = new WeakMap<object, FailureSource>();
  const watch = (counts: Counts, lost: number, handler: Counted | undefined): void => {
    const source = sources.get(handler ?? counts) ?? sourceOf(counts, handler as Handler | undefined);
    sources.set(handler ?? counts, source);
    watcher(source, lost);
  };
  totals.watchers.add(watch);
  return () => void totals.watchers.delete(watch);
}

function sourceOf(counts: Counts, handler: Handler | undefined): FailureSource {
  let known: { raw: string | null; name: string; error: string } | undefined;
  const texts = (): NonNullable<typeof known> => {
    if (known?.raw !== counts.error)
      known = { raw: counts.error, name: nameOf(counts, handler), error: lastErrorOf(counts) ?? '' };
    return known as NonNullable<typeof known>;
  };
  return {
    get name() {
      return texts().name;
    },
    get error() {
      return texts().error;
    },
    isHandler: handler !== undefined,
  };
}
