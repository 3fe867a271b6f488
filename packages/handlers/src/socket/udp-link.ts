import type { Socket } from 'node:dgram';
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
export class UdpLink implements Link {
  readonly #destination: UdpDestination;
  readonly #warn: LinkContext['warn'];
  readonly #create: (() => Socket) | undefined;
  #socket: Socket | undefined;
  #onError: ((error: Error) => void) | undefined;
  #attempts = 0;

  constructor(destination: UdpDestination, { warn }: LinkContext, create?: () => Socket) {
    this.#destination = destination;
    this.#warn = warn;
    this.#create = create;
  }

  async deliver(packets: Packet[]): Promise<void> {
    try {
      const socket = this.#socket ?? (await this.#open());
      await new Promise<void>((resolve, reject) => {
        this.#onError = reject;
        // Two turns of the loop hold one poll, in which a refusal from this host arrives.
        const onSent = () => setImmediate(() => setImmediate(resolve));
        socket.send(bytesOf(packets), (error) => (error ? reject(error) : onSent()));
      });
    } catch (error) {
      this.destroy();
      throw codeOf(error) === 'EMSGSIZE' ? new DeliveryError(messageOf(error), { code: 'EMSGSIZE' }) : error;
    } finally {
      this.#onError = undefined;
    }
  }

  destroy(): void {
    this.#socket?.close();
    this.#socket = undefined;
  }

  async #open(): Promise<Socket> {
    const { host, port } = this.#destination;
    // Each attempt takes the name's next address: `localhost` has two, and a server may listen on either.
    const found = await process.getBuiltinModule('node:dns').promises.lookup(host, { all: true });
    const { address = host } =
      found.sort((a, b) => a.family - b.family)[this.#attempts++ % found.length] ?? {};
    const socket = this.#create?.() ?? createUdpSocket(address);
    this.#socket = socket;
    socket.unref().on('error', (error) => {
      if (this.#onError) return this.#onError(error);
      this.destroy();
      this.#warn(error);
    });
    await new Promise<void>((resolve, reject) => {
      this.#onError = reject;
      socket.once('connect', resolve).connect(port, this.#create ? host : address);
    });
    return socket;
  }
}
