import { clock, isExiting, timeToDeadline } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { archiveOf } from './archive.ts';
import { Compressor, type CompressorOptions, SETTLE_MS } from './compressor.ts';
import { FolderLock } from './folder-lock.ts';

/** A file's backups, which processes share: their lock, their total size and their compression. */
export class BackupFolder {
  readonly #lock: FolderLock;
  readonly #names: () => string[];
  readonly #compressor: Compressor | undefined;
  /** What the backups took when they were last measured; Infinity once they may have changed. */
  #bytes = Infinity;

  constructor(options: Omit<CompressorOptions, 'rotationLock'>, compress: boolean) {
    this.#lock = new FolderLock(options.file, 'lock');
    this.#names = options.backups;
    this.#compressor = compress ? new Compressor({ ...options, rotationLock: this.#lock }) : undefined;
  }

  /** Runs `action` with other processes held off. `makeRoom` runs first if the disk is too full for the lock. */
  locked(action: () => void, makeRoom: () => void): void {
    let hasStarted = false;
    const run = (): void => {
      hasStarted = true;
      action();
    };
    try {
      if (this.#lock.hold(run)) return;
    } catch (error) {
      if (hasStarted || !['ENOSPC', 'EDQUOT'].includes(codeOf(error) ?? '')) throw error;
      makeRoom();
      if (this.#lock.hold(run)) return;
    }
    throw Object.assign(new Error('another process holds the rotation lock, so the file grows for now'), {
      code: 'ELOCKED',
    });
  }

  /** Notes that a rollover, here or in another process, has changed the backups. */
  forgetSize(): void {
    this.#bytes = Infinity;
  }

  /** Removes the oldest backups until the rest take no more than `room` bytes. */
  keepWithin(room: number): void {
    if (this.#bytes === 0 || this.#bytes <= room) return;
    const prune = (): void => {
      const files = this.#names().flatMap((name) => (this.#compressor ? [name, archiveOf(name)] : name));
      const sizes = files.map((file) => fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0);
      let total = sizes.reduce((sum, size) => sum + size, 0);
      for (let i = 0; i < files.length && total > room; i++) {
        fs.rmSync(files[i] as string, { force: true });
        total -= sizes[i] as number;
      }
      this.#bytes = total;
    };
    this.locked(prune, prune);
  }

  /** Starts, soon, to compress the backups, if that is wanted. */
  compress(): void {
    this.#compressor?.start();
  }

  /** Settles when compression is done or the time is up; undefined if there is nothing to wait for. */
  compressed(): Promise<void> | undefined {
    return isExiting() ? undefined : this.#compressor?.finished(timeToDeadline());
  }

  /**
   * Whether a write went to a file that had already been rotated, compressed and removed. That takes a process
   * that stood still between its check of the file, at `checkedAt`, and its write.
   */
  missedTheArchive(fd: number | undefined, checkedAt: number): boolean {
    if (fd === undefined || clock.now() - checkedAt < SETTLE_MS / 2) return false;
    // Lets a compressor that is replacing the file at this moment finish.
    this.#lock.hold(() => {});
    const { nlink, ctimeMs, mtimeMs } = fs.fstatSync(fd);
    // A file is removed, which sets ctime, only after it has lain unchanged. So a fresh mtime is a later write.
    return nlink === 0 && ctimeMs - mtimeMs < SETTLE_MS / 2;
  }
}
