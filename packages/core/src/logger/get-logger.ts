import { moduleName } from '#platform';
import { sharedSlot } from '../state.ts';
import { inspect } from '../value/inspect.ts';
import { isPlainObject } from '../value/kinds.ts';
import { Logger } from './logger.ts';
import { loggerNamed, tree } from './tree.ts';

/** `import.meta`, or CommonJS's `module`. */
export type ModuleRef = { readonly url: string } | { readonly filename: string };

/** Where the loggers of `@log/core/lite` and a core that is loaded later find each other. */
export interface LiteLink {
  getLogger?: typeof getLogger;
  readonly waiting: (() => unknown)[];
}

const lite = /* @__PURE__ */ sharedSlot<LiteLink>('lite', () => ({ waiting: [] }));

/** The name of a module whose place a bundler has removed. */
const BUNDLED = 'bundled';

function nameOfModule(module: ModuleRef): string {
  const { url, filename, exports } = module as { url?: unknown; filename?: unknown; exports?: unknown };
  const place = url || filename;
  if (typeof place === 'string' && place) return moduleName(place);
  const isEmptyMeta = isPlainObject(module) && !('name' in module);
  if (isEmptyMeta || exports !== undefined) return BUNDLED;
  throw new TypeError(`getLogger takes a name or import.meta, not ${inspect(module)}`);
}

/**
 * The logger of this dotted name, or of this module. The same name always gives the same one; no name, the root.
 * @example
 * const log = getLogger('shop.db');
 * log.info('connected to %s', host, { pool: 4 });
 */
export function getLogger(name?: string | ModuleRef | null): Logger {
  if (!lite.getLogger) {
    lite.getLogger = getLogger;
    for (const connect of lite.waiting.splice(0)) connect();
  }
  return loggerNamed(name == null ? '' : typeof name === 'string' ? name : nameOfModule(name), Logger);
}

/**
 * The top of the tree. Its level starts at WARNING.
 * @example
 * root.addHandler(new StreamHandler(process.stdout));
 */
export const root: Logger = /* @__PURE__ */ getLogger();

/**
 * The class that `getLogger` makes.
 * @example
 * setLoggerClass(class extends getLoggerClass() {});
 */
export function getLoggerClass(): typeof Logger {
  return tree.loggerClass ?? Logger;
}

/**
 * Sets the class of the loggers that are made from now on.
 * @example
 * setLoggerClass(class extends Logger {});
 */
export function setLoggerClass(loggerClass: new (name: string) => Logger): void {
  if (typeof loggerClass?.prototype?.callHandlers !== 'function') {
    throw new TypeError(`setLoggerClass takes a subclass of Logger, not ${inspect(loggerClass)}`);
  }
  tree.loggerClass = loggerClass as typeof Logger;
}
