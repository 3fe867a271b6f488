import { INSPECT } from './kinds.ts';

/** Prints as its `toString` says. A bundler keeps every class that has a computed key, so only this one has it. */
export class Printable {
  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
