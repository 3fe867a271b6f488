import type { Socket } from 'node:dgram';
import { clock } from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { bytesOf, type Link, type LinkContext, type Packet } from '../transport/link.ts';

/** One UDP datagram a packet. */
export interface UdpDestination {
  kind: 'udp';
  host: string;
  port: number;
}

/** An unconnected socket that can reach a host: IPv6 for such an address, and otherwise IPv4. */
export function createUdpSocket(host: string): Socket {
  return process.getBuiltinModule('node:dgram').createSocket(host.includes(':') ? 'udp6' : 'udp4');
}

/** UDP. The socket is connected, which is what lets a host's "port unreachable" be seen. */
export function udpLink({ host, port }: UdpDestination, { warn }: LinkContext, create?: () => Socket): Link {
  let current: Socket | undefined;
  let onError: ((error: Error) => void) | undefined;
  let attempts = 0;

  async function deliver(packets: Packet[]): Promise<void> {
    try {
      const socket = current ?? (await open());
      await new Promise<void>((resolve, reject) => {
        onError = reject;
        // Two turns of the loop hold one poll, in which a refusal from this host arrives.
        const onSent = () => clock.setImmediate(() => clock.setImmediate(resolve));
        socket.send(bytesOf(packets), (error) => (error ? reject(error) : onSent()));
      });
    } catch (error) {
      destroy();
      throw codeOf(error) === 'EMSGSIZE' ? new DeliveryError(messageOf(error), { code: 'EMSGSIZE' }) : error;
    } finally {
      onError = undefined;
    }
  }

  function destroy(): void {
    current?.close();
    current = undefined;
  }

  async function open(): Promise<Socket> {
    // Each attempt takes the name's next address: `localhost` has two, and a server may listen on either.
    const found = await process.getBuiltinModule('node:dns').promises.lookup(host, { all: true });
    const { address = host } = found.sort((a, b) => a.family - b.family)[attempts++ % found.length] ?? {};
    const socket = create?.() ?? createUdpSocket(address);
    current = socket;
    socket.unref().on('error', (error) => {
      if (onError) return onError(error);
      destroy();
      warn(error);
    });
    await new Promise<void>((resolve, reject) => {
      onError = reject;
      socket.once('connect', resolve).connect(port, create ? host : address);
    });
    return socket;
  }

  return { deliver, destroy };
}
