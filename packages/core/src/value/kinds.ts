/** Named values that go with a record. */
export type Fields = Record<string, unknown>;

/** Anything but a primitive, `null` or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The built-in kind of an object, which also holds for one from another realm (Jest, `vm`). */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An object literal or a prototype-less object, from any realm. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  try {
    // The usual case, without `getPrototypeOf`, which leaves compiled code.
    if (value.constructor === Object && !(Symbol.toStringTag in value)) return true;
    const prototype = Object.getPrototypeOf(value);
    return prototype === null || Object.getPrototypeOf(prototype) === null;
  } catch {
    return false; // a revoked proxy
  }
}

/** An Error from any realm. */
export function isError(value: unknown): value is Error {
  try {
    return isObject(value) && (value instanceof Error || tagOf(value) === 'Error');
  } catch {
    return false;
  }
}

/** Whether the object, or its class, says how it reads as text. */
export function hasOwnToString(value: object): boolean {
  try {
    const { toString: method } = value;
    if (typeof method !== 'function' || method === Object.prototype.toString) return false;
    let base = value;
    for (let i = 0; i < 100 && Object.getPrototypeOf(base); i++) base = Object.getPrototypeOf(base);
    return base === value || base.toString !== method;
  } catch {
    return false;
  }
}

/** A Map, or something that is read like one. */
export function isMapLike(value: object): value is Map<unknown, unknown> {
  return /^(Map|Headers|URLSearchParams|FormData)$/.test(tagOf(value));
}

/** Assigns a field. `__proto__` is kept as data. */
export function setField(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}

/** `key`, with as many underscores before it as it takes to be free. */
export function freeKey(key: string, isTaken: (key: string) => boolean): string {
  let free = key;
  while (isTaken(free)) free = `_${free}`;
  return free;
}

/** Whether the object carries a brand. Unlike `instanceof`, this holds across copies of the package. */
export function hasBrand(value: unknown, brand: symbol): boolean {
  try {
    return isObject(value) && (value as Record<symbol, unknown>)[brand] === true;
  } catch {
    return false;
  }
}

/** The method by which an object tells `util.inspect` how it reads. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Adds properties that do not show. */
export function hide<T extends object>(target: T, properties: Fields): T {
  for (const [key, value] of Object.entries(properties))
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return target;
}
