import type { Stats } from 'node:fs';
import { FileOutput } from '@log/core/extend';
import { fs } from '../runtime/fs.ts';
import { isSameFile } from './same-file.ts';

const MAY_BE_ABSENT = { throwIfNoEntry: false } as const;

/** A log file that can move to whichever file has its name now. */
export class FollowedFile extends FileOutput {
  /** The file as `follow` last saw it; undefined while it is closed. */
  stats: Stats | undefined;
  /** Called with the text of each write, before it is made. */
  beforeWrite: ((data: string | Uint8Array) => void) | undefined;
  /** Called with the text of each write that has succeeded. */
  afterWrite: ((data: string | Uint8Array) => void) | undefined;

  /** Makes sure that the open file is the one at the path, at the cost of one `stat`. Returns whether it opened one. */
  follow(): boolean {
    if (this.fd !== undefined) {
      const named = fs.statSync(this.path, MAY_BE_ABSENT);
      // While this process holds the file open, no other file can get its inode.
      if (isSameFile(this.path, named, this.fd, this.stats ?? fs.fstatSync(this.fd))) {
        this.stats = named;
        return false;
      }
      this.close();
    }
    this.stats = fs.fstatSync(this.open());
    return true;
  }

  /** Whether the file, as last seen, holds no line. */
  isEmpty(): boolean {
    return (this.stats?.size ?? 0) <= (this.encoder.bom?.length ?? 0);
  }

  override write(data: string | Uint8Array): number {
    this.beforeWrite?.(data);
    const count = this.append(data);
    this.afterWrite?.(data);
    return count;
  }

  override close(): void {
    this.stats = undefined;
    super.close();
  }
}
