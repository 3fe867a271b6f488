// What core needs from Node. `browser.ts` has the same exports, and `#platform` picks one.
// Modules that most programs never need are loaded at first use, since each adds half a millisecond to our import.
import type { Cluster } from 'node:cluster';
import { fileURLToPath } from 'node:url';
import { awaitedSignals } from './awaited-signals.ts';
import { clock } from './node-clock.ts';
import type { ScopeStorage } from './scope-storage.ts';
import { needsStream, withoutBlocking, writeThroughStream } from './standard-streams.ts';
import { LineWriter } from './write-all.ts';

export { moduleName } from './module-name.ts';
export { dieOf, SignalListener } from './signal-listener.ts';
export { zoneName } from './zone-name.ts';

const threads = /* @__PURE__ */ process.getBuiltinModule('node:worker_threads');

export { clock };
export const { isMainThread, threadId } = threads;
// Jest's jsdom has no such globals.
export const { TextDecoder, TextEncoder } = process.getBuiltinModule('node:util');
export const hasProcess: boolean = true;
export const processId: number = process.pid;

/** A thread sees neither the channel nor the number of its process, so it inherits the name under this key. */
const PROCESS_NAME_KEY = '@log/core.processName';

/** A forked child has a channel to its parent, and a cluster worker also has a number. */
function nameProcess(): string {
  const inherited = threads.getEnvironmentData(PROCESS_NAME_KEY);
  if (typeof inherited === 'string') return inherited;
  if (!process.send) return 'MainProcess';
  const { worker } = process.getBuiltinModule('node:cluster') as unknown as Cluster;
  const name = worker ? `Worker-${worker.id}` : `Process-${process.pid}`;
  threads.setEnvironmentData(PROCESS_NAME_KEY, name);
  return name;
}

export const processName: string = /* @__PURE__ */ nameProcess();

export function hostname(): string {
  return process.getBuiltinModule('node:os').hostname();
}

export function homeFolder(): string {
  return process.getBuiltinModule('node:os').homedir();
}

export function environment(name: string): string | undefined {
  return process.env[name];
}

// A notice is often about a stalled stream, so it must not wait long for one.
const NOTICE_WAIT_MS = 200;
let notices: LineWriter | undefined;

export function writeNotice(text: string): void {
  notices ??= new LineWriter(NOTICE_WAIT_MS);
  const line = `${text}\n`;
  if (needsStream(process.stderr) && writeThroughStream(process.stderr, line)) return;
  if (awaitedSignals.count > 0) withoutBlocking(2, () => notices?.write(2, line));
  else notices.write(2, line);
}

/** A timer that does not keep the process alive. */
export function startTimer(callback: () => void, ms: number): void {
  clock.setTimeout(callback, ms).unref();
}

/** Returns false if it is too late: a listener that is added during the exit is never called. */
export function onProcessExit(callback: (code: number) => void): boolean {
  process.on('exit', callback);
  return !(process as { _exiting?: boolean })._exiting;
}

/** Sends process warnings to `listener` in place of Node's own printer. Returns an undo. */
export function takeWarnings(listener: (warning: Error) => void): () => void {
  const printers = process.listeners('warning').filter(({ name }) => name === 'onWarning');
  for (const printer of printers) process.off('warning', printer);
  process.on('warning', listener);
  return () => {
    process.off('warning', listener);
    for (const printer of printers) process.prependListener('warning', printer);
  };
}

export function createScopeStorage<T>(_onLost?: () => void): ScopeStorage<T> {
  const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks');
  return new AsyncLocalStorage<T>();
}

export function pathOfUrl(place: string): string {
  try {
    return place.startsWith('file:') ? fileURLToPath(place) : place;
  } catch {
    return place;
  }
}
