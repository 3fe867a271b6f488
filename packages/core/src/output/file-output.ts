import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fs } from '../platform/fs.ts';
import { homeFolder } from '../platform/node.ts';
import { LineWriter, writeAll } from '../platform/write-all.ts';
import { asText } from '../text/byte-writer.ts';
import { DeletionWatch } from './deletion-watch.ts';
import { descriptorAt } from './descriptor-path.ts';
import { createEncoder, type Encoder } from './encodings.ts';
import { openFile, type Permissions } from './open-file.ts';
import type { FileOutputOptions, Output } from './output.ts';
import { syncFolders } from './sync-folders.ts';
import { endOfTornLine } from './torn-line.ts';
import { files } from './truncation.ts';

/** Throws on a mode, an encoding or an `errors` value that a log file cannot have. */
function checkFileOptions({ mode = 'a', encoding, errors }: FileOutputOptions): Encoder {
  if (!/^[awx][bt+]{0,2}$/.test(mode))
    throw new RangeError(`Unknown file mode '${mode}'. Use one of: a, w, x.`);
  return createEncoder(encoding, errors);
}

/** `~/logs` as a shell reads it. A configuration file has no shell in front of it. */
const withHome = (path: string): string => path.replace(/^~(?=[\\/])/, homeFolder);

/** A log file. Every write appends, whatever the mode, so that several writers cannot overwrite each other. */
export class FileOutput implements Output {
  /** Throws on a mode, an encoding or an `errors` value that a log file cannot have. */
  static checkOptions(options: FileOutputOptions): void {
    checkFileOptions(options);
  }

  readonly isTTY = false;
  /** The absolute path. */
  readonly path: string;
  readonly encoder: Encoder;
  #fd: number | undefined;
  /** The mode of the next open: only the first may empty the file or insist on a new one. */
  #mode: string;
  readonly #fileMode: number | undefined;
  readonly #fsync: boolean;
  /** Whether the open file's name has been synced. */
  #isNameSynced = false;
  /** Those of the last file, which the one that takes its place inherits. */
  #permissions: Permissions = {};
  /** The descriptor is the program's, and stays open. */
  #isBorrowed = false;
  #isRegular = false;
  /** Nothing has been written since the file was opened, so another run may have left half a line. */
  #mayBeTorn = false;
  readonly #newline: Buffer;
  #lines = new LineWriter();
  readonly #deletion: DeletionWatch;

  constructor(filename: string | URL, options: FileOutputOptions = {}) {
    this.encoder = checkFileOptions(options);
    this.path = typeof filename === 'string' ? resolve(withHome(filename)) : fileURLToPath(filename);
    this.#mode = files.deferred?.wasOpen.has(this.path) ? 'a' : (options.mode?.[0] ?? 'a');
    this.#fileMode = options.fileMode;
    this.#fsync = options.fsync === true;
    this.#newline = Buffer.from(this.encoder.encode('\n'));
    this.#deletion = new DeletionWatch({
      path: this.path,
      fd: () => (this.#isRegular ? this.#fd : undefined),
      remake: (bytes) => {
        this.close();
        if (bytes.length > 0) this.#writeEncoded(bytes);
      },
    });
    if (!options.delay) this.open();
  }

  /** The descriptor, while the file is open. */
  get fd(): number | undefined {
    return this.#fd;
  }

  /** Whether what was last opened is a regular file with a name: no device, no pipe, and not stdout. */
  get isRegular(): boolean {
    return this.#isRegular;
  }

  /** Opens the file unless it is open, and makes its folder if that is missing. */
  open(): number {
    if (this.#fd !== undefined) return this.#fd;
    const borrowed = descriptorAt(this.path);
    const permissions = { ...this.#permissions, mode: this.#fileMode ?? this.#permissions.mode };
    const fd = borrowed ?? openFile(this.path, this.#mode === 'x' ? 'ax' : 'a', permissions);
    this.#fd = fd;
    this.#isBorrowed = borrowed !== undefined;
    files.open.set(this.path, (files.open.get(this.path) ?? 0) + 1);
    const stats = fs.fstatSync(fd);
    this.#mayBeTorn = stats.isFile();
    this.#isNameSynced = false;
    this.#isRegular = stats.isFile() && stats.nlink > 0 && !this.#isBorrowed;
    this.#lines = new LineWriter(Infinity, this.#newline);
    const empties = this.#mode === 'w' && this.#isRegular;
    this.#mode = 'a';
    const start = (): void => {
      const { bom } = this.encoder;
      if (this.#fd !== fd) return;
      if (empties) fs.truncateSync(this.path);
      if (bom && fs.fstatSync(fd).size === 0) this.#lines.write(fd, bom);
    };
    if (empties && files.deferred) files.deferred.truncations.push(start);
    else start();
    return fd;
  }

  /** Returns the number of bytes. If the file has been deleted, it is made again. */
  write(data: string | Uint8Array): number {
    const encoded = this.#encode(data);
    const isChecked = this.#deletion.checkIfDue(encoded.length);
    const count = this.#writeEncoded(encoded);
    if (!isChecked && this.#isRegular) this.#deletion.keep(encoded);
    return count;
  }

  /** Writes to the file that is open, even a deleted one. It is for a subclass that checks the path itself. */
  protected append(data: string | Uint8Array): number {
    return this.#writeEncoded(this.#encode(data));
  }

  /** Notes that what `write` has written is safe, so that it is not written again if the file is deleted. */
  confirmWrites(): void {
    this.#deletion.forget();
  }

  /** Nothing is held back, but the last lines may have gone to a deleted file. */
  flush(): void {
    this.#deletion.flush();
  }

  close(): void {
    this.#deletion.flush();
    const fd = this.#fd;
    if (fd === undefined) return;
    this.#fd = undefined;
    const others = (files.open.get(this.path) ?? 1) - 1;
    if (others > 0) files.open.set(this.path, others);
    else files.open.delete(this.path);
    if (this.#isBorrowed) return;
    try {
      const { mode, uid, gid } = fs.fstatSync(fd);
      if (this.#isRegular) this.#permissions = { mode: mode & 0o777, uid, gid };
    } finally {
      fs.closeSync(fd);
    }
  }

  #encode(data: string | Uint8Array): string | Uint8Array {
    return typeof data !== 'string' && this.encoder.isUtf8 ? data : this.encoder.encode(asText(data));
  }

  #writeEncoded(data: string | Uint8Array): number {
    const fd = this.#fd ?? this.open();
    if (this.#mayBeTorn) this.#endTornLine(fd, data);
    const count = this.#lines.write(fd, data);
    if (this.#fsync && this.#isRegular) this.#sync(fd);
    return count;
  }

  #sync(fd: number): void {
    fs.fdatasyncSync(fd);
    if (!this.#isNameSynced) syncFolders(this.path);
    this.#isNameSynced = true;
  }

  #endTornLine(fd: number, next: string | Uint8Array): void {
    const newline = this.#newline;
    // With another terminator, a file that ends in no newline is whole.
    const writesLines = newline.equals(Buffer.from(next.slice(-newline.length)));
    const end = writesLines && endOfTornLine(this.path, fd, newline, this.encoder.bom?.length ?? 0);
    if (end) writeAll(fd, end);
    this.#mayBeTorn = false;
  }
}
