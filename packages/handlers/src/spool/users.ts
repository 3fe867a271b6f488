// The handlers of one thread that use a spool know of each other. So a backlog goes to the one that fits it best,
// and at a reload it passes straight to the successor, where no other process can take it out of its order.
import { sharedSlot } from '@log/core/extend';
import { ownerName } from '../file/lock-owner.ts';
import { newQueueId, releaseQueues, type SpoolSettings } from './folder.ts';
import { isSuccessor, type Label } from './label.ts';

const users = (): Set<SpoolUser> => sharedSlot('handlers.spool-users.v2', () => new Set<SpoolUser>());

/** One handler's use of a spool, from its construction or reopening until it has closed. */
export class SpoolUser {
  readonly folder: string;
  readonly owner = ownerName();
  /** Called when another handler starts or stops using the folder. */
  onPeers: (() => void) | undefined;
  readonly #options: Pick<SpoolSettings, 'maxBytes' | 'fsync'>;
  readonly #findLabel: () => Label;
  #settings: SpoolSettings | undefined;

  /** `findLabel` is not called at once, since it needs the handler's constructor to have finished. */
  constructor(folder: string, options: Pick<SpoolSettings, 'maxBytes' | 'fsync'>, findLabel: () => Label) {
    this.folder = folder;
    this.#options = options;
    this.#findLabel = findLabel;
    users().add(this);
  }

  /** The handler's label, or undefined while it is being constructed. */
  get label(): Label | undefined {
    try {
      return this.#settings?.label ?? this.#findLabel();
    } catch {
      return undefined;
    }
  }

  /** The labels of the folder's other users. */
  get peers(): Label[] {
    return this.#others.flatMap(({ label }) => label ?? []);
  }

  /** Fixes the label, and starts a queue. */
  open(): SpoolSettings {
    const { folder, owner } = this;
    this.#settings = { folder, owner, ...this.#options, label: this.#findLabel(), id: newQueueId() };
    for (const other of this.#others) other.onPeers?.();
    return this.#settings;
  }

  /** Leaves its queues to its successor, or else to anyone. */
  leave(): void {
    const settings = this.#settings;
    if (!users().delete(this) || !settings) return;
    releaseQueues(
      settings,
      this.#others.find(({ label }) => label && isSuccessor(label, settings.label))?.owner,
    );
    for (const other of this.#others) other.onPeers?.();
  }

  get #others(): SpoolUser[] {
    return [...users()].filter((user) => user !== this && user.folder === this.folder);
  }
}
