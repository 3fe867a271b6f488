import { once } from 'node:events';
import type { AddressInfo, Socket } from 'node:net';
import { clock, notice, sharedSlot } from '@log/core/extend';
import { messageOf, refusal } from '../base/error.ts';
import { valueIn } from '../base/mapping.ts';
import { checkCallOptions } from '../configure/call-options.ts';
import { applySource } from '../configure/configure.ts';
import { decodeConfig, parseConfig } from '../read/read-config.ts';
import type { ResolveOptions } from '../resolve/names.ts';
import { FrameReader } from './frame.ts';
import { beyondLevels, requireLevelsOnly } from './levels-only.ts';
import { answerQuery, isQuery, unknownLoggersIn } from './query.ts';
import { type Answer, LOOPBACK } from './send.ts';

/** The port that `listen` uses unless told otherwise. */
export const DEFAULT_LOGGING_CONFIG_PORT = 9030;

/** Returns the bytes to apply, which may differ from those received, or null to refuse the message. */
export type Verify = (message: Buffer) => Verified | Promise<Verified>;
type Verified = Uint8Array | string | null | undefined;

/** The options of `listen`. With neither `verify` nor `trustLocal`, only levels can be changed. */
export interface ListenOptions extends ResolveOptions {
  /** 9030 by default; 0 picks a free one. */
  port?: number | undefined;
  verify?: Verify | null | undefined;
  /** Obeys any user of this machine, as Python does. */
  trustLocal?: boolean | undefined;
  /** The parts of a message's `overrides` to apply, in order. LOG_PROFILE by default. */
  profile?: string | readonly string[] | undefined;
}

/** A running listener. */
export interface ConfigListener {
  readonly port: number;
  /** Stops this listener alone. */
  close(): Promise<void>;
}

const MAX_CONNECTIONS = 64;
const CONNECTION_MS = 10_000;
const NOTICES_A_MINUTE = 20;

/** Each listener, with the port that it asked for. */
const running = (): Map<Promise<ConfigListener>, number> => sharedSlot('config.listeners', () => new Map());

/**
 * Takes configurations on a loopback port, until `stopListening`. A later call for the same port replaces an earlier
 * one.
 *
 * @example
 * await listen({ port: 9030, verify: hmacVerify(secret) });
 */
export async function listen(options: ListenOptions | number = {}): Promise<ConfigListener> {
  const given = typeof options === 'number' ? { port: options } : options;
  checkCallOptions('listen', given, ['port', 'verify', 'trustLocal']);
  if (given.verify != null && typeof given.verify !== 'function')
    throw refusal('listen: verify must be a function');
  const port = given.port ?? DEFAULT_LOGGING_CONFIG_PORT;
  const earlier = [...running()].flatMap(([listener, asked]) =>
    port !== 0 && asked === port ? listener : [],
  );
  const starting: Promise<ConfigListener> = closeAll(earlier).then(() =>
    start(port, given, () => running().delete(starting)),
  );
  running().set(starting, port);
  try {
    return await starting;
  } catch (error) {
    running().delete(starting);
    throw error;
  }
}

/**
 * Stops every listener.
 * @example
 * await stopListening();
 */
export async function stopListening(): Promise<void> {
  await closeAll([...running().keys()]);
}

function closeAll(listeners: Promise<ConfigListener>[]): Promise<unknown> {
  return Promise.allSettled(listeners.map(async (listener) => (await listener).close()));
}

async function start(port: number, options: ListenOptions, onClose: () => void): Promise<ConfigListener> {
  const sockets = new Set<Socket>();
  const report = rationedNotices();
  // Half open, so that a client that has finished writing still gets its answer.
  const { createServer } = process.getBuiltinModule('node:net');
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    // The oldest makes room, or idle connections could lock the operator out.
    for (const oldest of sockets) {
      if (sockets.size < MAX_CONNECTIONS) break;
      sockets.delete(oldest);
      oldest.destroy();
    }
    sockets.add(socket.once('close', () => sockets.delete(socket)));
    serve(socket, options, report, () => server.listening);
  });
  await once(server.listen({ port, host: LOOPBACK, exclusive: true }), 'listening');
  server.on('error', (error) => report(error.message));
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      onClose();
      for (const socket of sockets) socket.destroy();
      return new Promise((done) => server.close(() => done()));
    },
  };
}

/** One connection carries one message, and gets one line in answer. */
function serve(
  socket: Socket,
  options: ListenOptions,
  report: (text: string) => void,
  isOpen: () => boolean,
): void {
  let reader: FrameReader | undefined = new FrameReader();
  const answer = (reply: Answer): unknown => socket.end(`${JSON.stringify(reply)}\n`);
  const refuse = (error: unknown): void => {
    reader = undefined;
    report(`a message was refused, and nothing has changed: ${messageOf(error)}`);
    answer({ ok: false, error: messageOf(error) });
  };
  const cutShort = (): void => {
    if (reader?.started) refuse(refusal('it ended before the length that its first four bytes give'));
    else if (reader) socket.end();
  };
  const deadline = clock.setTimeout(() => socket.destroy(), CONNECTION_MS);
  socket.on('data', async (chunk: Buffer) => {
    try {
      const message = reader?.push(chunk);
      if (!message) return;
      reader = undefined;
      const bytes = options.verify ? verified(await options.verify(message)) : message;
      if (isOpen()) answer({ ok: true, ...takeMessage(bytes, options) });
    } catch (error) {
      refuse(error);
    }
  });
  socket.on('end', cutShort);
  socket.on('close', () => {
    clock.clearTimeout(deadline);
    cutShort();
  });
  // Python's client hangs up without reading, so failing to answer is usual.
  socket.on('error', () => {});
}

function verified(result: unknown): Uint8Array {
  if (typeof result === 'string') return Buffer.from(result);
  if (ArrayBuffer.isView(result)) return result as Uint8Array;
  throw refusal(result ? '`verify` must return the bytes to apply, or null' : '`verify` rejected it');
}

function takeMessage(bytes: Uint8Array, options: ListenOptions): { warnings: string[]; text?: string } {
  const isTrusted = Boolean(options.verify) || options.trustLocal === true;
  const decoded = decodeConfig(bytes);
  // Python's INI resolves names as it is read, and YAML can be slow, so a stranger's is not even read.
  if (!isTrusted && (decoded.format === 'ini' || decoded.format === 'yaml'))
    throw beyondLevels(decoded.source);
  const source = parseConfig(decoded, options);
  if (isQuery(source.data)) {
    if (isTrusted) return answerQuery(source.data);
    throw refusal(
      'tree and explain show outputs and run filters; to allow them, give listen() a `verify` such as hmacVerify(secret), or `trustLocal: true`',
    );
  }
  // It would read this machine's files on a sender's word.
  if (valueIn(source.data, 'extends') !== undefined)
    throw source.error(['extends'], 'a message may not use extends; log-config send merges the files first');
  if (!isTrusted) requireLevelsOnly(source);
  // Before applying, which makes the loggers.
  const unknown = unknownLoggersIn(source.data);
  // A change of level has no overrides to choose from.
  const profile = valueIn(source.data, 'overrides') ? options.profile : undefined;
  applySource(source, { ...options, profile });
  return { warnings: [...unknown, ...source.warnings] };
}

/** Anyone on the machine can cause a report, so they must not be able to flood stderr. */
function rationedNotices(): (text: string) => void {
  let count = 0;
  const summarise = (): void => {
    if (count > NOTICES_A_MINUTE) notice(`listen: ${count - NOTICES_A_MINUTE} more messages were refused`);
    count = 0;
  };
  return (text) => {
    if (count++ === 0) clock.setTimeout(summarise, 60_000).unref();
    if (count <= NOTICES_A_MINUTE) notice(`listen: ${text}`);
  };
}
