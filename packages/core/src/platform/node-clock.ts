import { sharedSlot } from '../state.ts';
import type { Clock } from './clock.ts';

/** A set-up file may have faked it before our import. The fakes of Jest, Vitest and Sinon keep the original. */
function original<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const found = owner[name];
  return (found as { clock?: Record<string, Owner[Name]> }).clock?.[`_${name}`] ?? found;
}

function realClock(): Clock {
  // Under Jest the globals are the sandbox's own, and jsdom's have no `unref`.
  const timers = process.getBuiltinModule('node:timers');
  // Fake timers replace `performance.now` and `hrtime`, but not this.
  const uptime = process.uptime.bind(process);
  return {
    now: () => uptime() * 1000,
    setTimeout: original(timers, 'setTimeout'),
    clearTimeout: original(timers, 'clearTimeout'),
    setInterval: original(timers, 'setInterval'),
    clearInterval: original(timers, 'clearInterval'),
    setImmediate: original(timers, 'setImmediate'),
    clearImmediate: original(timers, 'clearImmediate'),
    nextTick: original(process, 'nextTick'),
    wallTime: original(globalThis, 'Date').now,
  } as Clock;
}

/**
 * The timers and clocks for waits and deadlines. A test's fake timers do not reach them, so a flush ends there too.
 * @example
 * const timer = clock.setTimeout(() => handler.flush(), 100).unref();
 */
export const clock: Clock = /* @__PURE__ */ sharedSlot('clock', realClock);
