import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import type { LogRecord } from '../record/record.ts';
import { inspect } from '../value/inspect.ts';
import { Filter, type FilterOptions } from './filter.ts';

/** The options of a NameFilter. Each name stands for a logger and its descendants. */
export interface NameFilterOptions {
  /** With any name here, what neither list names is rejected. */
  allow?: readonly string[] | string | null | undefined;
  deny?: readonly string[] | string | null | undefined;
}

/**
 * Passes or rejects records by their logger. The most specific name decides.
 * @example
 * handler.addFilter(new NameFilter({ allow: ['shop'], deny: ['shop.db.pool'] }));
 */
export class NameFilter extends Filter {
  static override name = 'NameFilter';
  static override parameters: readonly string[] = ['allow', 'deny'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    allow: { type: ['array', 'string'] },
    deny: { type: ['array', 'string'] },
  };

  /** Throws on a name that is no string, or is in both lists. */
  static checkOptions(options: NameFilterOptions): void {
    verdictsOf(options);
  }

  readonly #verdicts: Map<string, boolean>;
  readonly #otherwise: boolean;

  constructor(options?: NameFilterOptions | readonly string[] | string);
  constructor(...args: unknown[]) {
    const options = readOptions<NameFilterOptions>(NameFilter, new.target, args);
    super(options as FilterOptions);
    this.#verdicts = verdictsOf(options);
    this.#otherwise = this.#verdicts.get('') ?? ![...this.#verdicts.values()].includes(true);
  }

  override filter(record: LogRecord): boolean {
    for (let name = record.name; name; name = name.slice(0, Math.max(0, name.lastIndexOf('.')))) {
      const verdict = this.#verdicts.get(name);
      if (verdict !== undefined) return verdict;
    }
    return this.#otherwise;
  }
}

function verdictsOf({ allow, deny }: NameFilterOptions): Map<string, boolean> {
  const verdicts = new Map<string, boolean>();
  for (const verdict of [true, false]) {
    for (const name of [(verdict ? allow : deny) ?? []].flat()) {
      if (typeof name !== 'string') throw new TypeError(`NameFilter: ${inspect(name)} is not a logger name`);
      if (verdicts.get(name) === !verdict)
        throw new TypeError(`NameFilter: '${name}' is both allowed and denied`);
      verdicts.set(name, verdict);
    }
  }
  return verdicts;
}
