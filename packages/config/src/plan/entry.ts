import { getLevelNamesMapping } from '@log/core';
import { nearest, toLevel } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping, spelling } from '../base/mapping.ts';
import { passOver } from '../read/near-miss.ts';
import type { Path, Source } from '../read/source.ts';
import type { BaseConfigurator } from '../resolve/base-configurator.ts';

/** What every part of planning works with. */
export interface Context {
  source: Source;
  configurator: BaseConfigurator;
  /** The levels that the configuration declares, by their names in upper case. */
  levels: Map<string, number>;
}

/** One key's value, with its prefixes converted. */
export interface Field extends Context {
  value: unknown;
  path: Path;
  /** It came from a place that has only text: an INI file or the environment. */
  isText: boolean;
}

const TRUE_TEXT = /^(?:true|yes|on|[1-9]\d*)$/i;
const FALSE_TEXT = /^(?:false|no|off|0|none|)$/i;

/** One mapping of a configuration. Keys are taken out of it, in any letter case, and the rest is what is unknown. */
export class Entry {
  readonly context: Context;
  readonly path: Path;
  readonly mapping: Mapping;
  /** The keys that have not been taken. One whose value is `undefined` was not given. */
  readonly rest: string[];

  /** A key with nothing under it, or with `[]`, counts as an empty mapping. */
  constructor(context: Context, path: Path, given: unknown) {
    const value =
      typeof given === 'string' ? context.source.at(path, () => context.configurator.convert(given)) : given;
    const isEmpty = value == null || (Array.isArray(value) && value.length === 0);
    const mapping = value instanceof Map ? Object.fromEntries(value) : isEmpty ? {} : value;
    if (!isMapping(mapping))
      throw context.source.error(path, `expected a mapping of keys to values, not ${show(mapping)}`);
    this.context = context;
    this.path = path;
    this.mapping = mapping;
    this.rest = Object.keys(mapping).filter((key) => mapping[key] !== undefined);
  }

  /** The key that spells `name`, if it is still there. */
  keyFor(name: string): string | undefined {
    return spelling(name, this.rest);
  }

  /** The value of a key that is still there, as it is written. */
  peek(name: string): unknown {
    const key = this.keyFor(name);
    return key === undefined ? undefined : this.mapping[key];
  }

  /** Takes a key, and returns it as it is written. */
  takeKey(name: string): string | undefined {
    const key = this.keyFor(name);
    if (key !== undefined) this.rest.splice(this.rest.indexOf(key), 1);
    return key;
  }

  /** Reads a key's value. An error is kept for later, and gives undefined. */
  read<T>(key: string, check: (field: Field) => T, evenNull = true): T | undefined {
    const { source, configurator } = this.context;
    const path = this.path.concat(key);
    const given = this.mapping[key];
    const isText =
      source.originOf(path).textOnly || (typeof given === 'string' && given.startsWith('env://'));
    return source.attempt(path, () => {
      const value = configurator.convert(given);
      return value == null && !evenNull ? undefined : check({ ...this.context, value, path, isText });
    });
  }

  /** Takes a key and reads it. One that is absent or null gives undefined. */
  take<T>(name: string, check: (field: Field) => T): T | undefined {
    const key = this.takeKey(name);
    return key === undefined ? undefined : this.read(key, check, false);
  }

  /** The same, with the value as it is written, for a caller that handles an `ext://` name that cannot be found. */
  takeUnconverted<T>(name: string, check: (written: unknown, path: Path) => T): T | undefined {
    const key = this.takeKey(name);
    if (key === undefined || this.mapping[key] == null) return undefined;
    const path = this.path.concat(key);
    return this.context.source.attempt(path, () => check(this.mapping[key], path));
  }

  /** Takes a key that holds a mapping. */
  child(name: string): Entry {
    const key = this.takeKey(name);
    return new Entry(
      this.context,
      [...this.path, key ?? name],
      key === undefined ? undefined : this.mapping[key],
    );
  }

  /** Visits each mapping under this one. An error in one does not stop the others. */
  each(visit: (entry: Entry, name: string) => void): void {
    for (const name of this.rest) {
      const path = this.path.concat(name);
      this.context.source.attempt(path, () => visit(new Entry(this.context, path, this.mapping[name]), name));
    }
  }

  /** Warns of the keys that were not taken. One that misspells a key of `vital` is refused. */
  ignoreRest(
    known: readonly string[],
    reason = 'ignored, as in Python',
    vital: readonly string[] = [],
  ): void {
    for (const key of this.rest.splice(0))
      passOver(
        this.context.source,
        { path: [...this.path, key], value: this.mapping[key], reason },
        known,
        vital,
      );
  }
}

/** A level's number. */
export function levelOf({ value, levels }: Pick<Field, 'value'> & Partial<Field>): number {
  const level = typeof value === 'string' ? (levels?.get(value.trim().toUpperCase()) ?? value.trim()) : value;
  try {
    return toLevel(typeof level === 'string' && /^\d+$/.test(level) ? Number(level) : level);
  } catch {
    if (typeof level === 'string' && level.includes('='))
      throw refusal(`${show(value)} is not a level; only the root's level can be a list`);
    const names = [...Object.keys(getLevelNamesMapping()), ...(levels?.keys() ?? [])];
    const suggestion = typeof level === 'string' ? nearest(level, names) : undefined;
    const reason = `${show(value)} is not a level${value === false ? ' (for the level off, write "off" in quotes)' : ''}`;
    const isName = typeof level === 'string' && /^\w{1,100}$/.test(level);
    const ways = (name: string): string =>
      `the top-level key levels: { ${name}: 15 }, or call addLevelName(15, '${name}') before loading`;
    const advice = `: use a whole number or one of ${names.join(', ')}${isName ? `. To declare it, add ${ways(level)}` : ''}`;
    throw refusal(suggestion ? reason : reason + advice, suggestion);
  }
}

/** A yes or no, by Python's rule of truth, except where text is all that can be written. */
export function flagOf({ value, path, isText, source }: Omit<Field, 'configurator' | 'levels'>): boolean {
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  if (typeof value !== 'string') throw refusal(`expected true or false, not ${show(value)}`);
  const text = value.trim();
  if (TRUE_TEXT.test(text)) return true;
  if (isText && !FALSE_TEXT.test(text))
    throw refusal(`expected true or false, or 1 or 0, not ${show(value)}`);
  if (isText || value === '') return false;
  source.warn(
    path,
    `the text ${show(value)} counts as true, as in Python; for false, write false without quotes`,
  );
  return true;
}

/** A yes or no whose quotes do not count, for a key that would lose lines if `"false"` were true, as it is to Python. */
export function unquotedFlagOf(field: Pick<Field, 'value' | 'path' | 'source'>): boolean {
  return flagOf({ ...field, isText: true });
}

/** A yes or no that cannot be mistaken, for a key that turns a protection off. */
export function clearFlagOf({ value, isText }: Field): boolean {
  const text = typeof value === 'object' ? '' : String(value).trim();
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  // To Python, any text in quotes is true.
  const isQuoted = typeof value === 'string' && !isText;
  if (/^(?:false|no|off|0)$/i.test(text) && !isQuoted) return false;
  throw refusal(`expected true or false${isQuoted ? ' without quotes' : ''}, not ${show(value)}`);
}
