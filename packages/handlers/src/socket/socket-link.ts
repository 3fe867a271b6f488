import type { Link, LinkContext } from '../transport/link.ts';
import { type StreamDestination, streamLink } from './stream-link.ts';
import { type UdpDestination, udpLink } from './udp-link.ts';
import { type UnixDatagramDestination, unixDatagramLink } from './unix-datagram-link.ts';

/** A socket of any kind. */
export type SocketDestination = StreamDestination | UdpDestination | UnixDatagramDestination;

/** The link for a socket. It makes its own, unless `take` gives it one of the destination's kind. */
export function openLink(
  destination: SocketDestination,
  context: LinkContext,
  take?: <Sock>() => Sock,
): Link {
  if (destination.kind === 'stream') return streamLink(destination, context, take);
  return destination.kind === 'udp'
    ? udpLink(destination, context, take)
    : unixDatagramLink(destination, context);
}
