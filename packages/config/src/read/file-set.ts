import { fs } from '../base/fs.ts';
import { MAX_BYTES } from '../base/limits.ts';

const CHUNK_BYTES = 65_536;

/** The files that one configuration was read from. They share its limits, and `watch` follows them all. */
export class FileSet {
  /** The bytes that have been decoded. */
  size = 0;
  /** What YAML aliases and `%(name)s` references have expanded to. */
  readonly expansion = { cost: 0 };
  /** Undefined for a file that was looked for and could not be read. */
  readonly #contents = new Map<string, Buffer | undefined>();

  get paths(): string[] {
    return [...this.#contents.keys()];
  }

  /** A file's bytes, or enough of them to tell that it is too large: it may be a pipe with no end. */
  read(path: string): Buffer {
    this.#contents.set(path, undefined);
    const chunks: Buffer[] = [];
    const descriptor = fs.openSync(path, 'r');
    try {
      for (let size = 0; size <= MAX_BYTES; ) {
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        const count = fs.readSync(descriptor, chunk);
        if (count === 0) break;
        chunks.push(chunk.subarray(0, count));
        size += count;
      }
    } finally {
      fs.closeSync(descriptor);
    }
    const bytes = Buffer.concat(chunks);
    this.#contents.set(path, bytes);
    return bytes;
  }

  /** Whether a file is there. One that is not joins the set, since it would change the configuration by appearing. */
  exists(path: string): boolean {
    if (fs.existsSync(path)) return true;
    this.#contents.set(path, undefined);
    return false;
  }

  /** The same paths, with what they hold now. */
  readAgain(): FileSet {
    const now = new FileSet();
    for (const path of this.paths) {
      try {
        now.read(path);
      } catch {
        // The set has noted that it cannot be read.
      }
    }
    return now;
  }

  equals(other: FileSet): boolean {
    return process.getBuiltinModule('node:util').isDeepStrictEqual(this.#contents, other.#contents);
  }
}
