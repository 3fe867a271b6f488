import { nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { checkDepth, costOf, ExpansionBudget, MAX_CANDIDATES } from '../base/limits.ts';
import { type Mapping, mapLeaves, own, spelling } from '../base/mapping.ts';
import { callFactory, checkProperties, type Factory } from './factory.ts';
import { type Importer, Names, type ResolveOptions } from './names.ts';

const PREFIXED = /^([a-z]+):\/\/(.*)$/;
// Python allows only word characters after a dot, but ids often have a hyphen.
// Not a literal, whose Unicode classes would be built at import.
const CFG_STEP = String.raw`(?:^|\.)\s*([\p{L}\p{N}_-]+)\s*|(?!^)\[([^[\]]*)\]\s*`;

/** Resolves the names and the `ext://`, `cfg://` and `env://` values of one configuration. */
export class BaseConfigurator {
  /** Loads modules for every configurator that was given no importer of its own. */
  static importer: Importer | undefined;
  /** The method that converts each prefix. */
  static value_converters: Record<string, string> = {
    ext: 'ext_convert',
    cfg: 'cfg_convert',
    env: 'env_convert',
  };

  /** The configuration. It is never changed. */
  config: Mapping;
  value_converters: Record<string, string>;
  modules: ResolveOptions['modules'];
  unknownClasses: ResolveOptions['unknownClasses'];
  /** Loads modules for this configurator. */
  importer?(specifier: string): unknown;
  /**
   * Lets `cfg://handlers.file` stand for the handler, and not for its entry.
   * @internal
   */
  objectAt: ((path: readonly string[]) => unknown) | undefined;

  #names: Names | undefined;
  readonly #following: string[] = [];
  readonly #budget = new ExpansionBudget('cfg:// references');

  constructor(config: object, { modules, importer, unknownClasses }: ResolveOptions = {}) {
    this.config = config as Mapping;
    this.value_converters = { ...new.target.value_converters };
    this.modules = modules;
    this.unknownClasses = unknownClasses;
    if (importer) this.importer = importer;
  }

  /** The thing that a dotted name stands for. */
  resolve(name: string): unknown {
    const importer = this.importer?.bind(this) ?? (this.constructor as typeof BaseConfigurator).importer;
    this.#names ??= new Names({ modules: this.modules, importer });
    return this.#names.resolve(name);
  }

  /** A value with every string of a known prefix converted, at any depth. */
  convert(value: unknown): unknown {
    if (typeof value !== 'object' && this.#following.length === 0) return this.#convertLeaf(value);
    const charge =
      this.#following.length > 0 ? (item: unknown) => this.#budget.spend(costOf(item)) : undefined;
    const convertLeaf = (leaf: unknown): unknown =>
      leaf === value ? this.#convertLeaf(leaf) : this.convert(leaf);
    return mapLeaves(value, convertLeaf, charge, this.#following.length);
  }

  /** `ext://name`. */
  ext_convert(name: string): unknown {
    return this.resolve(name);
  }

  /** `env://NAME`, or `env://NAME|default` for a variable that may be unset or empty. */
  env_convert(text: string): unknown {
    const [name = '', ...fallback] = text.split('|');
    const value = own(process.env, name.trim());
    if (value === undefined && fallback.length === 0) {
      throw refusal(`the environment variable ${show(name)} is not set; env://NAME|default gives a default`);
    }
    return this.#follow(`env://${name}`, () => this.convert(value || fallback.join('|')));
  }

  /** `cfg://path`, with dots and indexes. */
  cfg_convert(text: string): unknown {
    const path = parsePath(text);
    return this.objectAt?.(path) ?? this.#follow(`cfg://${text}`, () => this.convert(this.#valueAt(path)));
  }

  /** Calls the factory under `()` with the other keys, and sets the properties under `.`. */
  configure_custom(config: Mapping): unknown {
    const { '()': named, '.': properties, ...options } = config;
    const factory = typeof named === 'string' ? this.resolve(named) : named;
    if (typeof factory !== 'function') throw refusal(`${show(named)} is not a class or a function`);
    const made = callFactory(factory as Factory, options);
    if (properties) Object.assign(made as object, checkProperties(properties));
    return made;
  }

  #convertLeaf(value: unknown): unknown {
    if (typeof value !== 'string' || !value.includes('://')) return value;
    const [, prefix = '', suffix] = PREFIXED.exec(value) ?? [];
    const method = own(this.value_converters, prefix);
    return method === undefined
      ? value
      : Reflect.apply(Reflect.get(this, method) as () => unknown, this, [suffix]);
  }

  #follow(reference: string, step: () => unknown): unknown {
    const following = this.#following;
    if (following.includes(reference))
      throw refusal(`the references form a loop: ${[...following, reference].join(' → ')}`);
    checkDepth(following.length);
    following.push(reference);
    try {
      return step();
    } finally {
      following.pop();
    }
  }

  #valueAt(path: readonly string[]): unknown {
    let value: unknown = this.config;
    for (const [index, step] of path.entries()) {
      if (typeof value === 'string') value = this.convert(value);
      const container = (typeof value === 'object' && value !== null ? value : {}) as Mapping;
      const exists = Object.prototype.propertyIsEnumerable.call(container, step);
      const key = exists ? step : spelling(step, Object.keys(container));
      if (key === undefined) {
        const where = index === 0 ? 'the configuration' : path.slice(0, index).join('.');
        throw refusal(
          `cfg://${path.join('.')} leads nowhere: ${where} has no ${show(step)}`,
          nearest(step, Object.keys(container).slice(0, MAX_CANDIDATES)),
        );
      }
      value = container[key];
    }
    return value;
  }
}

function parsePath(text: string): string[] {
  const path: string[] = [];
  const pattern = new RegExp(CFG_STEP, 'uy');
  do {
    const step = pattern.exec(text);
    if (!step) throw refusal(`${show(`cfg://${text}`)} is not a path of dots and [indexes]`);
    checkDepth(path.push((step[1] ?? step[2]) as string));
  } while (pattern.lastIndex < text.length);
  return path;
}
