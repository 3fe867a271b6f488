import type { AddressInfo, Socket } from 'node:net';
import type { Logger } from '@log/core';
import { type Configurable, clock, readOptions, reportFailure } from '@log/core/extend';
import { boundedLoggers } from './bounded-loggers.ts';
import { RecordFrameReader } from './frames.ts';
import { DEFAULT_TCP_LOGGING_PORT } from './ports.ts';
import { readRecord } from './read-record.ts';

/** The options of `receiveRecords`. */
export interface ReceiveOptions {
  /** 9020 by default; 0 picks a free one. */
  port?: number | undefined;
  /** 127.0.0.1 by default. Whoever can connect can write to the logs. */
  host?: string | undefined;
}

/** A running receiver. */
export interface Receiver {
  /** The port that it listens on. */
  port: number;
  /** Stops listening, handles what has already arrived, and ends the connections. */
  close(): Promise<void>;
}

/** The most that unfinished frames may take, over all connections. */
const MAX_HELD_BYTES = 64 * 1024 * 1024;
const GOODBYE_MS = 500;

const SIGNATURE: Configurable = {
  name: 'receiveRecords',
  parameters: ['port'],
  optionSpecs: { port: { type: 'integer', min: 0, max: 65_535 }, host: { type: 'string' } },
};

/**
 * Listens for SocketHandlers, ours or Python's, and hands each record to the local logger of its name.
 *
 * @example
 * const receiver = await receiveRecords({ port: 9020 });
 */
export async function receiveRecords(options?: ReceiveOptions): Promise<Receiver> {
  const { port = DEFAULT_TCP_LOGGING_PORT, host } = readOptions<ReceiveOptions>(SIGNATURE, SIGNATURE, [
    options,
  ]);
  const loggerFor = boundedLoggers();
  const sockets = new Set<Socket>();
  const held: HeldFrames = { total: 0, bySocket: new Map() };
  const server = process.getBuiltinModule('node:net').createServer((socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    serve(socket, loggerFor, held);
  });
  const report = (error: unknown) =>
    reportFailure(SIGNATURE, 'receiveRecords could not accept a connection', error);
  await new Promise<void>((resolve, reject) => {
    server.once('error', reject).listen(port, host || '127.0.0.1', resolve);
  });
  server.on('error', report);

  let closing: Promise<void> | undefined;
  const close = () =>
    new Promise<void>((resolve) => {
      const timer = clock.setTimeout(() => {
        for (const socket of sockets) socket.destroy();
      }, GOODBYE_MS);
      server.close(() => resolve(clock.clearTimeout(timer)));
      for (const socket of sockets) socket.end();
    });
  return { port: (server.address() as AddressInfo).port, close: () => (closing ??= close()) };
}

/** The memory of unfinished frames. The connection that has been silent the longest comes first. */
interface HeldFrames {
  total: number;
  bySocket: Map<Socket, number>;
}

function setHeld(held: HeldFrames, socket: Socket, bytes: number): void {
  held.total += bytes - (held.bySocket.get(socket) ?? 0);
  held.bySocket.delete(socket);
  if (bytes > 0) held.bySocket.set(socket, bytes);
}

function disconnect(socket: Socket, held: HeldFrames, error: unknown): void {
  reportFailure(SIGNATURE, 'receiveRecords closed a connection', error);
  setHeld(held, socket, 0);
  socket.destroy();
}

function serve(socket: Socket, loggerFor: (name: string) => Logger, held: HeldFrames): void {
  const frames = new RecordFrameReader();
  const refuse = (error: unknown): void => disconnect(socket, held, error);
  // The frame's length was sound, so the next one can still be found.
  const onPayload = (payload: Buffer): void => {
    try {
      const record = readRecord(payload);
      loggerFor(record.name).handle(record);
    } catch (error) {
      reportFailure(SIGNATURE, 'receiveRecords skipped a record', error);
    }
  };
  socket.on('error', refuse);
  socket.on('close', () => setHeld(held, socket, 0));
  socket.on('end', () => frames.isInsideFrame && refuse(new Error('it ended inside a frame')));
  socket.on('data', (chunk: Buffer) => {
    try {
      frames.push(chunk, onPayload);
      setHeld(held, socket, frames.heldBytes);
    } catch (error) {
      refuse(error);
    }
    for (const stalled of held.bySocket.keys()) {
      if (held.total <= MAX_HELD_BYTES) break;
      disconnect(stalled, held, `unfinished frames took more than ${MAX_HELD_BYTES} bytes in all`);
    }
  });
}
