import { Handler } from '@log/core';
import { type Configurable, nearest, setField } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping, spelling } from '../base/mapping.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import type { Factory } from '../resolve/factory.ts';
import { DEFAULT_SECTION, type IniSection } from './configparser.ts';
import type { IniDocument } from './ini-document.ts';
import { parseLiteral } from './literal.ts';
import { loggerNameOf } from './logger-name.ts';
import { isStrayBase, passOver } from './near-miss.ts';
import type { Path, Source } from './source.ts';

type Kind = 'formatter' | 'handler' | 'logger';
/** One section on its way to one entry of the dict schema. */
interface Part {
  kind: Kind;
  section: IniSection;
  path: Path;
  entry: Mapping;
}

const KEYS = {
  formatter: ['class', 'format', 'datefmt', 'style', 'defaults', 'kwargs'],
  handler: ['class', 'level', 'maxLevel', 'formatter', 'args', 'kwargs', 'target'],
  logger: ['level', 'handlers', 'propagate', 'qualname'],
};
/** The keys without which lines are lost. */
const VITAL_KEYS = { formatter: [], handler: ['args', 'kwargs', 'target'], logger: ['level', 'handlers'] };
// Python takes these as part of the value and fails. After a name they can only be a comment.
const TRAILING_COMMENT = /(?<!\S)[#;].*/g;

/** Translates the sections of a `fileConfig` file into the dict schema, keeping each key's line. */
export class IniTranslation {
  readonly #ini: IniDocument;
  readonly #source: Source;
  readonly #resolve: (name: string) => unknown;
  /** Unknown classes will be replaced, so their arguments are not read. */
  readonly #fallsBack: boolean;
  readonly #done: Part[] = [];
  /** A file with a base says only what differs, so it may leave out what Python requires. */
  #hasBase = false;

  constructor(ini: IniDocument, source: Source, resolve: (name: string) => unknown, fallsBack: boolean) {
    this.#fallsBack = fallsBack;
    this.#ini = ini;
    this.#source = source;
    this.#resolve = resolve;
  }

  run(): void {
    this.#source.textOnly = true;
    // The format has no top level, and `[loggers]` inherits these keys from `[DEFAULT]`.
    const data: Mapping = { version: 1 };
    const home = this.#ini.find('loggers') ?? this.#ini.find(DEFAULT_SECTION);
    const top: Part | undefined = home && { kind: 'logger', section: home, path: [], entry: data };
    const bases = top && this.#list(top, 'extends');
    this.#hasBase = bases !== undefined;
    data.formatters = this.#each('formatter', (part) => this.#formatter(part));
    data.handlers = this.#each('handler', (part) => this.#handler(part));
    data.loggers = this.#each('logger', (part, id) => this.#logger(part, id));
    this.#source.data = data;
    if (top) {
      this.#set(top, 'maskSecrets', this.#name(top, 'masksecrets'), 'masksecrets');
      this.#set(top, 'extends', bases?.length === 0 ? '' : bases);
    }
    this.#warnOfUnused();
  }

  /** `translate` may return another name for the entry than its id. */
  #each(kind: Kind, translate: (part: Part, id: string) => unknown): Mapping {
    const source = this.#source;
    const path = [`${kind}s`];
    if (this.#hasBase && !this.#ini.find(`${kind}s`)) return {};
    const index = { kind, section: source.at(path, () => this.#ini.section(`${kind}s`)), path, entry: {} };
    const ids = [...new Set(this.#list(index, 'keys') ?? this.#missing(index, 'keys'))];
    const line = this.#ini.entry(index.section, 'keys')?.line;
    const root = kind === 'logger' ? spelling('root', ids) : undefined;
    // Python sets the root up first, wherever it is listed.
    if (root !== undefined) ids.unshift(...ids.splice(ids.indexOf(root), 1));
    else if (kind === 'logger' && !this.#hasBase)
      throw source.error([...path, 'keys'], 'the list must include root', { line });
    const entries: Mapping = {};
    for (const id of ids) {
      const place = path.concat(id);
      const section = source.at(place, () => this.#ini.section(`${kind}_${id}`), line);
      const part = { kind, section, path: place, entry: {} };
      const name = (translate(part, id === root ? 'root' : id) as string | undefined) ?? id;
      if (Object.hasOwn(entries, name)) this.#inherit(part, entries[name] as Mapping, name);
      setField(entries, name, part.entry);
      source.mark(entries, name, section.line);
      this.#done.push(part);
    }
    return entries;
  }

  #formatter(part: Part): void {
    this.#set(part, 'class', this.#name(part, 'class') || undefined);
    for (const key of ['format', 'datefmt', 'style'])
      this.#set(part, key, this.#ini.entry(part.section, key)?.text || undefined);
    this.#set(part, 'defaults', this.#literal(part, 'defaults'));
    this.#spread(part, this.#kwargs(part), 'kwargs');
  }

  #handler(part: Part): void {
    const className = this.#name(part, 'class') || this.#missing(part, 'class');
    this.#set(part, 'class', className);
    const type = this.#classOrNothing(className);
    const args = this.#source.attempt(part.path, () => {
      if (!type && this.#fallsBack) {
        for (const key of ['args', 'kwargs']) this.#ini.entry(part.section, key);
        return {};
      }
      const values = this.#literal(part, 'args');
      const named = type
        ? this.#at(part, 'args', () => nameArguments(type, this.#asTuple(part, values)))
        : {};
      this.#spread(part, named, 'args');
      this.#spread(part, this.#kwargs(part), 'kwargs');
      return named;
    });
    // The error in `args` is already reported, so the options that it would have given are not reported as missing.
    if (!args) this.#source.unreadable.add(part.entry);
    this.#set(part, 'level', this.#name(part, 'level') || undefined);
    this.#set(part, 'maxLevel', this.#name(part, 'maxlevel') || undefined, 'maxlevel');
    this.#set(part, 'formatter', this.#name(part, 'formatter') || undefined);
    if (!type || classOptionsOf(type).specs.has('target'))
      this.#set(part, 'target', this.#name(part, 'target') || undefined);
  }

  #logger(part: Part, id: string): string {
    const name =
      id === 'root' ? id : (this.#text(part, 'qualname') ?? this.#missing(part, 'qualname')) || 'root';
    if (/\s[#;]/.test(name))
      this.#warn(part, 'qualname', 'the comment is part of the name, as in Python; put it on its own line');
    this.#at(part, 'qualname', () => loggerNameOf({ value: name }));
    part.path = ['loggers', name];
    this.#set(part, 'level', this.#name(part, 'level') || undefined);
    this.#set(part, 'handlers', this.#list(part, 'handlers'));
    if (id !== 'root')
      this.#set(part, 'propagate', this.#name(part, 'propagate') || (this.#hasBase ? undefined : true));
    return name;
  }

  /** Of two sections for one logger the later wins, but a level stays until another is given. */
  #inherit(part: Part, earlier: Mapping, name: string): void {
    this.#warn(part, 'qualname', `an earlier section also sets up ${show(name)}, and this one overrides it`);
    if ('level' in part.entry || !('level' in earlier)) return;
    part.entry.level = earlier.level;
    this.#source.copyMark(earlier, 'level', part.entry);
  }

  /** The planner reports a class that cannot be found. */
  #classOrNothing(name: string): Factory | undefined {
    try {
      const type = this.#resolve(name);
      return typeof type === 'function' ? (type as Factory) : undefined;
    } catch {
      return undefined;
    }
  }

  #asTuple(part: Part, values: unknown): unknown[] {
    if (values === undefined || Array.isArray(values)) return values ?? [];
    this.#warn(
      part,
      'args',
      'this is no tuple without a comma, so Python would refuse it; it is taken as one argument',
    );
    return [values];
  }

  #kwargs(part: Part): Mapping {
    const kwargs = this.#literal(part, 'kwargs') ?? {};
    if (isMapping(kwargs)) return kwargs;
    return this.#at(part, 'kwargs', () => {
      throw refusal(`expected a dict, not ${show(kwargs)}`);
    });
  }

  #spread(part: Part, options: Mapping, from: string): void {
    for (const [name, value] of Object.entries(options)) {
      this.#at(part, from, () => {
        if (Object.hasOwn(part.entry, name)) throw refusal(`${show(name)} is given twice`);
      });
      this.#set(part, name, value, from);
    }
  }

  #set({ section, entry }: Part, key: string, value: unknown, from = key): void {
    if (value === undefined) return;
    setField(entry, key, value);
    this.#source.mark(entry, key, this.#ini.entry(section, from)?.line);
  }

  #literal(part: Part, key: string): unknown {
    const text = key === 'defaults' ? this.#ini.entry(part.section, key)?.text : this.#text(part, key);
    return text ? this.#at(part, key, () => parseLiteral(text, this.#resolve, this.#ini.budget)) : undefined;
  }

  #list(part: Part, key: string): string[] | undefined {
    return this.#name(part, key)
      ?.split(/[,\n]/)
      .map((name) => name.trim())
      .filter(Boolean);
  }

  #name(part: Part, key: string): string | undefined {
    return this.#text(part, key)?.replace(TRAILING_COMMENT, '').trim();
  }

  #text(part: Part, key: string): string | undefined {
    const entry = this.#ini.entry(part.section, key);
    return entry && this.#at(part, key, () => this.#ini.expand(part.section, entry));
  }

  #at<T>(part: Part, key: string, step: () => T): T {
    return this.#source.at([...part.path, key], step, this.#ini.entry(part.section, key)?.line);
  }

  #missing({ section, path }: Part, key: string): never {
    const near = nearest(key, section.entries.keys());
    const details =
      near && near !== key
        ? { line: section.entries.get(near)?.line, suggestion: key }
        : { line: section.line };
    throw this.#source.error([...path, key], `[${section.name}] needs the key "${key}"`, details);
  }

  #warn({ section, path }: Part, key: string, reason: string): void {
    this.#source.warn([...path, key], reason, { line: this.#ini.entry(section, key)?.line });
  }

  /** Last of all, since any key may be used through `%(key)s`. */
  #warnOfUnused(): void {
    for (const part of this.#done) {
      const { kind } = part;
      for (const [key, { text, line }] of this.#ini.unusedEntries(part.section)) {
        // The root's qualname has no effect, and Alembic's template has one.
        if (text === '' || key === 'qualname') continue;
        const type = kind === 'handler' && this.#classOrNothing(part.entry.class as string);
        const option = type && spelling(key, [...classOptionsOf(type).specs.keys()]);
        if (option)
          this.#warn(part, key, `ignored, as in Python; give it in args, or as kwargs={'${option}': …}`);
        else if (key === 'propagate' && kind === 'logger')
          this.#warn(part, key, 'ignored: the root has no parent');
        else {
          const ignored = { path: [...part.path, key], value: text, reason: 'ignored, as in Python' };
          passOver(this.#source, { ...ignored, details: { line } }, KEYS[kind], VITAL_KEYS[kind]);
        }
      }
    }
    for (const section of this.#ini.sections.values()) {
      if (!/^(?:defaults?|loggers|handlers|formatters)$/i.test(section.name.trim())) continue;
      for (const [key, { text, line }] of this.#ini.unusedEntries(section))
        if (isStrayBase(key, text))
          passOver(this.#source, { path: [key], value: text, reason: '', details: { line } }, [], []);
    }
    for (const { name, line, entries } of this.#ini.unusedSections()) {
      const [, kind, id] = /^(formatter|handler|logger|filter)_(.*)/i.exec(name) ?? [];
      if (!kind) continue;
      const list = `${kind.toLowerCase()}s`;
      const why =
        list === 'filters' ? 'this format has no filters' : `${show(id)} is not among the keys of [${list}]`;
      this.#source.ignore({
        path: [list, id as string],
        value: [...entries.values()].map(({ text }) => text),
        reason: `[${name}] is ignored, as in Python: ${why}`,
        details: { line },
      });
    }
  }
}

/** Positional arguments under the names in the class's `static parameters`. */
function nameArguments(type: Factory, values: unknown[]): Mapping {
  const { parameters = [] } = type as Configurable;
  // All that such a class inherits is Handler's `level`, which says nothing of its own constructor.
  const { complete, inherits } = classOptionsOf(type);
  const undeclared = !complete && !inherits && String(parameters) === String(Handler.parameters);
  if (values.length > 0 && (undeclared || parameters.length === 0)) {
    throw refusal(
      `${type.name} must list its argument names in \`static parameters\` to take args; or use kwargs`,
    );
  }
  if (values.length > parameters.length) {
    throw refusal(
      `${type.name} takes at most ${parameters.length} (${parameters.join(', ')}), not ${values.length}`,
    );
  }
  return Object.fromEntries(values.map((value, index) => [parameters[index], value]));
}
