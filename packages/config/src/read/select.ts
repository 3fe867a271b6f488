import { basename } from 'node:path';
import { nearest } from '@log/core/extend';
import { show } from '../base/error.ts';
import { MAX_CANDIDATES, MAX_DEPTH } from '../base/limits.ts';
import { isMapping, type Mapping, spelling, valueIn } from '../base/mapping.ts';
import { FILTER_LISTS } from './filter-lists.ts';
import { applyOverrides } from './overrides.ts';
import { mentionsPseudonymKey, UNREADABLE_KEY } from './pseudonym-key.ts';
import { type Path, type Source, Unsupported } from './source.ts';

/** Which part of a file is the configuration. */
export interface SelectOptions {
  /** The dotted path of the configuration inside a larger file. `tool.logging` for `pyproject.toml`. */
  key?: string | undefined;
  /** The part of `overrides` to apply after `node`. LOG_PROFILE by default. */
  profile?: string | undefined;
}

const SECTIONS = ['root', 'loggers', 'handlers', 'formatters', 'filters'];
const MAX_KEYS_NAMED = 10;

/** Leaves in `source.data` the configuration to apply: the part under `key`, with its overrides merged. */
export function selectConfig(source: Source, { key, profile }: SelectOptions): Source {
  selectKey(source, key);
  applyOverrides(source, profile);
  if (source.hasUnsupported) rejectUnsupported(source);
  return source;
}

/** Narrows `source.data` to the part under `key`. */
export function selectKey(source: Source, given: string | undefined): void {
  const key = given ?? (basename(source.file ?? '').toLowerCase() === 'pyproject.toml' ? 'tool.logging' : '');
  if (key) source.data = partAt(source, key);
  else if (source.isParsed) suggestKey(source);
}

/** Names the key to use, for a file whose configuration lies below its top. The file may have a version of its own. */
function suggestKey(source: Source): void {
  const hint = isConfig(source.data) ? undefined : whereConfigurationsAre(source.data);
  if (!hint) return;
  if (!hasVersion(source.data)) throw source.error([], `the top level has no "version: 1"; ${hint}`);
  source.warn([], `the top level configures nothing; ${hint}`);
}

const hasVersion = (value: unknown): boolean => Number(valueIn(value, 'version')) === 1;
const isConfig = (value: unknown): boolean =>
  hasVersion(value) && SECTIONS.some((name) => valueIn(value, name));

function partAt(source: Source, key: string): unknown {
  const parts = key.split('.', MAX_DEPTH);
  const path: string[] = [];
  let value = source.data;
  while (parts.length > 0) {
    const container = (typeof value === 'object' && value !== null ? value : {}) as Mapping;
    const names = Object.keys(container);
    // A key may have dots of its own.
    const spellings = parts.map((_, index) => spelling(parts.slice(0, index + 1).join('.'), names));
    const index = spellings.findLastIndex((name) => name !== undefined);
    const name = spellings[index];
    if (name === undefined) {
      const hint = whereConfigurationsAre(source.data);
      const near = hint ? undefined : nearest(parts[0] as string, names.slice(0, MAX_CANDIDATES));
      throw source.error(path, `the file has no key ${show(key)}${hint ? `; ${hint}` : ''}`, {
        suggestion: near && [...path, near, ...parts.slice(1)].join('.'),
      });
    }
    parts.splice(0, index + 1);
    path.push(name);
    value = container[name];
  }
  if (!isMapping(value)) throw source.error(path, `expected a configuration, not ${show(value)}`);
  return value;
}

/** Advice on the `key` option, if the data holds a configuration somewhere below its top. */
function whereConfigurationsAre(data: unknown): string | undefined {
  const keys: string[] = [];
  const search = (value: unknown, path: Path): void => {
    if (typeof value !== 'object' || value === null || keys.length >= MAX_KEYS_NAMED) return;
    if (isConfig(value) && path.length > 0) keys.push(path.join('.'));
    else if (path.length < MAX_DEPTH)
      for (const [key, item] of Object.entries(value)) search(item, [...path, key]);
  };
  search(data, []);
  const [first] = keys;
  if (first === undefined) return undefined;
  return keys.length === 1
    ? `the configuration is under ${show(first)}: pass { key: '${first}' }, or --key ${first}`
    : `choose one of ${keys.join(', ')} with the option \`key\`, or --key`;
}

/** Reports each kind of unsupported value once, and reads it as null so that other problems are found too. */
function rejectUnsupported(source: Source): void {
  const reported = new Set<string>();
  const visit = (container: unknown, path: Path): void => {
    if (typeof container !== 'object' || container === null || path.length > MAX_DEPTH) return;
    for (const [key, value] of Object.entries(container)) {
      if (path.length === 0 && (/^overrides$/i.test(key) || key === FILTER_LISTS)) continue;
      if (!(value instanceof Unsupported)) visit(value, [...path, key]);
      else {
        const { line } = value.problem;
        const reason = mentionsPseudonymKey(key) ? UNREADABLE_KEY : value.problem.reason;
        if (!reported.has(reason)) source.reject(source.error([...path, key], reason, { line }));
        reported.add(reason);
        (container as Mapping)[key] = null;
      }
    }
  };
  if (source.data instanceof Unsupported)
    throw source.error([], source.data.problem.reason, source.data.problem);
  visit(source.data, []);
}
