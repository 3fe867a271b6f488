import { Handler, type HandlerOptions, type LogRecord, type OptionSpecs } from '@log/core';
import { type Backlog, confirmationOf, holdRecords, readOptions, reportHandlerError } from '@log/core/extend';

/** The options of a BufferingHandler. */
export interface BufferingHandlerOptions extends HandlerOptions {
  /** How many records make the buffer full. */
  capacity: number;
}

/**
 * Keeps records in `buffer`, and calls `flush` when that is full. A subclass gives `flush` its work.
 * @example
 * class Digest extends BufferingHandler {
 *   override flush() {
 *     const lines = this.buffer.splice(0).map((record) => this.format(record));
 *     if (lines.length > 0) pager.send(lines.join('\n'));
 *   }
 * }
 * root.addHandler(new Digest({ capacity: 100 }));
 */
export class BufferingHandler extends Handler {
  static override name = 'BufferingHandler';
  static override parameters: readonly string[] = ['capacity'];
  static override optionSpecs: OptionSpecs = { capacity: { type: 'integer', min: 0, required: true } };

  capacity: number;
  /** Snapshots of the records, oldest first. */
  buffer: LogRecord[] = [];
  #release: (() => void) | undefined;

  constructor(options: BufferingHandlerOptions | number);
  constructor(...args: unknown[]) {
    const options = readOptions<BufferingHandlerOptions>(BufferingHandler, new.target, args);
    super(options);
    this.capacity = options.capacity;
  }

  /** Whether the record that was just added calls for a flush. */
  shouldFlush(_record: LogRecord): boolean {
    return this.buffer.length >= this.capacity;
  }

  override emit(record: LogRecord): void | Promise<void> {
    this.buffer.push(record.snapshot());
    // Without a subclass's `flush`, the buffer is thrown away.
    if (this.flush === BufferingHandler.prototype.flush)
      confirmationOf(record)?.waitFor(this, Promise.resolve(false));
    try {
      // A subclass's flush may be async, and then `handle` must see its promise.
      return this.shouldFlush(record) ? this.#flushFor(record) : undefined;
    } finally {
      this.#updateHold();
    }
  }

  /** Empties the buffer. */
  override flush(): void | Promise<void> {
    this.buffer = [];
    this.#updateHold();
  }

  override close(): void | Promise<void> {
    try {
      return this.flush();
    } finally {
      this.#updateHold();
      super.close();
    }
  }

  override describeBacklog(): Backlog | undefined {
    return { queued: this.buffer.length };
  }

  /** A flush that fails has lost the records that it took from the buffer, and none of those that it left. */
  #flushFor(record: LogRecord): void | Promise<void> {
    const held = this.buffer.length;
    const taken = (): number => Math.max(held - this.buffer.length, 0);
    try {
      const flushed = this.flush() as Promise<void> | undefined;
      const lost = taken();
      return flushed?.then?.(undefined, (error) => reportHandlerError(this, record, error, lost));
    } catch (error) {
      reportHandlerError(this, record, error, taken());
    }
  }

  #updateHold(): void {
    if (this.buffer.length > 0 && (this as { flushOnClose?: boolean }).flushOnClose !== false) {
      this.#release ??= holdRecords();
    } else {
      this.#release?.();
      this.#release = undefined;
    }
  }
}
