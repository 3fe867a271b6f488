import type { Link, LinkContext } from '../transport/link.ts';
import { type StreamDestination, StreamLink } from './stream-link.ts';
import { type UdpDestination, UdpLink } from './udp-link.ts';
import { type UnixDatagramDestination, UnixDatagramLink } from './unix-datagram-link.ts';

/** A socket of any kind. */
export type SocketDestination = StreamDestination | UdpDestination | UnixDatagramDestination;

/** The link for a socket. It makes its own, unless `take` gives it one of the destination's kind. */
export function openLink(
  destination: SocketDestination,
  context: LinkContext,
  take?: <Sock>() => Sock,
): Link {
  if (destination.kind === 'stream') return new StreamLink(destination, context, take);
  return destination.kind === 'udp'
    ? new UdpLink(destination, context, take)
    : new UnixDatagramLink(destination, context);
}
