// Where the property tests put a secret.
import { lazy } from '../index.ts';
import { INSPECT } from '../value/kinds.ts';

export class Private {
  #password;
  constructor(password) {
    this.#password = password;
  }
  get password() {
    return this.#password;
  }
  [INSPECT]() {
    return `Private<${this.#password}>`;
  }
}

/** Each puts a value inside another. */
export const WRAPPERS = [
  (x) => [0, x],
  (x) => ({ x }),
  (x) => new Map([['k', x]]),
  (x) => new Map([[x, 1]]),
  (x) => new Set([x]),
  (x) => lazy(() => x),
  (x) => ({ toJSON: () => ({ x }) }),
  (x) => ({ [INSPECT]: (_depth, _options, inspect) => `<${inspect(x)}>` }),
  (x) => Object.defineProperty({}, 'g', { get: () => x, enumerable: true }),
  (x) => new Error('e', { cause: x }),
  (x) => new AggregateError([x]),
  (x) => Object.assign(new Error('e'), { x }),
  (x) => Object.defineProperty(new Error('e'), 'inner', { value: new Error('i', { cause: x }) }),
];
