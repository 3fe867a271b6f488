import * as Ascii from '../text/ascii.ts';
import type { ByteWriter } from '../text/byte-writer.ts';
import { Chunk } from '../text/chunk.ts';
import { intern } from '../text/intern.ts';
import { writeString } from './json-string.ts';

const MAX_KEYS = 2000;
const MAX_KEY_LENGTH = 60;

/** A key, the bytes of `"key":`, and the key that came after it last time. */
interface CachedKey {
  readonly key: string;
  readonly chunk: Chunk;
  next: CachedKey | undefined;
}

/** Writes `"key":`, after `separator`. */
export function writeKey(out: ByteWriter, separator: number, key: string): void {
  out.byte(separator);
  writeString(out, key);
  out.byte(Ascii.COLON);
}

/** Keeps the bytes of the first property names that come. Ever-new names after those are encoded each time. */
export class KeyCache {
  readonly #keys = new Map<string, CachedKey>();
  readonly #refused: readonly string[];
  #last: Pick<CachedKey, 'next'> = { next: undefined };

  constructor(refused: readonly string[] = []) {
    this.#refused = refused;
  }

  /** Writes what `writeKey` would. False, writing nothing, for one of the keys `refused`. */
  write(out: ByteWriter, separator: number, key: string): boolean {
    // A call site gives its keys in the same order each time, which saves looking them up.
    let cached = this.#last.next;
    if (cached === undefined || cached.key !== key) {
      cached = this.#keys.get(key);
      if (cached === undefined) return this.#writeNew(out, separator, key);
      this.#last.next = cached;
    }
    this.#last = cached;
    out.byte(separator);
    out.chunk(cached.chunk);
    return true;
  }

  #writeNew(out: ByteWriter, separator: number, key: string): boolean {
    if (this.#refused.includes(key)) return false;
    const start = out.length + 1;
    writeKey(out, separator, key);
    if (this.#keys.size < MAX_KEYS && key.length <= MAX_KEY_LENGTH) {
      // A Map's key may be a slice, which would keep the whole of the string that it was cut from.
      const own = intern(key);
      this.#keys.set(own, { key: own, chunk: new Chunk(out.slice(start, out.length)), next: undefined });
    }
    return true;
  }
}
