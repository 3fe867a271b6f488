import type { Handler, LogRecord } from '@log/core';
import { attempt, confirmationOf, holdRecords, isExiting, reportHandlerError } from '@log/core/extend';
import { MAX_WAITING_BYTES } from '../pino-transport/options.ts';
import { waitUntil } from './wait-until.ts';

/** An error whose repeats are counted as one cause, and which is reported without a stack. */
export const codedError = (code: string, message: string): Error =>
  Object.assign(new Error(message), { code });

/** The records that a transport has yet to take, within a bound in bytes. One batch of them is out at a time. */
export class Outbox<Item> {
  readonly #handler: Handler;
  readonly #maxBytes: number;
  #entries: { item: Item; bytes: number }[] = [];
  /** Where the waiting entries start. `shift` would copy a long array each time. */
  #next = 0;
  #bytes = 0;
  #batch = { count: 0, bytes: 0 };
  /** How many records have been taken or lost. */
  #finished = 0;
  #hasClosedAtLoopEnd = false;
  #undoHold: (() => void) | undefined;

  constructor(handler: Handler, maxBytes: number | null | undefined) {
    this.#handler = handler;
    this.#maxBytes = maxBytes ?? MAX_WAITING_BYTES;
  }

  /** The records that wait, and those of the batch. */
  get size(): number {
    return this.#entries.length - this.#next + this.#batch.count;
  }

  /** Whether there is a next batch to take. */
  get isReady(): boolean {
    return this.#batch.count === 0 && this.size > 0;
  }

  hasRoomFor(bytes: number): boolean {
    return this.#bytes + bytes <= this.#maxBytes;
  }

  /** Throws if there is no room. */
  add(record: LogRecord, item: Item, bytes: number): void {
    if (!this.hasRoomFor(bytes))
      throw codedError(
        'QUEUE_FULL',
        `over ${this.#maxBytes} bytes would wait for the transport (maxQueueBytes)`,
      );
    this.#entries.push({ item, bytes });
    this.#bytes += bytes;
    // Until `close`, since the transport may hold what it has taken.
    this.#undoHold ??= this.#hold();
    // A transport answers when it has taken a record, which is before a file or a server has it.
    confirmationOf(record)?.waitFor(
      this.#handler,
      Promise.reject('a transport does not say when a record is safe'),
    );
  }

  /** Adds the oldest records to the batch, until they reach `maxBytes`, and returns them. */
  take(maxBytes: number): Item[] {
    const items: Item[] = [];
    for (let bytes = 0; bytes < maxBytes && this.#next < this.#entries.length; ) {
      const entry = this.#entries[this.#next++] as { item: Item; bytes: number };
      items.push(entry.item);
      bytes += entry.bytes;
      this.#batch.count++;
      this.#batch.bytes += entry.bytes;
    }
    if (this.#next * 2 >= this.#entries.length) {
      this.#entries = this.#entries.slice(this.#next);
      this.#next = 0;
    }
    return items;
  }

  /** Ends the batch. With an error, its records are reported as lost. */
  finish(error?: unknown): void {
    const { count, bytes } = this.#batch;
    this.#batch = { count: 0, bytes: 0 };
    this.#bytes -= bytes;
    this.#finished += count;
    if (error) reportHandlerError(this.#handler, undefined, error, count);
  }

  /** Waits for the records that are here now, unless the process is exiting and cannot. */
  flush(): Promise<void> | undefined {
    if (isExiting() || this.size === 0) return undefined;
    const last = this.#finished + this.size;
    return waitUntil(() => this.#finished >= last).then(() => {});
  }

  /** Reports every record that is still here as lost. */
  abandon(): void {
    if (this.size === 0) return;
    this.take(Infinity);
    this.finish(codedError('UNDELIVERED', 'it was closed before the transport took every record'));
  }

  /** Says that the transport is closed, so that SIGTERM need not wait. */
  release(): void {
    this.#undoHold?.();
    this.#undoHold = undefined;
  }

  /** Has SIGTERM and the end of the event loop close the handler, while there is still time to wait. Returns an undo. */
  #hold(): () => void {
    const close = (): void => {
      // Once only, or a program that logs at `beforeExit` would never end.
      if (!this.#hasClosedAtLoopEnd) attempt(this.#handler, 'close');
      this.#hasClosedAtLoopEnd = true;
    };
    const release = holdRecords();
    process.once('beforeExit', close);
    return () => {
      release();
      process.off('beforeExit', close);
    };
  }
}
