import { clock } from '@log/core/extend';
import { NumberedQueue } from '../runtime/numbered-queue.ts';
import type { QueueReader } from '../spool/queue-reader.ts';
import { SpoolReader } from '../spool/spool-reader.ts';
import { SpoolWriter } from '../spool/spool-writer.ts';
import type { Packet } from '../transport/link.ts';
import {
  MOVED,
  noteProgress,
  QUEUED,
  QUEUED_BYTES,
  type SenderSetup,
  SPOOLED,
  weightOf,
} from './protocol.ts';
import type { Reporter } from './reporter.ts';
import type { Line } from './rule.ts';

/** The shortest time between two searches for orphaned queues. */
export const SCAN_INTERVAL_MS = 50;
/** How long a spool that failed is left alone. */
export const SPOOL_RETRY_MS = 100;
/** Between two searches lies this many times what one takes, since a folder may hold thousands of queues. */
const SCAN_PAUSE_FACTOR = 20;

/** A packet that waits in line. */
export interface Pending {
  packet: Packet;
  /** Its place in its queue. */
  number: number;
  /** Set if someone waits for it. */
  waitId?: number | undefined;
  /** The queue that holds it, once it has been handed out. */
  source?: QueueReader | 'memory';
}

/** The line of packets that a sender has yet to deliver: those in the spool, and then those in memory. */
export class Backlog implements Line<Pending> {
  readonly spool: SpoolReader | undefined;
  /** Whether the last batch was cut short by its size in bytes. */
  isBatchFull = false;
  readonly #counters: Int32Array;
  readonly #maxBatchBytes: number;
  readonly #reporter: Reporter;
  readonly #memory = new NumberedQueue<Pending>();
  /** Continues the channel's queue in the spool while the channel sends its packets here. */
  readonly #writer: SpoolWriter | undefined;
  #received = 0;
  /** How many of the channel's packets have left, less those taken over from others that have not. */
  #settled = 0;
  #scanAgainAt = 0;
  #moveAgainAt = 0;

  constructor({ counters, spool, peers }: SenderSetup, maxBatchBytes: number, reporter: Reporter) {
    this.#counters = counters;
    this.#maxBatchBytes = maxBatchBytes;
    this.#reporter = reporter;
    if (!spool) return;
    this.#writer = new SpoolWriter(spool);
    this.spool = new SpoolReader(spool, {
      onFound: (count) => this.#count(SPOOLED, -count),
      onDamage: (message, lost) => this.#onDamage(message, lost),
      onRefusal: (message) => reporter.report({ message, code: 'SPOOL_REFUSED' }),
    });
    this.spool.setPeers(peers);
  }

  /** How many packets could be handed out. Those that are still on their way from the channel do not count. */
  get length(): number {
    return this.#memory.length + Atomics.load(this.#counters, SPOOLED);
  }

  get packetsInMemory(): Packet[] {
    return Array.from(
      { length: this.#memory.length },
      (_, index) => this.#memory.at(index)?.packet ?? [],
    ).flat();
  }

  /** Whether the channel's first `count` packets have left the line, and all older ones. */
  hasPassed(count: number): boolean {
    if (this.spool?.isAdopting || this.#settled < count) return false;
    const queues = this.spool?.queues ?? [];
    return (
      this.#settled - queues.reduce((sum, queue) => sum + queue.aheadCount, this.#memory.ahead.size) >= count
    );
  }

  /** Adds a packet that the channel has counted. */
  push(packet: Packet, waitId?: number): void {
    this.#memory.push({ packet, number: this.#received++, waitId });
    if (this.#writer) this.#moveToSpool();
  }

  /** Takes over the writing of the channel's queue, whose next record has this number. */
  continueSpool(next: number): void {
    if (!this.#writer) return;
    this.#writer.close();
    this.#writer.next = next;
    this.#moveAgainAt = clock.now() + SPOOL_RETRY_MS;
  }

  /** Takes over some of the queues of handlers that have gone, and spools what waits in memory. */
  tend(isUrgent = false): void {
    this.#trySpool((spool) => {
      const now = clock.now();
      if (now >= this.#scanAgainAt || (isUrgent && !spool.isAdopting)) {
        this.#scanAgainAt = now + SCAN_INTERVAL_MS;
        spool.scan();
        this.#scanAgainAt += SCAN_PAUSE_FACTOR * (clock.now() - now);
      }
      if (spool.isAdopting) spool.adoptSome();
    });
    if (this.#writer) this.#moveToSpool();
  }

  oldest(count: number, skipped: ReadonlySet<Pending>): Pending[] {
    const batch: Pending[] = [];
    let bytes = 0;
    this.isBatchFull = false;
    /** Returns whether there is room for more. */
    const take = (pending: Pending, source: Pending['source']): boolean => {
      if (skipped.size > 0 && skipped.has(pending)) return true;
      bytes += pending.packet.length;
      this.isBatchFull = bytes > this.#maxBatchBytes && batch.length > 0;
      if (this.isBatchFull) return false;
      pending.source = source;
      return batch.push(pending) < count;
    };
    const takeSpooled = (spool: SpoolReader): boolean => {
      spool.deleteDrained();
      for (const queue of spool.queues) {
        try {
          for (const entry of queue.waiting()) if (!take(entry, queue)) return false;
        } catch (error) {
          spool.skip(queue, error);
        }
      }
      return !spool.isAdopting;
    };
    // A spool that cannot be read holds up nothing in memory. Its records stay, and go when it can.
    let hasRoom = this.#trySpool(takeSpooled) ?? true;
    for (let index = 0; hasRoom && index < this.#memory.length; index++) {
      const pending = this.#memory.at(index);
      if (pending) hasRoom = take(pending, 'memory');
    }
    return batch;
  }

  near(position: number): Pending | undefined {
    const sources = [...(this.spool?.queues ?? []), 'memory' as const];
    const start = Math.round(position * (sources.length - 1));
    for (const source of [...sources.slice(0, start + 1).reverse(), ...sources.slice(start + 1)]) {
      const found =
        source === 'memory' ? this.#memory.near(position) : this.#trySpool(() => source.near(position));
      if (found) return Object.assign(found, { source });
    }
    return undefined;
  }

  /** Takes packets out of the line. */
  settle(batch: Pending[]): void {
    for (const source of new Set(batch.map((pending) => pending.source))) {
      const settled = batch.filter((pending) => pending.source === source);
      if (source === 'memory') {
        for (const { number } of settled) this.#memory.remove(number);
        this.#countMemory(settled);
      } else {
        this.#trySpool(() => source?.remove(settled));
        this.#count(SPOOLED, settled.length);
      }
    }
  }

  /** Leaves the spool to the next handler. Its own queue can go only once the channel has stopped writing. */
  close(isChannelClosed: boolean): void {
    this.#moveAgainAt = 0;
    if (this.#writer) this.#moveToSpool();
    this.#writer?.close();
    this.#trySpool((spool) => {
      spool.deleteDrained();
      const missing = isChannelClosed && spool.deleteIfEmpty() ? Atomics.load(this.#counters, SPOOLED) : 0;
      if (missing > 0)
        this.#onDamage(`the last records in ${spool.own.path} are damaged or missing`, missing);
    });
  }

  /** The channel leaves the spool alone until memory is empty, so the order is kept. */
  #moveToSpool(): void {
    const [writer, own] = [this.#writer as SpoolWriter, this.spool?.own as QueueReader];
    if (!this.#memory.first || clock.now() < this.#moveAgainAt) return;
    try {
      for (let first: Pending | undefined = this.#memory.first; first; first = this.#memory.first) {
        if (!writer.append(Buffer.from(first.packet, 'latin1'))) break;
        this.#memory.remove(first.number);
        // It may be on its way to the server, and must then be settled in its new place.
        if (first.source) own.expect(Object.assign(first, { number: writer.next - 1, source: own }));
        Atomics.add(this.#counters, MOVED, 1);
        this.#reporter.settle(first.waitId);
        this.#count(SPOOLED, -1);
        this.#countMemory([first]);
      }
    } catch {
      // The channel has reported it.
    }
    if (this.#memory.first) this.#moveAgainAt = clock.now() + SPOOL_RETRY_MS;
    else this.#reporter.reply({ type: 'emptied' });
  }

  #onDamage(message: string, lost: number): void {
    this.#reporter.report({ message, code: 'SPOOL_DAMAGED' }, lost);
    this.#count(SPOOLED, lost);
  }

  #countMemory(batch: Pending[]): void {
    const weight = batch.reduce((sum, { packet }) => sum + weightOf(packet), 0);
    Atomics.sub(this.#counters, QUEUED_BYTES, weight);
    this.#count(QUEUED, batch.length);
  }

  /** Counts packets as settled. A negative number adds packets. */
  #count(counter: number, settled: number): void {
    this.#settled += settled;
    Atomics.sub(this.#counters, counter, settled);
    noteProgress(this.#counters);
  }

  #trySpool<T>(action: (spool: SpoolReader) => T): T | undefined {
    try {
      return this.spool && action(this.spool);
    } catch (error) {
      this.#reporter.report(error, 0, 'could not read or update the spool: ');
      return undefined;
    }
  }
}
