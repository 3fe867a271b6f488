import { Filter, type FilterLike } from '@log/core';
import { hasMethod, redactOptionsOf } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import type { Mapping } from '../base/mapping.ts';
import { checkProperties, makesObjectsWith } from '../resolve/factory.ts';
import { runPlaced } from './blame.ts';
import type { Entry } from './entry.ts';
import { takeFactory, UNKNOWN } from './factory.ts';
import { takeOptions } from './options.ts';
import { checkPseudonymKey } from './pseudonym-key.ts';
import { refuseEmptyRules, refuseRedactorOptions } from './redactors.ts';

/** Whether the value can be added as a filter. */
export function isFilter(value: unknown): boolean {
  return typeof value === 'function' || (!Array.isArray(value) && hasMethod(value, 'filter'));
}

/** Checks a filter's entry, and has `make` build it. */
export function planFilter(entry: Entry, make: (config: Mapping) => unknown): FilterLike | undefined {
  const { source } = entry.context;
  const factoryKey = entry.keyFor('()') ?? ownClassKey(entry);
  if (factoryKey === undefined) {
    refuseRedactorOptions(entry);
    const name = entry.take('name', ({ value }) => {
      if (typeof value === 'object') throw refusal(`expected a logger's name, not ${show(value)}`);
      return String(value);
    });
    entry.ignoreRest(
      ['name'],
      'ignored, as in Python: a filter takes only "name" unless its class is named under "()"',
    );
    return make({ '()': Filter, name: name ?? '' }) as FilterLike;
  }
  checkPseudonymKey(entry);
  const written = entry.mapping[factoryKey];
  if (written == null)
    throw source.error([...entry.path, factoryKey], 'it is empty; name a class or a function');
  const factory = takeFactory(
    entry,
    factoryKey,
    'the filter is left out, and whatever it hid will now be logged',
  );
  // The fallback is for Python's classes. One of ours that cannot be made is a mistake, and may be a redactor.
  if (
    factory === UNKNOWN &&
    (typeof written !== 'string' || /^(?:@log\/|(?:logging\.)?redact\w*$)/i.test(written))
  )
    throw source.error(
      entry.path,
      `${show(written)} or one of its options is unknown, and a filter of ours is never left out`,
    );
  if (!factory || factory === UNKNOWN) return undefined;
  // A handler has a `filter` method too, and making one could open a file.
  if (makesObjectsWith(factory, 'emit'))
    throw source.error([...entry.path, factoryKey], `${factory.name} is a handler, not a filter`);
  const properties = entry.take('.', ({ value }) => checkProperties(value));
  const options = takeOptions(entry, factory);
  if (!options) return undefined;
  const keys = Object.keys(entry.mapping);
  const made = runPlaced(
    { source, path: entry.path, keys, factory, options, isRepeatable: true },
    (given) => {
      const filter = make({ ...given, '()': factory, ...(properties && { '.': properties }) });
      if (!isFilter(filter))
        throw refusal(`${show(factory)} did not make a filter: a function, or an object with filter()`);
      return filter as FilterLike;
    },
  );
  if (redactOptionsOf(made)) refuseEmptyRules(entry, options);
  return made;
}

/** Python ignores a filter's `class`. We honour it for our own classes, since an ignored redactor would leak secrets. */
function ownClassKey(entry: Entry): string | undefined {
  const value = entry.peek('class');
  const isOurs = typeof value === 'string' && /^(?:@log\/|\w+$|logging\.)/.test(value);
  return isOurs || typeof value === 'function' ? entry.keyFor('class') : undefined;
}
