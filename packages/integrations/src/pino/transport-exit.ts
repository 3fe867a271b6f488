// Ends the stand-in's transports when the process ends, which is when their threads write what they still hold.
import { atExit, holdRecords } from '@log/core/extend';
import type { ThreadStream } from '../pino-transport/options.ts';

const open = new Map<ThreadStream, (error: unknown) => void>();
let release: (() => void) | undefined;

function endAll(): void {
  for (const [stream, onError] of open) {
    forget(stream);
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

/** SIGTERM waits from the first line on, since a transport that sends batches may hold lines for any time. */
function noteWrite(): void {
  if (release) return;
  release = holdRecords();
  listenLast();
}

function forget(stream: ThreadStream): void {
  open.delete(stream);
  if (open.size > 0) return;
  release?.();
  release = undefined;
}

/** Returns a function to call for each line. */
export function endAtExit(stream: ThreadStream, onError: (error: unknown) => void): () => void {
  open.set(stream, onError);
  atExit(endUnlessExiting);
  process.off('beforeExit', listenLast).on('beforeExit', listenLast);
  listenLast();
  stream.once('ready', listenLast);
  stream.once('close', () => forget(stream));
  return noteWrite;
}
