import { nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { checkDepth, ExpansionBudget } from '../base/limits.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import { DEFAULT_SECTION, type IniEntry, type IniSection } from './configparser.ts';
import { interpolate } from './interpolation.ts';

/** Values for `%(name)s` in an INI file. */
export type IniDefaults = Readonly<Record<string, string | number | boolean>>;

/** Sections with their defaults: what a `ConfigParser` answers. */
export class IniDocument {
  /** Shared by all that is expanded for this file. */
  readonly budget: ExpansionBudget;
  readonly sections: Map<string, IniSection>;
  readonly #inAnyCase = new Map<string, IniSection>();
  readonly #defaults = new Map<string, IniEntry>();
  readonly #used = new Set<IniEntry | IniSection>();

  constructor(sections: Map<string, IniSection>, defaults: IniDefaults, spent?: { cost: number }) {
    this.budget = new ExpansionBudget('the values and their %(…)s references', spent);
    this.sections = sections;
    for (const section of sections.values()) this.#inAnyCase.set(loosely(section.name), section);
    for (const [key, value] of Object.entries(defaults))
      this.#defaults.set(key.toLowerCase(), { text: String(value) });
    for (const [key, entry] of sections.get(DEFAULT_SECTION)?.entries ?? []) this.#defaults.set(key, entry);
  }

  find(name: string): IniSection | undefined {
    return this.sections.get(name) ?? this.#inAnyCase.get(loosely(name));
  }

  section(name: string): IniSection {
    const section = this.find(name);
    if (!section)
      throw refusal(
        `the section [${name}] is missing`,
        nearest(
          name,
          this.unusedSections().map((one) => one.name),
        ),
      );
    this.#used.add(section);
    return section;
  }

  /** A key as it was written, from the section or the defaults. */
  entry(section: IniSection, key: string): IniEntry | undefined {
    const entry = section.entries.get(key) ?? this.#defaults.get(key);
    if (entry) this.#used.add(entry);
    return entry;
  }

  /** The entry's text with its references filled in. */
  expand(section: IniSection, entry: IniEntry): string {
    return interpolate(entry.text, (key) => this.#referenced(section, key), this.budget);
  }

  unusedSections(): IniSection[] {
    return [...this.sections.values()].filter((section) => !this.#used.has(section));
  }

  /** The section's own keys that nothing has read or referred to. */
  unusedEntries(section: IniSection): [string, IniEntry][] {
    return [...section.entries].filter(([, entry]) => !this.#used.has(entry));
  }

  #referenced(section: IniSection, key: string): string {
    // A [default] section is an ordinary one to Python, so it serves only where Python would fail.
    const entry = this.entry(section, key) ?? this.#inAnyCase.get('default')?.entries.get(key);
    if (entry) return entry.text;
    const known = [...section.entries.keys(), ...this.#defaults.keys()];
    throw refusal(
      `${show(`%(${key})s`)} has no value: set it in [DEFAULT], or pass it in \`defaults\``,
      nearest(key, known),
    );
  }
}

/** Sections that the caller has parsed. The `ini` package nests a name with dots, so that is undone. */
export function sectionsFrom(
  parsed: Mapping,
  prefix = '',
  sections = new Map<string, IniSection>(),
  depth = 0,
): Map<string, IniSection> {
  checkDepth(depth);
  for (const [key, keys] of Object.entries(parsed)) {
    if (!isMapping(keys)) continue;
    const values = Object.entries(keys).filter(([, value]) => !isMapping(value));
    const entries = new Map(
      values.map(([name, value]) => [name.toLowerCase(), { text: String(value ?? '') }]),
    );
    if (entries.size > 0) sections.set(prefix + key, { name: prefix + key, entries });
    sectionsFrom(keys, `${prefix}${key}.`, sections, depth + 1);
  }
  return sections;
}

function loosely(name: string): string {
  return name.trim().toLowerCase();
}
