// What core needs from a browser: the exports of `node.ts`, without files or a process.

import type { Clock } from './clock.ts';
import { dottedPath } from './dotted-path.ts';
import type { ScopeStorage } from './scope-storage.ts';

export { intlZoneName as zoneName } from './intl-zone-name.ts';

/** A constant, so that what needs an exit or an environment is left out of the build. */
export const hasProcess: boolean = false;
// Jest's jsdom has no such globals, and gives this build to an ES module.
export const { TextDecoder, TextEncoder } = globalThis.TextEncoder
  ? globalThis
  : process.getBuiltinModule('util');
export const threadId = 0;
export const processId = 0;

export const processName = 'MainProcess';

export function hostname(): string {
  return (globalThis as { location?: URL }).location?.hostname ?? '';
}

export function environment(): undefined {}

export function writeNotice(text: string): void {
  console.error(text);
}

export const clock = {
  now: () => performance.now(),
  setTimeout: (callback: () => void, ms: number): unknown => setTimeout(callback, ms),
  clearTimeout: (timer: unknown) => clearTimeout(timer as number),
} as Clock;

export function startTimer(callback: () => void, ms: number): void {
  setTimeout(callback, ms);
}

/** A hidden page may come back, so there is no moment that is known to be the last. */
export function onProcessExit(): boolean {
  return true;
}

/** There are no signals, so nothing calls these. */
export const SignalListener = undefined as never;
export const dieOf = undefined as never;

export function takeWarnings(): () => void {
  return () => {};
}

interface EdgeGlobals {
  AsyncLocalStorage?: new <T>() => ScopeStorage<T>;
  process?: { getBuiltinModule?(name: string): EdgeGlobals | undefined };
  document?: unknown;
}

/**
 * The runtime's AsyncLocalStorage: a global on Vercel's edge, and a builtin under workerd's `nodejs_compat`.
 * Without one, a scope ends when its function returns or first awaits, and a server calls `onLost` for the latter.
 */
export function createScopeStorage<T>(onLost?: () => void): ScopeStorage<T> {
  const realm = globalThis as EdgeGlobals;
  const Storage =
    realm.AsyncLocalStorage ?? realm.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  if (Storage) return new Storage<T>();
  let current: T | undefined;
  return {
    getStore: () => current,
    run(store, fn) {
      const outer = current;
      current = store;
      try {
        const result = fn();
        if (result instanceof Promise && !realm.document) onLost?.();
        return result;
      } finally {
        current = outer;
      }
    },
  };
}

export function pathOfUrl(place: string): string {
  return place;
}

export function moduleName(place: string): string {
  return dottedPath(new URL(place, 'file:').pathname) || 'index';
}
