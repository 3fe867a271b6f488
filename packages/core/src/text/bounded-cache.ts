import { intern } from './intern.ts';

const MAX_ENTRIES = 2000;
/** A longer key is never kept. */
const MAX_KEY_LENGTH = 500;

/** Remembers what was made from a string. It starts afresh when full, so ever-new keys cannot fill memory. */
export class BoundedCache<T> {
  readonly #entries = new Map<string, T>();
  readonly #make: (key: string) => T;

  constructor(make: (key: string) => T) {
    this.#make = make;
  }

  get(key: string): T {
    if (key.length > MAX_KEY_LENGTH) return this.#make(key);
    let value = this.#entries.get(key);
    if (value === undefined) {
      if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
      // A slice would keep the whole of the string that it was cut from.
      const own = intern(key);
      value = this.#make(own);
      this.#entries.set(own, value);
    }
    return value;
  }
}
