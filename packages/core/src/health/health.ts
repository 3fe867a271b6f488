import { clock } from '#platform';
import type { Handler } from '../handler/handler.ts';
import { registry } from '../handler/registry.ts';
import { withTargets } from '../handler/targets.ts';
import { getLogger } from '../logger/get-logger.ts';
import { existingLoggers } from '../logger/tree.ts';
import type { RedactFilter } from '../redact/redact-filter.ts';
import { type Backlog, backlogOf, type Counts, oldestMark, totals } from '../report/counts.ts';
import { allRedactors, lastErrorOf, nameOf } from './shown.ts';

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

/** A handler that has gone holds nothing, and can no longer fail. */
const AT_REST = { ok: true, queued: 0, oldestQueuedMs: 0 };

/** One handler's own figures. */
export function healthOf(handler: Handler, redactors?: RedactFilter[]): HandlerHealth {
  return figuresOf(handler._healthCounts, handler, redactors);
}

/** `handler` is missing once it has been collected. */
function figuresOf(counts: Counts, handler: Handler | undefined, redactors?: RedactFilter[]): HandlerHealth {
  const { queued, ok }: Backlog = handler ? backlogOf(handler) : { queued: 0 };
  const since = counts.marks[oldestMark(counts, queued)]?.[1] as number;
  return {
    name: nameOf(counts, handler, redactors),
    ok: ok ?? counts.written > counts.failedAt,
    written: Math.max(counts.written, 0),
    lost: counts.lost,
    queued,
    oldestQueuedMs: queued > 0 ? Math.round(clock.now() - since) : 0,
    lastError: lastErrorOf(counts, redactors),
  };
}

/** Adds the figures of a handler that had the name before. Its failure stands until the heir has written a record. */
function inherit(heir: HandlerHealth, past: HandlerHealth): void {
  heir.ok &&= past.ok || heir.written > 0;
  heir.written += past.written;
  heir.lost += past.lost;
  heir.queued += past.queued;
  heir.oldestQueuedMs = Math.max(heir.oldestQueuedMs, past.oldestQueuedMs);
  heir.lastError ??= past.lastError;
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
  const redactors = allRedactors();
  const inUse = new Map<string, HandlerHealth>();
  const twins = new Map<string, number>();
  const past = [...registry.gone.values()].map((counts) => figuresOf(counts, undefined, redactors));
  for (const [reference, counts] of registry.all) {
    const handler = reference.deref();
    if (handler && (!handler._isClosed || attached.has(handler))) {
      if (!isListed(handler)) continue;
      const entry = healthOf(handler, redactors);
      const count = (twins.get(entry.name) ?? 0) + 1;
      twins.set(entry.name, count);
      if (count > 1) entry.name += ` #${count}`;
      inUse.set(entry.name, entry);
    } else if (counts.name !== null) {
      const entry = figuresOf(counts, handler, redactors);
      // Only a named handler knows whether another has taken over its queue.
      past.push(handler?.name ? entry : { ...entry, ...AT_REST, ok: entry.ok });
    }
  }
  if (totals.other) past.push(figuresOf(totals.other, undefined, redactors));
  // Counts go on under a name, as across a reload. Without an heir, only losses are worth a line.
  const gone = new Map<string, HandlerHealth>();
  for (const entry of past.reverse()) {
    const heir = inUse.get(entry.name) ?? gone.get(entry.name);
    if (heir) inherit(heir, entry);
    else gone.set(entry.name, entry);
  }
  const lossy = [...gone.values()].filter(({ lost }) => lost > 0);
  const handlers = [...inUse.values(), ...lossy.map((entry) => ({ ...entry, ...AT_REST }))];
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
