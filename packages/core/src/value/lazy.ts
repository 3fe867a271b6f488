import { thrownMarker } from './read.ts';

const LAZY = Symbol.for('@log/core.lazy');

/** A value that is made on first use. */
export class Lazy<T = unknown> {
  #make: (() => T) | undefined;
  #value: T | string | undefined;

  constructor(make: () => T) {
    this.#make = make;
    (this as { [LAZY]?: true })[LAZY] = true;
  }

  /** The value, or a marker if making it threw. */
  get value(): T | string | undefined {
    const make = this.#make;
    this.#make = undefined;
    try {
      if (make) this.#value = resolve(make()) as T;
    } catch (error) {
      this.#value = thrownMarker(error);
    }
    return this.#value;
  }

  /** For an adapter or a filter that puts the message in a template. */
  toString(): string {
    return String(this.value);
  }
}

/**
 * Stands for a message, argument or field that is made once, and only if a handler needs it.
 * @example
 * log.debug('state: %s', lazy(() => JSON.stringify(records)));
 */
export function lazy<T>(make: () => T): Lazy<T> {
  return new Lazy(make);
}

export function isLazy(value: unknown): value is Lazy {
  // Not `hasBrand`, whose one property read would have to serve every brand.
  try {
    return typeof value === 'object' && value !== null && (value as { [LAZY]?: true })[LAZY] === true;
  } catch {
    return false;
  }
}

/** What a lazy value stands for; any other value as it is. */
export function resolve(value: unknown): unknown {
  return isLazy(value) ? value.value : value;
}
