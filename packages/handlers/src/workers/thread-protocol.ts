// Threads find their parent on a BroadcastChannel, so nothing touches the program's own ports. Each then has
// a channel of its own, with records going up and levels and answers coming down. A posted message is the receiver's at
// once, so it outlives the thread that sent it.

import type { BroadcastChannel } from 'node:worker_threads';
import { threads } from '../runtime/threads.ts';

/** The channel on which a thread asks to join. It is also the key of the environment data that says a parent shares. */
export const LOBBY = '@log/handlers.share.v1';

// Indexes of the counters that a thread and its parent share.
/** The characters of the records that the parent has yet to handle. */
export const IN_FLIGHT = 0;
/** How many times the parent has sent its levels. */
export const LEVELS_SENT = 1;
/** Becomes 1 when the parent is exiting. */
export const PARENT_EXITING = 2;
export const COUNTERS = 3;

/** A thread's request to join. */
export interface JoinRequest {
  channel: string;
  counters: Int32Array;
  threadId: number;
  /** Tells whether the thread still runs. */
  owner: string;
}

/** The parent's levels, and when it sent them by `monotonicMs`. */
export interface LevelsMessage {
  levels: string;
  sentAt: number;
}

/** A clock that all threads share. */
export function monotonicMs(): number {
  return Number(process.hrtime.bigint() / 1_000_000n);
}

/** Opens a channel that does not keep its thread alive. */
export function openChannel<Message>(name: string, onMessage?: (message: Message) => void): BroadcastChannel {
  const channel = new threads.BroadcastChannel(name);
  if (onMessage) channel.onmessage = (event) => onMessage((event as { data: Message }).data);
  channel.unref?.();
  return channel;
}
