import { inspect, isError, summaryOfLive } from '@log/core/extend';
import { util } from './util.ts';

// Node shows no more than this of a list, a Map or a Set.
const MAX_SHOWN_ITEMS = 100;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** An object that Node shows as this text. */
const shownAs = (text: string): object => ({ [util.inspect.custom]: () => text });

/** An error that holds objects may hold a whole request, in a form that only core's rules leave out. */
function holdsObjects(error: Error): boolean {
  return [...Object.values(error), error.cause, (error as AggregateError).errors].some(isObject);
}

function replaceInCollection(
  collection: Map<unknown, unknown> | Set<unknown>,
  visit: (item: unknown) => unknown,
): object {
  let hasChanged = false;
  const entries = [...collection.entries()].map((entry, index) => {
    const shown = index < MAX_SHOWN_ITEMS ? entry.map(visit) : entry;
    hasChanged ||= !Object.is(shown[0], entry[0]) || !Object.is(shown[1], entry[1]);
    return shown as [unknown, unknown];
  });
  if (!hasChanged) return collection;
  return collection instanceof Map ? new Map(entries) : new Set(entries.map(([item]) => item));
}

function replaceInProperties(object: object, visit: (item: unknown) => unknown): object {
  let changes: PropertyDescriptorMap | undefined;
  for (const key of Reflect.ownKeys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    const value = visit(descriptor.value);
    if (Object.is(value, descriptor.value)) continue;
    changes ??= Object.create(null) as PropertyDescriptorMap;
    changes[key] = { ...descriptor, value };
  }
  if (!changes) return object;
  const copy = Object.setPrototypeOf(Array.isArray(object) ? [] : {}, Object.getPrototypeOf(object));
  return Object.defineProperties(copy, { ...Object.getOwnPropertyDescriptors(object), ...changes });
}

/**
 * The value with a summary in place of each request, socket or other live object in its first `depth` levels.
 * Only the objects on the way to one are copied, so Node shows all else just as it would have.
 */
export function withoutLiveObjects(value: unknown, depth: number): unknown {
  // An object is searched once at each level, however many paths lead to it.
  const results: Map<object, unknown>[] = [];
  const visit = (item: unknown, left: number): unknown => {
    if (!isObject(item) || ArrayBuffer.isView(item)) return item;
    results[left + 1] ??= new Map();
    const known = results[left + 1] as Map<object, unknown>;
    if (!known.has(item))
      known.set(item, replace(item, left < 0 ? undefined : (inner) => visit(inner, left - 1)));
    return known.get(item);
  };
  return visit(value, depth);
}

/** Without `visit`, the object is too deep for Node to show its inside. */
function replace(value: object, visit: ((item: unknown) => unknown) | undefined): unknown {
  if (isError(value)) return holdsObjects(value) ? shownAs(inspect(value)) : value;
  const summary = summaryOfLive(value);
  if (summary !== undefined) return typeof summary === 'string' ? shownAs(summary) : summary;
  if (!visit) return value;
  // Node shows a promise's result, which nothing else can read or check.
  if (value instanceof Promise) return shownAs('[Promise]');
  if (value instanceof Map || value instanceof Set) return replaceInCollection(value, visit);
  const shown = replaceInProperties(value, visit);
  // The class's own way of showing itself may need private state, which a copy lacks.
  return shown !== value && util.inspect.custom in value ? shownAs(inspect(value)) : shown;
}
