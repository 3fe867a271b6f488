import type { Fields } from '@log/core';
import { setField } from '@log/core/extend';
import { isThrown, stackOf } from './errors.ts';
import { layoutOf } from './layouts.ts';
import { parseObject } from './parse-json.ts';

/** A time in any `datefmt` is shorter. It sets the indent of each line of the message. */
const MAX_TIME_LENGTH = 64;

/** One of our JSON lines, taken apart. */
export interface Entry {
  time: string | number;
  levelname: string;
  name: string;
  message: string;
  /** Under the names, and in the shapes, that the program gave them. */
  fields: Fields;
  /** The entries that are not in `fields` as they stand in the line: the error, also as `error`, and renamed fields. */
  written: Fields;
  error: Fields | undefined;
  stackInfo: string | null;
}

/** Undefined for a line that is not ours. */
export function entryOf(text: string): Entry | undefined {
  const line = parseObject(text);
  const layout = line && layoutOf(line);
  if (!layout) return undefined;
  const time = line[layout.time];
  if (typeof time !== 'number' && (typeof time !== 'string' || time.length > MAX_TIME_LENGTH))
    return undefined;

  const thrown = layout.errorOf?.(line[layout.error]) ?? line[layout.error];
  const error = isThrown(thrown) ? thrown : undefined;
  const stackInfo = typeof line.stack_info === 'string' ? line.stack_info : null;
  const logger = line[layout.logger];
  const message = line[layout.message];
  const isOurs = (key: string): boolean =>
    layout.always.includes(key) ||
    (key === layout.logger && typeof logger === 'string') ||
    (key === layout.message && typeof message === 'string') ||
    (error !== undefined && (key === layout.error || key === layout.errorText)) ||
    (stackInfo !== null && key === 'stack_info');

  const fields: Fields = {};
  const written: Fields = error ? { error, [layout.error]: error } : {};
  for (const key of Object.keys(line)) {
    if (isOurs(key)) continue;
    const given = layout.fieldOf?.(key, line[key], line);
    let name = given && (!Object.hasOwn(line, given[0]) || isOurs(given[0])) ? given[0] : key;
    if (key.startsWith('_') && name === key) name = nameBeforeClash(key, line, isOurs);
    setField(fields, name, given ? given[1] : line[key]);
    if (given || name !== key) setField(written, key, line[key]);
  }
  const isRepeat = layout.repeatsErr && stackOf(error) !== undefined && stackOf(error) === stackOf(line.err);
  return {
    time,
    levelname: layout.levelName(line[layout.level]) as string,
    name: typeof logger === 'string' ? logger : 'root',
    message: typeof message === 'string' ? message : '',
    fields,
    written,
    error: isRepeat ? undefined : error,
    stackInfo,
  };
}

/** A field that clashes with one of our keys is written with the fewest underscores that make it free. */
function nameBeforeClash(key: string, line: Fields, isOurs: (key: string) => boolean): string {
  const name = key.replace(/^_+/, '');
  const isFirstFree = Object.hasOwn(line, key.slice(1)) && !Object.hasOwn(line, `_${key}`);
  return isOurs(name) && isFirstFree ? name : key;
}
