import type { Socket as UdpSocket } from 'node:dgram';
import type { Socket } from 'node:net';

/** Closes a handler's own socket, of either kind, whatever its state. */
export function closeSocket(socket: Socket | UdpSocket | null): void {
  try {
    if (socket && 'end' in socket) socket.end();
    else socket?.close();
  } catch {
    // A UDP socket throws if it is already closed.
  }
}
