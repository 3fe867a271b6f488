import { clock, type Timer } from '@log/core/extend';

const CHECK_MS = 500;

/** Keeps a program that has run to its end alive for as long as its queue keeps moving, and no longer. */
export class KeepAlive {
  readonly #progress: () => number;
  readonly #patienceMs: () => number;
  #timer: Timer | undefined;

  /** `progress` gives a number that changes whenever the queue moves, and `patienceMs` how long it may stand still. */
  constructor(progress: () => number, patienceMs: () => number) {
    this.#progress = progress;
    this.#patienceMs = patienceMs;
  }

  start(): void {
    if (this.#timer) return;
    let [seen, movedAt] = [this.#progress(), clock.now()];
    this.#timer = clock.setInterval(() => {
      if (this.#progress() !== seen) [seen, movedAt] = [this.#progress(), clock.now()];
      else if (clock.now() - movedAt >= this.#patienceMs()) this.stop();
    }, CHECK_MS);
  }

  stop(): void {
    clock.clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
