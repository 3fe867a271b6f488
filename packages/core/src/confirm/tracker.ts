import { createScopeStorage } from '#platform';
import type { Handler } from '../handler/handler.ts';
import { lastErrorOf, nameOf } from '../health/shown.ts';
import type { ScopeStorage } from '../platform/scope-storage.ts';
import { confirming, type Tracker } from '../record/confirmation.ts';
import type { LogRecord } from '../record/record.ts';
import { type Counted, type Counts, totals } from '../report/counts.ts';
import type { Collector } from './collector.ts';
import { holdsNothing, Receipt } from './receipt.ts';

/** Gives a receipt to each record that is logged inside `confirmLogged`, and follows it through its copies. */
export class ReceiptTracker implements Tracker {
  /** The calls around the running code. */
  readonly #storage: ScopeStorage<Collector[]> = createScopeStorage();
  readonly #receipts = new WeakMap<LogRecord, Receipt>();
  /** For each handler, the receipts that wait for its flush. */
  readonly #flushing = new Map<object, Set<Receipt>>();
  /** Set while a logger handles such a record. What a handler logs meanwhile is not the caller's. */
  #running: Receipt | undefined;
  #users = 0;

  /** Has logging calls look for records to follow. Returns an undo. */
  start(): () => void {
    this.#users++;
    confirming.tracker = this;
    totals.watchers.add(this.#onFailure);
    return () => {
      if (--this.#users > 0) return;
      confirming.tracker = undefined;
      totals.watchers.delete(this.#onFailure);
    };
  }

  /** The calls whose function is running. */
  get collectors(): Collector[] {
    return this.#storage.getStore()?.filter(({ isOpen }) => isOpen) ?? [];
  }

  collect<R>(collector: Collector, fn: () => R): R {
    const outer = this.#running;
    // A handler may confirm a record of its own.
    this.#running = undefined;
    try {
      return this.#storage.run([...this.collectors, collector], fn);
    } finally {
      this.#running = outer;
    }
  }

  confirmationOf(record: LogRecord): Receipt | undefined {
    const receipt = this.#receipts.get(record);
    return receipt?.isOver ? undefined : receipt;
  }

  follow(logger: object, record: LogRecord, handle: (record: LogRecord) => void): boolean {
    const collectors = this.#running || this.confirmationOf(record) ? [] : this.collectors;
    if (collectors.length === 0) return false;
    const receipt = new Receipt(collectors);
    for (const collector of collectors) collector.add(receipt);
    this.#receipts.set(record, receipt);
    this.#running = receipt;
    try {
      // What a handler starts here, such as a timer or a connection, must not count as the caller's.
      this.#storage.run([], () => handle.call(logger, record));
    } finally {
      this.#running = undefined;
      receipt.offered();
    }
    return true;
  }

  copied(original: LogRecord, copy: LogRecord): void {
    const receipt = this.#receipts.get(original);
    if (receipt) this.#receipts.set(copy, receipt);
  }

  emitted(handler: object, record: LogRecord, result: unknown): void {
    const receipt = this.confirmationOf(record);
    if (!receipt) return;
    const waiting = this.#flushing.get(handler) ?? new Set();
    // Before the flush starts, which may fail at once.
    this.#flushing.set(handler, waiting.add(receipt));
    const leave = (): void => {
      if (waiting.delete(receipt) && waiting.size === 0) this.#flushing.delete(handler);
    };
    const flushed = receipt.took(handler as Handler, result);
    if (flushed) flushed.then(leave);
    else leave();
  }

  /** A loss that may be one of these records counts as one. A false alarm costs a retry, and a false promise a line. */
  readonly #onFailure = (counts: Counts, lost: number, owner?: Counted, record?: unknown): void => {
    if (lost === 0) return;
    const handler = owner as Handler | undefined;
    const isExact = record !== undefined && handler !== undefined && holdsNothing(handler);
    const others = (handler && !isExact && this.#flushing.get(handler)) || [];
    const own = record === undefined ? this.#running : this.#receipts.get(record as LogRecord);
    // Such as a line that the function wrote through pino's stand-in, straight to a destination.
    const callers = handler ? [] : this.collectors;
    const receipts = [...(own ? [own] : []), ...others, ...callers];
    if (receipts.length === 0) return;
    const reason = `${nameOf(counts, handler)}: ${lastErrorOf(counts)}`;
    for (const receipt of receipts) receipt.fail(reason);
  };
}
