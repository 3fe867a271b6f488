import { clock } from '@log/core/extend';
import { newQueueId, queuePath } from '../spool/folder.ts';
import { deleteQueue, QueueReader } from '../spool/queue-reader.ts';
import { SpoolWriter } from '../spool/spool-writer.ts';
import type { Packet } from '../transport/link.ts';
import { Pause } from './backoff.ts';
import { ASIDE, ASIDE_SPOOLED, QUEUED_BYTES, type SenderSetup, weightOf } from './protocol.ts';

const MAX_RECORDS = 1000;
/** So many failures in a row are no chance: at 70% it is less than one in a million. */
const HOPELESS_FAILURES = 40;
/** A flush gives every record one try, and then waits no longer for one that has failed this often. */
const FAILURES_IN_A_FLUSH = 5;

/** A record that is tried again behind the others. */
export interface AsideRecord {
  /** Its bytes, or else the id of the queue in the spool that holds it alone. */
  place: { packet: Packet } | { id: string };
  waitId: number | undefined;
  weight: number;
  failures: number;
  failedAt: number;
  error: unknown;
  pause: Pause;
}

/**
 * The records that wait beside the line, each with a pause of its own. They have at most half of the queue or the
 * spool. With a spool each has a queue there, so that the line's bookmark can move on.
 */
export class Aside {
  readonly #setup: SenderSetup;
  readonly #spooledIds: Set<string> | undefined;
  readonly #records = new Set<AsideRecord>();
  #weight = 0;

  /** `spooledIds` is where the spool's reader learns which queues to leave alone. */
  constructor(setup: SenderSetup, spooledIds: Set<string> | undefined) {
    this.#setup = setup;
    this.#spooledIds = spooledIds;
  }

  get packetsInMemory(): Packet[] {
    return [...this.#records].flatMap(({ place }) => ('packet' in place ? [place.packet] : []));
  }

  /** Whether it has room for this packet. */
  hasRoomFor(packet: Packet): boolean {
    const maxBytes = (this.#setup.spool?.maxBytes ?? this.#setup.maxQueueBytes) / 2;
    const { size } = this.#records;
    return size === 0 || (size < MAX_RECORDS && this.#weight + weightOf(packet) <= maxBytes);
  }

  /** A record that has failed so often that it may be given up to make room. */
  findHopeless(): AsideRecord | undefined {
    return [...this.#records].find(({ failures }) => failures >= HOPELESS_FAILURES);
  }

  /** Whether a flush that began at this time still has a record here to wait for. */
  holdsUpFlushSince(time: number): boolean {
    return [...this.#records].some(
      ({ failures, failedAt }) => failures < FAILURES_IN_A_FLUSH || failedAt < time,
    );
  }

  /** The record whose pause ends first, and in how long. */
  next(withinMs: number | undefined): { record: AsideRecord; inMs: number } | undefined {
    let next: { record: AsideRecord; inMs: number } | undefined;
    for (const record of this.#records) {
      const inMs = record.pause.leftMs(withinMs);
      if (!next || inMs < next.inMs) next = { record, inMs };
    }
    return next;
  }

  /** Adds a packet that has just failed. */
  add(packet: Packet, error: unknown, failures = 0, waitId?: number): void {
    const record: AsideRecord = {
      place: this.#spool(packet) ?? { packet },
      waitId,
      weight: weightOf(packet),
      ...this.#failure(error, failures),
    };
    this.#records.add(record);
    this.#count(record, 1);
  }

  /** Starts a record's next pause. */
  postpone(record: AsideRecord, error: unknown): void {
    Object.assign(record, this.#failure(error, record.failures));
  }

  /** A record's bytes. Undefined if the spool has lost them. */
  packetOf({ place }: AsideRecord): Packet | undefined {
    if ('packet' in place) return place.packet;
    const reader = new QueueReader(this.#pathOf(place.id), false, { onFound() {}, onDamage() {} });
    return reader.waiting().next().value?.packet;
  }

  remove(record: AsideRecord): void {
    this.#records.delete(record);
    this.#count(record, -1);
    if ('id' in record.place) this.#unspool(record.place.id);
  }

  /** Moves to the spool what it could not take before. */
  tend(): void {
    for (const record of this.#setup.spool ? this.#records : []) {
      if (!('packet' in record.place)) continue;
      const place = this.#spool(record.place.packet);
      if (!place) return;
      this.#count({ ...record, place }, 1);
      this.#count(record, -1);
      record.place = place;
    }
  }

  #failure(error: unknown, earlier: number): Omit<AsideRecord, 'place' | 'waitId' | 'weight'> {
    const pause = new Pause(this.#setup.backoff, earlier, error);
    return { error, failures: earlier + 1, failedAt: clock.now(), pause };
  }

  #spool(packet: Packet): { id: string } | undefined {
    const { spool } = this.#setup;
    if (!spool) return undefined;
    const id = newQueueId();
    // It only changes its place, so the spool's limit does not apply.
    const writer = new SpoolWriter({ ...spool, id, maxBytes: Infinity });
    this.#spooledIds?.add(id);
    try {
      writer.append(Buffer.from(packet, 'latin1'));
      return { id };
    } catch {
      this.#unspool(id);
      return undefined;
    } finally {
      writer.close();
    }
  }

  #unspool(id: string): void {
    try {
      deleteQueue(this.#pathOf(id));
      this.#spooledIds?.delete(id);
    } catch {
      // The next handler on the spool sends it again, which is the lesser harm.
    }
  }

  #pathOf(id: string): string {
    const spool = this.#setup.spool as NonNullable<SenderSetup['spool']>;
    return queuePath(spool.folder, { ...spool, id });
  }

  #count({ place, weight }: AsideRecord, sign: 1 | -1): void {
    const { counters } = this.#setup;
    this.#weight += sign * weight;
    Atomics.add(counters, 'packet' in place ? ASIDE : ASIDE_SPOOLED, sign);
    if ('packet' in place) Atomics.add(counters, QUEUED_BYTES, sign * weight);
  }
}
