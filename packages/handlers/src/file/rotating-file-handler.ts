import type { LogRecord } from '@log/core';
import { notice, readOptions } from '@log/core/internal';
import { BaseRotatingHandler, type BaseRotatingHandlerOptions } from './base-rotating-handler.ts';
import { type NumberedBackups, namesInUse, removeBackupsBefore, shiftBackups } from './numbered-backups.ts';

/** The options of a RotatingFileHandler. */
export type RotatingFileHandlerOptions = BaseRotatingHandlerOptions;

/** Rolls its file over by size: `app.log` becomes `app.log.1`, which becomes `app.log.2`, up to `backupCount`. */
export class RotatingFileHandler extends BaseRotatingHandler {
  static override parameters: readonly string[] = [
    'filename',
    'mode',
    'maxBytes',
    'backupCount',
    'encoding',
    'delay',
    'errors',
  ];

  constructor(options: RotatingFileHandlerOptions | string | URL);
  constructor(...args: unknown[]) {
    const options = readOptions<RotatingFileHandlerOptions>(RotatingFileHandler, new.target, args);
    // Emptying the file at each start would lose what rotation is there to keep.
    super(options.maxBytes ? { ...options, mode: 'a' } : options);
    if (this.maxBytes > 0 && !this.canRollOver()) {
      notice(`${this.baseFilename} will not be rotated: maxBytes needs a backupCount of 1 or more`);
    }
  }

  override shouldRollover(record: LogRecord): boolean {
    return this.wouldOverflow(record);
  }

  override doRollover(): void {
    if (this.backupCount === 0) {
      // Nothing is moved, so this needs no lock, nor a folder in which one can be made.
      if (this.file.fd !== undefined && this.file.follow()) this.onOpen();
      return;
    }
    this.replaceFile(() => {
      const backups = this.#backups;
      shiftBackups(backups);
      this.rotate(this.baseFilename, backups.nameOf(1));
      if (this.maxAgeDays > 0) removeBackupsBefore(backups, Date.now() - this.maxAgeDays * 86_400_000);
    });
  }

  protected override canRollOver(): boolean {
    return this.backupCount > 0 || this.doRollover !== RotatingFileHandler.prototype.doRollover;
  }

  protected override backupNames(): string[] {
    return namesInUse(this.#backups);
  }

  get #backups(): NumberedBackups {
    const nameOf = (index: number) => this.rotation_filename(`${this.baseFilename}.${index}`);
    return { count: this.backupCount, compress: this.compress, nameOf };
  }
}
