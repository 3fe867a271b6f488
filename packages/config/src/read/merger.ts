import { setField } from '@log/core/extend';
import { checkDepth } from '../base/limits.ts';
import { isData, isMapping, type Mapping, own, valueIn } from '../base/mapping.ts';
import type { Path, Source } from './source.ts';

/** The sections whose keys are ids or names. */
export const ENTRY_SECTIONS = ['formatters', 'filters', 'handlers', 'loggers'];

/** Merges configurations. Each key keeps the file and line that it was written on, and no input is changed. */
export class Merger {
  result: Mapping;
  readonly #source: Source;
  /** The mappings that were made here. They change in place, so a large base is copied once however many follow it. */
  readonly #copies = new WeakSet<Mapping>();

  constructor(source: Source, first: Mapping) {
    this.#source = source;
    this.result = first;
  }

  /** The root goes where the result has its own, since a second entry would replace the first one's handlers. */
  add(config: Mapping): void {
    const [inResult, inConfig] = [findRoot(this.result), findRoot(config)];
    const parts =
      inResult && inConfig && inResult.place.join() !== inConfig.place.join()
        ? [this.#merge(config, nested(inConfig.place, null)), nested(inResult.place, inConfig.entry)]
        : [config];
    for (const part of parts) this.result = this.#merge(this.result, part);
  }

  #merge(base: Mapping, over: Mapping, path: Path = []): Mapping {
    checkDepth(path.length);
    const result = this.#copyOf(base);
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
      if (value === undefined) continue;
      const key = Object.hasOwn(base, written) ? written : (spellings.get(written.toLowerCase()) ?? written);
      const before = own(base, key);
      // TOML has no null, so `false` removes an entry too.
      if (value === null || (value === false && isSection)) delete result[key];
      else {
        const under = this.#copies.has(before as Mapping) || isData(before) ? (before as Mapping) : undefined;
        const isMerged = isData(value) && (under || path.length < 2);
        setField(result, key, isMerged ? this.#merge(under ?? {}, value, [...path, key]) : value);
      }
      this.#source.copyMark(over, written, result, key);
    }
    // An entry names its class in one way only.
    if (isEntry && own(over, '()') != null) delete result[spellings.get('class') ?? 'class'];
    else if (isEntry && valueIn(over, 'class') != null) delete result['()'];
    return result;
  }

  #copyOf(mapping: Mapping): Mapping {
    if (this.#copies.has(mapping)) return mapping;
    const copy = { ...mapping };
    for (const key of Object.keys(copy)) this.#source.copyMark(mapping, key, copy);
    this.#copies.add(copy);
    return copy;
  }
}

/** The root's entry and its place: `root`, or the logger called `""` or `root`. */
export function findRoot(config: Mapping): { place: Path; entry: unknown } | undefined {
  const entry = valueIn(config, 'root');
  if (isMapping(entry) && Object.keys(entry).length > 0) return { place: ['root'], entry };
  const loggers = Object(valueIn(config, 'loggers'));
  const name = ['', 'root'].find((each) => isMapping(own(loggers, each)));
  return name === undefined ? undefined : { place: ['loggers', name], entry: loggers[name] };
}

function nested(place: Path, value: unknown): Mapping {
  return place.reduceRight((inner, key) => ({ [key]: inner }), value) as Mapping;
}
