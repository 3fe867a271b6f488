import { intern } from './intern.ts';

const MAX_ENTRIES = 2000;
/** A longer key is never kept. */
const MAX_KEY_LENGTH = 500;

interface Entry<T> {
  readonly key: string;
  readonly value: T;
  /** The entry that was asked for after this one last time. */
  next: Entry<T> | undefined;
}

/** Remembers what was made from a string. It starts afresh when full, so ever-new keys cannot fill memory. */
export class BoundedCache<T> {
  readonly #entries = new Map<string, Entry<T>>();
  readonly #make: (key: string) => T;
  #last: Entry<T> | undefined;

  constructor(make: (key: string) => T) {
    this.#make = make;
  }

  get(key: string): T {
    // A call site gives its keys in the same order each time, which saves looking them up.
    const expected = this.#last?.next;
    if (expected === undefined || expected.key !== key) return this.#lookUp(key);
    this.#last = expected;
    return expected.value;
  }

  #lookUp(key: string): T {
    if (key.length > MAX_KEY_LENGTH) return this.#make(key);
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      // A slice would keep the whole of the string that it was cut from.
      const own = intern(key);
      entry = { key: own, value: this.#make(own), next: undefined };
      if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
      this.#entries.set(own, entry);
    }
    if (this.#last) this.#last.next = entry;
    this.#last = entry;
    return entry.value;
  }
}
