import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { clock } from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { classifySendError, denyIfUntrusted } from '../transport/classify.ts';
import { bytesOf, type Link, type LinkContext, type Packet, pause } from '../transport/link.ts';

const CONNECT_TIMEOUT_MS = 10_000;
/** How long a hang-up is waited for, on top of twice the time that connecting took. */
const WATCH_MS = 25;
const LONGEST_WATCH_MS = 1000;
/** After this long without a write, the other end may have forgotten the connection. */
const QUIET_MS = 100;
/** After this long it may not even answer with a reset. Load balancers wait 30 s or more. */
const STALE_MS = 10_000;
const GOODBYE_MS = 200;

/** TCP, TLS or a unix stream socket. */
export interface StreamDestination {
  kind: 'stream';
  address: { host: string; port: number } | { path: string };
  tls?: ConnectionOptions;
  connectTimeoutMs?: number;
}

/** Starts to connect to a destination. */
export function connectStream({ address, tls }: StreamDestination): Socket {
  const net = process.getBuiltinModule('node:net');
  if (!tls) return net.connect(address);
  const servername = 'host' in address && !net.isIP(address.host) ? address.host : undefined;
  return process.getBuiltinModule('node:tls').connect({ servername, ...tls, ...address });
}

/**
 * TCP, TLS and unix stream sockets. Nothing confirms a packet, so it counts as sent when the kernel has taken
 * it. Where a hang-up is likely, after connecting and after a quiet time, the link first waits for one.
 */
export function streamLink(
  destination: StreamDestination,
  { warn }: LinkContext,
  connect = () => connectStream(destination),
): Required<Link> {
  const timeoutMs = destination.connectTimeoutMs ?? CONNECT_TIMEOUT_MS;
  let current: Socket | undefined;
  let watchMs = WATCH_MS;
  let sentAt = -Infinity;
  /** Whether a write is the first after connecting or a quiet time, so that an error costs no earlier record. */
  let isWatching = false;

  async function deliver(packets: Packet[]): Promise<void> {
    const quietMs = clock.now() - sentAt;
    const kept = quietMs < STALE_MS && current?.writable ? current : undefined;
    const socket = kept ?? (await open());
    isWatching = !kept || quietMs > QUIET_MS;
    try {
      await write(socket, bytesOf(packets));
      if (isWatching) await watch();
      // A server may well close a new connection once it has read its message.
      if (socket.errored || (kept && socket.destroyed)) throw socket.errored ?? lostConnection();
      sentAt = clock.now();
    } catch (error) {
      const isForgotten = kept && isWatching && current === kept;
      destroy();
      if (isForgotten) return await deliver(packets);
      throw classifySendError(error);
    } finally {
      isWatching = false;
    }
  }

  async function end(): Promise<void> {
    const socket = current;
    if (!socket?.writable) return;
    await Promise.race([new Promise((resolve) => socket.once('close', resolve).end()), pause(GOODBYE_MS)]);
  }

  function destroy(): void {
    current?.destroy();
    current = undefined;
  }

  /** The immediate lets a hang-up that has already arrived be read first. */
  async function watch(): Promise<void> {
    await pause(watchMs);
    await new Promise<void>((resolve) => clock.setImmediate(resolve));
  }

  async function open(): Promise<Socket> {
    destroy();
    try {
      const socket = connect();
      current = socket;
      // Reading is how a hang-up gets noticed before the next write.
      socket.unref().resume();
      socket.setNoDelay(true).setKeepAlive(true, STALE_MS);
      await established(socket);
      socket.on('end', () => socket.destroy());
      socket.on('error', (error) => {
        if (isWatching || current !== socket) return;
        const message = `${messageOf(error)}; records that the server had not yet read are lost`;
        warn(Object.assign(new Error(message), { code: codeOf(error) }));
      });
      return socket;
    } catch (error) {
      destroy();
      throw denyIfUntrusted(error);
    }
  }

  /**
   * A proxy with nothing behind it accepts and then hangs up. Under TLS 1.3 a server refuses the client's
   * certificate a round trip after the handshake has ended.
   */
  function established(socket: Socket): Promise<void> {
    const isTls = 'encrypted' in socket;
    const startedAt = clock.now();
    return new Promise((resolve, reject) => {
      const timeout = clock
        .setTimeout(() => reject(new Error(`no connection in ${timeoutMs} ms`)), timeoutMs)
        .unref();
      const onConnect = (): void => {
        clock.clearTimeout(timeout);
        watchMs = Math.min(WATCH_MS + 2 * (clock.now() - startedAt), LONGEST_WATCH_MS);
        void watch().then(resolve);
      };
      const hint = isTls ? ", as it does when it refuses the client's certificate" : '';
      const onHangUp = (): void => reject(new Error(`the server closed the connection at once${hint}`));
      socket.on('error', reject).once('end', onHangUp).once('close', onHangUp);
      if (socket.connecting) socket.once(isTls ? 'secureConnect' : 'connect', onConnect);
      else onConnect();
    });
  }

  return { batching: { records: 1024, bytes: 64 * 1024, delayMs: 0 }, deliver, end, destroy };
}

function write(socket: Socket, bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    socket.write(bytes, (error) => {
      // Node reports a write that a reset cut short as a success.
      if (error || socket.destroyed) reject(error ?? socket.errored ?? lostConnection());
      else resolve();
    });
  });
}

function lostConnection(): Error {
  return Object.assign(new Error('the connection was lost'), { code: 'ECONNRESET' });
}
