/** A longer timer would fire at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A monotonic time in milliseconds. A test's fake timers replace `performance.now` and `hrtime`, but not this. */
export function uptimeMs(): number {
  return process.uptime() * 1000;
}

/** Node's timers as they were at import, which a test's later fakes do not reach. */
export const { setImmediate, setInterval, setTimeout } = process.getBuiltinModule('node:timers');
