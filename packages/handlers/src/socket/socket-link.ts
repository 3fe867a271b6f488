import type { Link, LinkContext } from '../transport/link.ts';
import { type StreamDestination, StreamLink } from './stream-link.ts';
import { type UdpDestination, UdpLink } from './udp-link.ts';
import { type UnixDatagramDestination, UnixDatagramLink } from './unix-datagram-link.ts';

/** A socket of any kind. */
export type SocketDestination = StreamDestination | UdpDestination | UnixDatagramDestination;

/** The link for a socket. */
export function openLink(destination: SocketDestination, context: LinkContext): Link {
  if (destination.kind === 'stream') return new StreamLink(destination, context);
  return destination.kind === 'udp'
    ? new UdpLink(destination, context)
    : new UnixDatagramLink(destination, context);
}
