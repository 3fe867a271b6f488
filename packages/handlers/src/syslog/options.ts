import type { ConnectionOptions } from 'node:tls';
import type { OptionSpecs } from '@log/core';
import { checkHostAndPort } from '../delivery/address.ts';
import type { NetworkHandlerOptions } from '../delivery/network-handler.ts';
import { codeIn, FACILITY_NAMES } from './codes.ts';
import type { Framing } from './framing.ts';

/** The options of a SysLogHandler. */
export interface SysLogHandlerOptions extends NetworkHandlerOptions {
  /** `[host, port]`, or the path of a unix socket such as `/dev/log`. `['localhost', 514]` by default, and port 6514 with `tls`. */
  address?: string | readonly [string, number] | undefined;
  /** A name such as `local0`, or a constant of the class. `user` by default. */
  facility?: string | number | undefined;
  /** Datagrams or a stream. Python's `SOCK_STREAM` (1) and `SOCK_DGRAM` (2) are taken too. */
  socktype?: 'udp' | 'tcp' | 1 | 2 | null | undefined;
  /** Seconds that a stream may take to connect. 10 by default. */
  timeout?: number | null | undefined;
  /** Goes before each message, as in `'myapp: '`. */
  ident?: string | undefined;
  /** Whether a datagram ends with NUL. True by default. */
  append_nul?: boolean | undefined;
  /** `rfc3164` by default, which is the priority and the text, as Python sends them. */
  protocol?: 'rfc3164' | 'rfc5424' | undefined;
  /** How a stream separates messages: `newline` by default, and `octet-counting` for RFC 5424 or TLS. */
  framing?: Framing | undefined;
  /** True, or the options of `tls.connect`. It implies TCP. */
  tls?: boolean | ConnectionOptions | undefined;
  /** A longer message is cut visibly. 8,096 by default, which rsyslog and syslog-ng both take. 65,507 for datagrams. */
  maxMessageBytes?: number | undefined;
  /** RFC 5424's APP-NAME. By default the `ident`, else `node`. */
  appName?: string | undefined;
  /** RFC 5424's HOSTNAME. This machine's by default. */
  hostname?: string | undefined;
  /** The name of the structured data that holds the fields. `fields@32473` by default. */
  sdId?: string | undefined;
  /** Whether RFC 5424 text starts with a byte order mark. False by default. */
  bom?: boolean | undefined;
}

export const SYSLOG_OPTIONS: OptionSpecs = {
  address: { type: ['string', 'array'] },
  facility: { type: ['integer', 'string'], min: 0, max: 23 },
  socktype: { type: ['integer', 'string'], min: 1, max: 2, oneOf: ['udp', 'tcp'] },
  timeout: { type: 'number', min: 0.001, max: 86_400 },
  ident: { type: 'string' },
  append_nul: { type: 'boolean' },
  protocol: { type: 'string', oneOf: ['rfc3164', 'rfc5424'] },
  framing: { type: 'string', oneOf: ['newline', 'octet-counting', 'nul'] },
  tls: { type: ['boolean', 'object'], secret: true },
  // RFC 5424 makes every receiver take 480 bytes, but its longest header needs more room than that.
  maxMessageBytes: { type: 'integer', min: 1024 },
  appName: { type: 'string' },
  hostname: { type: 'string' },
  sdId: { type: 'string' },
  bom: { type: 'boolean' },
};

/** Null stands for a unix socket whose type is found by trying. */
export function socketTypeOf({ socktype, tls, address }: SysLogHandlerOptions): 'udp' | 'tcp' | null {
  if (socktype != null) return socktype === 'tcp' || socktype === 1 ? 'tcp' : 'udp';
  if (tls) return 'tcp';
  return typeof address === 'string' ? null : 'udp';
}

/** Throws if the options do not go together. */
export function checkSyslogOptions(options: SysLogHandlerOptions): void {
  const { address, facility, tls, framing, sdId } = options;
  if (Array.isArray(address)) checkHostAndPort('SysLogHandler: address', address);
  if (typeof address === 'string' && /^$|^[^/\\]*:\d+$/.test(address)) {
    throw new TypeError(
      `SysLogHandler: address '${address}' would be a unix socket's path; a server is [host, port]`,
    );
  }
  if (facility != null) codeIn(FACILITY_NAMES, 'SysLogHandler: facility', facility);
  if (socketTypeOf(options) === 'udp' && (tls || framing)) {
    throw new TypeError(`SysLogHandler: ${tls ? 'tls' : 'framing'} needs socktype 'tcp'`);
  }
  if (sdId != null && (!/^[!-~]{1,32}$/.test(sdId) || /[="\]]/.test(sdId))) {
    throw new TypeError('SysLogHandler: sdId must be 1 to 32 ASCII characters, without a space, =, ] or "');
  }
}
