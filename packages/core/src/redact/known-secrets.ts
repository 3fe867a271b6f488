import { isError, isMapLike, isObject, isPlainObject, tagOf } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { isAxiosSettings, summaryOfLive } from '../value/live-objects.ts';
import { read } from '../value/read.ts';

/** A shorter value would match ordinary words and numbers all over the line. */
export const MIN_SECRET_LENGTH = 6;
const MAX_VALUES_SEARCHED = 1_000_000;
const SCHEME = /^(?:Bearer|Basic|Token) +/i;
const NEEDS_ESCAPE = /[^\w.-]/;

/** The text of a value that could be a secret. */
export function secretText(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'string' || value === '') return undefined;
  const scheme = value[5] === ' ' || value[6] === ' ' ? SCHEME.exec(value)?.[0] : undefined;
  return (scheme && value.slice(scheme.length)) || value;
}

/** The secret as it is, and as a URL or JSON text would hold it. */
export function spellingsOf(secret: string): string[] {
  if (!NEEDS_ESCAPE.test(secret)) return [secret];
  // `encodeURIComponent` throws on a lone surrogate.
  const wellFormed = secret.replace(/[\ud800-\udfff]/gu, '\ufffd');
  const inQuery = new URLSearchParams({ '': secret }).toString().slice(1);
  const { password } = Object.assign(new URL('http://a'), { password: secret });
  const inJson = JSON.stringify(secret).slice(1, -1);
  return [
    ...new Set([secret, inJson, encodeURIComponent(wellFormed), encodeURI(wellFormed), inQuery, password]),
  ];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The key under which an object's contents have what its `toJSON` gives. */
const OWN_JSON = Symbol('toJSON');

function hasOwnJson(object: object): object is { toJSON(): unknown } {
  return !isError(object) && typeof read(object, 'toJSON') === 'function';
}

/** Whether a class says by `toJSON` what its data is. Its other objects may lead anywhere, such as to its owner. */
function isModel(object: object): boolean {
  return !isPlainObject(object) && !(Symbol.iterator in object) && hasOwnJson(object);
}

/** A sparse array's length says nothing of how much it holds. */
function hasHole(items: unknown[]): boolean {
  for (let i = 0; i < items.length; i++) if (!(i in items)) return true;
  return false;
}

/** All that an object holds, shown or not. Getters are run only if their names say that they give a secret. */
function* contentsOf(
  object: object,
  isSecretKey: (key: string) => boolean,
  isSecret: boolean,
): Iterable<[unknown, unknown]> {
  const tag = tagOf(object);
  if (tag === 'URL') {
    const { href, password, searchParams } = object as URL;
    yield* [['password', password], ['password', decoded(password)], ['href', href], ...searchParams] as [
      string,
      string,
    ][];
  } else if (ArrayBuffer.isView(object)) {
    if (isSecret) yield ['', new TextDecoder().decode(object as Uint8Array)];
  } else if (isMapLike(object)) {
    yield* object;
  } else if (tag === 'Set' || Array.isArray(object)) {
    const items = Array.isArray(object) && hasHole(object) ? Object.values(object) : object;
    let [label, index]: [unknown, number] = ['', 0];
    for (const item of items as Iterable<unknown>) {
      yield [index++ % 2 === 1 ? label : '', item];
      label = item;
    }
  } else if (/^(String|Number)$/.test(tag)) {
    yield ['', object.valueOf()];
  } else if (summaryOfLive(object) === undefined || isAxiosSettings(object)) {
    for (let type = object, depth = 0; type && depth < 8; type = Object.getPrototypeOf(type), depth++) {
      if (type === Object.prototype) break;
      for (const key of Object.getOwnPropertyNames(type)) {
        // Mongoose notes each field's state here, as in `password: 'modify'`.
        if (key === '$__') continue;
        const { value, get, enumerable } = Object.getOwnPropertyDescriptor(type, key) ?? {};
        if (get ? isSecretKey(key) || (isSecret && depth === 0 && enumerable) : depth === 0)
          yield [key, get ? read(object, key) : value];
      }
    }
    if (isSecret && hasOwnJson(object)) yield [OWN_JSON, object.toJSON()];
  }
}

/**
 * The texts under secret keys in a value, at any depth; with `isSecret`, all its texts.
 * Undefined if the value is too large to search.
 */
export function findSecrets(
  root: unknown,
  isSecretKey: (key: string) => boolean,
  isSecret: boolean,
): string[] | undefined {
  const found: string[] = [];
  const seen = [new Set<object>(), new Set<object>()];
  const pending: [unknown, boolean][] = [[root, isSecret]];
  for (const [given, isWithin] of pending) {
    const value = resolve(given);
    const visited = seen[+isWithin] as Set<object>;
    const text = isWithin ? secretText(value) : undefined;
    if (text) found.push(text);
    if (!isObject(value) || visited.has(value)) continue;
    visited.add(value);
    try {
      const hasInternals = isWithin && isModel(value);
      for (const [key, item] of contentsOf(value, isSecretKey, isWithin)) {
        const isInternal = hasInternals && key !== OWN_JSON && isObject(item) && !ArrayBuffer.isView(item);
        const counts = (isWithin && !isInternal) || (typeof key === 'string' && isSecretKey(key));
        if ((counts || isObject(item)) && pending.push([item, counts]) > MAX_VALUES_SEARCHED)
          return undefined;
      }
    } catch {
      // What cannot be read here cannot be shown either.
    }
  }
  return found;
}

/** Whether the text has a letter or a digit on both sides of this place. */
function isInsideWord(text: string, at: number): boolean {
  return at > 0 && /^[a-z\d]{2}/i.test(text.slice(at - 1, at + 1));
}

/**
 * Masks every place where one of the secrets stands. Those that overlap become one mask.
 * One or two characters must stand apart, or the password `x` would be cut out of `example.com`, and so given away.
 */
export function maskAll(text: string, secrets: readonly string[], mask: string): string {
  let isMasked: Uint8Array | undefined;
  for (const secret of secrets) {
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length)) {
      if (secret.length <= 2 && (isInsideWord(text, at) || isInsideWord(text, at + secret.length))) continue;
      isMasked ??= new Uint8Array(text.length);
      isMasked.fill(1, at, at + secret.length);
    }
  }
  if (!isMasked) return text;
  let result = '';
  let end = 0;
  for (let start = isMasked.indexOf(1); start >= 0; start = isMasked.indexOf(1, end)) {
    result += text.slice(end, start) + mask;
    end = isMasked.indexOf(0, start);
    if (end < 0) return result;
  }
  return result + text.slice(end);
}
