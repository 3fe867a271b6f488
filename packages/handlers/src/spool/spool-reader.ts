import { clock } from '@log/core/extend';
import { isSameThread } from '../file/lock-owner.ts';
import { codeOf, isOutOfResources, messageOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import {
  byAge,
  listQueues,
  listSegments,
  type QueueName,
  queuePath,
  renewLease,
  type SpoolSettings,
} from './folder.ts';
import { describeMisfit, differsInNameOnly, fitOf, isSuccessor, type Label } from './label.ts';
import { type Adopted, mergeSmallQueues } from './merge.ts';
import { orphanFinder } from './orphans.ts';
import { deleteQueue, type QueueEvents, QueueReader } from './queue-reader.ts';

/** How long another queue of this thread may hold up later ones. A reload flushes and closes within this time. */
const HANDOVER_MS = 11_000;
/** How many queues are taken over in one go, so that sending starts before the last has been read. */
const QUEUES_A_STEP = 250;

/** What a reader has to tell. */
export interface SpoolEvents extends QueueEvents {
  onRefusal(message: string): void;
}

/** Reads a handler's own queue, and before it the queues that it takes over from handlers that have gone. */
export class SpoolReader {
  readonly own: QueueReader;
  /** The labels of other handlers of this thread that use the folder. One of them may fit a queue better. */
  #peers: Label[] = [];
  /** The ids of this owner's queues that are not to be read here. */
  readonly ignored: Set<string>;
  readonly #settings: SpoolSettings;
  readonly #events: SpoolEvents;
  readonly #findOrphans: ReturnType<typeof orphanFinder>;
  #adopted: Adopted[] = [];
  /** The queues that the last scan found and that are yet to be taken over. */
  #orphans: QueueName[] = [];
  /** Queues that have been reported, since they cannot be read or fit no handler here. */
  readonly #refused = new Set<string>();
  /** The queues that this thread's other handlers may yet leave to this one, and when each was first seen. */
  #neighbours = new Map<string, number>();

  constructor(settings: SpoolSettings, events: SpoolEvents) {
    this.#settings = settings;
    this.#events = events;
    this.#findOrphans = orphanFinder(settings);
    this.ignored = new Set([settings.id]);
    this.own = new QueueReader(queuePath(settings.folder, settings), true, events);
  }

  /** Whether older records wait with another handler of this thread, as with the one that a reload replaces. */
  get isHeldUp(): boolean {
    const next = this.#adopted[0]?.id ?? this.#settings.id;
    return [...this.#neighbours].some(([id, since]) => id < next && clock.now() - since < HANDOVER_MS);
  }

  /** Whether `adoptSome` has more to do. */
  get isAdopting(): boolean {
    return this.#orphans.length > 0;
  }

  /** The queues that may be read now, oldest first. The handler's own waits until all older ones are known. */
  get queues(): QueueReader[] {
    const adopted = this.#adopted.map(({ reader }) => reader);
    return this.isAdopting ? adopted : [...adopted, this.own];
  }

  /** Learns of the other handlers. One that has closed keeps its backlog, unless this one succeeds it or is it by a new name. */
  setPeers(labels: Label[]): void {
    const own = this.#settings.label;
    const earlier = this.#peers.filter((label) => !differsInNameOnly(own, label));
    this.#peers = [...new Set([...earlier, ...labels])].filter((label) => !isSuccessor(own, label));
  }

  /** Renews this handler's leases, and finds the queues whose owner has gone. */
  scan(): void {
    const { folder, label, owner } = this.#settings;
    const queues = listQueues(folder);
    const orphans = this.#findOrphans(queues.filter((name) => name.owner !== owner));
    const known = new Set([...this.ignored, ...this.#adopted.map(({ id }) => id)]);
    const neighbours = this.#neighbours;
    this.#neighbours = new Map();
    this.#orphans = [];
    for (const name of queues) {
      const path = queuePath(folder, name);
      const fit = fitOf(label, name.label);
      if (name.owner === owner) renewLease(path);
      if (this.#refused.has(name.id)) continue;
      if (name.owner === owner) {
        // The handler that this one replaces has left it, or it could not be read at first.
        if (!known.has(name.id)) this.#orphans.push(name);
      } else if (!orphans.has(name)) {
        if (isSuccessor(label, name.label) && isSameThread(name.owner, owner) && mayHaveRecords(path))
          this.#neighbours.set(name.id, neighbours.get(name.id) ?? clock.now());
      } else if (!this.#peers.some((peer) => fitOf(peer, name.label) > fit)) {
        if (fit > 0) this.#orphans.push(name);
        else if (mayHaveRecords(path)) this.#refuse(name.id, path, describeMisfit(label, name.label));
      }
    }
  }

  /** Takes over the oldest of the queues that `scan` found. */
  adoptSome(): void {
    const taken: Adopted[] = [];
    try {
      for (const name of this.#orphans.splice(0, QUEUES_A_STEP)) taken.push(...this.#take(name));
      this.#adopted.push(...mergeSmallQueues(taken.splice(0), this.#settings, this.#events));
    } catch (error) {
      // The next scan finds the rest again. After ENOENT another handler was quicker, and it takes them in order.
      this.#orphans = [];
      this.#adopted.push(...taken);
      if (codeOf(error) !== 'ENOENT') throw error;
    } finally {
      this.#adopted.sort(byAge);
    }
  }

  /** Deletes the oldest queues that were taken over, as far as they have nothing left. */
  deleteDrained(): void {
    while (this.#adopted[0]) {
      const { reader } = this.#adopted[0];
      try {
        if (!reader.waiting().next().done) return;
        deleteQueue(reader.path);
        this.#adopted.shift();
      } catch (error) {
        this.skip(reader, error);
      }
    }
  }

  /** Reports a queue that cannot be read, and leaves it where it is. Throws any error that may pass. */
  skip(reader: QueueReader, error: unknown): void {
    const queue = this.#adopted.find((each) => each.reader === reader);
    if (!queue || isOutOfResources(error)) throw error;
    this.#adopted = this.#adopted.filter((each) => each !== queue);
    reader.abandon();
    this.#refuse(queue.id, reader.path, `it cannot be read (${messageOf(error)})`);
  }

  /** Deletes the queues that have nothing left. Only for when the writer has closed. Returns whether all are gone. */
  deleteIfEmpty(): boolean {
    this.deleteDrained();
    const isOwnEmpty = this.own.waiting().next().done === true;
    if (isOwnEmpty) deleteQueue(this.own.path);
    return isOwnEmpty && this.#adopted.length === 0;
  }

  #take(name: QueueName): Adopted[] {
    const { folder, label, owner } = this.#settings;
    // Our own id under another's name: it was taken while we stood still, and our writer has started afresh.
    const id = this.ignored.has(name.id) ? `${name.id}0` : name.id;
    let path = queuePath(folder, name);
    try {
      fs.accessSync(path, fs.constants.R_OK | fs.constants.W_OK | fs.constants.X_OK);
      const taken = queuePath(folder, { label, id, owner });
      fs.renameSync(path, taken);
      path = taken;
      renewLease(path);
      return [{ id, reader: new QueueReader(path, false, this.#events) }];
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || isOutOfResources(error)) throw error;
      this.#refuse(id, path, `it cannot be read (${messageOf(error)})`);
      return [];
    }
  }

  #refuse(id: string, path: string, reason: string): void {
    this.#refused.add(id);
    this.#events.onRefusal(`skipped a backlog in the spool, since ${reason}; it stays in ${path}`);
  }
}

/** A queue that has gone since it was listed may only have been renamed. */
function mayHaveRecords(queue: string): boolean {
  try {
    return listSegments(queue).length > 0 || !fs.existsSync(queue);
  } catch {
    return true;
  }
}
