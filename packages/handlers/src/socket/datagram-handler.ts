import type { Socket } from 'node:dgram';
import { findPackage } from '../runtime/find-package.ts';
import type { Transport } from '../transport/link.ts';
import { MAX_DATAGRAM_BYTES } from './cut.ts';
import { SocketHandler } from './socket-handler.ts';
import type { SocketDestination } from './socket-link.ts';
import { createUdpSocket } from './udp-link.ts';

/**
 * Sends each record as one UDP or unix datagram, in the format of Python's DatagramHandler.
 *
 * @example
 * new DatagramHandler({ host: 'logs.internal', port: 9021 });
 */
export class DatagramHandler extends SocketHandler<Socket> {
  static override name = 'DatagramHandler';

  /** Makes an unconnected UDP socket. A subclass that overrides this sends from the main thread. */
  override makeSocket(): Socket {
    return createUdpSocket(this.host);
  }

  protected override get maxPacketBytes(): number {
    return MAX_DATAGRAM_BYTES;
  }

  protected override spoolKind(): string {
    return `datagram-${this.serializer}`;
  }

  /** @internal */
  protected override _transport(): Transport {
    const { host, port } = this;
    const destination: SocketDestination =
      port === null
        ? { kind: 'unix-datagram', path: host, addon: findPackage('node-unix-socket') }
        : { kind: 'udp', host, port };
    return this._transportTo(destination, DatagramHandler.prototype.makeSocket);
  }
}
