// Python ignores a key that it does not know. So do we, with a warning, unless it misspells one that lines depend on.
import { getLevelNamesMapping } from '@log/core';
import { nearest } from '@log/core/extend';
import { isMapping } from '../base/mapping.ts';
import type { Ignored, Source } from './source.ts';

const CONFIG_FILE = /\.(?:ya?ml|json[c5]?|toml|ini|conf|cfg)\b/i;

const hasEntries = (value: unknown): boolean => isMapping(value) && Object.values(value).some(isMapping);
const hasText = (value: unknown): boolean => [value].flat().some((each) => typeof each === 'string' && each);

/** Whether a value could be meant for a key. A file's own `host`, `tool` or `label` is close to a key too. */
const FITS: Record<string, (value: unknown) => boolean> = {
  root: (value) => isMapping(value) && Object.keys(value).some((key) => nearest(key, ['level', 'handlers'])),
  loggers: hasEntries,
  handlers: (value) => hasEntries(value) || hasText(value),
  overrides: hasEntries,
  levelRules: (value) => [value].flat().some(isMapping),
  incremental: Boolean,
  level: (value) =>
    typeof value === 'number' ||
    (typeof value === 'string' &&
      (/^\d+$|^[A-Z]+$|:\/\//.test(value) || Boolean(nearest(value, Object.keys(getLevelNamesMapping()))))),
};

/** Warns of an unknown key, or refuses it if it nearly spells one of `vital`, without which lines are lost. */
export function passOver(
  source: Source,
  ignored: Ignored,
  known: readonly string[],
  vital: readonly string[],
): void {
  const { path, value } = ignored;
  const key = path.at(-1) as string;
  const refuse = (reason: string, suggestion?: string): void =>
    source.reject(source.error(path, reason, { ...ignored.details, suggestion }));
  const meant = misspelt(key, value, known, vital);
  if (meant) refuse('there is no such key, and ignoring it could lose lines', meant);
  else if (vital.some((name) => key.toLowerCase().startsWith(`${name.toLowerCase()}:`)))
    refuse('this is read as one key; put a space after the colon');
  else if (isStrayBase(key, value))
    refuse(
      `this base would be ignored; write "extends" at the top level, or in Python's INI under [DEFAULT]`,
    );
  else source.ignore({ ...ignored, details: { ...ignored.details, suggestion: source.suggest(key, known) } });
}

/** Whether this is an `extends` in the wrong place, or in another tool's spelling, such as `$extends`. */
export function isStrayBase(key: string, value: unknown): boolean {
  const namesFile = [value].flat().some((each) => typeof each === 'string' && CONFIG_FILE.test(each));
  return namesFile && key.length <= 9 && nearest(key, ['extends']) !== undefined;
}

function misspelt(
  key: string,
  value: unknown,
  known: readonly string[],
  vital: readonly string[],
): string | undefined {
  // People put a part aside by lengthening its key, as in `handlers_old` and `_level`.
  const candidates = vital.filter((name) => /^[a-z]/i.test(key) && Math.abs(name.length - key.length) <= 2);
  const meant = nearest(key, candidates);
  const isNear = meant && meant !== key && nearest(key, known) === meant;
  return isNear && (FITS[meant] ?? hasText)(value) ? meant : undefined;
}
