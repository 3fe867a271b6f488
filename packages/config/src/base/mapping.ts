import { checkDepth } from './limits.ts';

const FACTORY_KEYS = ['()', 'class'];

/** Keys and values, as a file or a caller gave them. */
export type Mapping = Record<string, unknown>;

/** True for a plain object, from this realm or another (Jest has its own). */
export function isMapping(value: unknown): value is Mapping {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** False for an object with methods, such as a stream or a queue that the program passed. */
export function isData(value: unknown): value is Mapping {
  return (
    isMapping(value) &&
    !Object.entries(value).some(([key, item]) => typeof item === 'function' && !FACTORY_KEYS.includes(key))
  );
}

/** Reads a key, never an inherited one. */
export function own<T>(mapping: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

/** The name among `names` that `name` spells: exactly, or else in another letter case. */
export function spelling(name: string, names: readonly string[]): string | undefined {
  if (names.includes(name)) return name;
  if (names.length === 0) return undefined;
  const lower = name.toLowerCase();
  return names.find((candidate) => candidate.toLowerCase() === lower);
}

/**
 * Replaces the leaves of nested lists and mappings. What does not change keeps its identity,
 * and an object with methods is a leaf: a caller's stream or queue must arrive as itself.
 */
export function mapLeaves(
  value: unknown,
  replace: (leaf: unknown) => unknown,
  visit?: (item: unknown) => void,
  depth = 0,
): unknown {
  visit?.(value);
  if (Array.isArray(value)) {
    checkDepth(depth);
    const items = value.map((item) => mapLeaves(item, replace, visit, depth + 1));
    return items.every((item, index) => Object.is(item, value[index])) ? value : items;
  }
  if (!isMapping(value)) return replace(value);
  checkDepth(depth);
  if (!isData(value)) return value;
  const after = Object.entries(value).map(
    ([key, item]) => [key, mapLeaves(item, replace, visit, depth + 1)] as const,
  );
  return after.every(([key, item]) => Object.is(item, value[key])) ? value : Object.fromEntries(after);
}

/** Reads a key of a mapping in any letter case. Undefined if the value is no mapping. */
export function valueIn(mapping: unknown, name: string): unknown {
  const key = isMapping(mapping) ? spelling(name, Object.keys(mapping)) : undefined;
  return key === undefined ? undefined : (mapping as Mapping)[key];
}

/** The leaves that `mapLeaves` would replace. */
export function leavesOf(value: unknown): unknown[] {
  const leaves: unknown[] = [];
  mapLeaves(value, (leaf) => leaves.push(leaf));
  return leaves;
}
