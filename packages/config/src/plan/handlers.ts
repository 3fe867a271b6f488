import { type FilterLike, type Formatter, getLevelName, NOTSET, SILENT } from '@log/core';
import { hasMethod, nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import type { Source } from '../read/source.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import {
  checkProperties,
  type Factory,
  isClass,
  isStandardQueue,
  makesObjectsWith,
} from '../resolve/factory.ts';
import type { Catalog } from './catalog.ts';
import { type Entry, type Field, levelOf, unquotedFlagOf } from './entry.ts';
import { resolveNamed, takeFactory, UNKNOWN } from './factory.ts';
import { takeOptions } from './options.ts';
import { type HandlerReference, type HandlerStep, replaceReferences } from './steps.ts';

/** All that an entry can refer to by id. */
export interface Catalogs {
  formatters: Catalog<Formatter>;
  filters: Catalog<FilterLike>;
  handlers: Catalog<HandlerReference>;
}

/** Whether the keys `queue`, `listener`, `handlers` and `respect_handler_level` are the configurator's to read. */
export function takesQueueKeys(factory: Factory, factoryKey: string): boolean {
  if (!(factory as { usesListener?: boolean }).usesListener) return false;
  const { specs, complete, inherits } = classOptionsOf(factory);
  // As in Python, a subclass under "()" gets its keys untouched, if it may have a use for them.
  return factoryKey === 'class' || ((complete || inherits) && !specs.has('handlers'));
}

/** Checks a handler's entry, and makes nothing. */
export function planHandler(entry: Entry, name: string, catalogs: Catalogs): HandlerStep | undefined {
  const { source } = entry.context;
  const { path } = entry;
  const factoryKey = entry.keyFor('()') === undefined ? 'class' : '()';
  if (entry.peek(factoryKey) == null) {
    const typo = nearest('class', entry.rest);
    throw source.error(typo ? [...path, typo] : path, 'a handler needs a "class"', {
      suggestion: typo && 'class',
    });
  }
  const named = takeFactory(
    entry,
    factoryKey,
    'a StreamHandler on stderr is used, without the other options',
  );
  if (named === UNKNOWN) {
    const kept = entry.rest.filter((key) => /^(?:level|maxLevel|formatter|filters)$/i.test(key));
    entry.rest.splice(0, entry.rest.length, ...kept);
  }
  const factory =
    named === UNKNOWN ? (entry.context.configurator.resolve('logging.StreamHandler') as Factory) : named;
  const level = entry.take('level', levelOf);
  const common = {
    level,
    maxLevel: factory && takeMaxLevel(entry, factory, level),
    formatter: entry.take('formatter', ({ value }) =>
      value === '' ? undefined : catalogs.formatters.one(value),
    ),
    filters: entry.take('filters', (field) => catalogs.filters.many(field)) ?? [],
    properties: entry.take('.', ({ value }) => checkProperties(value)) ?? {},
  };
  if (!factory) return undefined;
  if (
    !makesObjectsWith(factory, 'handle') &&
    (factoryKey === 'class' || makesObjectsWith(factory, 'format') || makesObjectsWith(factory, 'filter'))
  ) {
    throw source.error(
      [...path, factoryKey],
      `${show(factory)} is not a handler class${factoryKey === 'class' ? '; a function goes under "()"' : ''}`,
    );
  }
  const hasListener = takesQueueKeys(factory, factoryKey);
  const { queue, ...queueKeys } = hasListener ? takeQueueKeys(entry, catalogs, factory) : ({} as Mapping);
  const options = takeOptions(entry, factory, {
    aliases: { strm: 'stream' },
    handler: (value) => (hasMethod(value, 'handle') ? value : catalogs.handlers.one(value)),
  });
  if (!options) return undefined;
  if (queue !== undefined) options.queue = queue;
  return {
    name,
    path,
    factoryKey,
    factory,
    options,
    queueKeys: hasListener ? queueKeys : undefined,
    ...common,
  };
}

/**
 * Like `level`, it is set once the handler is made. A class that declares an option of that name hides ours, and a
 * factory that may take anything is given the key as well.
 */
function takeMaxLevel(entry: Entry, factory: Factory, level = NOTSET): number | undefined {
  const { complete, inherits, lineage } = classOptionsOf(factory);
  const declarers = lineage.filter(
    (type) =>
      (Object.hasOwn(type, 'optionSpecs') && type.optionSpecs?.maxLevel !== undefined) ||
      type.parameters?.includes('maxLevel'),
  );
  const key = entry.keyFor('maxLevel');
  // Of a handler class's declarations, one is that of Handler itself.
  if (key === undefined || declarers.length > (makesObjectsWith(factory, 'handle') ? 1 : 0)) return undefined;
  if (complete || inherits) entry.takeKey(key);
  const check = (field: Field): number => {
    const maxLevel = levelOf(field);
    if (maxLevel > NOTSET && (maxLevel >= level || level >= SILENT)) return maxLevel;
    throw refusal(
      `no record would pass, since the handler's level is ${getLevelName(level)}; for no bound, write null`,
    );
  };
  return entry.read(key, check, false);
}

/** The queue and the listener's class are each a name, a mapping with `()`, or the thing itself. */
function takeQueueKeys(entry: Entry, catalogs: Catalogs, factory: Factory): Mapping {
  const { context } = entry;
  const { configurator } = context;
  const takeNamed = (name: string, isValid: (thing: unknown) => boolean, wanted: string): unknown =>
    entry.takeUnconverted(name, (written, path) => {
      const isCustom = (value: unknown): value is Mapping => isMapping(value) && Object.hasOwn(value, '()');
      const find = (value: unknown): unknown =>
        resolveNamed(context, path, value, `the standard ${name} is used`);
      // A name may lead to a mapping, as `cfg://queues.main` does.
      const value = isCustom(written) ? written : find(written);
      const thing = isCustom(value) ? find(value['()']) : value;
      if (thing === UNKNOWN) return undefined;
      if (isCustom(value) ? typeof thing !== 'function' : !isValid(thing))
        throw refusal(`expected ${wanted}, its dotted name, or a mapping with "()"`);
      return isCustom(value) ? { ...(configurator.convert(value) as Mapping), '()': thing } : thing;
    });
  const hasOwnEnqueue =
    classOptionsOf(factory).lineage.filter((type) => Object.hasOwn((type as Factory).prototype, 'enqueue'))
      .length > 1;
  const isQueue = (thing: unknown): boolean =>
    typeof thing === 'function' || (hasOwnEnqueue && typeof thing === 'object') || isStandardQueue(thing);
  const isListener = (thing: unknown): boolean =>
    typeof thing === 'function' &&
    (makesObjectsWith(thing as Factory, 'start') || !isClass(thing as Factory));
  return {
    queue: takeNamed('queue', isQueue, 'a queue'),
    listener: takeNamed('listener', isListener, 'a QueueListener class'),
    handlers: entry.take('handlers', (field) => catalogs.handlers.many(field)) ?? [],
    respect_handler_level: entry.take('respect_handler_level', unquotedFlagOf) ?? false,
  };
}

/** The steps with each handler after those that it refers to. */
export function inBuildOrder(steps: HandlerStep[], source: Source): HandlerStep[] {
  const needs = new Map(steps.map((step) => [step, referencesOf(step)]));
  const neededBy = new Map(steps.map((step) => [step.name, [] as HandlerStep[]]));
  for (const [step, names] of needs) for (const name of names) neededBy.get(name)?.push(step);
  const order = steps.filter((step) => needs.get(step)?.size === 0);
  for (const { name } of order) {
    for (const step of neededBy.get(name) ?? []) {
      const waiting = needs.get(step) as Set<string>;
      if (waiting.delete(name) && waiting.size === 0) order.push(step);
    }
  }
  const stuck = steps.filter((step) => needs.get(step)?.size);
  if (!stuck[0]) return order;
  throw source.error(
    stuck[0].path,
    `handlers refer to each other in a loop: ${stuck.map((step) => step.name).join(', ')}`,
  );
}

function referencesOf({ options, queueKeys, properties }: HandlerStep): Set<string> {
  const names = new Set<string>();
  for (const values of [options, queueKeys ?? {}, properties])
    replaceReferences(values, (name) => names.add(name));
  return names;
}
