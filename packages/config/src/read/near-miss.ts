// Python ignores a key that it does not know. So do we, with a warning, unless it misspells one that lines depend on.
import { getLevelNamesMapping } from '@log/core';
import { nearest } from '@log/core/extend';
import { isMapping } from '../base/mapping.ts';
import type { Ignored, Source } from './source.ts';

const hasEntries = (value: unknown): boolean => isMapping(value) && Object.values(value).some(isMapping);
const hasText = (value: unknown): boolean => [value].flat().some((each) => typeof each === 'string' && each);

/** Whether a value could be meant for a key. A file's own `host`, `tool` or `label` is close to a key too. */
const FITS: Record<string, (value: unknown) => boolean> = {
  root: (value) => isMapping(value) && Object.keys(value).some((key) => nearest(key, ['level', 'handlers'])),
  loggers: hasEntries,
  handlers: (value) => hasEntries(value) || hasText(value),
  overrides: hasEntries,
  levelRules: (value) => hasEntries({ ...(value as object) }),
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
  // People put a part aside by lengthening its key, as in `handlers_old` and `_level`.
  const candidates = vital.filter((name) => /^[a-z]/i.test(key) && Math.abs(name.length - key.length) <= 2);
  const meant = nearest(key, candidates);
  const isMisspelt =
    meant && meant !== key && nearest(key, known) === meant && (FITS[meant] ?? hasText)(value);
  const details = { ...ignored.details, suggestion: isMisspelt ? meant : source.suggest(key, known) };
  if (isMisspelt)
    source.reject(source.error(path, 'there is no such key, and ignoring it could lose lines', details));
  else source.ignore({ ...ignored, details });
}
