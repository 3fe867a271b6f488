import { clock, sharedSlot } from '@log/core/extend';
import { PROGRESS } from './protocol.ts';

/** A line that has not moved for this long is in an outage. */
const STILL_MS = 1000;
const MAX_WAIT_MS = 5000;
const WINDOW_SECONDS = 60;
/** Room in a shared spool can come from another process, which wakes nobody here. */
const RECHECK_MS = 20;

/** How long the logging calls of a thread have waited, for all its handlers together. */
export class WaitBudget {
  /** By the second in which the wait ended. */
  readonly #spent = new Map<number, number>();

  /** How long calls may still wait at the time `now`. */
  leftMs(now: number): number {
    let leftMs = MAX_WAIT_MS;
    for (const [second, ms] of this.#spent) {
      if (second < Math.floor(now / 1000) - WINDOW_SECONDS) this.#spent.delete(second);
      else leftMs -= ms;
    }
    return leftMs;
  }

  /** Counts a wait that has ended at the time `now`. */
  spend(ms: number, now: number): void {
    const second = Math.floor(now / 1000);
    this.#spent.set(second, (this.#spent.get(second) ?? 0) + ms);
  }
}

/** Makes a logging call wait for room in a full line, for as long as the line moves. */
export class Backpressure {
  readonly #counters: Int32Array;
  readonly #maxBlockMs: number;
  /** The line's progress when a call last gave up. No call waits until it has changed. */
  #stalledAt: number | undefined;

  constructor(counters: Int32Array, maxBlockMs: number) {
    this.#counters = counters;
    this.#maxBlockMs = maxBlockMs;
  }

  /** Blocks until `tryAgain` succeeds, or a limit is met. Returns whether it did. `onWait` is called first. */
  waitFor(tryAgain: () => boolean, onWait: () => void): boolean {
    let progress = Atomics.load(this.#counters, PROGRESS);
    if (progress === this.#stalledAt) return false;
    const budget = sharedSlot('handlers.wait-budget', () => new WaitBudget());
    const startedAt = clock.now();
    const endsAt = startedAt + Math.min(this.#maxBlockMs, budget.leftMs(startedAt));
    if (endsAt > startedAt) onWait();
    let [now, movedAt, isDone] = [startedAt, startedAt, false];
    while (!isDone && now < Math.min(endsAt, movedAt + STILL_MS)) {
      Atomics.wait(this.#counters, PROGRESS, progress, Math.min(endsAt - now, RECHECK_MS));
      const before = progress;
      progress = Atomics.load(this.#counters, PROGRESS);
      isDone = tryAgain();
      now = clock.now();
      if (progress !== before) movedAt = now;
    }
    budget.spend(now - startedAt, now);
    if (!isDone) this.#stalledAt = progress;
    return isDone;
  }
}
