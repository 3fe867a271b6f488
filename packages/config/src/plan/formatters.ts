import { Formatter } from '@log/core';
import { hasMethod } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping, spelling, valueIn } from '../base/mapping.ts';
import { takesOnlyPythonKeys } from '../python-packages/stand-ins.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import { checkProperties, makesObjectsWith } from '../resolve/factory.ts';
import { runPlaced } from './blame.ts';
import type { Entry } from './entry.ts';
import { takeFactory, UNKNOWN } from './factory.ts';
import { takeOptions } from './options.ts';

const PYTHON_KEYS = ['format', 'datefmt', 'style', 'validate', 'defaults'];
const STYLES = ['%', '{', '$'] as const;

/** Checks a formatter's entry, and has `make` build it. */
export function planFormatter(entry: Entry, make: (config: Mapping) => unknown): Formatter | undefined {
  const { source } = entry.context;
  const isCustom = entry.keyFor('()') !== undefined;
  const factoryKey = isCustom ? '()' : 'class';
  const isNamed = isCustom || Boolean(entry.peek('class'));
  if (!isNamed) entry.takeKey('class');
  const factory = isNamed
    ? takeFactory(entry, factoryKey, 'a plain Formatter with the same format is used')
    : Formatter;
  if (factory === UNKNOWN) return make(fallbackFor(entry)) as Formatter;
  if (!factory) return undefined;
  // Making a handler could open a file.
  if (makesObjectsWith(factory, 'emit'))
    throw source.error([...entry.path, factoryKey], `${factory.name} is a handler, not a formatter`);
  const properties = isCustom ? entry.take('.', ({ value }) => checkProperties(value)) : undefined;

  if (!isCustom) {
    // Python passes on only its own five keys. Our classes' options are ours to allow.
    const { specs, complete, inherits } = classOptionsOf(factory);
    const declared = [...specs.keys()].map((name) => (name === 'fmt' ? 'format' : name));
    const known = takesOnlyPythonKeys(factory)
      ? PYTHON_KEYS
      : complete || inherits
        ? declared
        : [...PYTHON_KEYS, ...declared];
    const kept = entry.rest.filter((key) => spelling(key, known));
    for (const key of entry.rest.splice(0, entry.rest.length, ...kept)) {
      if (!kept.includes(key)) warnOfIgnored(entry, key, known, factory.name, key === '.' || specs.has(key));
    }
  }
  const options = takeOptions(entry, factory, { aliases: { format: 'fmt' } });
  if (!options) return undefined;
  const keys = Object.keys(entry.mapping);
  return runPlaced({ source, path: entry.path, keys, factory, options, isRepeatable: true }, (given) => {
    const formatter = make({ ...given, [factoryKey]: factory, ...(properties && { '.': properties }) });
    if (!hasMethod(formatter, 'format')) throw refusal(`${show(factory)} did not make a formatter`);
    return formatter as Formatter;
  });
}

/** A plain Formatter's entry, from the keys of an unknown class that it can use. The others are not read. */
function fallbackFor(entry: Entry): Mapping {
  const text = (key: string): string | undefined =>
    typeof valueIn(entry.mapping, key) === 'string'
      ? entry.take(key, ({ value }) => String(value))
      : undefined;
  const fmt = text('format') ?? text('fmt');
  const given = text('style');
  const datefmt = text('datefmt');
  const defaults = entry.take('defaults', ({ value }) => (isMapping(value) ? value : undefined));
  // Without a style, the unknown class may have had any as its default.
  for (const style of STYLES.filter((each) => each === given || !STYLES.includes(given as never))) {
    try {
      new Formatter({ fmt, datefmt, style, defaults });
      return { class: Formatter, fmt, datefmt, style, defaults };
    } catch {
      // The format is not in this style.
    }
  }
  // Such a format, a JSON template for one, would hide every message.
  entry.context.source.warn(
    entry.path,
    'a plain Formatter cannot use this format, so it writes the message alone',
  );
  return { class: Formatter };
}

function warnOfIgnored(
  entry: Entry,
  key: string,
  known: string[],
  className: string,
  needsFactory: boolean,
): void {
  const suggestion =
    key === 'fmt' && known.includes('format') ? 'format' : entry.context.source.suggest(key, known);
  const reason = needsFactory
    ? 'ignored, as in Python, unless the class is named under "()"'
    : `ignored: ${className} has no such option`;
  entry.context.source.warn([...entry.path, key], reason, { suggestion });
}
