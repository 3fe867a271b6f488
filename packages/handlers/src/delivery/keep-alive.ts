import { STALLED_AFTER_MS } from './protocol.ts';

/** Keeps a program that has run to its end alive for as long as its queue keeps moving, and no longer. */
export class KeepAlive {
  readonly #progress: () => number;
  #timer: NodeJS.Timeout | undefined;

  /** `progress` gives a number that changes whenever something has been sent. */
  constructor(progress: () => number) {
    this.#progress = progress;
  }

  start(): void {
    if (this.#timer) return;
    const before = this.#progress();
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#progress() !== before) this.start();
    }, STALLED_AFTER_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
