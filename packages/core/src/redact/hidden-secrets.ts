// The search through all that an object holds, shown or not.
import { TextDecoder } from '#platform';
import { isError, isMapLike, isObject, isPlainObject, tagOf } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { isAxiosSettings, summaryOfLive } from '../value/live-objects.ts';
import { read } from '../value/read.ts';
import type { Rules, Step } from './rules.ts';
import { isTextOrNumber } from './shown-text.ts';

const MAX_OBJECTS = 1_000_000;
/** A model may lead to its whole program, so the default looks only at the nearest values. */
const MAX_NEAR_VALUES = 200;
const WITHIN = {};
const SCHEME = /^(?:Bearer|Basic|Token) +(?=.)/i;

/** A primitive's text, if it could be a secret. */
function textsOf(value: unknown): string[] {
  if (!isTextOrNumber(value)) return [];
  const text = `${value}`;
  return [text[5] === ' ' || text[6] === ' ' ? text.replace(SCHEME, '') : text];
}

const gettersOfClass = /* @__PURE__ */ new WeakMap<object, string[]>();

/** The names of the getters on a prototype and its ancestors. */
function gettersOf(type: object | null, depth = 0): string[] {
  if (!type || type === Object.prototype || depth > 8) return [];
  const names = gettersOfClass.get(type) ?? [
    ...Object.getOwnPropertyNames(type).filter((key) => Object.getOwnPropertyDescriptor(type, key)?.get),
    ...gettersOf(Object.getPrototypeOf(type), depth + 1),
  ];
  gettersOfClass.set(type, names);
  return names;
}

const hasOwnJson = (object: object): object is { toJSON(): unknown } =>
  !isError(object) && typeof read(object, 'toJSON') === 'function';

/**
 * An object's values, each with its name, or with WITHIN if it is part of a secret. `outer` leads to the object.
 * Getters are run only if their names say that they give a secret.
 */
function* contentsOf(
  object: object,
  rules: Rules,
  isSecret: boolean,
  outer: Step,
): Iterable<[unknown, unknown, Step?]> {
  const within = isSecret && WITHIN;
  const tag = tagOf(object);
  if (ArrayBuffer.isView(object)) {
    if (isSecret) yield [WITHIN, new TextDecoder().decode(object as Uint8Array)];
  } else if (isMapLike(object)) {
    for (const [key, item] of object) yield [within || key, item];
  } else if (tag === 'Set' || Array.isArray(object)) {
    // A sparse array's length says nothing of how much it holds.
    const items = rules.isThorough && tag !== 'Set' ? Object.values(object) : (object as unknown[]);
    let index = 0;
    for (const item of items) yield [within || rules.nameOfItem(items, index, outer), item, index++];
  } else if (/^(String|Number)$/.test(tag)) {
    yield [within, object.valueOf()];
  } else if (summaryOfLive(object) === undefined || isAxiosSettings(object)) {
    if (tag === 'URL') yield [within, (object as URL).searchParams];
    // A class that says by `toJSON` what its data is may hold other objects that lead anywhere, such as to its owner.
    const isModel = isSecret && hasOwnJson(object);
    for (const key of Object.getOwnPropertyNames(object)) {
      const { value, get, enumerable } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      // Mongoose notes each field's state under `$__`, as in `password: 'modify'`.
      if (key === '$__' || (get && !(isSecret && enumerable) && !rules.suspects.knows(key))) continue;
      const item = get ? read(object, key) : value;
      const isInternal = isModel && !isPlainObject(object) && isObject(item) && !ArrayBuffer.isView(item);
      yield [(!isInternal && within) || key, item];
    }
    for (const key of gettersOf(Object.getPrototypeOf(object)))
      if (rules.suspects.knows(key)) yield [key, read(object, key)];
    if (isModel) yield [WITHIN, object.toJSON()];
  }
}

/**
 * The texts under secret names in a value, nearest first; with `isSecret`, all its texts.
 * Undefined if thorough rules cannot search all of it.
 */
export function findSecrets(
  root: unknown,
  rules: Rules,
  isSecret: boolean,
  searched = new Set<object>(),
): string[] | undefined {
  if (!isObject(root)) return isSecret ? textsOf(root) : [];
  const found: string[] = [];
  const seen = [searched, new Set<object>()];
  const pending: [unknown, boolean, Step][] = [[root, isSecret, '']];
  let room = rules.isThorough ? Infinity : MAX_NEAR_VALUES;
  for (const [given, isWithin, outer] of pending) {
    const value = resolve(given);
    const visited = seen[+isWithin] as Set<object>;
    if (isWithin) found.push(...textsOf(value));
    if (!isObject(value) || visited.has(value) || room <= 0) continue;
    visited.add(value);
    try {
      for (const [name, item, index] of contentsOf(value, rules, isWithin, outer)) {
        const counts = name === WITHIN || rules.suspects.hides(name, item, value);
        if (
          (counts || isObject(item)) &&
          pending.push([item, counts, index ?? (typeof name === 'string' ? name : '')]) > MAX_OBJECTS
        )
          return undefined;
        if (--room <= 0) break;
      }
    } catch {
      // What cannot be read here cannot be shown either.
    }
  }
  return found;
}
