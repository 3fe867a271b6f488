import { PROXY, type RecordData } from './slots.ts';

type Method = (...args: unknown[]) => unknown;

/** For a copy, or a copy of a copy, the record that a constructor made. */
const originals = /* @__PURE__ */ new WeakMap<RecordData, RecordData>();

/** Exchanges the attributes and fields of two records. */
function swap(first: RecordData, second: RecordData): void {
  const { [PROXY]: _, ...ofFirst } = first;
  const { [PROXY]: __, ...ofSecond } = second;
  Object.assign(first, ofSecond);
  Object.assign(second, ofFirst);
}

/**
 * Gives a copy the class of the record that it was made from. No copy can have a `#private`
 * field, so the subclass's methods run on the original, which has the copy's contents meanwhile.
 */
export function giveSubclass(copy: RecordData, source: RecordData): void {
  const original = originals.get(source) ?? source;
  originals.set(copy, original);
  const onOriginal =
    (method: Method): Method =>
    (...args) => {
      swap(copy, original);
      try {
        const result = method.apply(original[PROXY], args);
        return result === original[PROXY] ? copy[PROXY] : result;
      } finally {
        swap(copy, original);
      }
    };
  // LogRecord's own prototype, in any copy of core, is the one that has `extra` and `snapshot`.
  const isBase = (type: object): boolean => Object.hasOwn(type, 'extra') && Object.hasOwn(type, 'snapshot');
  for (let type = Object.getPrototypeOf(source); type && !isBase(type); type = Object.getPrototypeOf(type)) {
    for (const [key, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const member = get
        ? { get: onOriginal(get), set: set && onOriginal(set as Method) }
        : typeof value === 'function' && { value: onOriginal(value), writable: true };
      if (member) Object.defineProperty(copy, key, { ...member, configurable: true });
    }
  }
  Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
}
