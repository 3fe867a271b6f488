import * as core from '@log/core';
import { nearest } from '@log/core/extend';
import { ConfigError, messageOf, refusal, show } from '../base/error.ts';
import { type Mapping, own, spelling } from '../base/mapping.ts';
import { standInFor } from '../python-packages/stand-ins.ts';
import { findSibling } from './sibling-package.ts';
import { standardModules } from './standard-modules.ts';

/** Loads a module by name, synchronously, as `createRequire(import.meta.url)` does. */
export type Importer = (specifier: string) => unknown;

/** Where the dotted names of a configuration may lead, besides `logging` and @log. */
export interface ResolveOptions {
  /** Modules by the name that the configuration gives them. */
  modules?: Readonly<Record<string, unknown>> | undefined;
  /** Loads any other module. Without one, none is loaded. */
  importer?: Importer | undefined;
  /** `fallback` replaces a class that cannot be found with a plain one, and warns. The default is `error`. */
  unknownClasses?: 'error' | 'fallback' | undefined;
}

/** An import that did not find a module. `place` tells how deep among the imports that was. */
type Miss = { specifier: string; cause: unknown; place: string };

const HANDLERS_PACKAGE = '@log/handlers';
/** The entries of @log/integrations that have handlers or filters. */
const INTEGRATION = /^@log\/integrations\/(opentelemetry|transports)$/;
const FORBIDDEN = ['constructor', 'prototype', '__proto__', 'caller', 'arguments'];
const MAX_PARTS = 32;
const OWN_PREFIX = /^(?:(?:logging\.)?handlers\.|logging\.|@log\/(?:core|handlers|all|all\/handlers)\.)/i;
// Inside `eval`, Python's files reach these through the modules that `logging` has imported.
const STANDARD_PREFIX = /^(?:logging\.)?(?:handlers\.)?(?:logging\.)?(?=(?:sys|os|socket|time)\.)/;
const QUEUE_CLASS = /^(?:queue\.(?:Simple)?Queue|multiprocessing\.Queue)$/;

/** Turns dotted names into the things that they name. */
export class Names {
  readonly #modules: Readonly<Mapping>;
  readonly #importer: Importer | undefined;
  readonly #known = new Map<string, unknown>();
  #handlers: Mapping | undefined;

  constructor({ modules = {}, importer }: ResolveOptions) {
    this.#modules = modules;
    this.#importer = importer;
  }

  resolve(name: string): unknown {
    if (!this.#known.has(name)) this.#known.set(name, this.#find(name.trim()));
    return this.#known.get(name);
  }

  #find(name: string): unknown {
    // Dots that start a relative path separate nothing.
    const parts = name.split(/(?<=[^./])\./, MAX_PARTS + 1);
    if (parts.length > MAX_PARTS || parts.some((part) => part === '' || FORBIDDEN.includes(part))) {
      throw refusal(`${show(name)} cannot be resolved: a name reaches only exports and their static members`);
    }
    const search = new Search();
    const splits = parts.map(
      (_, index) => [parts.slice(0, index + 1).join('.'), parts.slice(index + 1)] as const,
    );
    for (const [module, members] of splits.toReversed()) {
      if (module !== HANDLERS_PACKAGE && search.in(own(this.#modules, module), members)) return search.value;
    }
    const entry = INTEGRATION.exec(parts[0] as string)?.[1];
    if (entry) {
      const exports = findSibling('integrations', `./${entry}`);
      if (exports && search.in(namesIn(exports), parts.slice(1))) return search.value;
    }
    // In Python this is another name for logging's own class.
    if (name === 'colorlog.StreamHandler') return this.resolve('logging.StreamHandler');
    // concurrent-log-handler adds its classes to `logging.handlers`, and its manual names them there.
    const concurrent = /^(?:logging\.)?handlers\.(Concurrent(?:Timed)?RotatingFileHandler)$/.exec(name)?.[1];
    if (concurrent) return this.resolve(`concurrent_log_handler.${concurrent}`);
    const [first = '', ...rest] = name.replace(STANDARD_PREFIX, '').split('.');
    const builtIn = own(standardModules(), first) ?? standInFor(first, (ours) => this.resolve(ours));
    if (search.in(builtIn, rest)) return search.value;
    const isOurs = OWN_PREFIX.test(name) || QUEUE_CLASS.test(name) || /^[A-Z]|^\w+$/.test(name);
    if (isOurs) {
      const members = QUEUE_CLASS.test(name) ? ['Queue'] : name.replace(OWN_PREFIX, '').split('.');
      if (search.in(namesIn(core), members, true)) return search.value;
      this.#handlers ??=
        (own(this.#modules, HANDLERS_PACKAGE) as Mapping | undefined) ?? findSibling('handlers');
      if (this.#handlers && search.in(namesIn({ ...core, ...this.#handlers }), members, true))
        return search.value;
    }
    if (!/^(?:logging\.|@log\/)/.test(name)) {
      const misses: Miss[] = [];
      for (const [module, members] of splits) {
        if (search.in(this.#import(module, misses), members)) return search.value;
      }
      // A module that lacks one of its own imports fails from a deeper place than one that is absent.
      const broken = misses.find(({ place }) => place !== misses.at(-1)?.place);
      if (broken) throw importFailure(broken.specifier, broken.cause);
    }
    throw this.#notFound(name, isOurs, search);
  }

  /** Python's `a.b` is a folder and a file, so `a/b` is tried too. */
  #import(module: string, misses: Miss[]): unknown {
    for (const specifier of new Set([module, module.replace(/(?<=[^./])\./g, '/')])) {
      try {
        const loaded = this.#importer?.(specifier);
        if (loaded instanceof Promise) {
          loaded.catch(() => {});
          throw new Error(
            'the importer returned a promise; import the module first and pass it in `modules`',
          );
        }
        if (loaded !== undefined) return loaded;
      } catch (cause) {
        const { code, requireStack } = Object(cause);
        if (String(code).endsWith('MODULE_NOT_FOUND'))
          misses.push({ specifier, cause, place: `${code} ${requireStack?.length}` });
        else if (code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw importFailure(specifier, cause);
      }
    }
    return undefined;
  }

  #notFound(name: string, isOurs: boolean, search: Search): ConfigError {
    if (isOurs && !this.#handlers && /handler|queue|_PORT$/i.test(name)) {
      return refusal(
        `${show(name)} needs ${HANDLERS_PACKAGE}, which was not found: run "npm install ${HANDLERS_PACKAGE}", ` +
          `or in a bundle pass { modules: { '${HANDLERS_PACKAGE}': handlers } }`,
      );
    }
    if (search.miss) {
      const { members, names } = search.miss;
      const near = nearest(members[0] as string, names);
      const corrected = near && name.slice(0, -members.join('.').length) + members.with(0, near).join('.');
      // A project may have a module `handlers` of its own, or name a class without its module.
      // It may also add a class to `logging`, often under a longer form of its base class's name.
      const isMisspelt = near !== undefined && (members[0] as string).length <= near.length + 2;
      const code =
        /^@log\//i.test(name) || (/^logging\./i.test(name) && isMisspelt) ? undefined : 'unresolved';
      return new ConfigError({ reason: `${show(name)} does not exist`, suggestion: corrected, code });
    }
    const how = this.#importer
      ? 'the importer did not find its module'
      : 'pass its module in `modules`, or give an `importer`';
    const reason = `${show(name)} cannot be resolved: ${how}`;
    return new ConfigError({ reason, suggestion: this.#withNearestModule(name), code: 'unresolved' });
  }

  /** The name with a misspelt module put right, if it then resolves. */
  #withNearestModule(name: string): string | undefined {
    const [first = ''] = name.split('.');
    const module = nearest(first, ['logging', 'handlers', 'sys', ...Object.keys(this.#modules)]);
    if (module === undefined || module.split('.')[0] === first) return undefined;
    const corrected = module + name.slice(first.length);
    try {
      this.resolve(corrected);
      return corrected;
    } catch {
      return undefined;
    }
  }
}

/** Follows members from one module after another, and remembers the last miss. */
class Search {
  value: unknown;
  /** The members that were not found, and the names that the first could have had. */
  miss: { members: readonly string[]; names: string[] } | undefined;

  in(module: unknown, members: readonly string[], anyCase = false): boolean {
    if (module === undefined) return false;
    let value: unknown = module;
    for (const [index, member] of members.entries()) {
      const names = memberNames(value);
      const key = anyCase ? spelling(member, names) : names.find((name) => name === member);
      if (key === undefined) {
        this.miss = { members: members.slice(index), names };
        return false;
      }
      value = (value as Mapping)[key];
    }
    this.value = value;
    return true;
  }
}

/** Own members, and the static ones that a class inherits; nothing of a built-in prototype. */
function memberNames(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.getOwnPropertyNames(value);
  const names: string[] = [];
  for (
    let owner = value;
    typeof Object.getPrototypeOf(owner ?? 0) === 'function';
    owner = Object.getPrototypeOf(owner)
  ) {
    names.push(...Object.getOwnPropertyNames(owner));
  }
  return names.filter((name) => !FORBIDDEN.includes(name));
}

/** Classes and constants only: as a factory, a function such as `shutdown` would run during a check. */
function namesIn(exports: Mapping): Mapping {
  return Object.fromEntries(
    Object.entries(exports).filter(([name]) => /^[A-Z]|^(?:gm|local)time$/.test(name)),
  );
}

function importFailure(specifier: string, cause: unknown): ConfigError {
  return new ConfigError({ reason: `importing ${show(specifier)} failed: ${messageOf(cause)}` }, { cause });
}
