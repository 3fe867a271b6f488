import { TextEncoder } from '#platform';
import { emits, type Meter } from '../handler/emits.ts';
import type { Handler } from '../handler/handler.ts';
import type { LogRecord } from '../record/record.ts';
import { getLogger } from './get-logger.ts';
import { redactedByHandlers } from './taps.ts';
import { nearestAncestor, tree } from './tree.ts';

type WriteWatcher = (record: LogRecord, bytes: number) => void;

const sizeOf = (data: string | Uint8Array): number =>
  typeof data === 'string' ? new TextEncoder().encode(data).length : data.byteLength;

/** Measures what handlers write, for as long as anyone watches. */
class WatchedMeter implements Meter {
  readonly watchers = new Set<WriteWatcher>();
  /** What the running `emit` has said that it wrote. */
  #bytes: number | undefined;

  wrote(data: string | Uint8Array): void {
    this.#bytes = (this.#bytes ?? 0) + sizeOf(data);
  }

  emitted(handler: Handler, record: LogRecord): void {
    const known = this.#bytes;
    this.#bytes = undefined;
    try {
      // What passes records on is counted where they end.
      if (handler.forwardsTo().length > 0 || handler.describeRouting()?.redactors) return;
      const bytes = known ?? sizeOf(record.getMessage());
      const logger = tree.loggers.get(record.name) ?? nearestAncestor(record.name) ?? getLogger();
      const safe = redactedByHandlers(logger, record);
      for (const watcher of this.watchers) watcher(safe, bytes);
    } catch {
      // The record is written, so this is no failure of the handler.
    }
  }
}

/**
 * Calls `watcher` for each line that a handler writes, with its size and its masked record. Returns an undo.
 * @example
 * const undo = watchWrites((record, bytes) => console.log(record.name, bytes));
 */
export function watchWrites(watcher: WriteWatcher): () => void {
  emits.meter ??= new WatchedMeter();
  const { watchers } = emits.meter as WatchedMeter;
  watchers.add(watcher);
  return () => {
    if (watchers.delete(watcher) && watchers.size === 0) emits.meter = undefined;
  };
}

/**
 * Tells `watchWrites`, from inside `emit`, what the record became. Without it, the message's size is counted.
 * @example
 * noteWritten('a line\n');
 */
export function noteWritten(data: string | Uint8Array): void {
  emits.meter?.wrote(data);
}
