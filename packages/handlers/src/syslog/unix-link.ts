import { codeOf, messageOf } from '../runtime/errors.ts';
import { streamLink } from '../socket/stream-link.ts';
import { type UnixDatagramDestination, unixDatagramLink } from '../socket/unix-datagram-link.ts';
import type { Link, LinkContext } from '../transport/link.ts';
import { type Framing, frameForStream } from './framing.ts';

/** Syslog to a unix socket of either type: datagrams are tried first, as in Python. */
export function openLink(
  destination: UnixDatagramDestination & { framing: Framing },
  context: LinkContext,
): Link {
  const datagrams = unixDatagramLink(destination, context);
  const stream = streamLink({ kind: 'stream', address: { path: destination.path } }, context);
  let isStream = !destination.addon;
  return {
    async deliver(packets) {
      const send = (): Promise<unknown> =>
        isStream
          ? stream.deliver(packets.map((packet) => frameForStream(packet, destination.framing, 'latin1')))
          : datagrams.deliver(packets);
      try {
        await send();
      } catch (error) {
        // The addon gives the system's words, and no code.
        if (codeOf(error) !== 'EPROTOTYPE' && !/wrong type/i.test(messageOf(error))) throw error;
        isStream = !isStream;
        await send();
      }
    },
    end: () => stream.end(),
    destroy() {
      datagrams.destroy();
      stream.destroy();
    },
  };
}
