import { clock } from '@log/core/extend';

const [OPEN, IN_USE, SHUT] = [0, 1, 2];
const PATIENCE_MS = 1000;

/** Lets the delivery thread do something during which it must not be stopped. */
export class Gate {
  readonly #state: Int32Array;

  /** `state` is one number that both threads share. */
  constructor(state: Int32Array) {
    this.#state = state;
  }

  /** Runs `action`, unless the gate is shut. */
  pass<T>(action: () => T): T | undefined {
    if (Atomics.compareExchange(this.#state, 0, OPEN, IN_USE) !== OPEN) return undefined;
    try {
      return action();
    } finally {
      Atomics.compareExchange(this.#state, 0, IN_USE, OPEN);
      Atomics.notify(this.#state, 0);
    }
  }

  /** Shuts the gate for good, once whoever is inside has left. */
  shut(): void {
    const deadline = clock.now() + PATIENCE_MS;
    while (Atomics.compareExchange(this.#state, 0, OPEN, SHUT) === IN_USE && clock.now() < deadline) {
      Atomics.wait(this.#state, 0, IN_USE, 10);
    }
  }
}
