import { dieOf, hasProcess, onProcessExit, SignalListener, threadId } from '#platform';
import { awaitedSignals } from '../platform/awaited-signals.ts';
import { sharedSlot } from '../state.ts';
import { isExiting, runExitHooks, setSignalDeadline, timeLeftAfterSignal } from './exit.ts';

const SIGNAL_DEADLINE_MS = 5000;
/** The rest of the time is for the exit hooks, which take what the program has logged meanwhile. */
const SHUTDOWN_SHARE = 0.9;

/** Who listens for which signal, and what is flushed then. */
export const signals = /* @__PURE__ */ sharedSlot('signals', () => ({
  listeners: new Map<string, SignalListener>(),
  /** The holds that set a time limit, oldest first. */
  limits: new Set<{ signal: string; timeoutMs: number }>(),
  /** The handlers are a layer above this one, so the first that is made fills this in. */
  handlers: undefined as
    | { startFlushes(): void; shutdown(options: { timeoutMs: number }): Promise<unknown> }
    | undefined,
}));

async function flushAndDie(signal: string): Promise<void> {
  if (isExiting() || timeLeftAfterSignal() < Infinity) return dieOf(signal);
  const limit = [...signals.limits].reverse().find((each) => each.signal === signal);
  const timeoutMs = limit?.timeoutMs ?? SIGNAL_DEADLINE_MS;
  setSignalDeadline(timeoutMs);
  awaitedSignals.count++;
  for (const listener of signals.listeners.values()) listener.stop();
  // The program runs on meanwhile, and must not end as if no signal had come.
  onProcessExit((code) => code || dieOf(signal));
  try {
    await signals.handlers?.shutdown({ timeoutMs: Math.round(timeoutMs * SHUTDOWN_SHARE) });
  } finally {
    runExitHooks();
    dieOf(signal);
  }
}

function listenerFor(signal: string): SignalListener {
  const listener =
    signals.listeners.get(signal) ??
    new SignalListener(signal, {
      onShared: () => signals.handlers?.startFlushes(),
      onFatal: () => void flushAndDie(signal),
    });
  signals.listeners.set(signal, listener);
  return listener;
}

/** Runs `block`, which may never return, in such a way that a signal ends the process meanwhile. */
export function withoutListening(block: () => void): void {
  const listening = [...signals.listeners.values()].filter(({ isOn }) => isOn);
  for (const listener of listening) listener.stop();
  try {
    block();
  } finally {
    for (const listener of listening) listener.listen();
  }
}

/**
 * Says that records are held in memory which `shutdown()` would write. Until the result is called, SIGTERM, or
 * else `signal`, runs `shutdown` and the exit hooks for at most `timeoutMs` (5000) before it ends the process.
 * It does nothing in a worker thread or a browser, which get no signals.
 * @example
 * const release = holdRecords();
 * setTimeout(release, 100);
 */
export function holdRecords(options?: {
  signal?: string | undefined;
  timeoutMs?: number | undefined;
}): () => void {
  if (!hasProcess || threadId !== 0) return () => {};
  const { signal = 'SIGTERM', timeoutMs } = options ?? {};
  const limit = timeoutMs === undefined ? undefined : { signal, timeoutMs };
  let listener: SignalListener | undefined = listenerFor(signal);
  listener.hold();
  if (limit) signals.limits.add(limit);
  return () => {
    if (limit) signals.limits.delete(limit);
    listener?.release();
    listener = undefined;
  };
}
