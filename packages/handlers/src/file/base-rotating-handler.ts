import type { LogRecord, OptionSpecs } from '@log/core';
import { clock, confirmationOf, readOptions, reportHandlerError } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { BackupFolder } from './backup-folder.ts';
import { FileHandler, type FileHandlerOptions, outputOptions } from './file-handler.ts';
import { FollowedFile } from './followed-file.ts';
import { copyPermissions } from './permissions.ts';

const RETRY_ROLLOVER_MS = 1000;
const MAY_BE_ABSENT = { throwIfNoEntry: false } as const;

/** The options that the rotating handlers share. */
export interface BaseRotatingHandlerOptions extends FileHandlerOptions {
  /** Rolls over before a record that would bring the file to this size. 0, the default, never does. */
  maxBytes?: number | undefined;
  /** How many backups to keep. */
  backupCount?: number | undefined;
  /** Removes older backups at each rollover. 0, the default, removes none by age. */
  maxAgeDays?: number | undefined;
  /** Removes the oldest backups so that they and the file take no more than this. 0, the default, sets no budget. */
  maxTotalBytes?: number | undefined;
  /** Compresses each backup to `name.gz`, off the event loop. */
  compress?: boolean | undefined;
  /** Changes the default name of a backup. */
  namer?: ((defaultName: string) => string) | null | undefined;
  /** Makes the backup, in place of a rename. It must be done when it returns. */
  rotator?: ((source: string, dest: string) => void) | null | undefined;
}

/**
 * The base of the handlers that rotate their file. A subclass gives `shouldRollover` and `doRollover`.
 * Any number of processes may share the file: each appends, checks the file first, and locks only to rotate.
 */
export abstract class BaseRotatingHandler extends FileHandler {
  static override name = 'BaseRotatingHandler';
  static override optionSpecs: OptionSpecs = {
    maxBytes: { type: 'integer', min: 0 },
    backupCount: { type: 'integer', min: 0 },
    maxAgeDays: { type: 'number', min: 0 },
    maxTotalBytes: { type: 'integer', min: 0 },
    compress: { type: 'boolean' },
    namer: { type: 'function' },
    rotator: { type: 'function' },
  };

  maxBytes: number;
  backupCount: number;
  maxAgeDays: number;
  maxTotalBytes: number;
  readonly compress: boolean;
  declare protected readonly file: FollowedFile;
  readonly #backups: BackupFolder;
  #retryAt = 0;
  #isRollingOver = false;
  #hasWritten = false;
  /** The next flush is that of `confirmLogged`, whose record is safe however long a backup takes to compress. */
  #isConfirming = false;
  /** What the records in the buffer will take in the file. */
  #heldBytes = 0;
  /** The record that is about to be written, and its size, so that it is formatted once. */
  #record: LogRecord | undefined;
  #recordBytes = 0;

  constructor(options: BaseRotatingHandlerOptions | string | URL);
  constructor(...args: unknown[]) {
    const options = readOptions<BaseRotatingHandlerOptions>(BaseRotatingHandler, new.target, args);
    super(options);
    this.maxBytes = options.maxBytes ?? 0;
    this.backupCount = options.backupCount ?? 0;
    this.maxAgeDays = options.maxAgeDays ?? 0;
    this.maxTotalBytes = options.maxTotalBytes ?? 0;
    this.compress = options.compress ?? false;
    if (options.namer) this.namer = options.namer;
    if (options.rotator) this.rotator = options.rotator;
    const onError = (error: unknown): void => reportHandlerError(this, undefined, error, 0);
    const backups = (): string[] => this.backupNames();
    this.#backups = new BackupFolder({ file: this.baseFilename, backups, onError }, this.compress);
    this.file.beforeWrite = (data) => this.#makeRoom(data);
    if (this.compress) this.file.afterWrite = (data) => this.#keepUpWithCompression(data);
  }

  /** Throws on a budget that one file would not fit in. */
  static override checkOptions(options: BaseRotatingHandlerOptions): void {
    FileHandler.checkOptions(options);
    if (options.maxTotalBytes && options.maxTotalBytes < (options.maxBytes ?? 0))
      throw new RangeError(
        `maxTotalBytes (${options.maxTotalBytes}) cannot be less than maxBytes (${options.maxBytes})`,
      );
  }

  /** Changes the default name of a backup. Assign it, or define it in a subclass. */
  namer?(defaultName: string): string;

  /** Makes the backup, in place of a rename. Assign it, or define it in a subclass. */
  rotator?(source: string, dest: string): void;

  /** Whether to roll over before this record is written. */
  abstract shouldRollover(record: LogRecord): boolean;

  /** Turns the file into a backup, and starts a new one. */
  abstract doRollover(): void;

  /** The name of a backup, after `namer`. */
  rotation_filename(default_name: string): string {
    return typeof this.namer === 'function' ? this.namer(default_name) : default_name;
  }

  /** Makes `source` the backup `dest`, by `rotator` or else by renaming it. */
  rotate(source: string, dest: string): void {
    if (typeof this.rotator !== 'function') {
      if (fs.existsSync(source)) fs.renameSync(source, dest);
      return;
    }
    const original = fs.statSync(source, MAY_BE_ABSENT);
    this.rotator(source, dest);
    const copy = fs.statSync(dest, MAY_BE_ABSENT);
    // A copy must not show the log to more people. The rotator may have closed it further on purpose.
    if (original && copy?.isFile() && copy.ino !== original.ino)
      copyPermissions({ ...original, mode: original.mode & copy.mode }, dest);
  }

  protected override beforeWrite(record: LogRecord, line: string | Uint8Array): void {
    const bytes = this.maxBytes > 0 ? this.#sizeOf(line) : 0;
    this.#record = record;
    this.#recordBytes = bytes;
    try {
      if (this.#needsCheck(bytes)) this.#follow();
      if (this.shouldRollover(record)) this.#rollOver(() => this.shouldRollover(record));
    } catch (error) {
      reportHandlerError(this, record, error, 0);
    } finally {
      this.#record = undefined;
    }
    this.#isConfirming = confirmationOf(record) !== undefined;
    this.#heldBytes = (this.heldCount > 0 ? this.#heldBytes : 0) + bytes;
  }

  /** Writes what is held back, and waits for compression. */
  override flush(): void | Promise<void> {
    const isConfirming = this.#isConfirming;
    this.#isConfirming = false;
    super.flush();
    return isConfirming ? undefined : this.#backups.compressed();
  }

  override close(): void | Promise<void> {
    super.close();
    return this.#backups.compressed();
  }

  /** Whether the record would bring a regular file that is not empty to `maxBytes`. */
  protected wouldOverflow(record: LogRecord): boolean {
    if (this.maxBytes === 0) return false;
    if (record === this.#record) return this.#overflows(this.#recordBytes);
    // Opening a named pipe would wait for its reader.
    if (fs.statSync(this.baseFilename, MAY_BE_ABSENT)?.isFile() === false) return false;
    this.#follow();
    return this.#overflows(this.#sizeOf(this.format(record) + this.terminator));
  }

  /** Runs `move`, which takes the file away, with the file closed and other processes held off. */
  protected replaceFile(move: () => void): void {
    this.#locked(() => {
      super.flush();
      // The next file inherits the permissions of the last one that was open.
      if (fs.statSync(this.baseFilename, MAY_BE_ABSENT)?.isFile()) this.file.follow();
      this.file.close();
      try {
        move();
      } finally {
        this.#backups.forgetSize();
        this.#backups.compress();
      }
      if (this.maxTotalBytes > 0) this.#backups.keepWithin(this.maxTotalBytes);
      if (!this.delay) this.#follow();
    });
  }

  /** False spares the lock when `doRollover` would do nothing. */
  protected canRollOver(): boolean {
    return true;
  }

  /** The backups, oldest first and without `.gz`, for `compress` and `maxTotalBytes`. */
  protected backupNames(): string[] {
    return [];
  }

  /** Removes now the backups that the next rollover would remove. It is called when the disk is full. */
  protected pruneAhead(): void {}

  /** Called when the handler has opened a file, which another process may have started. */
  protected onOpen(): void {}

  /** Whether the records held back belong in the file that is open, even if that has become a backup. */
  protected heldRecordsAreLate(): boolean {
    return false;
  }

  protected override openFile(options: FileHandlerOptions): FollowedFile {
    return new FollowedFile(options.filename, outputOptions(options));
  }

  #needsCheck(bytes: number): boolean {
    if (this.bufferSize === 0) return !this.file.isFresh(bytes, this.maxBytes || Infinity);
    // With a buffer, the file is checked for the first record, and again when they are all written.
    return this.heldCount === 0 || !this.file.stats;
  }

  /** Moves to the file that has the name now. Returns whether that is another one. */
  #follow(): boolean {
    if (!this.file.follow()) return false;
    this.#backups.forgetSize();
    this.onOpen();
    return true;
  }

  /** Whether `bytes` more, after what the buffer holds, would bring a file that is not empty to `maxBytes`. */
  #overflows(bytes: number): boolean {
    const { file, maxBytes } = this;
    const held = this.heldCount > 0 ? this.#heldBytes : 0;
    if (maxBytes === 0 || !file.stats || file.stats.size + held + bytes < maxBytes) return false;
    return file.isRegular && (held > 0 || !file.isEmpty());
  }

  /** Rolls over, unless another process has done so while this one waited for the lock. */
  #rollOver(isStillDue: () => boolean): void {
    if (this.#isRollingOver || !this.canRollOver() || clock.now() < this.#retryAt) return;
    const { file } = this;
    const before = file.stats;
    super.flush();
    // A namer that logs must not come straight back here.
    this.#isRollingOver = true;
    try {
      this.#locked(() => {
        const isReplaced =
          this.#follow() || file.stats?.ino !== before?.ino || (file.stats?.size ?? 0) < (before?.size ?? 0);
        // If the lines that were to fill it have been lost, an empty file must not push a backup out.
        if ((!isReplaced && !file.isEmpty()) || isStillDue()) this.doRollover();
      });
    } catch (error) {
      // A full stack says nothing about the folder, so the next record tries again.
      if (!(error instanceof RangeError)) this.#retryAt = clock.now() + RETRY_ROLLOVER_MS;
      throw error;
    } finally {
      this.#isRollingOver = false;
    }
    this.#follow();
  }

  #locked(action: () => void): void {
    this.#backups.locked(action, () => this.pruneAhead());
  }

  /** Runs just before a record, or a whole buffer, reaches the file. */
  #makeRoom(data: string | Uint8Array): void {
    const { file, bufferSize, maxTotalBytes } = this;
    if (bufferSize === 0 && maxTotalBytes === 0) return;
    const bytes = this.#sizeOf(data);
    const staysInOpenFile = (): boolean =>
      this.heldRecordsAreLate() && file.fd !== undefined && fs.fstatSync(file.fd).nlink > 0;
    try {
      // Other processes may have filled the file since these lines were counted against it.
      if (bufferSize > 0 && !staysInOpenFile()) {
        this.#follow();
        if (this.#overflows(bytes)) this.#rollOver(() => this.#overflows(bytes));
      }
      if (maxTotalBytes > 0 && file.isRegular)
        this.#backups.keepWithin(maxTotalBytes - (file.stats?.size ?? 0) - bytes);
    } catch (error) {
      reportHandlerError(this, undefined, error, 0);
    }
  }

  #keepUpWithCompression(written: string | Uint8Array): void {
    if (!this.file.isRegular) return;
    // An earlier run may have left backups uncompressed.
    if (!this.#hasWritten) this.#backups.compress();
    this.#hasWritten = true;
    if (!this.#backups.missedTheArchive(this.file.fd, this.file.checkedAt)) return;
    // The writes before this one are in the archive.
    this.file.confirmWrites();
    // Only another file is worth a second write.
    if (this.#follow()) this.file.write(written);
  }

  /** How many bytes text, or UTF-8, takes in the file's encoding. */
  #sizeOf(data: string | Uint8Array): number {
    const { encoder } = this.file;
    if (typeof data !== 'string' && encoder.isUtf8) return data.length;
    return Buffer.byteLength(encoder.encode(typeof data === 'string' ? data : Buffer.from(data).toString()));
  }
}
