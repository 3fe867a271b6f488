import type { Socket as UdpSocket } from 'node:dgram';
import type { Socket } from 'node:net';
import type { LogRecord, OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { showAddress } from '../delivery/address.ts';
import { NetworkHandler, type NetworkHandlerOptions } from '../delivery/network-handler.ts';
import type { Transport } from '../transport/link.ts';
import { MAX_RECORD_BYTES } from './limits.ts';
import { recordDict } from './record-dict.ts';
import { type Serializer, serialize } from './serialize.ts';
import type { SocketDestination } from './socket-link.ts';
import { closeSocket, ownSocketTransport, socketTransport } from './socket-transport.ts';
import { connectStream, type StreamDestination } from './stream-link.ts';

/** The options of a SocketHandler or a DatagramHandler. */
export interface SocketHandlerOptions extends NetworkHandlerOptions {
  /** A host's name or address. Without a port, the path of a unix socket. */
  host: string;
  port?: number | null | undefined;
  /** `pickle`, which Python reads, by default. */
  serializer?: Serializer | undefined;
}

/**
 * Sends records over TCP or a unix socket, in the format of Python's SocketHandler.
 *
 * @example
 * new SocketHandler({ host: 'logs.internal', port: 9020 });
 */
export class SocketHandler<Sock extends Socket | UdpSocket = Socket> extends NetworkHandler {
  static override name = 'SocketHandler';
  static override parameters: readonly string[] = ['host', 'port'];
  static override optionSpecs: OptionSpecs = {
    host: { type: 'string', required: true },
    port: { type: 'integer', min: 1, max: 65_535 },
    serializer: { type: 'string', oneOf: ['pickle', 'json'] },
  };

  readonly host: string;
  readonly port: number | null;
  /** `[host, port]`, or the path of a unix socket. */
  readonly address: string | [string, number];
  serializer: Serializer;
  /** The socket that `createSocket` made. It stays null while the delivery thread owns the connection. */
  sock: Sock | null = null;
  /** Whether an error also closes `sock`. */
  closeOnError = false;

  constructor(options: SocketHandlerOptions | string);
  constructor(...args: unknown[]) {
    const options = readOptions<SocketHandlerOptions>(SocketHandler, new.target, args);
    super(options);
    this.host = options.host;
    this.port = options.port ?? null;
    this.address = this.port === null ? this.host : [this.host, this.port];
    this.serializer = options.serializer ?? 'pickle';
  }

  override emit(record: LogRecord): void {
    this.send(this.makePickle(record));
  }

  /** The record as it goes on the wire: a 4-byte length, then its dict. */
  makePickle(record: LogRecord): Buffer {
    return serialize(recordDict(record), this.serializer, this.maxPacketBytes);
  }

  /** Queues bytes to be sent. */
  send(packet: Uint8Array): void {
    this.enqueue(packet);
  }

  /** Makes the connection. A subclass that overrides this sends from the main thread. */
  makeSocket(): Sock {
    return connectStream(this.#destination) as Sock;
  }

  /** Sets `sock` from `makeSocket`. */
  createSocket(): void {
    this.sock = this.makeSocket();
    // Whoever writes to the socket hears of its errors; without a listener they would end the process.
    (this.sock as Socket).on('error', () => {}).unref();
  }

  override handleError(record: LogRecord | undefined, error?: unknown, lost?: number): void {
    if (this.closeOnError && this.sock) this.#closeSocket();
    super.handleError(record, error, lost);
  }

  override close(): Promise<void> | undefined {
    const closing = super.close();
    if (!closing) this.#closeSocket();
    return closing?.then(() => this.#closeSocket());
  }

  override describeOutput(): string {
    return this.port === null ? this.host : showAddress(this.host, this.port);
  }

  /** A longer record is cut. The margin leaves it room in an empty queue, whatever its level. */
  protected get maxPacketBytes(): number {
    return (MAX_RECORD_BYTES / 8) * 7;
  }

  protected override spoolKind(): string {
    return `socket-${this.serializer}`;
  }

  /** @internal */
  protected override _transport(): Transport {
    return this._transportTo(this.#destination, SocketHandler.prototype.makeSocket);
  }

  /** @internal The delivery thread can only make the socket that the method `standard` would. */
  protected _transportTo(destination: SocketDestination, standard: unknown): Transport {
    const isOwn =
      this.sock !== null ||
      this.makeSocket !== standard ||
      this.createSocket !== SocketHandler.prototype.createSocket;
    const address = this.describeOutput();
    return isOwn
      ? ownSocketTransport(address, destination, this, 'sock')
      : socketTransport(address, destination);
  }

  get #destination(): StreamDestination {
    return {
      kind: 'stream',
      address: this.port === null ? { path: this.host } : { host: this.host, port: this.port },
    };
  }

  #closeSocket(): void {
    const { sock } = this;
    this.sock = null;
    closeSocket(sock);
  }
}
