import type { Socket as UdpSocket } from 'node:dgram';
import type { Socket } from 'node:net';
import { type Transport, transportOf } from '../transport/link.ts';
import { openLink, type SocketDestination } from './socket-link.ts';
import linkScript from './socket-link.ts?inlined';

/** The transport of a handler that leaves its socket to the delivery thread. */
export function socketTransport(address: string, destination: SocketDestination): Transport {
  return transportOf(address, destination, openLink, linkScript());
}

/** The transport of a handler whose `createSocket` keeps a socket under `key`. It sends from this thread. */
export function ownSocketTransport<Key extends string>(
  address: string,
  destination: SocketDestination,
  handler: Record<Key, Socket | UdpSocket | null> & { createSocket(): void },
  key: Key,
): Transport {
  // Node has no object for a unix datagram socket.
  if (destination.kind === 'unix-datagram') return socketTransport(address, destination);
  const take = <Sock>(): Sock => {
    if (!handler[key] || (handler[key] as Socket).destroyed) handler.createSocket();
    const socket = handler[key] as Socket;
    return socket.once('close', () => {
      if (handler[key] === socket) Reflect.set(handler, key, null);
    }) as Sock;
  };
  return { address, open: (context) => openLink(destination, context, take) };
}

/** Closes a handler's own socket, of either kind, whatever its state. */
export function closeSocket(socket: Socket | UdpSocket | null): void {
  try {
    if (socket && 'end' in socket) socket.end();
    else socket?.close();
  } catch {
    // A UDP socket throws if it is already closed.
  }
}
