// On Express, Nest handles the error of a StreamableFile itself, and no exception filter gets it.
import { type EventEmitter, errorMonitor } from 'node:events';
import type { ServerResponse } from 'node:http';
import { reportError } from '../request-line/node-request.ts';
import { isLogged } from '../request-line/request-error.ts';

interface StreamableFile {
  getStream(): Partial<EventEmitter> & { errored?: unknown };
  logger?: { error(...args: unknown[]): void };
}

/** The part of Nest's adapter for Express that sends what a controller returns. */
export interface Replier {
  reply(res: ServerResponse, body: unknown, ...rest: unknown[]): unknown;
}

function watchFile({ req }: ServerResponse, file: StreamableFile): void {
  const report = (error: unknown): void => {
    if (req.socket?.destroyed || !reportError(req, error)) return;
    // Only Nest's default prints through this logger, so a function given to `setErrorLogger` runs as before.
    const { logger } = file;
    const printOthers = (...args: unknown[]): unknown => isLogged(req, args[0]) || logger?.error(...args);
    if (logger) file.logger = Object.create(logger, { error: { value: printOthers } });
  };
  const stream = file.getStream();
  if (stream?.errored) report(stream.errored);
  else stream?.once?.(errorMonitor, report);
}

/** Logs the error of each StreamableFile that the adapter sends, in place of Nest's own copy. */
export function watchFiles(adapter: Replier): void {
  const { reply } = adapter;
  adapter.reply = (res, body, ...rest) => {
    const file = body as StreamableFile | null | undefined;
    if (typeof file?.getStream === 'function' && 'errorHandler' in file) watchFile(res, file);
    return reply.call(adapter, res, body, ...rest);
  };
}
