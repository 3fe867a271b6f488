// A worker tells its parent what it has lost, so that the parent's `health` and `flush` speak for all.
import { type Handler, health } from '@log/core';
import { atExit, clock, countFailure, type Timer, watchFailures } from '@log/core/extend';
import type { Mailbox } from './inbox.ts';
import { LOSSES, type ParentLink } from './parent-link.ts';

const CHECK_EVERY_MS = 1000;

interface Losses {
  /** Since the last message. */
  lost: number;
  /** Missing if the message only says that the worker has recovered. */
  error?: string | undefined;
  isFailing: boolean;
}

/** Sends each failure of this worker to its parent, and says when all works again. */
export class LossTeller {
  readonly #link: ParentLink;
  #untold: Losses | undefined;
  #isFailing = false;
  #timer: Timer | undefined;

  constructor(link: ParentLink) {
    this.#link = link;
    watchFailures(({ name, error, isHandler }, lost) => {
      this.#isFailing ||= isHandler;
      this.#note(lost, `${name}: ${error}`);
      this.tell();
      this.#timer ??= clock.setInterval(() => this.#check(), CHECK_EVERY_MS).unref();
    });
    atExit(() => this.tell(true), 'report');
  }

  /** What a stalled parent does not take stays for the next time. */
  tell(isUrgent = false): void {
    if (!this.#untold) return;
    try {
      this.#link.send(LOSSES + JSON.stringify(this.#untold), isUrgent);
      this.#untold = undefined;
    } catch {
      // The stall itself is reported with the records that it costs.
    }
  }

  #note(lost: number, error = this.#untold?.error): void {
    this.#untold = { lost: lost + (this.#untold?.lost ?? 0), error, isFailing: this.#isFailing };
  }

  #check(): void {
    if (this.#isFailing && health().ok) {
      this.#isFailing = false;
      this.#note(0);
    }
    this.tell(true);
    if (this.#isFailing || this.#untold) return;
    clock.clearInterval(this.#timer);
    this.#timer = undefined;
  }
}

/** Adds a worker's message to the figures of the parent's `receiver`. The worker has reported it on its own stderr. */
export function countLosses(receiver: Handler, mailbox: Mailbox, message: string): void {
  const { lost, error, isFailing }: Losses = JSON.parse(message);
  mailbox.isFailing = isFailing;
  if (error !== undefined) countFailure(receiver, error, lost);
}
