// What a channel, in the thread that logs, and its sender, in the delivery thread, say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { SpoolSettings } from '../spool/folder.ts';
import type { Label } from '../spool/label.ts';
import { Gate } from '../transport/gate.ts';
import type { Packet } from '../transport/link.ts';

// Indexes of the counters that they share, which stay readable while either thread is blocked.
/** What the packets in memory weigh. */
export const QUEUED_BYTES = 0;
/** How many packets wait in line in memory. */
export const QUEUED = 1;
/** How many packets wait in line in the spool. */
export const SPOOLED = 2;
/** How many packets are set aside in memory. */
export const ASIDE = 3;
/** How many packets are set aside in the spool. */
export const ASIDE_SPOOLED = 4;
/** How many packets the sender has moved from memory to the spool, since the channel last wrote there. */
export const MOVED = 5;
/** Changes whenever the line has moved. */
export const PROGRESS = 6;
/** 1 while the sender needs a message to look at the spool again. */
export const ASLEEP = 7;
/** Becomes 1 when the sender has started. */
export const STARTED = 8;
/** Becomes 1 when the sender has finished. */
export const FINISHED = 9;
/** How many milliseconds the last batch took that got through. */
export const SEND_MS = 10;
const GATE = 11;

/** A program that is ending does not wait for a line that has stood still for this long. */
export const STALLED_AFTER_MS = 2000;

/** Fresh counters. */
export function makeCounters(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * (GATE + 1)));
}

/** The gate that lies among the counters. */
export function gateOf(counters: Int32Array): Gate {
  return new Gate(counters.subarray(GATE));
}

/** How many packets would be lost with the process. */
export function inMemory(counters: Int32Array): number {
  return Atomics.load(counters, QUEUED) + Atomics.load(counters, ASIDE);
}

/** How many packets the spool keeps. */
export function inSpool(counters: Int32Array): number {
  // The sender can deliver a spooled packet just before the channel has counted it.
  return Math.max(Atomics.load(counters, SPOOLED), 0) + Atomics.load(counters, ASIDE_SPOOLED);
}

/** How many packets wait in line, in memory and in the spool. */
export function inLine(counters: Int32Array): number {
  return Atomics.load(counters, QUEUED) + Math.max(Atomics.load(counters, SPOOLED), 0);
}

/** Wakes whoever waits for the line to move. */
export function noteProgress(counters: Int32Array): void {
  Atomics.add(counters, PROGRESS, 1);
  Atomics.notify(counters, PROGRESS);
}

/** What a packet counts for against a queue's limit: its bytes, and the cost of holding it. */
export function weightOf(packet: Packet): number {
  return packet.length + 32;
}

/** The pauses between attempts. */
export interface Backoff {
  startMs: number;
  factor: number;
  maxMs: number;
}

/** Where refused records are kept. */
export interface DeadLetterSettings {
  path: string;
  /** What the handler is called there. */
  handler: string;
  fsync?: boolean | undefined;
}

/** All that a sender needs to start. */
export interface SenderSetup {
  port: MessagePort;
  counters: Int32Array;
  /** How many packets the handler's senders have delivered. A busy service would overflow 32 bits in days. */
  delivered: BigInt64Array;
  /** The counters of the handler's earlier channel, whose records go first. */
  predecessor: Int32Array | undefined;
  backoff: Backoff;
  maxQueueBytes: number;
  spool: SpoolSettings | undefined;
  /** The labels of the thread's other handlers that use the spool. */
  peers: Label[];
  deadLetters: DeadLetterSettings | undefined;
  /** Texts that must show in no report and no dead letter's reason. */
  secrets: string[];
}

/** Someone's wait for one packet. */
export interface Wait {
  id: number;
  withinMs: number;
}

/** From a channel to its sender. */
export type Request =
  | Packet
  /** A packet that `confirmLogged` waits for, for so long. */
  | ({ type: 'awaited'; packet: Packet } & Wait)
  /** The spool has failed. The sender writes to it now, from this record number on, until memory is empty. */
  | { type: 'spool-failed'; next: number }
  | { type: 'peers'; labels: Label[] }
  /** `full`: a logging call waits for room, so no batch may wait to fill. */
  | { type: 'wake' | 'full' }
  /** `accepted` is how many packets the channel had taken by then. A close starts with a last flush. */
  | { type: 'flush'; id: number; accepted: number; withinMs: number; isLast: boolean }
  /** Another handler has replaced this one, and will take what a close leaves in memory. */
  | { type: 'replaced' }
  | { type: 'close'; withinMs: number; exiting: boolean };

/** Something that went wrong on the way. */
export interface Failure {
  message: string;
  code: string | undefined;
  /** How many packets it cost. */
  lost: number;
  /** How many the handler had delivered by then, if the sender tells it. */
  delivered?: number;
}

/** From a sender to its channel. */
export type Reply =
  | ({ type: 'failed' } & Failure)
  | { type: 'flushed'; id: number }
  /** An awaited packet is with the server or in the spool, or else `error` says why it was given up. */
  | { type: 'settled'; id: number; error: string | undefined }
  /** What is left in memory, for the handler that has replaced this one. */
  | { type: 'leftovers'; packets: Packet[] }
  /** The line waits out a failure. `askedMs` is the pause that the server has asked for, or 0. */
  | { type: 'stuck'; askedMs: number }
  /** `emptied`: the line, or the part of it in memory, is empty. */
  | { type: 'recovered' | 'emptied' | 'finished' };
