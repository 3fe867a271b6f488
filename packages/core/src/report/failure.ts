import { hasProcess, startTimer } from '#platform';
import { flags } from '../flags.ts';
import { sharedSlot } from '../state.ts';
import { intern } from '../text/intern.ts';
import { toText } from '../value/inspect.ts';
import { isError } from '../value/kinds.ts';
import { read } from '../value/read.ts';
import { countFailure } from './counts.ts';
import { atExit } from './exit.ts';
import { tryNotice } from './notice.ts';
import { holdRecords } from './signals.ts';

const SUMMARY_INTERVAL_MS = 10_000;
const MAX_CAUSES = 8;

interface Tally {
  readonly title: string;
  times: number;
  lost: number;
  /** A count that has yet to be written stands for records, so SIGTERM waits for it too. */
  release?: (() => void) | undefined;
}

const failures = /* @__PURE__ */ sharedSlot('failures', () => ({
  byOwner: new WeakMap<object, Map<string, Tally>>(),
  unreported: new Set<Tally>(),
  hasTimer: false,
}));

const records = (count: number): string => `${count} record${count === 1 ? '' : 's'} lost`;

/** Writes the counts of the failures that have come again since their last report. What stderr refuses is kept. */
export function flushFailures(): void {
  for (const tally of failures.unreported) {
    const { title, times, lost } = tally;
    if (!tryNotice(`${title} (${times} more time${times === 1 ? '' : 's'}, ${records(lost)})`)) break;
    failures.unreported.delete(tally);
    tally.release?.();
    tally.release = undefined;
    tally.times = tally.lost = 0;
  }
}

function summarizeLater(): void {
  if (failures.hasTimer || failures.unreported.size === 0) return;
  startTimer(() => {
    failures.hasTimer = false;
    flushFailures();
    summarizeLater();
  }, SUMMARY_INTERVAL_MS);
  failures.hasTimer = true;
}

/** The first frames of an error's stack, without its message. */
export function framesOf(error: unknown): string {
  const stack = isError(error) ? toText(read(error, 'stack')) : '';
  const message = isError(error) ? toText(read(error, 'message')) : '';
  const at = stack.indexOf(message);
  const frames = at < 0 ? null : stack.slice(at + message.length).match(/(?<=\n) +at .*/g);
  return frames
    ? `\n${frames
        .slice(0, 3)
        .map((frame) => frame.trim())
        .join('\n')}`
    : '';
}

/**
 * Reports that `what` went wrong for `owner`, at the cost of `lost` records.
 * A cause is told once. Its repeats are counted, and summed up every ten seconds and at exit.
 */
export function reportFailure(owner: object, what: string, error: unknown, lost = 1): void {
  printFailure(owner, what, error, lost);
  // Second, because a caller whose stack is full tries again.
  countFailure(owner, `${what}: ${toText(error)}`, lost);
}

/** The part of a report that goes to stderr, for a failure that is already counted. */
export function printFailure(
  owner: object,
  what: string,
  error: unknown,
  lost: number,
  mask = (text: string): string => text,
): void {
  if (!flags.raiseExceptions) return;
  const code = isError(error) ? read(error, 'code') : undefined;
  const text = intern(toText(error).slice(0, 1000));
  const causes = failures.byOwner.get(owner) ?? new Map<string, Tally>();
  failures.byOwner.set(owner, causes);
  let cause = what + toText(code ?? text);
  // Messages that differ every time would otherwise be told every time.
  if (!causes.has(cause) && causes.size >= MAX_CAUSES) cause = '';
  const tally = causes.get(cause);
  if (!tally) {
    const told = mask(`${what}: ${text}`);
    const title = cause ? (told.split('\n')[0] as string) : mask(`${what}: other errors`);
    const frames = code ? '' : framesOf(error);
    // Set first, because writing the report may fail in the same way.
    const first = { title, times: 0, lost: 0 };
    causes.set(cause, first);
    if (!tryNotice(`${told}${lost ? ` (${records(lost)})` : ''}${frames}`)) count(first, lost);
  } else {
    count(tally, lost);
  }
}

function count(tally: Tally, lost: number): void {
  failures.unreported.add(tally);
  tally.times++;
  tally.lost += lost;
  summarizeLater();
  if (!hasProcess) return;
  if (lost > 0) tally.release ??= holdRecords();
  atExit(flushFailures, 'report');
}

/** The owner of the failures of logging calls. It counts the records lost while the stack had no room for a report. */
export const callFailures = /* @__PURE__ */ sharedSlot('call failures', () => ({ unreported: 0 }));

/** Reports those records, if there is room for that now. */
export function reportEarlierLosses(): void {
  try {
    reportFailure(callFailures, 'logging failed', 'the stack was full', callFailures.unreported);
    callFailures.unreported = 0;
  } catch {
    // The next call tries again.
  }
}

/** The last line of defence: whatever a logging call's own code or an override throws ends here. */
export function reportBrokenCall(error: unknown): void {
  try {
    reportFailure(callFailures, 'a logging call failed', error);
  } catch {
    callFailures.unreported++;
  }
}
