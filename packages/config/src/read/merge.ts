import { setField } from '@log/core/extend';
import { checkDepth } from '../base/limits.ts';
import { isData, isMapping, type Mapping, own, valueIn } from '../base/mapping.ts';
import type { Path, Source } from './source.ts';

/** The sections whose keys are ids or names. */
export const ENTRY_SECTIONS = ['formatters', 'filters', 'handlers', 'loggers'];

/** The root's entry and its place: `root`, or the logger called `""` or `root`. */
function findRoot(config: Mapping): { place: Path; entry: unknown } | undefined {
  const entry = valueIn(config, 'root');
  if (isMapping(entry) && Object.keys(entry).length > 0) return { place: ['root'], entry };
  const loggers = Object(valueIn(config, 'loggers'));
  const name = ['', 'root'].find((each) => isMapping(own(loggers, each)));
  return name === undefined ? undefined : { place: ['loggers', name], entry: loggers[name] };
}

/** Merges one part. Its root goes where the file has its own, since a second entry would replace the first one's handlers. */
export function mergePart(source: Source, base: Mapping, part: Mapping): Mapping {
  const [inBase, inPart] = [findRoot(base), findRoot(part)];
  if (!inBase || !inPart || inBase.place.join() === inPart.place.join()) return merge(source, base, part);
  const nested = (place: Path, value: unknown): Mapping =>
    place.reduceRight((inner, key) => ({ [key]: inner }), value) as Mapping;
  const rest = merge(source, part, nested(inPart.place, null));
  return merge(source, merge(source, base, rest), nested(inBase.place, inPart.entry));
}

/** A new mapping, in which each key keeps the file and line that it was written on. Neither input is changed. */
export function merge(source: Source, base: Mapping, over: Mapping, path: string[] = []): Mapping {
  checkDepth(path.length);
  const result: Mapping = {};
  const copy = (from: Mapping, key: string, as: string, value: unknown): void => {
    setField(result, as, value);
    source.copyMark(from, key, result, as);
  };
  for (const key of Object.keys(base)) copy(base, key, key, base[key]);
  const section = path[0]?.toLowerCase() ?? '';
  const isSection = path.length === 1 && ENTRY_SECTIONS.includes(section);
  const isEntry = path.length === 2 && ENTRY_SECTIONS.includes(section);
  // The schema's keys and ids match in any letter case. Logger names and the insides of options do not.
  const inAnyCase = isSection ? section !== 'loggers' : isEntry || path.length < 2;
  const spellings = new Map(inAnyCase ? Object.keys(base).map((key) => [key.toLowerCase(), key]) : []);
  // `format` and `fmt` are one option of a formatter.
  const format = isEntry && section === 'formatters' && (spellings.get('format') ?? spellings.get('fmt'));
  if (format) spellings.set('format', format).set('fmt', format);
  for (const [written, value] of Object.entries(over)) {
    const key = Object.hasOwn(base, written) ? written : (spellings.get(written.toLowerCase()) ?? written);
    const before = own(base, key);
    // TOML has no null, so `false` removes an entry too.
    if (value === null || (value === false && isSection)) delete result[key];
    else if (isData(value) && (isData(before) || path.length < 2))
      copy(over, written, key, merge(source, isData(before) ? before : {}, value, [...path, key]));
    else if (value !== undefined) copy(over, written, key, value);
  }
  // An entry names its class in one way only.
  if (isEntry && own(over, '()') != null) delete result[spellings.get('class') ?? 'class'];
  else if (isEntry && valueIn(over, 'class') != null) delete result['()'];
  return result;
}
