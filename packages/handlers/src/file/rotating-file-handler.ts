import type { LogRecord } from '@log/core';
import { notice, readOptions } from '@log/core/extend';
import { BaseRotatingHandler, type BaseRotatingHandlerOptions } from './base-rotating-handler.ts';
import {
  freeLastName,
  type NumberedBackups,
  namesInUse,
  removeBackupsBefore,
  shiftBackups,
} from './numbered-backups.ts';

/** The options of a RotatingFileHandler. */
export type RotatingFileHandlerOptions = BaseRotatingHandlerOptions;

/**
 * Rolls its file over by size: `app.log` becomes `app.log.1`, which becomes `app.log.2`, up to `backupCount`.
 * @example
 * root.addHandler(new RotatingFileHandler({ filename: 'app.log', maxBytes: 10_000_000, backupCount: 5 }));
 */
export class RotatingFileHandler extends BaseRotatingHandler {
  static override name = 'RotatingFileHandler';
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
    if (this.#backups.count === 0) {
      // Nothing is moved, so this needs no lock, nor a folder in which one can be made.
      if (this.file.fd !== undefined) this.file.follow();
      return;
    }
    this.replaceFile(() => {
      const backups = this.#backups;
      shiftBackups(backups);
      this.rotate(this.baseFilename, backups.nameOf(1));
      this.#removeExpired();
    });
  }

  protected override canRollOver(): boolean {
    return (
      this.backupCount > 0 ||
      this.maxTotalBytes > 0 ||
      this.doRollover !== RotatingFileHandler.prototype.doRollover
    );
  }

  protected override backupNames(): string[] {
    return namesInUse(this.#backups);
  }

  protected override pruneAhead(): void {
    this.#removeExpired();
    freeLastName(this.#backups);
  }

  #removeExpired(): void {
    if (this.maxAgeDays > 0) removeBackupsBefore(this.#backups, Date.now() - this.maxAgeDays * 86_400_000);
  }

  get #backups(): NumberedBackups {
    const nameOf = (index: number) => this.rotation_filename(`${this.baseFilename}.${index}`);
    // With a budget and no count, the budget alone decides.
    const count = this.backupCount || (this.maxTotalBytes > 0 ? Infinity : 0);
    return { count, compress: this.compress, nameOf };
  }
}
