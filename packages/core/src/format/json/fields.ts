import { merge } from '../../record/fields.ts';
import * as Ascii from '../../text/ascii.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { JsonVisitor, writeJson } from '../../value/json.ts';
import { KeyCache, writeKey } from '../../value/json-key-cache.ts';
import { type Fields, freeKey, setField } from '../../value/kinds.ts';
import { resolve } from '../../value/lazy.ts';
import { forEachField } from '../../value/read.ts';
import { isSmall, Walk } from '../../value/walk.ts';
import type { JsonLayout } from './presets.ts';

/** A copy in which some fields have other names, and still the same order. */
function renamed(fields: Fields, names: ReadonlyMap<string, string>): Fields {
  const copy: Fields = {};
  const isTaken = (name: string): boolean => Object.hasOwn(fields, name);
  forEachField(fields, (key, value) => {
    const name = names.get(key);
    setField(copy, name ? freeKey(name, isTaken) : key, value);
  });
  return copy;
}

/** Writes a record's fields as JSON entries, each after a comma. */
export class JsonFields {
  readonly #ours: readonly string[];
  /** It refuses the keys that a field may have to give way to. */
  readonly #keys: KeyCache;
  readonly #defaults: Fields | undefined;
  readonly #special: JsonLayout['special'];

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
  write(out: ByteWriter, given: Fields | undefined, alsoOurs: readonly string[], error?: unknown): void {
    const names = given && this.#special?.ownNames?.(given, this.#defaults);
    const own = names ? renamed(given, names) : given;
    const fields = this.#defaults ? merge(this.#defaults, own) : own;
    if (fields === undefined) return;
    let walk: Walk | undefined;
    let visitor: JsonVisitor | undefined;
    let taken: string[] | undefined;
    forEachField(fields, (key, field) => {
      let value = typeof field === 'object' ? resolve(field) : field;
      if (value === undefined) return;
      if (!this.#keys.write(out, Ascii.COMMA, key)) {
        if (this.#special && value === error && alsoOurs.includes(key)) return;
        taken ??= [...this.#ours, ...alsoOurs];
        value = this.#writeOtherKey(out, fields, key, value, taken);
      }
      if (isSmall(value)) writeJson(out, value);
      else {
        walk ??= new Walk();
        visitor ??= this.#special?.visitor?.(out) ?? new JsonVisitor(out);
        walk.visit(walk.next(value), visitor);
      }
    });
  }

  /** Writes the key of a field that the layout has its own name for, or whose name is taken. Returns its value. */
  #writeOtherKey(out: ByteWriter, fields: Fields, key: string, value: unknown, taken: string[]): unknown {
    const isTaken = (name: string): boolean =>
      taken.includes(name) || (name !== key && Object.hasOwn(fields, name));
    const entry = value === null ? undefined : this.#special?.translate(key, value, fields);
    const [wanted, shown] = entry && (entry[0] === key || !isTaken(entry[0])) ? entry : [key, value];
    const name = freeKey(wanted, isTaken);
    taken.push(name);
    writeKey(out, Ascii.COMMA, name);
    return shown;
  }
}
