// Ends the stand-in's transports when the process ends, which is when their threads write what they still hold.
import { atExit, clock, holdRecords } from '@log/core/extend';
import type { ThreadStream } from '../pino-transport/options.ts';

/** How long after the last line a thread is taken to hold some, so that SIGTERM waits for it. */
const BUSY_MS = 1000;

const open = new Map<ThreadStream, (error: unknown) => void>();
let release: (() => void) | undefined;
let hasNewLines = false;

function endAll(): void {
  for (const [stream, onError] of open) {
    open.delete(stream);
    if (stream.destroyed) continue;
    try {
      stream.flushSync();
      stream.end();
      if (stream.writableErrored) onError(stream.writableErrored);
    } catch (error) {
      onError(error);
    }
  }
}

/** A transport takes no line once it has ended, and the program's own `exit` listeners may log. */
function listenLast(): void {
  process.off('exit', endAll).on('exit', endAll);
}

/** Core runs its hooks for a signal too, and then no `exit` event follows. */
function endUnlessExiting(): void {
  if (!(process as { _exiting?: boolean })._exiting) endAll();
}

function releaseWhenQuiet(): void {
  if (hasNewLines) {
    hasNewLines = false;
    clock.setTimeout(releaseWhenQuiet, BUSY_MS).unref();
  } else {
    release?.();
    release = undefined;
  }
}

function noteWrite(): void {
  hasNewLines = true;
  if (release) return;
  release = holdRecords();
  listenLast();
  releaseWhenQuiet();
}

/** Returns a function to call for each line. */
export function endAtExit(stream: ThreadStream, onError: (error: unknown) => void): () => void {
  open.set(stream, onError);
  atExit(endUnlessExiting);
  process.off('beforeExit', listenLast).on('beforeExit', listenLast);
  listenLast();
  stream.once('ready', listenLast);
  stream.once('close', () => open.delete(stream));
  return noteWrite;
}
