import { DEBUG, getLogger } from '@log/core';
import { dispatch, isDelivering, isDispatching, replaceHook, reportBrokenCall } from '@log/core/extend';
import { readConsoleCall } from '../console-format/console-call.ts';
import { namedLoggers } from '../named-loggers.ts';
import { sourceDecides } from '../source-level.ts';
import { findCopies } from './find-copies.ts';

/** The function that `debug('namespace')` returns. */
interface Debugger {
  namespace: string;
  log?: unknown;
}

/** What the `debug` package exports, in versions 2 to 4. */
interface DebugModule {
  enabled(namespace: string): boolean;
  formatArgs(this: Debugger, args: unknown[]): void;
  formatters: Record<string, unknown>;
  init?(instance: Debugger): void;
  /** Versions 3 to 4.1 list their debuggers. */
  instances?: Debugger[];
}

const ONE_LINE = { breakLength: Infinity };
const loggerOf = /* @__PURE__ */ namedLoggers((namespace) =>
  ['debug', ...namespace.split(/[:.]/).filter(Boolean)].join('.'),
);

function isDebugModule(value: unknown): value is DebugModule {
  const { enabled, formatArgs, formatters } = Object(value) as Partial<DebugModule>;
  return typeof enabled === 'function' && typeof formatArgs === 'function' && !!formatters;
}

/** `isAskedFor` is the package's own test, which reads the DEBUG variable. */
function isEnabled(namespace: string, isAskedFor: DebugModule['enabled']): boolean {
  const logger = loggerOf(namespace) ?? getLogger('debug');
  const isOn = logger.isEnabledFor(DEBUG) || (sourceDecides(logger, DEBUG) && isAskedFor(namespace));
  // What a handler's own libraries say while it works would come back to it without end.
  return isOn && !isDispatching() && !isDelivering();
}

/** In `debug`, `%o` means Node's `%O` on one line. One that gets no argument is text, and stays. */
function withCapitalO(format: string, count: number): string {
  let left = count;
  return format.replace(/%[sdifjoOc%]/g, (found) =>
    found !== '%%' && left-- > 0 && found === '%o' ? '%O' : found,
  );
}

function logFunction(enabled: DebugModule['enabled']) {
  return function log(this: Debugger | undefined, ...args: unknown[]): void {
    try {
      const namespace = this?.namespace ?? '';
      // A debugger whose `enabled` was set by hand no longer asks.
      if (!enabled(namespace)) return;
      const logger = loggerOf(String(namespace));
      if (typeof args[0] === 'string') args[0] = withCapitalO(args[0], args.length - 1);
      const call = readConsoleCall(args, logger ? {} : { extra: { namespace } }, ONE_LINE);
      dispatch(logger ?? getLogger('debug'), DEBUG, undefined, call, () => enabled(namespace));
    } catch (error) {
      reportBrokenCall(error);
    }
  };
}

/** Older versions work out `enabled` once. This makes a debugger ask each time, as newer ones can. */
function askEachTime(copy: DebugModule, instance: Debugger): void {
  if (Object.getOwnPropertyDescriptor(instance, 'enabled')?.get) return;
  const get = (): boolean => copy.enabled(instance.namespace);
  Object.defineProperty(instance, 'enabled', { get, set() {}, enumerable: true, configurable: true });
}

/** Returns an undo. */
function takeOver(copy: DebugModule): () => void {
  const { enabled: isAskedFor, formatArgs, init } = copy;
  const enabled = (namespace: string): boolean => isEnabled(String(namespace), isAskedFor);
  const { o: _o, O: _O, ...formatters } = copy.formatters;
  const replacements = {
    enabled,
    log: logFunction(enabled),
    // Objects reach `log` as they are, so that filters can mask them.
    formatters,
    formatArgs(this: Debugger, args: unknown[]): void {
      if (this.log) formatArgs.call(this, args);
    },
    init(instance: Debugger): void {
      init?.(instance);
      askEachTime(copy, instance);
    },
  };
  const saved = Object.fromEntries(Object.keys(replacements).map((key) => [key, Reflect.get(copy, key)]));
  Object.assign(copy, replacements);
  // A debugger asks `enabled` again whenever `namespaces` has changed, and NaN never equals itself.
  let namespaces: unknown = Reflect.get(copy, 'namespaces');
  const set = (value: unknown): void => {
    namespaces = value;
  };
  Object.defineProperty(copy, 'namespaces', {
    get: () => Number.NaN,
    set,
    configurable: true,
    enumerable: true,
  });
  for (const instance of copy.instances ?? []) askEachTime(copy, instance);
  return () => {
    // Formatters that were added meanwhile are kept.
    Object.assign(saved.formatters, copy.formatters);
    Object.assign(copy, saved);
    Object.defineProperty(copy, 'namespaces', { value: namespaces, writable: true });
  };
}

/**
 * Sends the `debug` package's output to loggers, at DEBUG: `express:router` goes to `debug.express.router`, and
 * that logger's level turns it on and off. Pass any copy that Node did not load, as in a bundle. Returns an undo.
 * @example
 * captureDebug();
 * getLogger('debug.express').setLevel('DEBUG');
 */
export function captureDebug(...copies: object[]): () => void {
  const given = copies.flat().map((copy) => (isDebugModule(copy) ? copy : (Object(copy).default as unknown)));
  if (!given.every(isDebugModule))
    throw new TypeError("captureDebug takes copies of the debug package itself, such as require('debug')");
  const undos: (() => void)[] = [];
  const capture = (copy: unknown): void => {
    if (isDebugModule(copy)) undos.push(replaceHook('captureDebug', copy, () => takeOver(copy)));
  };
  given.forEach(capture);
  undos.push(replaceHook('captureDebug', undefined, () => findCopies(capture)));
  return () => {
    for (const undo of undos.splice(0)) undo();
  };
}
