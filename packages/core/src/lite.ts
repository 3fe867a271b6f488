// `@log/core/lite`: what a library needs in order to log, in under 2 kB. It imports no code, and finds the
// program's core, whenever that is loaded, under the key that all copies of core share.
import type { Level } from './levels.ts';
import type { DeclaredFields } from './log-types.ts';
import type { LiteLink, ModuleRef } from './logger/get-logger.ts';
import type { LogMethods } from './logger/log-methods.ts';

export type { LoggerLike } from './logger/logger-like.ts';

type Method = 'trace' | 'debug' | 'info' | 'warning' | 'warn' | 'error' | 'exception' | 'critical' | 'fatal';

/** A logger that follows the program's tree if there is one, and otherwise sends warnings to the console. */
export interface LiteLogger extends Pick<LogMethods, Method | 'log' | 'isEnabledFor'> {
  readonly name: string;
  /** A logger that puts these fields on every record. */
  bind(fields: DeclaredFields): LiteLogger;
  /** The descendant with this dotted suffix. */
  getChild(suffix: string): LiteLogger;
}

const KEY = Symbol.for('@log/core.state');
const WARNING = 30;
const LEVELS: Record<Method, number> = {
  trace: 9,
  debug: 10,
  info: 20,
  warning: WARNING,
  warn: WARNING,
  error: 40,
  exception: 40,
  critical: 50,
  fatal: 50,
};

function link(): LiteLink {
  const realm = globalThis as { [KEY]?: Map<string, unknown> };
  realm[KEY] ??= new Map();
  if (!realm[KEY].has('lite')) realm[KEY].set('lite', { waiting: [] });
  return realm[KEY].get('lite') as LiteLink;
}

// Core passes over a function of this name, and the two frames above it, when it looks for the caller.
const forward = {
  '@log:2'(target: LiteLogger, method: Method | 'log', args: unknown[]): void {
    (target[method] as (...args: unknown[]) => void)(...args);
  },
};

function levelOf(level: unknown): number {
  const given = (level as { level?: unknown } | null)?.level ?? level;
  if (typeof given === 'number') return given;
  const name = String(given).toLowerCase();
  return /^(silent|off|notset)$/.test(name) ? 0 : (LEVELS[name as Method] ?? WARNING);
}

/** A logger that stands in for the one that `find` gives once core is loaded. */
function standIn(name: string, find: () => LiteLogger | undefined, fields?: object): LiteLogger {
  let found: LiteLogger | undefined;
  const real = (): LiteLogger | undefined => (found ??= find());

  function call(method: Method | 'log', args: unknown[]): void {
    const target = real();
    if (target) {
      forward['@log:2'](target, method, args);
      return;
    }
    const level =
      method === 'log' ? levelOf(typeof args[0] === 'object' ? args[0] : args.shift()) : LEVELS[method];
    if (level < WARNING) return;
    // A lazy value is made now, and the name goes through `%s` so that it is never read as a format.
    const values = args.map((each) =>
      Object(each)[Symbol.for('@log/core.lazy')] ? Object(each).value : each,
    );
    const print = (format: string, rest: unknown[]): void =>
      console[level > WARNING ? 'error' : 'warn'](format, name, ...rest, ...(fields ? [fields] : []));
    try {
      // A message without arguments is no format, or its `%` would swallow the bound fields.
      if (typeof values[0] === 'string' && values.length > 1) {
        print(`%s: ${values[0]}`, values.slice(1));
        return;
      }
    } catch {
      // The console throws on some arguments, such as a bigint for `%j`, and can still list them.
    }
    print('%s:', values);
  }

  const logger: Record<string, unknown> = {
    get name() {
      return real()?.name ?? name;
    },
    isEnabledFor: (level: Level) => real()?.isEnabledFor(level) ?? levelOf(level) >= WARNING,
    bind: (more: object) => {
      const copy = Object.getPrototypeOf(more ?? 0) === Object.prototype ? { ...more } : more;
      return real()?.bind(more) ?? standIn(name, () => real()?.bind(copy), { ...fields, ...more });
    },
    getChild: (suffix: string) =>
      real()?.getChild(suffix) ?? standIn(`${name}.${suffix}`, () => real()?.getChild(suffix), fields),
  };
  for (const method of [...Object.keys(LEVELS), 'log'] as (Method | 'log')[]) {
    logger[method] = (...args: unknown[]): void => {
      try {
        const lowestLevel = (found as Partial<LogMethods> | undefined)?._floor ?? 0;
        if (!(lowestLevel > LEVELS[method as Method])) call(method, args);
      } catch {
        // A logging call never throws, and without core there is nowhere else to report to.
      }
    };
  }
  return logger as unknown as LiteLogger;
}

/**
 * The name that core gives a module, as far as its path shows it. Core reads package.json. Here the package is
 * the folder in `node_modules`, or else the one that holds the source or build folder.
 */
function moduleName(place: string): string {
  const path = place.replace(/\\/g, '/').replace(/\.\w+(\?.*)?$/, '');
  const [, name, inside = path.replace(/.*\//, '')] =
    /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*)/.exec(path) ??
    /.*\/(?!(?:src|dist|lib|build|out)\/)([^/]+)\/((?:src|dist|lib|build|out)\/.*)/.exec(path) ??
    [];
  if (!name) return inside;
  // As in platform/dotted-path.ts, which this entry cannot import.
  const folders = /^(src|source|(dist|lib|build|out)(\/(esm|cjs|es|commonjs))?(\/src)?|esm|cjs)\//;
  return name + `/${inside.replace(folders, '')}`.replace(/\/index$/, '').replace(/\//g, '.');
}

const standIns = /* @__PURE__ */ new Map<unknown, LiteLogger>();

/**
 * The logger of this dotted name, or of this module.
 * @example
 * import { getLogger } from '@log/core/lite';
 * const log = getLogger('my-library');
 */
export function getLogger(name: string | ModuleRef = ''): LiteLogger {
  const find = (): LiteLogger | undefined => link().getLogger?.(name);
  const place = typeof name === 'string' ? '' : `${Object(name).url ?? Object(name).filename ?? 'bundled'}`;
  const label = typeof name === 'string' ? name || 'root' : moduleName(place);
  let logger = find() ?? standIns.get(name);
  if (!logger) {
    logger = standIn(label, find);
    standIns.set(name, logger);
    // So that it is in the tree from the start, as a configuration and `loggerTree` expect.
    link().waiting.push(find);
  }
  return logger;
}
