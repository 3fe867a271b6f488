import { clock } from '@log/core/extend';
import { codeOf, messageOf } from '../runtime/errors.ts';
import { HEADER_BYTES } from '../spool/entry.ts';
import type { SpoolSettings } from '../spool/folder.ts';
import { SpoolWriter } from '../spool/spool-writer.ts';
import { packetOf } from '../transport/link.ts';
import { SPOOL_RETRY_MS } from './backlog.ts';
import {
  ASLEEP,
  type Failure,
  MOVED,
  QUEUED,
  QUEUED_BYTES,
  type Request,
  SPOOLED,
  type Wait,
  weightOf,
} from './protocol.ts';

/** Where a record went, or else what was full. */
export type Placement = 'spool' | 'memory' | 'spool-full' | 'queue-full';

/** Puts records at the end of the line: in the spool if there is one that works, and otherwise in memory. */
export class Intake {
  readonly #counters: Int32Array;
  readonly #spool: SpoolSettings | undefined;
  readonly #writer: SpoolWriter | undefined;
  readonly #post: (request: Request) => void;
  readonly #onFailure: (failure: Failure) => void;
  /** When the spool last failed, until a write succeeds. */
  #failedAt: number | undefined;

  constructor(
    counters: Int32Array,
    spool: SpoolSettings | undefined,
    post: (request: Request) => void,
    onFailure: (failure: Failure) => void,
  ) {
    this.#counters = counters;
    this.#spool = spool;
    this.#writer = spool && new SpoolWriter(spool);
    this.#post = post;
    this.#onFailure = onFailure;
  }

  /** Adds one record's bytes, unless they would take the queue or the spool past `share` of its limit. */
  add(data: string | Uint8Array, maxQueueBytes: number, share: number, wait?: Wait): Placement {
    if (wait) this.#writer?.checkSegment();
    return this.#addToSpool(data, share) ?? this.#addToMemory(data, share * maxQueueBytes, wait);
  }

  /** Whether the record would fit where it has just failed to, if that were empty. */
  couldFit(data: string | Uint8Array, maxQueueBytes: number, share: number, where: Placement): boolean {
    const [overhead, maxBytes] =
      where === 'spool-full' ? [HEADER_BYTES, this.#spool?.maxBytes ?? 0] : [weightOf(''), maxQueueBytes];
    return overhead + Buffer.byteLength(data) <= share * maxBytes;
  }

  /** Removes the latest segment if all of it is delivered. Only this thread knows that no write is under way. */
  trimSpool(): void {
    const isDelivered =
      Atomics.load(this.#counters, QUEUED) === 0 && Atomics.load(this.#counters, SPOOLED) === 0;
    if (isDelivered) this.#writer?.discardSegment();
  }

  close(): void {
    this.#writer?.close();
  }

  /** Returns undefined if there is no spool, or it fails. */
  #addToSpool(data: string | Uint8Array, share: number): Placement | undefined {
    const writer = this.#writer;
    if (!writer) return undefined;
    if (this.#failedAt !== undefined) {
      // The sender writes the queue for as long as it has records in memory, which are older than this one.
      if (Atomics.load(this.#counters, QUEUED) > 0 || clock.now() - this.#failedAt < SPOOL_RETRY_MS)
        return undefined;
      writer.next += Atomics.exchange(this.#counters, MOVED, 0);
    }
    try {
      if (!writer.append(data, share)) return 'spool-full';
    } catch (error) {
      const isNew = this.#failedAt === undefined;
      this.#failedAt = clock.now();
      writer.close();
      this.#post({ type: 'spool-failed', next: writer.next });
      const message = `could not write to the spool, so records wait in memory: ${messageOf(error)}`;
      if (isNew) this.#onFailure({ message, code: codeOf(error), lost: 0 });
      return undefined;
    }
    this.#failedAt = undefined;
    Atomics.add(this.#counters, SPOOLED, 1);
    if (Atomics.exchange(this.#counters, ASLEEP, 0) === 1) this.#post({ type: 'wake' });
    return 'spool';
  }

  #addToMemory(data: string | Uint8Array, maxBytes: number, wait: Wait | undefined): Placement {
    const packet = packetOf(data);
    if (Atomics.load(this.#counters, QUEUED_BYTES) + weightOf(packet) > maxBytes) return 'queue-full';
    Atomics.add(this.#counters, QUEUED_BYTES, weightOf(packet));
    Atomics.add(this.#counters, QUEUED, 1);
    this.#post(wait ? { type: 'awaited', packet, ...wait } : packet);
    return 'memory';
  }
}
