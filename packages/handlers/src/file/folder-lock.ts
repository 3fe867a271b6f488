import { basename, dirname, join } from 'node:path';
import { clock } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { namesIn } from '../runtime/names-in.ts';
import { sleepSync } from '../runtime/sleep-sync.ts';
import { lifeOf, ownerName } from './lock-owner.ts';

/** An owner that cannot be seen, as in another container, counts as dead after this long without a sign. */
const ABANDONED_AFTER_MS = 10_000;
const PATIENCE_MS = 2000;

/**
 * A lock among processes and threads. It is a folder that holds one file, named for the owner.
 *
 * It is taken by renaming such a folder onto the lock's path, which fails unless that is absent or empty.
 * A dead owner's lock is broken by removing that owner's file and nothing else, so two processes that
 * break it at once cannot remove a third's new lock. Deleting a stale lock *file* has that race.
 */
export class FolderLock {
  readonly #path: string;
  #self: string | undefined;
  #depth = 0;
  #isTidy = false;
  #isImpatient = false;

  /** The lock for one `purpose` on `file`. It stands beside the file, under a name that starts with a dot. */
  constructor(file: string, purpose: string) {
    this.#path = join(dirname(file), `.${basename(file)}.${purpose}`);
  }

  /** Runs `action` under the lock. Returns false, without running it, if a live owner will not let go. */
  hold(action: () => void): boolean {
    // After one vain wait, later calls only try: a stopped process must not stall every record.
    const deadline = clock.now() + (this.#isImpatient ? 0 : PATIENCE_MS);
    while (!this.tryAcquire()) {
      this.#isImpatient = clock.now() >= deadline;
      if (this.#isImpatient) return false;
      sleepSync(0.5 + Math.random());
    }
    this.#isImpatient = false;
    const depth = this.#depth;
    try {
      action();
      return true;
    } finally {
      // Counted down before any call, which would fail on a full stack.
      this.#depth = depth - 1;
      if (depth === 1) this.#remove();
    }
  }

  /** Takes the lock if it is free, is held by this object, or was left by a dead owner. */
  tryAcquire(): boolean {
    if (this.#depth === 0 && !this.#take()) return false;
    this.#depth++;
    return true;
  }

  /** Undoes one `tryAcquire` that succeeded. */
  release(): void {
    if (--this.#depth === 0) this.#remove();
  }

  #remove(): void {
    fs.rmSync(join(this.#path, this.#name), { force: true });
    removeIfEmpty(this.#path);
  }

  /** Shows that the owner lives, during long work. */
  renew(): void {
    const now = new Date(clock.wallTime());
    fs.utimesSync(join(this.#path, this.#name), now, now);
  }

  get #name(): string {
    this.#self ??= ownerName();
    return this.#self;
  }

  #take(): boolean {
    if (!this.#clearDeadOwner()) return false;
    const staged = `${this.#path}.${this.#name}`;
    fs.mkdirSync(staged, { recursive: true });
    try {
      fs.writeFileSync(join(staged, this.#name), '');
      fs.renameSync(staged, this.#path);
    } catch (error) {
      fs.rmSync(staged, { recursive: true, force: true });
      if (['ENOTEMPTY', 'EEXIST', 'EPERM', 'ENOENT'].includes(codeOf(error) ?? '')) return false;
      throw error;
    }
    if (!this.#isTidy) this.#removeStagedFolders();
    return true;
  }

  /** Returns whether the lock looks free. */
  #clearDeadOwner(): boolean {
    if (!fs.statSync(this.#path, { throwIfNoEntry: false })) return true;
    for (const owner of namesIn(this.#path)) {
      // Our own name is left over from a release that failed.
      if (owner !== this.#name && !this.#isDead(owner, join(this.#path, owner))) return false;
      fs.rmSync(join(this.#path, owner), { force: true });
      this.#isTidy = false;
    }
    // Windows cannot rename onto an empty folder.
    removeIfEmpty(this.#path);
    return true;
  }

  /** Clears up after processes that were killed just before they took the lock. */
  #removeStagedFolders(): void {
    this.#isTidy = true;
    const prefix = `${basename(this.#path)}.`;
    for (const name of namesIn(dirname(this.#path))) {
      const owner = name.slice(prefix.length);
      if (!name.startsWith(prefix) || !/^[^._]*_\d+_\d+_\w*$/.test(owner)) continue;
      const path = join(dirname(this.#path), name);
      try {
        if (this.#isDead(owner, path)) fs.rmSync(path, { recursive: true, force: true });
      } catch {
        // Another user's leftovers do no harm.
      }
    }
  }

  #isDead(owner: string, path: string): boolean {
    const life = lifeOf(owner, this.#name);
    if (life !== 'unknown') return life === 'dead';
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    return !stats || Math.abs(clock.wallTime() - stats.mtimeMs) > ABANDONED_AFTER_MS;
  }
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // The next owner already has it.
  }
}
