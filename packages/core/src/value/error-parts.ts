import { isError, isObject, isPlainObject } from './kinds.ts';
import { summaryOfLive, withoutRequestSettings } from './live-objects.ts';
import { read, thrownMarker } from './read.ts';

/** An error taken apart, in the order in which it is shown. */
export interface ErrorParts {
  type: string;
  message: unknown;
  stack: string | undefined;
  cause: unknown;
  /** What an AggregateError holds. */
  errors: unknown[] | undefined;
  /** The other properties that show. */
  own: [string, unknown][];
}

const KNOWN = ['name', 'message', 'stack', 'cause', 'errors', 'toJSON'] as const;
type Known = Record<(typeof KNOWN)[number], unknown>;

function readKnown(error: Error): Known {
  try {
    // Reads by name are several times faster than `read`, which only a throwing getter needs.
    const { name, message, stack, cause, errors, toJSON } = error as unknown as Known;
    return { name, message, stack, cause, errors, toJSON };
  } catch {
    return Object.fromEntries(KNOWN.map((key) => [key, read(error, key)])) as Known;
  }
}

/** An error, or a list or table of errors, as validators make. */
function holdsErrors(value: unknown): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return isError(value);
  const keys = Object.keys(value);
  return keys.length > 0 && keys.every((key) => isError(read(value, key)));
}

/** The same object, or a copy in which the live objects of its first levels are summarised. */
function withoutLiveObjects(object: object, levels: number): object {
  let copy: object | undefined;
  for (const key of Object.keys(object)) {
    const value = Object.getOwnPropertyDescriptor(object, key)?.value;
    if (!isObject(value)) continue;
    const safe =
      summaryOfLive(value) ??
      (levels > 1 && isPlainObject(value) ? withoutLiveObjects(value, levels - 1) : value);
    if (safe === value) continue;
    copy ??= Object.create(object);
    Object.defineProperty(copy, key, { value: safe, enumerable: true, configurable: true });
  }
  if (!copy) return object;
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(object),
    ...Object.getOwnPropertyDescriptors(copy),
  };
  return Object.create(Object.getPrototypeOf(object), descriptors);
}

/** What an error's `toJSON` shows. It gets no live object, since axios's would walk an agent and all its requests. */
function askToJson(error: Error, toJSON: () => unknown): object {
  let answer: unknown;
  try {
    try {
      answer = toJSON.call(withoutLiveObjects(error, 3));
    } catch {
      answer = toJSON.call(error); // it needs the error's private state
    }
  } catch (thrown) {
    answer = thrownMarker(thrown);
  }
  return isObject(answer) && !Array.isArray(answer) ? answer : { toJSON: answer };
}

/** verror and restify give the cause by a method. */
function causeOf(error: Error, cause: unknown): unknown {
  try {
    return typeof cause === 'function' && !Object.hasOwn(error, 'cause') ? cause.call(error) : cause;
  } catch (thrown) {
    return thrownMarker(thrown);
  }
}

/** What `toJSON` has for a property, unless the error's own value is an error, which stays whole. */
function shownValue(error: Error, shown: object, key: string, value: unknown): unknown {
  return shown === error || holdsErrors(value) ? value : read(shown, key);
}

function hasOwnPlace(key: string, errors: unknown[] | undefined): boolean {
  return (
    key === 'stack' ||
    key === 'message' ||
    key === 'name' ||
    key === 'cause' ||
    (key === 'errors' && !!errors)
  );
}

/** Takes an error apart. Its `toJSON` chooses the properties, but its stack and the errors in it always show. */
export function errorParts(error: Error): ErrorParts {
  const known = readKnown(error);
  const { name, message, stack, toJSON } = known;
  // A subclass that sets no name is still told by its class.
  const type = typeof name === 'string' && name !== 'Error' ? name : error.constructor?.name || 'Error';
  const shown = typeof toJSON === 'function' ? askToJson(error, toJSON as () => unknown) : error;
  const held = shownValue(error, shown, 'errors', known.errors);
  const errors = Array.isArray(held) ? held : undefined;

  const own: [string, unknown][] = [];
  for (const key of Object.keys(shown)) {
    if (hasOwnPlace(key, errors)) continue;
    const value = shownValue(error, shown, key, read(error, key));
    // A `toJSON` may repeat the type, as pino's serializer does.
    if (shown !== error && key === 'type' && value === type) continue;
    if (value !== undefined || shown === error)
      own.push([key, isObject(value) ? withoutRequestSettings(value) : value]);
  }
  // A SuppressedError's two errors are not enumerable.
  for (const key of Object.getOwnPropertyNames(error)) {
    if (hasOwnPlace(key, errors) || Object.prototype.propertyIsEnumerable.call(shown, key)) continue;
    const value = read(error, key);
    const isThrown = (key === 'error' || key === 'suppressed') && name === 'SuppressedError';
    if (isThrown || holdsErrors(value)) own.push([key, value]);
  }
  const cause = shownValue(error, shown, 'cause', causeOf(error, known.cause));
  return { type, message, stack: typeof stack === 'string' ? stack : undefined, cause, errors, own };
}
