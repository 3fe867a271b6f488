import { reportHandlerError } from '@log/core/extend';
import { FileHandler, type FileHandlerOptions, outputOptions } from './file-handler.ts';
import { FollowedFile } from './followed-file.ts';

/**
 * Writes to a file that a program such as logrotate may move or delete, and then opens the new one.
 * @example
 * root.addHandler(new WatchedFileHandler('/var/log/shop/app.log'));
 */
export class WatchedFileHandler extends FileHandler {
  static override name = 'WatchedFileHandler';

  declare protected readonly file: FollowedFile;

  /** Opens the file again if another one, or none, now has its name. */
  reopenIfNeeded(): void {
    if (this.file.fd !== undefined) this.file.follow();
  }

  protected override openFile(options: FileHandlerOptions): FollowedFile {
    const file = new FollowedFile(options.filename, outputOptions(options));
    let isChecking = false;
    file.beforeWrite = () => {
      // An override of `reopenIfNeeded` that logs must not come straight back here.
      if (isChecking) return;
      isChecking = true;
      try {
        this.reopenIfNeeded();
      } catch (error) {
        // A failed check costs no record: the write that follows still has its chance.
        reportHandlerError(this, undefined, error, 0);
      } finally {
        isChecking = false;
      }
    };
    return file;
  }
}
