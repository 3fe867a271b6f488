import { clock } from '@log/core/extend';
import { isDeliveryError } from '../transport/delivery-error.ts';
import { type Backoff, STALLED_AFTER_MS } from './protocol.ts';

/** The first pause between attempts while a flush or a close is waiting. */
const HURRIED_PAUSE_MS = 100;

/** Whether a failed attempt got as far as the server's answer, or its silence. */
export function wasReached(error: unknown): boolean {
  return isDeliveryError(error) && error.kind !== 'interrupted';
}

/** The wait after a failed attempt. */
export class Pause {
  /** What the server has asked for, or 0. */
  readonly askedMs: number;
  readonly #startedAt = clock.now();
  readonly #usualMs: number;
  readonly #hurriedMs: number;

  /** `failures` is how many came before this one. Jitter keeps many clients from returning together. */
  constructor({ startMs, factor, maxMs }: Backoff, failures: number, error: unknown) {
    this.askedMs = isDeliveryError(error) ? error.retryAfterMs : 0;
    this.#usualMs = Math.min(startMs * factor ** failures, maxMs) * (0.8 + 0.2 * Math.random());
    this.#hurriedMs = HURRIED_PAUSE_MS * (wasReached(error) ? 2 ** failures : 1);
  }

  /**
   * How much of it is left. It is shorter while a flush or a close waits for `withinMs`. A server that has
   * answered must still be backed off from, but never for the whole wait, since it may be well again.
   */
  leftMs(withinMs: number | undefined): number {
    const longestMs = withinMs === undefined ? Infinity : Math.min(withinMs, STALLED_AFTER_MS) / 2;
    const hurriedMs = Math.min(
      this.#usualMs,
      Math.max(Math.min(this.#hurriedMs, longestMs), HURRIED_PAUSE_MS),
    );
    const isHurried = withinMs !== undefined || this.askedMs > 0;
    return this.#startedAt + Math.max(this.askedMs, isHurried ? hurriedMs : this.#usualMs) - clock.now();
  }
}
