import { clock } from '#platform';
import { isExiting, timeLeftAtExit } from '../report/exit.ts';
import { sharedSlot } from '../state.ts';

/** How long `shutdown`, and a handler's own `flush` or `close`, wait by default. */
export const DEFAULT_TIMEOUT_MS = 5000;

/** A timer for longer than this would fire at once. */
export const LONGEST_TIMER_MS = 0x7fff_ffff;

/** The deadline of each `shutdown` that is running, as a `clock.now()` value. */
export const shutdowns = /* @__PURE__ */ sharedSlot('shutdowns', () => new Set<{ endsAt: number }>());

/** How many milliseconds a `flush` or `close` that starts now may take: exit and `shutdown` set the time. */
export function timeToDeadline(): number {
  if (isExiting()) return timeLeftAtExit();
  if (shutdowns.size === 0) return DEFAULT_TIMEOUT_MS;
  return Math.max(0, ...Array.from(shutdowns, ({ endsAt }) => endsAt - clock.now()));
}
