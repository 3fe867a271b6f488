import { type Transport, transportOf } from '../transport/link.ts';
import { openLink, type SocketDestination } from './socket-link.ts';
import linkScript from './socket-link.ts?inlined';

/** The transport of a handler that leaves its socket to the delivery thread. */
export function socketTransport(address: string, destination: SocketDestination): Transport {
  return transportOf(address, destination, openLink, linkScript());
}
