import { reportFailure } from '@log/core/extend';
import { callerFiles } from '../pino-transport/caller-files.ts';
import { catchesUp } from '../pino-transport/catch-up.ts';
import {
  DROPPED,
  MAX_WAITING_BYTES,
  type ThreadStream,
  type TransportOptions,
} from '../pino-transport/options.ts';
import { startTransport } from '../pino-transport/start-transport.ts';
import { endAtExit } from './transport-exit.ts';

/** `called` is the function that the program called. A target is looked for from its callers. */
export function openTransport(
  options: TransportOptions,
  called: (...args: never[]) => unknown,
): ThreadStream {
  // pino-http names itself in this option.
  const { caller = [] } = options as { caller?: string | string[] };
  const stream = startTransport(options, [caller, callerFiles(called)].flat());
  const report = (error: unknown, lost: number): void =>
    reportFailure(stream, 'pino.transport failed', error, lost);
  const noteWrite =
    options.worker?.autoEnd === false ? undefined : endAtExit(stream, (error) => report(error, 0));
  let lastError: unknown;
  const onError = (error: unknown): void => {
    if (error && error !== lastError && stream.listenerCount('error') === 1) report(error, 0);
    lastError = error;
  };
  // `close` may come before `error`, and the cause should be told before the lines that it costs.
  stream.on('error', onError).on('close', () => onError(stream.writableErrored));
  stream.on(DROPPED, report);
  // Until then the process stays, so that a transport that cannot start gets to say why.
  stream.once('ready', () => stream.unref());

  const write = stream.write.bind(stream);
  /** How much has been written since the thread's buffer last had room. */
  let waiting = 0;
  let isStalled = false;
  stream.on('drain', () => {
    waiting = 0;
    isStalled = false;
  });
  stream.write = (line) => {
    if (waiting > MAX_WAITING_BYTES && !isStalled) {
      // In a burst the event loop does not turn, so the call has to wait.
      isStalled = !catchesUp(stream);
      waiting = 0;
    }
    // thread-stream would tell of this on a later turn of the event loop, and at exit there is none.
    if (!stream.writable || isStalled) {
      report(stream.writable ? 'it is too far behind' : 'its thread has ended', 1);
      return false;
    }
    noteWrite?.();
    const hasRoom = write(line);
    waiting = hasRoom ? 0 : waiting + line.length;
    return hasRoom;
  };
  return stream;
}

/**
 * A destination that runs one or more of pino's transports in a thread.
 * @example
 * const log = pino(pino.transport({ target: 'pino/file', options: { destination: 'app.log' } }));
 */
export function transport<Options = Record<string, unknown>>(
  options: TransportOptions<Options>,
): ThreadStream {
  return openTransport(options as TransportOptions, transport);
}
