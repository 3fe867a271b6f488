import { clock } from '#platform';
import type { Handler } from '../handler/handler.ts';
import { registry } from '../handler/registry.ts';
import { withTargets } from '../handler/targets.ts';
import { getLogger } from '../logger/get-logger.ts';
import { existingLoggers } from '../logger/tree.ts';
import { backlogOf, type Counts, oldestMark, totals } from '../report/counts.ts';
import { lastErrorOf, nameOf } from './shown.ts';

/** How one handler is doing. */
export interface HandlerHealth {
  /** Its name, or else its class and where it writes. No two are the same. */
  name: string;
  /** False from a failure until the next record is written. */
  ok: boolean;
  written: number;
  lost: number;
  /** The records that wait in a buffer, a queue or a spool. */
  queued: number;
  /** How long the oldest of those has waited, or 0. */
  oldestQueuedMs: number;
  /** The last failure, masked. It stays after a recovery. */
  lastError: string | null;
}

/** What `health` returns. */
export interface Health {
  /** Whether every handler works now. */
  ok: boolean;
  handlers: HandlerHealth[];
}

/** The figures of a handler that is in use. */
export function healthOf(handler: Handler): HandlerHealth {
  const counts = handler._healthCounts;
  const { queued, ok } = backlogOf(handler);
  const since = counts.marks[oldestMark(counts, queued)]?.[1] as number;
  return {
    name: nameOf(counts, handler),
    ok: ok ?? counts.written > counts.failedAt,
    written: Math.max(counts.written, 0),
    lost: counts.lost,
    queued,
    oldestQueuedMs: queued > 0 ? Math.round(clock.now() - since) : 0,
    lastError: lastErrorOf(counts, handler),
  };
}

/** The figures of a handler that has gone. It holds nothing, and can no longer fail. */
function pastHealthOf(counts: Counts, handler?: Handler): HandlerHealth {
  if (handler) backlogOf(handler);
  const [name, lastError] = [nameOf(counts, handler), lastErrorOf(counts, handler)];
  const written = Math.max(counts.written, 0);
  return { name, ok: true, written, lost: counts.lost, queued: 0, oldestQueuedMs: 0, lastError };
}

/** A NullHandler has nothing to tell, and neither has a half-made handler. */
function isListed(handler: Handler): boolean {
  try {
    return !handler.describeRouting()?.discards;
  } catch {
    return false;
  }
}

/**
 * What each handler has written and lost, and whether it works now. It is plain data with no secret in it.
 * @example
 * const failing = health().handlers.filter((handler) => !handler.ok);
 */
export function health(): Health {
  // A closed handler opens again at its next record, so it is in use for as long as a logger has it.
  const attached = new Set(withTargets([getLogger(), ...existingLoggers()].flatMap((each) => each.handlers)));
  const byName = new Map<string, HandlerHealth>();
  const twins = new Map<string, number>();
  const past = [...registry.gone.values()].map((counts) => pastHealthOf(counts));
  for (const [reference, counts] of registry.all) {
    const handler = reference.deref();
    if (handler && (!handler._isClosed || attached.has(handler))) {
      if (!isListed(handler)) continue;
      const entry = healthOf(handler);
      const count = (twins.get(entry.name) ?? 0) + 1;
      twins.set(entry.name, count);
      if (count > 1) entry.name += ` #${count}`;
      byName.set(entry.name, entry);
    } else if (counts.name !== null) {
      past.push(pastHealthOf(counts, handler));
    }
  }
  if (totals.other) past.push(pastHealthOf(totals.other));
  // Counts go on under a name, as across a reload. Without an heir, only losses are worth a line.
  const lossy = new Set(past.flatMap(({ name, lost }) => (lost > 0 ? name : [])));
  for (const entry of past.reverse()) {
    const heir = byName.get(entry.name);
    if (heir) {
      heir.written += entry.written;
      heir.lost += entry.lost;
      heir.lastError ??= entry.lastError;
    } else if (lossy.has(entry.name)) {
      byName.set(entry.name, entry);
    }
  }
  const handlers = [...byName.values()];
  return { ok: handlers.every(({ ok }) => ok), handlers };
}

/**
 * How many records have passed their logger's level and filters, by level. Levels above 255 count as 255.
 * @example
 * const errors = recordsByLevel().get(40) ?? 0;
 */
export function recordsByLevel(): Map<number, number> {
  return new Map([...totals.byLevel.entries()].filter(([, count]) => count > 0));
}
