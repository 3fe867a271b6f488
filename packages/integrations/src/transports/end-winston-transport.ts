// winston has no one way for a transport to say that it has finished, so this listens for each way that is in use.
import type { Writable } from 'node:stream';
import { clock } from '@log/core/extend';
import { waitUntil } from './wait-until.ts';

/** How long to wait for a transport that gives no sign, if it may still be at work and if not. */
const QUIET_MS = { busy: 2000, idle: 100 };

/** What is used of winston-transport's class. */
export interface Transport extends Writable {
  level?: string;
  silent?: boolean;
  name?: string;
  close?(): unknown;
  flush?(): unknown;
  /** That of winston's `Stream`. */
  _stream?: { writableLength?: number };
  /** winston-daily-rotate-file's. */
  logStream?: NodeJS.EventEmitter;
  /** Those of winston's `Http`, which answers once for each request, and has no `close` to send its last batch. */
  batchOptions?: unknown[];
  batchCallback?: unknown;
  auth?: unknown;
  path?: string;
  _doBatchRequest?(callback: unknown, auth: unknown, path: string | undefined): void;
}

const active = (): string[] => process.getActiveResourcesInfo?.() ?? [];
const isActive = (kind: RegExp): boolean => active().some((name) => kind.test(name));

/** Whether lines wait in a stream, as those of `Console` do while the reader of a pipe is behind. */
export function hasUnwrittenOutput(transport: Transport): boolean {
  return [process.stdout, process.stderr, transport._stream].some((stream) => stream?.writableLength);
}

/** Whether the transport has anything to end. One that has not, such as `Console`, can be used after a close. */
export const needsEnding = (transport: Transport): boolean => !!(transport.close || transport._final);

/**
 * Ends and closes a transport, as winston's logger does, and waits for its work. `unanswered` is the number of
 * records for which it has emitted neither `logged` nor `warn`. Resolves to false if it has not finished.
 */
export async function endTransport(transport: Transport, unanswered: () => number): Promise<boolean> {
  let isDone = false;
  let failure: { error: unknown } | undefined;
  const onDone = (): void => {
    isDone = true;
  };
  if (transport.batchOptions?.length)
    transport._doBatchRequest?.(transport.batchCallback, transport.auth, transport.path);
  // winston-loki waits for its requests here, and not in `close`.
  const flushing = transport.flush?.length === 0 ? transport.flush() : undefined;
  let isFlushed = !(flushing instanceof Promise);
  Promise.resolve(flushing)
    .catch((error) => (failure = { error }))
    .finally(() => (isFlushed = true));
  await waitUntil(() => isFlushed);
  if (needsEnding(transport)) {
    transport.once('error', onDone).end(onDone);
    await waitUntil(() => isDone);
  }
  let isPromised = false;
  /** Whether `close` has started a timer or the like, as winston-syslog does while it holds records. */
  let hasWorkLeft = false;
  if (transport.close) {
    isDone = false;
    for (const event of ['finish', 'close', 'closed']) transport.once(event, onDone);
    const before = active().length;
    const result = transport.close();
    hasWorkLeft = active().length > before;
    isPromised = result instanceof Promise;
    if (result instanceof Promise)
      result.then(onDone, (error) => {
        failure = { error };
        onDone();
      });
  }
  let last = { count: unanswered(), at: clock.now() };
  const isInTime = await waitUntil(() => {
    if (unanswered() !== last.count) last = { count: unanswered(), at: clock.now() };
    // A file that was rotated away may still be written after the transport has finished.
    if (isActive(/^FSReq/) || hasUnwrittenOutput(transport)) return false;
    if (isDone || isPromised) return isDone;
    if (!transport.close && last.count <= 0) return true;
    if (transport.batchOptions) return false;
    const isBusy = hasWorkLeft || isActive(/^(TCPSocket|Connect|GetAddrInfo)/);
    return clock.now() - last.at > QUIET_MS[isBusy ? 'busy' : 'idle'];
  });
  if (failure) throw failure.error;
  return isFlushed && isInTime && (isDone || !hasWorkLeft || unanswered() <= 0);
}
