import { assignFields, type FieldSet } from '../../record/fields.ts';
import type { LogRecord } from '../../record/record.ts';
import { recordFields, unmergedFields } from '../../record/record-fields.ts';
import * as Ascii from '../../text/ascii.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { Chunk } from '../../text/chunk.ts';
import { writeJson } from '../../value/json-bytes.ts';
import { KeyCache, writeKey } from '../../value/json-key-cache.ts';
import { type Fields, freeKey } from '../../value/kinds.ts';
import { resolve } from '../../value/lazy.ts';
import { MAX_ITEMS, read } from '../../value/walk.ts';
import type { JsonLayout } from './presets.ts';

const MAX_KEPT_BYTES = 2000;
// A prime, so that no set in a repeating pattern is passed over for ever.
const SAMPLE_EVERY = 251;

/** Writes a record's fields as JSON entries, each after a comma. */
export class JsonFields {
  readonly #ours: readonly string[];
  /** It refuses the keys that a field may have to give way to. */
  readonly #keys: KeyCache;
  readonly #defaults: Fields | undefined;

  readonly #special: JsonLayout['special'];
  /** The bytes of bound loggers' and contexts' fields that come often. */
  readonly #encodedSets = new WeakMap<FieldSet, Chunk>();
  #misses = 0;

  /** `ours` are the keys that every line has, and `sometimesOurs` those that some have. */
  constructor(
    ours: string[],
    sometimesOurs: string[],
    defaults: Fields | undefined,
    special: JsonLayout['special'],
  ) {
    this.#ours = ours;
    this.#keys = new KeyCache([...ours, ...sometimesOurs, ...(special?.keys ?? [])]);
    this.#defaults = defaults;
    this.#special = special;
  }

  /** `alsoOurs` are the further keys that this line has. `error` is left out if it is the field of one of them. */
  write(out: ByteWriter, record: LogRecord, alsoOurs: readonly string[], error?: unknown): void {
    const start = out.length;
    if (!this.#defaults && this.#writeUnmerged(out, record)) return;
    out.length = start;
    let fields = this.#defaults ? { ...this.#defaults, ...recordFields(record) } : recordFields(record);
    if (this.#writeEntries(out, fields, undefined)) return;
    out.length = start;
    if (this.#special) {
      fields = assignFields({}, fields);
      for (const key of alsoOurs) if (fields[key] === error) fields = { ...fields, [key]: undefined };
      fields = this.#special.translate(fields);
    }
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
    const encoded = this.#encodedSets.get(shared);
    if (encoded !== undefined) {
      out.chunk(encoded);
      return true;
    }
    const start = out.length;
    if (!this.#writeEntries(out, shared.values, undefined)) return false;
    // Only a sample is kept. A set that lasts is soon in it, and one that ends with its request seldom pays.
    if (++this.#misses % SAMPLE_EVERY === 0 && out.length - start < MAX_KEPT_BYTES && shared.isConstant())
      this.#encodedSets.set(shared, new Chunk(out.slice(start, out.length)));
    return true;
  }

  /** False if a key needs more care. */
  #writeEntries(out: ByteWriter, fields: Fields, earlier: Fields | undefined): boolean {
    let count = 0;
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
        if (!this.#keys.write(out, Ascii.COMMA, key)) return false;
        writeJson(out, value);
      }
    } catch {
      return false; // a getter threw, and merging marks the spot
    }
    return true;
  }
}
