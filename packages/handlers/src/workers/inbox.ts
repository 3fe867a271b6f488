import { clock, holdRecords, isExiting } from '@log/core/extend';
import { Fifo } from '../runtime/fifo.ts';

/** How long workers' records may keep the event loop from turning. */
const SLICE_MS = 20;

/** One worker's records that have arrived and are not yet handled. */
export class Mailbox extends Fifo<string> {
  /** Called as each record leaves. */
  readonly onTaken: (message: string) => void;
  /** Sends the worker the word on a record that it waits for. */
  readonly answer: (text: string) => void;
  /** Whether the worker has said that one of its handlers is failing. */
  isFailing = false;

  constructor(onTaken: (message: string) => void, answer: (text: string) => void) {
    super();
    this.onTaken = onTaken;
    this.answer = answer;
  }
}

/** Handles the workers' records in turn, one of each, so that a slow handler slows all alike and starves none. */
export class Inbox {
  readonly #handle: (message: string, mailbox: Mailbox) => void;
  /** The mailboxes that have records, the next to be served first. */
  readonly #line = new Set<Mailbox>();
  /** Set until the event loop has turned. */
  #sliceEndsAt: number | undefined;
  #isHandling = false;

  constructor(handle: (message: string, mailbox: Mailbox) => void) {
    this.#handle = handle;
  }

  /** Adds a record. `work` or `drain` must follow. */
  put(mailbox: Mailbox, message: string): void {
    mailbox.push(message);
    this.#line.add(mailbox);
  }

  /** Handles records while this turn of the event loop has time for it, and the rest in later turns. */
  work(): void {
    if (this.#line.size === 0) return;
    if (this.#sliceEndsAt === undefined) {
      this.#sliceEndsAt = clock.now() + SLICE_MS;
      // The worker may have gone, and its own hold with it.
      const release = holdRecords();
      clock.setImmediate(() => {
        this.#sliceEndsAt = undefined;
        this.work();
        release();
      });
    }
    this.#serve(this.#sliceEndsAt);
  }

  /** Handles every record, or all of one mailbox out of turn. */
  drain(mailbox?: Mailbox): void {
    this.#serve(Infinity, mailbox);
    this.work();
  }

  #serve(endsAt: number, only?: Mailbox): void {
    // A handler that flushes from its `emit` must not get later records first. One that exits never returns.
    if (this.#isHandling && !isExiting()) return;
    this.#isHandling = true;
    try {
      for (const next of this.#line) {
        const mailbox = only ?? next;
        if (mailbox.length === 0 || clock.now() >= endsAt) break;
        const message = mailbox.shift() as string;
        this.#line.delete(mailbox);
        if (mailbox.length > 0) this.#line.add(mailbox);
        mailbox.onTaken(message);
        this.#handle(message, mailbox);
      }
    } finally {
      this.#isHandling = false;
    }
  }
}
