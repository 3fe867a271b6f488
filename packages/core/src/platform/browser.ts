// What core needs from a browser: the exports of `node.ts`, without files or a process.
import type { ScopeStorage } from '../context/context.ts';
import type { Output, StreamOutputOptions, TextStream } from '../output/output.ts';
import { StreamFlusher } from '../output/stream-flusher.ts';
import { dottedPath } from './dotted-path.ts';

export { intlZoneName as zoneName } from './intl-zone-name.ts';

/** A constant, so that what needs an exit or an environment is left out of the build. */
export const hasProcess: boolean = false;
export const threadId = 0;
export const processId = 0;

export function hostname(): string {
  return (globalThis as { location?: URL }).location?.hostname ?? '';
}

export function environment(): undefined {}

const CONSOLE: TextStream = { write: (text) => writeToConsole(text, 40) };

function writeToConsole(text: string, levelno: number): void {
  const method = levelno >= 40 ? 'error' : levelno >= 30 ? 'warn' : levelno >= 20 ? 'info' : 'debug';
  // With a single argument, the console reads no `%c` or `%s` in it.
  console[method](text.replace(/\n$/, ''));
}

export function standardError(): TextStream {
  return CONSOLE;
}

export function openStream(stream: TextStream, { onError }: StreamOutputOptions): Output {
  const flusher = new StreamFlusher(stream, onError);
  return {
    isTTY: false,
    // Only @log/handlers writes bytes, and that needs Node.
    write(text, levelno) {
      if (stream === CONSOLE) writeToConsole(`${text}`, levelno);
      else stream.write(`${text}`);
      flusher.afterWrite();
    },
    flush: () => flusher.flush(),
    close() {},
  };
}

export function openFile(filename: string | URL): never {
  throw new Error(`Cannot log to ${filename}: a browser has no files`);
}

export function writeNotice(text: string): void {
  console.error(text);
}

export function startTimer(callback: () => void, ms: number): void {
  setTimeout(callback, ms);
}

/** A hidden page may come back, so there is no moment that is known to be the last. */
export function onProcessExit(): boolean {
  return true;
}

export function takeWarnings(): () => void {
  return () => {};
}

/** Browsers cannot follow async work, so a scope ends when its function returns or first awaits. */
export function createScopeStorage<T>(): ScopeStorage<T> {
  let current: T | undefined;
  return {
    getStore: () => current,
    run(store, fn) {
      const outer = current;
      current = store;
      try {
        return fn();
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
  return dottedPath(new URL(place).pathname) || 'index';
}
