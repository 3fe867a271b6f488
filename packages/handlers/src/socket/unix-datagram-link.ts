import { clock } from '@log/core/extend';
import { isOutOfResources, messageOf } from '../runtime/errors.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { bytesOf, type Link, type LinkContext, type Packet, pause } from '../transport/link.ts';

/** One unix datagram a packet. */
export interface UnixDatagramDestination {
  kind: 'unix-datagram';
  path: string;
  /** The file of `node-unix-socket`, if it is installed. */
  addon: string | undefined;
}

const QUICK_TRIES = 10;
const LONGEST_PAUSE_MS = 50;

interface AddonSocket {
  sendTo(bytes: Buffer, offset: number, length: number, path: string, done: (error?: Error) => void): void;
  close(): void;
}

/** Unix datagrams, through an addon since Node has none. */
export function unixDatagramLink({ path, addon }: UnixDatagramDestination, { gate }: LinkContext): Link {
  let Socket: (new () => AddonSocket) | undefined;
  let isDestroyed = false;

  function destroy(): void {
    isDestroyed = true;
  }

  async function deliver(packets: Packet[]): Promise<void> {
    const bytes = bytesOf(packets);
    for (let tries = 0; !gate.pass(() => trySend(bytes)); tries++) {
      if (isDestroyed) throw new Error('the link has closed');
      // A daemon's queue holds as few as ten datagrams, and is mostly free again at once.
      await (tries < QUICK_TRIES ? turn() : pause(Math.min(tries - QUICK_TRIES + 1, LONGEST_PAUSE_MS)));
    }
    await turn();
  }

  /**
   * Returns false if the receiver has no room. The socket lasts for this call alone: left open, the addon
   * spins while it waits for room, and aborts the whole process if its thread is stopped.
   */
  function trySend(bytes: Buffer): boolean {
    Socket ??= loadAddon(addon);
    const socket = new Socket();
    const results: (Error | undefined)[] = [];
    try {
      socket.sendTo(bytes, 0, bytes.length, path, (error) => results.push(error));
    } finally {
      socket.close();
    }
    const [error] = results;
    // The addon gives the system's words, and no code.
    if (error)
      throw /too long/i.test(error.message) ? new DeliveryError(error.message, { code: 'EMSGSIZE' }) : error;
    return results.length > 0;
  }

  return { deliver, destroy };
}

function loadAddon(file: string | undefined): new () => AddonSocket {
  try {
    if (!file) throw new Error('it is not installed');
    const { createRequire } = process.getBuiltinModule('node:module');
    return createRequire(file)(file).DgramSocket;
  } catch (error) {
    throw new DeliveryError(
      `a unix datagram socket needs the package node-unix-socket: ${messageOf(error)}`,
      {
        kind: isOutOfResources(error) ? 'unavailable' : 'denied',
      },
    );
  }
}

function turn(): Promise<void> {
  return new Promise<void>((resolve) => clock.setImmediate(resolve));
}
