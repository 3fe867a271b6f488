import type { Stats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { clock } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { namesIn } from '../runtime/names-in.ts';
import { archiveOf, isArchived } from './archive.ts';
import { FolderLock } from './folder-lock.ts';
import { gzipped } from './gzip.ts';
import { copyPermissions } from './permissions.ts';
import { isSameFile } from './same-file.ts';

/**
 * How long a backup must lie unchanged before its archive replaces it. A writer that checked the file just
 * before another rotated it still appends to the backup, and this gives it the time.
 */
export const SETTLE_MS = 200;
const BACKUPS_A_ROUND = 32;
const WAIT_FOR_OTHERS_MS = 2000;
/** A late write spoils one round. A backup that some program keeps writing to would spoil them all. */
const MAX_VAIN_ROUNDS = 3;

/** What a compressor needs of its handler. */
export interface CompressorOptions {
  file: string;
  /** Held while a backup is replaced, so that no rotation moves it. */
  rotationLock: FolderLock;
  /** The names that uncompressed backups have or may have, oldest first. */
  backups(): string[];
  onError(error: unknown): void;
}

interface Source {
  path: string;
  fd: number;
  stats: Stats;
}

/**
 * Compresses a file's backups off the event loop, one process at a time. It works from what is in the
 * folder, and a backup stays until its archive is whole, so a later run finishes what a kill cut short.
 */
export class Compressor {
  readonly #options: CompressorOptions;
  readonly #lock: FolderLock;
  #running: Promise<void> | undefined;
  #isWanted = false;

  constructor(options: CompressorOptions) {
    this.#options = options;
    this.#lock = new FolderLock(options.file, 'gzip-lock');
  }

  /** Settles when the work in hand is done or the time is up; undefined if there is no work. */
  finished(withinMs: number): Promise<void> | undefined {
    const running = this.#running;
    if (!running) return undefined;
    return new Promise((resolve) => {
      const timer = clock.setTimeout(resolve, withinMs);
      void running.then(() => resolve(clock.clearTimeout(timer)));
    });
  }

  /** Starts, soon, to compress every backup that is not yet compressed. */
  start(): void {
    this.#isWanted = true;
    this.#running ??= Promise.resolve().then(() => this.#run());
  }

  async #run(): Promise<void> {
    try {
      // Whoever holds the lock also sees this process's backups, so the wait for it need not be long.
      let giveUpAt = clock.now() + WAIT_FOR_OTHERS_MS;
      let vainRounds = 0;
      while ((this.#isWanted || clock.now() < giveUpAt) && this.#waiting().length > 0) {
        const isMine = this.#lock.tryAcquire();
        if (isMine || this.#isWanted) giveUpAt = clock.now() + WAIT_FOR_OTHERS_MS;
        this.#isWanted = false;
        if (!isMine) {
          await delay(100);
          continue;
        }
        const done = await this.#round().finally(() => this.#lock.release());
        if (done === undefined) break;
        vainRounds = done > 0 ? 0 : vainRounds + 1;
        if (vainRounds >= MAX_VAIN_ROUNDS && this.#waiting().length > 0)
          throw new Error('a backup keeps changing, so it is not compressed for now');
        this.#isWanted = true;
      }
    } catch (error) {
      this.#options.onError(error);
    } finally {
      this.#running = undefined;
    }
  }

  /** A backup beside some other file's archive is left as it is: neither may be lost. */
  #waiting(): string[] {
    const isFile = (path: string) => fs.statSync(path, { throwIfNoEntry: false })?.isFile();
    return this.#options
      .backups()
      .filter((path) => isFile(path) && (!fs.existsSync(archiveOf(path)) || isArchived(path)));
  }

  /** Returns how many backups no longer wait, or undefined if a rotation holds on to the lock. */
  async #round(): Promise<number | undefined> {
    const sources: Source[] = [];
    const heartbeat = clock.setInterval(() => ignoringAbsence(() => this.#lock.renew()), 1000).unref();
    try {
      const isSteady = this.#options.rotationLock.hold(() => {
        for (const path of this.#waiting().slice(0, BACKUPS_A_ROUND)) {
          const fd = fs.openSync(path, 'r');
          sources.push({ path, fd, stats: fs.fstatSync(fd) });
        }
      });
      await delay(SETTLE_MS);
      let done = 0;
      for (const source of sources) if (await this.#compress(source)) done++;
      return isSteady ? done : undefined;
    } finally {
      clock.clearInterval(heartbeat);
      for (const { fd } of sources) fs.closeSync(fd);
    }
  }

  /** Returns whether the backup has gone, into its archive or by pruning. */
  async #compress(source: Source): Promise<boolean> {
    const isPruned = (): boolean => fs.fstatSync(source.fd).nlink === 0 && !this.#nameOf(source);
    if (isPruned()) return true;
    let isReplaced = false;
    const temporary = this.#temporaryBeside(source.path);
    try {
      await writeArchive(source, temporary);
      this.#options.rotationLock.hold(() => {
        isReplaced = this.#replace(source, temporary);
      });
    } catch (error) {
      // The folder, or the backup's reason to exist, has gone.
      if (codeOf(error) !== 'ENOENT') throw error;
    } finally {
      fs.rmSync(temporary, { force: true });
    }
    return isReplaced || isPruned();
  }

  /** A fresh temporary name. Any other such file was left by a killed process, since this one has the lock. */
  #temporaryBeside(backup: string): string {
    const folder = dirname(backup);
    const prefix = `.${basename(this.#options.file)}.gzip-`;
    for (const name of namesIn(folder)) {
      if (name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length))) {
        fs.rmSync(join(folder, name), { force: true });
      }
    }
    return join(folder, prefix + Math.floor(Math.random() * 1e15));
  }

  /** Rotations may have renumbered the backup since it was opened, or pruned it. */
  #nameOf({ path, fd, stats }: Source): string | undefined {
    const isSource = (name: string) =>
      isSameFile(name, fs.statSync(name, { throwIfNoEntry: false }), fd, stats);
    return isSource(path) ? path : this.#options.backups().find(isSource);
  }

  #replace(source: Source, temporary: string): boolean {
    const backup = this.#nameOf(source);
    if (!backup || fs.fstatSync(source.fd).size !== source.stats.size) return false;
    fs.renameSync(temporary, archiveOf(backup));
    fs.unlinkSync(backup);
    return true;
  }
}

async function writeArchive({ fd, stats }: Source, path: string): Promise<void> {
  const archive = await fs.promises.open(path, 'wx', stats.mode & 0o777);
  try {
    for await (const chunk of gzipped(chunksOf(fd, stats.size))) await archive.writeFile(chunk);
    copyPermissions(stats, path);
    await archive.utimes(stats.atimeMs / 1000, stats.mtimeMs / 1000);
    await archive.sync();
  } finally {
    await archive.close();
  }
}

async function* chunksOf(fd: number, size: number): AsyncGenerator<Buffer> {
  for (let position = 0; position < size; ) {
    const chunk = Buffer.allocUnsafe(Math.min(size - position, 256 * 1024));
    const length = await new Promise<number>((resolve, reject) => {
      fs.read(fd, chunk, 0, chunk.length, position, (error, read) => (error ? reject(error) : resolve(read)));
    });
    if (length === 0) return;
    position += length;
    yield chunk.subarray(0, length);
  }
}

function ignoringAbsence(action: () => void): void {
  try {
    action();
  } catch {
    // The folder was deleted; the round finds that out for itself.
  }
}

function delay(ms: number): Promise<void> {
  return new Promise<void>((resolve) => clock.setTimeout(resolve, ms));
}
