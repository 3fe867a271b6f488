import { clock, type Timer } from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { LONGEST_TIMER_MS } from '../runtime/timers.ts';
import { AdaptiveTimeout } from './adaptive-timeout.ts';
import { classifySendError } from './classify.ts';
import { DeliveryError, isDeliveryError } from './delivery-error.ts';
import type { Answer, Link, LinkContext, Packet } from './link.ts';

/** How a NetworkHandler's records are grouped for `deliver`. */
export interface BatchLimits {
  /** The most records in a batch. 500 by default. */
  records?: number | undefined;
  /** The most bytes in a batch of several records. 1,000,000 by default. */
  bytes?: number | undefined;
  /** How long a batch may wait to fill. 100 by default. */
  delayMs?: number | undefined;
  /** How long `deliver` may take before its signal aborts. 10,000 by default, and 0 for no limit. */
  timeoutMs?: number | undefined;
}

/** A subclass's `deliver`. */
export type Deliver = (batch: Buffer[], signal: AbortSignal) => Promise<Answer>;

/** Makes each call wait for the one before, which may belong to a link that has been closed since. */
export function oneAtATime(deliver: Deliver): Deliver {
  let last: Promise<unknown> = Promise.resolve();
  return (batch, signal) => {
    const call = last.then(() => {
      signal.throwIfAborted();
      return deliver(batch, signal);
    });
    last = call.catch(() => {});
    return call;
  };
}

/** Delivers through a subclass's own `deliver` method. */
export function customLink(send: Deliver, limits: BatchLimits, { warn }: LinkContext): Link {
  const batching = {
    records: Math.max(limitOr(500, limits.records), 1),
    bytes: limitOr(1_000_000, limits.bytes),
    delayMs: limitOr(100, limits.delayMs),
  };
  const timeout = new AdaptiveTimeout(limitOr(10_000, limits.timeoutMs) || LONGEST_TIMER_MS);
  let current: AbortController | undefined;

  async function deliver(packets: Packet[]): Promise<Answer> {
    const running = new AbortController();
    const { signal } = running;
    const startedAt = clock.now();
    let overdue: Timer | undefined;
    const cancel = timeout.start(packets.length, (ms) => {
      running.abort(new DeliveryError(`no answer in ${ms} ms`, { kind: 'unanswered', code: 'NO_ANSWER' }));
      const message = `deliver goes on after its signal aborted at ${ms} ms, and records wait until it settles`;
      overdue = clock.setTimeout(() => warn(new Error(message)), ms).unref();
    });
    current = running;
    try {
      const answer = await send(
        packets.map((packet) => Buffer.from(packet, 'latin1')),
        signal,
      );
      timeout.noteAnswer(startedAt);
      return answer;
    } catch (error) {
      if (isDeliveryError(error)) throw error;
      throw signal.aborted ? signal.reason : classifySendError(withCause(error));
    } finally {
      cancel();
      clock.clearTimeout(overdue);
      current = undefined;
    }
  }

  function destroy(): void {
    current?.abort(new Error('the handler has closed'));
  }

  return { batching, deliver, destroy };
}

/** One of a subclass's `batchLimits`. NaN, as from a variable that is unset, counts as left out. */
function limitOr(fallback: number, given: number | undefined): number {
  return given == null || Number.isNaN(given) ? fallback : Math.min(given, LONGEST_TIMER_MS);
}

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function withCause(error: unknown): unknown {
  const cause = (error as Error | null | undefined)?.cause;
  if (!cause) return error;
  const code = codeOf(error) ?? codeOf(cause);
  return Object.assign(new Error(`${messageOf(error)}: ${messageOf(cause)}`), { code });
}
