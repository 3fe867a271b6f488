import { clock } from '@log/core/extend';
import type { Gate } from './gate.ts';

/**
 * A record's bytes, one character a byte. Unlike a Buffer, such a string shares no pool, so it crosses
 * threads at its own size and is cheap to hold and join.
 */
export type Packet = string;

/**
 * What the server made of a batch. Nothing means that all of it is delivered. A list has an entry for each
 * record: an error if it is refused or to be tried again, and anything else if it is delivered.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: an async function that returns nothing must fit.
export type Answer = void | readonly unknown[];

/** How many packets go together, and how long the first may wait for more. */
export interface Batching {
  records: number;
  bytes: number;
  delayMs: number;
}

/** Moves packets and tells what the server said. What becomes of them then is the delivery rule's business. */
export interface Link {
  /** Without it, packets go one at a time. */
  readonly batching?: Batching;
  /** Rejects if the batch failed as a whole. It is called again only when the last call has settled. */
  deliver(packets: Packet[]): Promise<Answer>;
  /** Ends the connection politely, within a moment. */
  end?(): Promise<void>;
  /** Drops the connection now. */
  destroy(): void;
}

/** What a sender gives its link. */
export interface LinkContext {
  /** Reports a fault that settles no call of `deliver`. */
  warn(error: unknown): void;
  gate: Gate;
}

/** A link that the delivery thread can open. */
export interface PortableLink {
  /** The text of a module that exports `openLink(settings, context)`. */
  script: string;
  /** Plain data, since it crosses threads. */
  settings: unknown;
}

/** How a handler's packets travel. */
export interface Transport {
  /** Tells this destination from others. It leaves out credentials, which may change while a backlog waits. */
  address: string;
  /** Opens the link in this thread. It connects when it first delivers. */
  open(context: LinkContext): Link;
  /** Missing if the link calls the handler's own methods, and so must stay in this thread. */
  portable?: PortableLink;
  /** Set if a record takes so long to send that no logging call should wait for room. */
  isSlow?: boolean;
}

/** The transport of a link's module, which is given both as its `openLink` and as its text. */
export function transportOf<Settings>(
  address: string,
  settings: Settings,
  openLink: (settings: Settings, context: LinkContext) => Link,
  script: string,
): Transport {
  return { address, open: (context) => openLink(settings, context), portable: { script, settings } };
}

/** Text as UTF-8, or bytes, as a packet. */
export function packetOf(data: string | Uint8Array): Packet {
  return (Buffer.isBuffer(data) ? data : Buffer.from(data)).toString('latin1');
}

/** The bytes of packets, end to end. */
export function bytesOf(packets: Packet[]): Buffer {
  return Buffer.from(packets.join(''), 'latin1');
}

/** Waits without keeping the process alive: whether to do that is the channel's decision. */
export function pause(ms: number): Promise<void> {
  return new Promise<void>((resolve) => clock.setTimeout(resolve, ms).unref());
}
