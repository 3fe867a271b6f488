import { INSPECT } from './kinds.ts';

/** Prints as its `toString` says. A bundler keeps any class with a computed key, so those that may go unused inherit it. */
export class Printable {
  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
