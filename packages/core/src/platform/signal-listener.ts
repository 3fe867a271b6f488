import { awaitedSignals } from './awaited-signals.ts';
import { clock } from './node-clock.ts';

/** What is done at a signal. */
export interface SignalReactions {
  /** The program listens too, and decides how it ends. */
  onShared(): void;
  /** The signal would have ended the process. This must do so in the end. */
  onFatal(): void;
}

// A listener stays for a while after its last hold, and longer each time, since every removal is a small risk.
const FIRST_LINGER_MS = 10;
const LONGEST_LINGER_MS = 1000;
/** A turn of the event loop that is this short leaves a signal next to no time to arrive unseen. */
const SHORT_TURN_MS = 1;

/** Runs `callback` once the event loop has looked for input and signals, and keeps the process alive until then. */
export const afterNextPoll = (callback: () => void): void => void clock.setImmediate(callback);

/** Node reads signals only while its event loop turns, and a signal does not keep the loop alive. */
const turnOnceMore = (): void => afterNextPoll(() => {});

function onLoopEnd(): void {
  // Another turn would run the program's own `beforeExit` listeners twice.
  if (process.listeners('beforeExit').every((listener) => listener === onLoopEnd)) turnOnceMore();
}

/** Listens for one signal while it is held, without changing how the program's own listeners end the process. */
export class SignalListener {
  readonly #signal: NodeJS.Signals;
  readonly #reactions: SignalReactions;
  #holds = 0;
  #isOn = false;
  #isLingering = false;
  #lingerMs = FIRST_LINGER_MS;
  #hasBeenHeard = false;
  /** Set while the program's own listeners run. */
  #isAside = false;

  constructor(signal: string, reactions: SignalReactions) {
    this.#signal = signal as NodeJS.Signals;
    this.#reactions = reactions;
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  hold(): void {
    this.listen();
    this.#holds++;
  }

  release(): void {
    if (--this.#holds === 0 && this.#isOn && !this.#isLingering) this.#linger();
  }

  listen(): void {
    if (this.#isOn || this.#isAside) return;
    // A second signal that the program does not listen for ends the process at once.
    if (this.#hasBeenHeard && process.listenerCount(this.#signal) === 0) return;
    process.prependListener(this.#signal, this.#onSignal);
    this.#isOn = true;
    awaitedSignals.count++;
    process.on('newListener', this.#onNewListener).once('beforeExit', onLoopEnd);
    turnOnceMore();
  }

  /** A signal that has come and has not yet been read is forgotten. */
  stop(): void {
    if (!this.#isOn) return;
    this.#isOn = false;
    awaitedSignals.count--;
    process.off(this.#signal, this.#onSignal);
    process.off('newListener', this.#onNewListener).off('beforeExit', onLoopEnd);
  }

  /** Signals are read between a timer and its immediate. One that came during a long turn would be forgotten. */
  #linger(): void {
    const stopIfSafe = (turnStartedAt: number): void => {
      this.#isLingering = false;
      if (this.#holds > 0) return;
      if (clock.now() - turnStartedAt > SHORT_TURN_MS) {
        this.#linger();
      } else {
        this.stop();
        this.#lingerMs = Math.min(2 * this.#lingerMs, LONGEST_LINGER_MS);
      }
    };
    clock
      .setTimeout(() => clock.setImmediate(stopIfSafe.bind(undefined, clock.now())), this.#lingerMs)
      .unref();
    this.#isLingering = true;
  }

  /** It runs first and steps aside, so that a listener that counts its rivals, as signal-exit's does, acts alone. */
  readonly #onSignal = (): void => {
    this.stop();
    const isFirst = !this.#hasBeenHeard;
    this.#hasBeenHeard = true;
    if (process.listenerCount(this.#signal) === 0) {
      this.#reactions.onFatal();
      return;
    }
    if (isFirst) this.#catchResending();
    // The flush must not block on a stalled pipe, and a hold that it takes must not bring the listener back yet.
    this.#isAside = true;
    awaitedSignals.count++;
    clock.nextTick(() => {
      this.#isAside = false;
      awaitedSignals.count--;
      if (this.#holds > 0) this.listen();
    });
    this.#reactions.onShared();
  };

  /** A listener often ends by sending the signal again with nobody listening, which would kill before a flush. */
  #catchResending(): void {
    const { kill } = process;
    process.kill = (pid, signal = 'SIGTERM') => {
      const isResent = pid === process.pid && signal === this.#signal;
      if (!isResent || this.#holds === 0 || process.listenerCount(signal) > (this.#isOn ? 1 : 0))
        return kill.call(process, pid, signal);
      process.kill = kill;
      this.stop();
      this.#reactions.onFatal();
      return true;
    };
  }

  readonly #onNewListener = (event: string | symbol, listener: unknown): void => {
    if (event !== this.#signal || listener === this.#onSignal) return;
    // The new one may be put in front. Adding before removing keeps a signal that is pending.
    Promise.resolve().then(
      () => this.#isOn && process.prependListener(this.#signal, this.#onSignal).off(event, this.#onSignal),
    );
  };
}

/** Ends the process by a signal that nobody listens for. */
export function dieOf(signal: string): void {
  // The program may have begun to listen during the flush, too late for this signal.
  process.removeAllListeners(signal);
  const number = process.getBuiltinModule('node:os').constants.signals[signal as NodeJS.Signals];
  try {
    process.kill(process.pid, number);
    // The first process of a container is not ended by a signal that it has no handler for.
    if (process.pid !== 1) return;
  } catch {
    // Windows delivers SIGHUP and SIGBREAK, but cannot send them: libuv answers ENOSYS.
  }
  process.exit(128 + number);
}
