import { clock } from '@log/core/extend';

const LONGEST_MS = 300_000;

/** A timeout that doubles after it has expired, so that a slow server is not sent the same batch for ever. */
export class AdaptiveTimeout {
  readonly #baseMs: number;
  #ms: number;
  /** The size of the last request, if it got no answer. */
  #unansweredSize: number | undefined;

  constructor(baseMs: number) {
    this.#baseMs = this.#ms = baseMs;
  }

  /** Starts a timer for a request of this size, which does not keep the process alive. Returns what cancels it. */
  start(size: number, onExpiry: (ms: number) => void): () => void {
    // A batch that has been halved is a search for one record that hangs the server, and would never end.
    if (size >= 0.75 * (this.#unansweredSize ?? Infinity))
      this.#ms = Math.max(Math.min(2 * this.#ms, LONGEST_MS), this.#baseMs);
    this.#unansweredSize = undefined;
    const ms = this.#ms;
    const timer = clock
      .setTimeout(() => {
        this.#unansweredSize = size;
        onExpiry(ms);
      }, ms)
      .unref();
    return () => clock.clearTimeout(timer);
  }

  /** Goes back to the configured timeout if the exchange that began at `startedAt` would have met it. */
  noteAnswer(startedAt: number): void {
    if (clock.now() - startedAt < this.#baseMs) this.#ms = this.#baseMs;
  }
}
