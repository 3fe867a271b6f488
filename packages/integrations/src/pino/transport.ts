import { reportFailure } from '@log/core/extend';
import { callerFiles } from '../pino-transport/caller-files.ts';
import type { ThreadStream, TransportOptions } from '../pino-transport/options.ts';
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
  stream.on('error', (error) => {
    if (stream.listenerCount('error') === 1) report(error, 0);
  });
  // Until then the process stays, so that a transport that cannot start gets to say why.
  stream.once('ready', () => stream.unref());

  const write = stream.write.bind(stream);
  stream.write = (line) => {
    // thread-stream would tell of this on a later turn of the event loop, and at exit there is none.
    if (!stream.writable) {
      report('its thread has ended', 1);
      return false;
    }
    noteWrite?.();
    return write(line);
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
