// What each handler has written and lost. A logging call only adds to a few numbers, and `health` does the rest.
import { clock } from '#platform';
import { sharedSlot } from '../state.ts';
import { intern } from '../text/intern.ts';
import { toText } from '../value/inspect.ts';

/** What a handler that holds records back tells `health` and `flush`. */
export interface Backlog {
  /** How many records wait to be written. */
  queued: number;
  /** How many it has written, if that is not all that it took, less those that are queued or lost. */
  written?: number | undefined;
  /** Whether it works now, if it knows better than that a record has been written since its last failure. */
  ok?: boolean | undefined;
}

/** The part of a handler that counting uses. */
export interface Counted {
  readonly _healthCounts?: Counts;
  describeBacklog?(): Backlog | undefined;
  _withoutSecrets?(text: string): string;
}

/** Records that were made closer together than this many seconds share one mark. */
const MARK_EVERY = 0.02;
const MAX_MARKS = 256;

/** One handler's figures. They hold no reference to it, and so outlive it. */
export class Counts {
  /** The handler's name or, once it has failed, its description. */
  name: string | null = null;
  /** The records that reached `emit`. */
  taken = 0;
  /** Those for which `emit` threw. They never had a place in the queue. */
  refused = 0;
  /** Those whose `async emit` has yet to settle. */
  emitting = 0;
  lost = 0;
  /** As of the last `backlogOf`. */
  written = 0;
  /** What `written` was at the last failure. The handler works again once it is more. */
  failedAt = -Infinity;
  /** The last failure's text, not yet masked. */
  error: string | null = null;
  /** The `handleError` that counts, so that a failure is not counted twice. */
  countsErrors: unknown;
  /** From which record on, by number, it was this late. They tell a queue's age with no clock read for each record. */
  marks: [number: number, at: number][] = [[0, clock.now()]];
  markedCreated = 0;
}

/** Told of every failure as it happens. `counts` is `totals.other` if no handler is to blame. */
type FailureWatcher = (counts: Counts, lost: number, handler: Counted | undefined, record: unknown) => void;

export const totals = /* @__PURE__ */ sharedSlot('totals', () => ({
  lost: 0,
  /** The records that were lost outside any handler. */
  other: undefined as Counts | undefined,
  /** The records that have passed their logger, by level. */
  byLevel: new Float64Array(256),
  watchers: new Set<FailureWatcher>(),
  /** What runs before `flush` and `shutdown` give their figures. */
  afterFlush: new Set<() => void>(),
}));

/** Counts a record that has passed its logger. */
export function countRecord(levelno: number): void {
  (totals.byLevel[levelno > 255 ? 255 : levelno > 0 ? levelno | 0 : 0] as number)++;
}

/** Counts a record that is about to be emitted. `created` only says cheaply whether time has passed. */
export function countTaken(handler: Counted, counts: Counts, created: number): void {
  if (Math.abs(created - counts.markedCreated) > MARK_EVERY) {
    counts.markedCreated = created;
    addMark(handler, counts);
  }
  counts.taken++;
}

function addMark(handler: Counted, counts: Counts): void {
  if (counts.marks.length >= MAX_MARKS) {
    const needed = counts.marks.slice(oldestMark(counts, backlogOf(handler).queued));
    counts.marks = needed.filter((_, i) => needed.length < MAX_MARKS / 2 || i % 2 === 0);
  }
  const number = counts.taken - counts.refused;
  // While every record is refused, the last mark stands for none.
  if (counts.marks.length > 1 && counts.marks.at(-1)?.[0] === number) counts.marks.pop();
  counts.marks.push([number, clock.now()]);
}

/** The index of the mark that covers the oldest of the last `queued` records. */
export function oldestMark({ marks, taken, refused }: Counts, queued: number): number {
  return Math.max(marks.filter(([number]) => number <= taken - refused - queued).length - 1, 0);
}

/** Asks a handler what it holds, and brings its `written` up to date. Never throws. */
export function backlogOf(handler: Counted): Backlog {
  const counts = handler._healthCounts as Counts;
  let backlog: Backlog | undefined;
  try {
    backlog = handler.describeBacklog?.();
  } catch {
    // Its constructor threw half-way.
  }
  const queued = (backlog?.queued || 0) + counts.emitting;
  counts.written = backlog?.written ?? counts.taken - counts.lost - queued;
  return { queued, ok: backlog?.ok };
}

/** Counts a failure of a handler, or the records that anything else has lost. */
export function countFailure(owner: object, error: unknown, lost: number, record?: unknown): void {
  const handler = (owner as Counted)._healthCounts && (owner as Counted);
  if (!handler && lost === 0) return;
  if (!handler) totals.other ??= new Counts();
  const counts = (handler?._healthCounts ?? totals.other) as Counts;
  counts.lost += lost;
  totals.lost += lost;
  let text = toText(error);
  if (handler) {
    backlogOf(handler);
    counts.failedAt = counts.written;
    text = handler._withoutSecrets?.(text) ?? text;
  }
  counts.error = intern(text.slice(0, 4000));
  for (const watcher of totals.watchers) watcher(counts, lost, handler, record);
}
