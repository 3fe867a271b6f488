import type { Socket as UdpSocket } from 'node:dgram';
import type { Socket } from 'node:net';
import { Formatter, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions, recordFields, toJson, toPlain } from '@log/core/extend';
import { showAddress } from '../delivery/address.ts';
import { NetworkHandler } from '../delivery/network-handler.ts';
import { findPackage } from '../runtime/find-package.ts';
import { cutToBytes, MAX_DATAGRAM_BYTES } from '../socket/cut.ts';
import { withFieldError } from '../socket/field-error.ts';
import { SYSLOG_UDP_PORT } from '../socket/ports.ts';
import type { SocketDestination } from '../socket/socket-link.ts';
import { closeSocket, ownSocketTransport, socketTransport } from '../socket/socket-transport.ts';
import { connectStream } from '../socket/stream-link.ts';
import { createUdpSocket } from '../socket/udp-link.ts';
import { type Transport, transportOf } from '../transport/link.ts';
import {
  codeIn,
  FACILITY_NAMES,
  numberOfLevel,
  PRIORITY_MAP,
  PRIORITY_NAMES,
  priorityOfLevel,
} from './codes.ts';
import { type Framing, frameWithin } from './framing.ts';
import { checkSyslogOptions, SYSLOG_OPTIONS, type SysLogHandlerOptions, socketTypeOf } from './options.ts';
import { formatRfc5424 } from './rfc5424.ts';
import { openLink as openUnixLink } from './unix-link.ts';
import unixLinkScript from './unix-link.ts?inlined';

/** RFC 5425's port for syslog over TLS. */
const TLS_PORT = 6514;
/** rsyslog's default limit. Past it, it splits the message and misreads the frames that follow. */
const MAX_STREAM_MESSAGE_BYTES = 8096;

/**
 * Sends records to a syslog daemon, over UDP, TCP, TLS or a unix socket.
 *
 * @example
 * new SysLogHandler({ address: '/dev/log', facility: 'local0', ident: 'shop: ' });
 */
export class SysLogHandler extends NetworkHandler {
  static override name = 'SysLogHandler';
  static override parameters: readonly string[] = ['address', 'facility', 'socktype', 'timeout'];
  static override optionSpecs: OptionSpecs = SYSLOG_OPTIONS;
  static checkOptions = checkSyslogOptions;

  static readonly LOG_EMERG = 0;
  static readonly LOG_ALERT = 1;
  static readonly LOG_CRIT = 2;
  static readonly LOG_ERR = 3;
  static readonly LOG_WARNING = 4;
  static readonly LOG_NOTICE = 5;
  static readonly LOG_INFO = 6;
  static readonly LOG_DEBUG = 7;

  static readonly LOG_KERN = 0;
  static readonly LOG_USER = 1;
  static readonly LOG_MAIL = 2;
  static readonly LOG_DAEMON = 3;
  static readonly LOG_AUTH = 4;
  static readonly LOG_SYSLOG = 5;
  static readonly LOG_LPR = 6;
  static readonly LOG_NEWS = 7;
  static readonly LOG_UUCP = 8;
  static readonly LOG_CRON = 9;
  static readonly LOG_AUTHPRIV = 10;
  static readonly LOG_FTP = 11;
  static readonly LOG_NTP = 12;
  static readonly LOG_SECURITY = 13;
  static readonly LOG_CONSOLE = 14;
  static readonly LOG_SOLCRON = 15;
  static readonly LOG_LOCAL0 = 16;
  static readonly LOG_LOCAL1 = 17;
  static readonly LOG_LOCAL2 = 18;
  static readonly LOG_LOCAL3 = 19;
  static readonly LOG_LOCAL4 = 20;
  static readonly LOG_LOCAL5 = 21;
  static readonly LOG_LOCAL6 = 22;
  static readonly LOG_LOCAL7 = 23;

  static priority_names = PRIORITY_NAMES;
  static facility_names = FACILITY_NAMES;
  static priority_map = PRIORITY_MAP;
  /** The `ident` of every handler of this class that is given none. */
  static ident = '';
  /** The `append_nul` of every handler of this class that is given none. */
  static append_nul = true;

  /** `[host, port]`, or the path of a unix socket. */
  readonly address: string | readonly [string, number];
  facility: string | number;
  /** Null for a unix socket that may be of either type. */
  readonly socktype: 'udp' | 'tcp' | null;
  /** Seconds that a stream may take to connect. Null stands for 10. */
  readonly timeout: number | null;
  readonly unixsocket: boolean;
  readonly protocol: 'rfc3164' | 'rfc5424';
  readonly framing: Framing;
  /** Goes before each message. In RFC 5424 it names the application, unless `appName` does. */
  ident: string;
  /** Whether a datagram ends with NUL, as old daemons want. RFC 5424 never has one. */
  append_nul: boolean;
  priority_names: Record<string, number>;
  facility_names: Record<string, number>;
  priority_map: Record<string, string>;
  /** The socket that `createSocket` made. It stays null while the delivery thread owns the connection. */
  socket: Socket | UdpSocket | null = null;
  readonly #options: SysLogHandlerOptions;
  #hostname: string | undefined;
  /** The level of the record whose severity is being asked for. */
  #levelno: number | undefined;
  #messageOnly: Formatter | undefined;

  constructor(options?: SysLogHandlerOptions | string | readonly [string, number]);
  constructor(...args: unknown[]) {
    const options = readOptions<SysLogHandlerOptions>(SysLogHandler, new.target, args);
    super(options);
    this.#options = options;
    this.address = options.address ?? ['localhost', options.tls ? TLS_PORT : SYSLOG_UDP_PORT];
    this.facility = options.facility ?? SysLogHandler.LOG_USER;
    this.socktype = socketTypeOf(options);
    this.timeout = options.timeout ?? null;
    this.unixsocket = typeof this.address === 'string';
    this.protocol = options.protocol ?? 'rfc3164';
    this.framing =
      options.framing ?? (this.protocol === 'rfc5424' || options.tls ? 'octet-counting' : 'newline');
    this.ident = options.ident ?? new.target.ident;
    this.append_nul = options.append_nul ?? new.target.append_nul;
    this.priority_names = new.target.priority_names;
    this.facility_names = new.target.facility_names;
    this.priority_map = new.target.priority_map;
  }

  /** The number that starts a message, from a facility and a severity, each a name or a number. */
  encodePriority(facility: string | number, priority: string | number): number {
    return (
      (codeIn(this.facility_names, 'facility', facility) << 3) |
      codeIn(this.priority_names, 'priority', priority)
    );
  }

  /** The severity for a level's name. A name that is not in `priority_map` goes by its level's number. */
  mapPriority(levelName: string): string | number {
    if (Object.hasOwn(this.priority_map, levelName)) return this.priority_map[levelName] as string;
    return priorityOfLevel(this.#levelno ?? numberOfLevel(levelName));
  }

  override format(record: LogRecord): string {
    if (this.formatter || this.protocol !== 'rfc5424') return super.format(record);
    // The fields travel as structured data.
    this.#messageOnly ??= new Formatter({ appendFields: false });
    return this.#messageOnly.format(record);
  }

  override emit(record: LogRecord): void {
    const priority = this.encodePriority(this.facility, this.#priorityOf(record));
    const isStream = this.socktype === 'tcp';
    const maxBytes =
      this.#options.maxMessageBytes ?? (isStream ? MAX_STREAM_MESSAGE_BYTES : MAX_DATAGRAM_BYTES);
    const write =
      this.protocol === 'rfc5424' ? this.#rfc5424(record, priority) : this.#rfc3164(record, priority);
    this.enqueue(isStream ? frameWithin(write, maxBytes, this.framing) : write(maxBytes));
  }

  /**
   * Sets `socket` to a new connection, or to an unconnected UDP socket. A handler that has one, or that
   * overrides this, sends from the main thread. Node has no object for a unix datagram socket.
   */
  createSocket(): void {
    const destination = this.#destination;
    if (destination.kind === 'unix-datagram') return;
    const isStream = destination.kind === 'stream';
    this.socket = isStream ? connectStream(destination) : createUdpSocket(destination.host);
    (this.socket as Socket).on('error', () => {}).unref();
  }

  override close(): Promise<void> | undefined {
    const closing = super.close();
    const { socket } = this;
    const drop = (): void => {
      closeSocket(socket);
      if (this.socket === socket) this.socket = null;
    };
    if (!closing) drop();
    return closing?.then(drop);
  }

  override describeOutput(): string {
    const { address } = this;
    return typeof address === 'string' ? address : `${this.socktype} ${showAddress(...address)}`;
  }

  protected override spoolKind(): string {
    return `syslog-${this.protocol}-${this.socktype === 'tcp' ? this.framing : 'datagram'}`;
  }

  /** @internal */
  protected override _transport(): Transport {
    const [address, destination] = [this.describeOutput(), this.#destination];
    if (destination.kind === 'unix-datagram' && !this.socktype)
      return transportOf(address, { ...destination, framing: this.framing }, openUnixLink, unixLinkScript());
    const isOwn = this.socket !== null || this.createSocket !== SysLogHandler.prototype.createSocket;
    return isOwn
      ? ownSocketTransport(address, destination, this, 'socket')
      : socketTransport(address, destination);
  }

  get #destination(): SocketDestination {
    const { address, socktype } = this;
    if (socktype === 'tcp') {
      const { tls } = this.#options;
      const where = typeof address === 'string' ? { path: address } : { host: address[0], port: address[1] };
      return {
        kind: 'stream',
        address: where,
        tls: tls === true ? {} : tls || undefined,
        connectTimeoutMs: this.timeout ? 1000 * this.timeout : undefined,
      };
    }
    if (typeof address !== 'string') return { kind: 'udp', host: address[0], port: address[1] };
    return { kind: 'unix-datagram', path: address, addon: findPackage('node-unix-socket') };
  }

  #priorityOf({ levelname, levelno }: LogRecord): string | number {
    // Python's `mapPriority` gets only the name, and a record from another process may have one that is unknown here.
    this.#levelno = levelno;
    try {
      // A level below DEBUG that has no name counts as TRACE.
      return this.mapPriority(
        levelno > 0 && levelno < 10 && levelname === `Level ${levelno}` ? 'TRACE' : levelname,
      );
    } finally {
      this.#levelno = undefined;
    }
  }

  #rfc3164(record: LogRecord, priority: number): (maxBytes: number) => string {
    const text = `<${priority}>${this.ident}${withFieldError(this.format(record), record)}`;
    const end = this.append_nul ? '\0' : '';
    return (maxBytes) => cutToBytes(text, maxBytes - end.length) + end;
  }

  #rfc5424(record: LogRecord, priority: number): (maxBytes: number) => string {
    const { appName, hostname, sdId = 'fields@32473', bom = false } = this.#options;
    this.#hostname ??= hostname ?? process.getBuiltinModule('node:os').hostname();
    const params = Object.entries(recordFields(record)).flatMap(([name, value]): [string, string][] => {
      const plain = toPlain(value);
      return value === undefined ? [] : [[name, typeof plain === 'string' ? plain : toJson(plain)]];
    });
    const message = {
      priority,
      created: record.created,
      hostname: this.#hostname,
      appName: appName ?? (this.ident.replace(/[:\s]+$/, '') || 'node'),
      processId: String(record.process ?? ''),
      messageId: record.name,
      sdId,
      params,
      text: (appName ? this.ident : '') + withFieldError(this.format(record), record),
      bom,
    };
    return (maxBytes) => formatRfc5424(message, maxBytes);
  }
}
