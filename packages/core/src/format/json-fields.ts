import { Ascii, type ByteWriter } from '../output/byte-writer.ts';
import { Chunk } from '../output/chunk.ts';
import type { FieldSet } from '../record/fields.ts';
import type { LogRecord } from '../record/record.ts';
import { fieldsOf, unmergedFields } from '../record/record-fields.ts';
import { writeJson, writeKey } from '../value/json-bytes.ts';
import { type Fields, freeKey } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { MAX_ITEMS, read } from '../value/walk.ts';

const MAX_KEPT_BYTES = 2000;

const MAX_KEPT_KEYS = 2000;
const MAX_KEPT_KEY_LENGTH = 60;

/** A key, the bytes of `,"key":`, and the key that came after it last time. */
interface KeptKey {
  readonly key: string;
  readonly chunk: Chunk;
  next: KeptKey | undefined;
}

/** Writes a record's fields as JSON entries, each after a comma. */
export class JsonFields {
  readonly #ours: readonly string[];
  /** The keys that a field may have to give way to. */
  readonly #reserved: readonly string[];
  /** The first keys that come. Ever-new keys after those are written each time. */
  readonly #keys = new Map<string, KeptKey>();
  readonly #defaults: Fields | undefined;

  /** `ours` are the keys that every line has, and `sometimesOurs` those that some have. */
  constructor(ours: string[], sometimesOurs: string[], defaults: Fields | undefined) {
    this.#ours = ours;
    this.#reserved = [...ours, ...sometimesOurs];
    this.#defaults = defaults;
  }

  /** `alsoOurs` are the further keys that this line has. */
  write(out: ByteWriter, record: LogRecord, alsoOurs: readonly string[]): void {
    const start = out.length;
    if (!this.#defaults && this.#writeUnmerged(out, record)) return;
    out.length = start;
    const fields = this.#defaults ? { ...this.#defaults, ...fieldsOf(record) } : fieldsOf(record);
    if (this.#writeEntries(out, fields, undefined)) return;
    out.length = start;
    this.#writeRenamed(out, fields, alsoOurs);
  }

  #writeRenamed(out: ByteWriter, fields: Fields, alsoOurs: readonly string[]): void {
    const taken = [...this.#ours, ...alsoOurs];
    for (const key of Object.keys(fields)) {
      const value = resolve(read(fields, key));
      if (value === undefined) continue;
      let name = key;
      if (taken.includes(key)) {
        name = freeKey(key, (each) => taken.includes(each) || Object.hasOwn(fields, each));
        taken.push(name);
      }
      writeKey(out, Ascii.COMMA, name);
      writeJson(out, value);
    }
  }

  // While no key repeats, the context's, the bound and the call's fields need not be merged into one object.
  #writeUnmerged(out: ByteWriter, record: LogRecord): boolean {
    const call = unmergedFields(record);
    if (!call) return false;
    const { shared, fields } = call;
    return (
      (!shared || this.#writeShared(out, shared)) &&
      (!fields || this.#writeEntries(out, fields, shared?.values))
    );
  }

  #writeShared(out: ByteWriter, shared: FieldSet): boolean {
    if (shared.writtenBy === this && shared.written) {
      out.chunk(shared.written);
      return true;
    }
    const start = out.length;
    if (!this.#writeEntries(out, shared.values, undefined)) return false;
    // Keeping the bytes pays only for fields that come again and again, and that cannot change.
    if (++shared.uses === 4 && out.length - start < MAX_KEPT_BYTES && shared.isConstant()) {
      shared.writtenBy = this;
      shared.written = new Chunk(out.slice(start, out.length));
    }
    return true;
  }

  /** False if a key needs more care. */
  #writeEntries(out: ByteWriter, fields: Fields, earlier: Fields | undefined): boolean {
    let count = 0;
    let previous: KeptKey | undefined;
    try {
      for (const key in fields) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check inside for-in
        if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
        if (++count > MAX_ITEMS) return false;
        // An integer key would come first in the merged object.
        if (earlier !== undefined && (key.charCodeAt(0) <= Ascii.DIGIT_9 || Object.hasOwn(earlier, key)))
          return false;
        const field = fields[key];
        const value = typeof field === 'object' ? resolve(field) : field;
        if (value === undefined) continue;
        // A call site gives its keys in the same order each time, which saves looking them up.
        let known = previous?.next;
        if (known === undefined || known.key !== key) {
          known = this.#keys.get(key);
          if (previous !== undefined) previous.next = known;
        }
        previous = known;
        if (known !== undefined) out.chunk(known.chunk);
        else if (!this.#writeNewKey(out, key)) return false;
        writeJson(out, value);
      }
    } catch {
      return false; // a getter threw, and merging marks the spot
    }
    return true;
  }

  #writeNewKey(out: ByteWriter, key: string): boolean {
    if (this.#reserved.includes(key)) return false;
    const start = out.length;
    writeKey(out, Ascii.COMMA, key);
    if (this.#keys.size < MAX_KEPT_KEYS && key.length <= MAX_KEPT_KEY_LENGTH) {
      this.#keys.set(key, { key, chunk: new Chunk(out.slice(start, out.length)), next: undefined });
    }
    return true;
  }
}
