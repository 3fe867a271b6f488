import { nearest, setField } from '@log/core/extend';
import { show } from '../base/error.ts';
import { checkDepth, MAX_CANDIDATES } from '../base/limits.ts';
import { isData, isMapping, type Mapping, own, spelling, valueIn } from '../base/mapping.ts';
import { FILTER_LISTS, filterListsIn, SPARE_HANDLERS, spareHandlers } from './filter-lists.ts';
import { isRedactorEntry, rulesIn, rulesInForce } from './redactor-entry.ts';
import type { Path, Source } from './source.ts';

const ALWAYS = 'node';
const ENTRY_SECTIONS = ['formatters', 'filters', 'handlers', 'loggers'];
/** A part with such a name was most likely meant to apply always. */
const MISTAKEN_NAME = /^(?:formatters|filters|handlers|loggers|root|node[ ._-]?js)$/i;

/** Merges the part `node` of `overrides` over the configuration, and then the chosen profile. */
export function applyOverrides(source: Source, option: string | undefined): void {
  const config = source.data;
  if (!isMapping(config)) return;
  const key = spelling('overrides', Object.keys(config));
  const parts = key !== undefined && isMapping(config[key]) ? config[key] : {};
  const names = Object.keys(parts);
  // A Python service's file may keep plain values for cfg:// under this key.
  const hasParts = names.some((name) => parts[name] == null || isMapping(parts[name]));
  // LOG_PROFILE is set for a whole process, so it asks nothing of a file that has no overrides.
  const profile = (option ?? (hasParts ? process.env.LOG_PROFILE : undefined))?.trim();
  const chosen = profile ? spelling(profile, names) : undefined;
  if (profile && chosen === undefined && profile !== ALWAYS) {
    const known = names.slice(0, MAX_CANDIDATES).filter((name) => name.toLowerCase() !== ALWAYS);
    const from = option === undefined ? ', which LOG_PROFILE names' : '';
    const list = known.length > 0 ? `the profiles are ${known.join(', ')}` : 'the configuration has none';
    throw source.error([key ?? 'overrides'], `there is no profile ${show(profile)}${from}; ${list}`, {
      suggestion: nearest(profile, known),
    });
  }
  if (key === undefined || !hasParts) return;
  source.referenced.add(key);
  for (const name of names.filter((each) => each !== chosen && MISTAKEN_NAME.test(each)))
    source.ignore({
      path: [key, name],
      value: parts[name],
      reason: `ignored: this is a profile, and is not chosen; what always applies goes under "${ALWAYS}"`,
    });
  let merged = config;
  const applied = new Set([spelling(ALWAYS, names), chosen]);
  for (const name of applied) {
    const part = name === undefined ? undefined : parts[name];
    if (name === undefined || part == null) continue;
    if (!isMapping(part))
      throw source.error([key, name], `expected a mapping of keys to values, not ${show(part)}`);
    if (valueIn(part, 'overrides') !== undefined)
      throw source.error([key, name, 'overrides'], 'overrides cannot hold overrides');
    const before = merged;
    merged = source.at([key, name], () => mergePart(source, before, part));
    noteRemovals(source, before, merged, `${key}.${name}`);
    checkRules(source, before, merged, [key, name]);
  }
  const lists = [
    ...filterListsIn(config, true),
    ...names.flatMap((name) => filterListsIn(parts[name], applied.has(name))),
  ];
  const spare = lists.length > 0 ? spareHandlers(config, parts, applied) : [];
  if (spare.length > 0) merged = merge(source, merged, { [SPARE_HANDLERS]: spare }, []);
  source.data = lists.length > 0 ? merge(source, merged, { [FILTER_LISTS]: lists }, []) : merged;
}

/** The root's entry and its place: `root`, or the logger called `""` or `root`. */
function findRoot(config: Mapping): { place: Path; entry: unknown } | undefined {
  const entry = valueIn(config, 'root');
  if (isMapping(entry) && Object.keys(entry).length > 0) return { place: ['root'], entry };
  const loggers = Object(valueIn(config, 'loggers'));
  const name = ['', 'root'].find((each) => isMapping(own(loggers, each)));
  return name === undefined ? undefined : { place: ['loggers', name], entry: loggers[name] };
}

/** Merges one part. Its root goes where the file has its own, since a second entry would replace the first one's handlers. */
function mergePart(source: Source, base: Mapping, part: Mapping): Mapping {
  const [inBase, inPart] = [findRoot(base), findRoot(part)];
  if (!inBase || !inPart || inBase.place.join() === inPart.place.join()) return merge(source, base, part, []);
  const nested = (place: Path, value: unknown): Mapping =>
    place.reduceRight((inner, key) => ({ [key]: inner }), value) as Mapping;
  const rest = merge(source, part, nested(inPart.place, null), []);
  return merge(source, merge(source, base, rest, []), nested(inBase.place, inPart.entry), []);
}

function noteRemovals(source: Source, before: Mapping, after: Mapping, part: string): void {
  for (const section of ENTRY_SECTIONS) {
    const kept = Object(valueIn(after, section));
    for (const id of Object.keys(Object(valueIn(before, section))))
      if (!Object.hasOwn(kept, id)) source.removedBy.set(`${section}.${id}`, part);
  }
}

/** A part's list replaces the file's, so one that was meant to add a rule to a redactor drops the others. */
function checkRules(source: Source, before: Mapping, after: Mapping, part: Path): void {
  for (const [id, entry] of Object.entries(Object(valueIn(before, 'filters')))) {
    const merged = valueIn(valueIn(after, 'filters'), id);
    if (!isRedactorEntry(entry) || merged === undefined) continue;
    const kept = new Set(rulesInForce(merged));
    const lost = rulesInForce(entry).find((rule) => !kept.has(rule));
    if (lost === undefined) continue;
    const path = [...part, 'filters', id];
    if (rulesIn(merged).length === 0)
      throw source.error(
        path,
        'this leaves the redactor none of its rules; to remove it, set its entry to null',
      );
    source.warn(
      path,
      `this drops some of the redactor's rules (${lost.split(' ')[0]}); to add one, repeat the others`,
    );
  }
}

/** A new mapping, in which each key keeps the line that it was written on. Neither input is changed. */
function merge(source: Source, base: Mapping, over: Mapping, path: string[]): Mapping {
  checkDepth(path.length);
  const result: Mapping = {};
  const copy = (from: Mapping, key: string, as: string, value: unknown): void => {
    setField(result, as, value);
    source.mark(result, as, source.lineIn(from, key));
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
