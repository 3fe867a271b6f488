import { clock, onProcessExit } from '#platform';
import { sharedSlot } from '../state.ts';

const EXIT_DEADLINE_MS = 10_000;

/** Work to do at exit, synchronously. `timeToDeadline()` says how long it may take. */
export type ExitHook = () => void;

// Handlers close, then what they queued is delivered, then the losses of both are told.
const PHASES = ['close', 'deliver', 'report'] as const;

const exit = /* @__PURE__ */ sharedSlot('exit', () => ({
  hooks: { close: new Set<ExitHook>(), deliver: new Set<ExitHook>(), report: new Set<ExitHook>() },
  isInstalled: false,
  hasBegun: false,
  isRunning: false,
  /** By `clock.now()`, once the hooks run. */
  endsAt: 0,
  /** By `clock.now()`, once a signal is ending the process. */
  diesAt: undefined as number | undefined,
}));

function run(hook: ExitHook): void {
  try {
    hook();
  } catch {
    // A hook reports its own failures; the others must run whatever it does.
  }
}

/** Does what an exit does, for a process that is about to be killed instead. */
export function runExitHooks(timeoutMs = EXIT_DEADLINE_MS): void {
  exit.hasBegun = exit.isRunning = true;
  exit.endsAt = clock.now() + Math.min(timeoutMs, EXIT_DEADLINE_MS, timeLeftAfterSignal());
  try {
    for (const phase of PHASES) for (const hook of exit.hooks[phase]) run(hook);
  } finally {
    exit.isRunning = false;
  }
}

/** Runs `hook` when the process exits, or at once if that moment has passed. Returns an undo. */
export function atExit(hook: ExitHook, phase: (typeof PHASES)[number] = 'deliver'): () => void {
  if (!exit.isInstalled) {
    const isInTime = onProcessExit(() => runExitHooks());
    exit.isInstalled = true;
    if (!isInTime) runExitHooks();
  }
  if (exit.hasBegun && !exit.isRunning && phase !== 'close') run(hook);
  else exit.hooks[phase].add(hook);
  return () => void exit.hooks[phase].delete(hook);
}

/** How many milliseconds are left, once the process is exiting. */
export function timeLeftAtExit(): number {
  return Math.max(0, exit.endsAt - clock.now());
}

/** Whether the process is exiting: no timer or callback will run again, so nothing may be held back. */
export function isExiting(): boolean {
  return exit.hasBegun;
}

/** Notes that a signal will end the process within `ms`. */
export function setSignalDeadline(ms: number): void {
  exit.diesAt = clock.now() + ms;
}

/** How many milliseconds are left before a signal ends the process. Infinity if none has come. */
export function timeLeftAfterSignal(): number {
  return Math.max(0, (exit.diesAt ?? Infinity) - clock.now());
}
