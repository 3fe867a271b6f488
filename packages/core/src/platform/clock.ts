/** A running timer. */
export interface Timer {
  /** Lets the process end while the timer runs. */
  unref(): this;
  /** Starts the wait anew. */
  refresh(): this;
}

/** Timers and clocks that a test's fakes do not reach. A browser has only the first three, and its timers are numbers. */
export interface Clock {
  /** Monotonic milliseconds, from no particular start. */
  now(): number;
  setTimeout(callback: () => void, ms: number): Timer;
  clearTimeout(timer: Timer | undefined): void;
  setInterval(callback: () => void, ms: number): Timer;
  clearInterval(timer: Timer | undefined): void;
  setImmediate(callback: () => void): object;
  clearImmediate(immediate: object | undefined): void;
  nextTick(callback: () => void): void;
  /** Milliseconds since 1970, for comparing with the time of a file. */
  wallTime(): number;
}
