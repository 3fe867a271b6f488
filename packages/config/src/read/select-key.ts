import { basename } from 'node:path';
import { nearest } from '@log/core/extend';
import { show } from '../base/error.ts';
import { MAX_CANDIDATES, MAX_DEPTH } from '../base/limits.ts';
import { isMapping, type Mapping, spelling, valueIn } from '../base/mapping.ts';
import type { Path, Source } from './source.ts';

const SECTIONS = ['root', 'loggers', 'handlers', 'formatters', 'filters'];
const MAX_KEYS_NAMED = 10;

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
  valueIn(value, 'extends') !== undefined ||
  (hasVersion(value) && SECTIONS.some((name) => valueIn(value, name)));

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
