import { standardError } from '#outputs';
import { hasProcess } from '#platform';
import { JsonFormatter } from '../format/json/json-formatter.ts';
import { Formatter } from '../format/text/formatter.ts';
import { PrettyFormatter } from '../format/text/pretty-formatter.ts';
import type { FormatterLike, Handler } from '../handler/handler.ts';
import type { OutputHandler } from '../handler/output-handler.ts';
import { handlerName } from '../handler/registry.ts';
import { withTargets } from '../handler/targets.ts';
import { changeLevels, INFO, type Level, NOTSET } from '../levels.ts';
import { readOptions } from '../options/read-options.ts';
import { deferTruncation } from '../output/truncation.ts';
import { redactOptionsOf } from '../redact/redact-filter.ts';
import { notice } from '../report/notice.ts';
import { sharedSlot } from '../state.ts';
import {
  applyLevel,
  BASIC_OPTIONS,
  type BasicConfigOptions,
  needsFormatter,
  openHandlers,
  replaceHandlers,
} from './basic-config.ts';
import { getLogger } from './get-logger.ts';
import { handlerOrigin, origins } from './handler-origin.ts';
import { existingLoggers } from './tree.ts';

/** The options of `setup`. Give at most one of `filename`, `stream` and `handlers`. */
export interface SetupOptions extends BasicConfigOptions {
  /** `json`, `pretty` or a format string. By default, pretty on a terminal and JSON anywhere else. */
  format?: 'json' | 'pretty' | (string & {}) | null | undefined;
  /** The root's level. Without it, INFO and then what LOG_LEVEL says. */
  level?: Level | null | undefined;
  /** Also closes and replaces the root's handlers that came by `addHandler` or from a configuration. */
  force?: boolean | undefined;
}

/** What takes back the levels that the last call set. Each leaves one that has been changed since. */
const undos = /* @__PURE__ */ sharedSlot<(() => void)[]>('setup', () => []);

/**
 * Sets logging up in one line: from INFO unless LOG_LEVEL says otherwise, on stderr, as pretty lines on a terminal
 * and as JSON anywhere else. It replaces what an earlier `setup` or `basicConfig` did.
 * @example
 * setup();
 * getLogger('shop').info('listening', { port: 3000 });
 */
export function setup(given?: SetupOptions): void {
  const signature = { ...BASIC_OPTIONS, name: 'setup' };
  const options = readOptions<SetupOptions>(signature, signature, [given]);
  const formatterFor = formatterChoice(options);
  const root = getLogger();
  if (withTargets(root.handlers).some(leadsToParent)) {
    notice("setup() changes nothing after joinLogging(): the parent's handlers and levels apply");
    return;
  }
  // This keeps the lines of the call before, if both name one file with the mode `w`.
  const handlers = deferTruncation(() => openHandlers(options));
  changeLevels(() => {
    const replaced = root.handlers.filter((old) => options.force || handlerOrigin(old));
    replaceHandlers(replaced, handlers, 'setup');
    if (!options.force) keepRedactors(replaced, handlers);
    for (const undo of undos.splice(0)) undo();
    for (const handler of writersOf(handlers)) {
      if (origins.get(handler.formatter as object) === 'setup') handler.setFormatter(null);
      if (needsFormatter(handler, options)) handler.setFormatter?.(formatterFor(handler));
    }
    setStartLevels(options);
  });
  tellOfDoubles(
    handlers,
    root.handlers.filter((each) => !handlers.includes(each)),
  );
}

/** The formatters are made at once, so that a bad format throws before anything has changed. */
function formatterChoice({
  formatter,
  format,
  datefmt,
  style,
}: SetupOptions): (handler: Handler) => FormatterLike {
  const named = /^(?:json|pretty)$/i.test(format ?? '') ? format?.toLowerCase() : undefined;
  if (!named && /^\w+$/.test(format ?? ''))
    throw new RangeError(`setup: format is 'json', 'pretty' or a format string, not '${format}'`);
  const given = formatter ?? (format && !named && new Formatter({ fmt: format, datefmt, style }));
  const [json, pretty] = [given || new JsonFormatter({ datefmt }), given || new PrettyFormatter({ datefmt })];
  // So the next call can tell them from a handler's own.
  for (const each of [json, pretty]) origins.set(each, 'setup');
  return (handler) => ((named ? named === 'pretty' : isReadByPerson(handler)) ? pretty : json);
}

/** A page's console is its terminal. That of an edge runtime feeds a log store. */
function isReadByPerson(handler: Handler): boolean {
  const isPage = !hasProcess && 'document' in globalThis;
  return handler.writesToTerminal?.() || (isPage && (handler as OutputHandler).stream === standardError());
}

/** The handlers at the end of these. A wrapper writes nothing, and a queue's formatter would go into the message. */
function writersOf(handlers: readonly Handler[]): Handler[] {
  const isWrapper = (handler: Handler): boolean =>
    handler.forwardsTo?.().length > 0 || 'usesListener' in handler.constructor;
  return withTargets(handlers).filter((handler) => !isWrapper(handler));
}

/** What a redactor on a replaced handler has masked must not show from now on. */
function keepRedactors(replaced: readonly Handler[], handlers: readonly Handler[]): void {
  const redactorsOf = (handler: Handler) => (handler.filters ?? []).filter(redactOptionsOf);
  const redactors = replaced.flatMap(redactorsOf);
  for (const handler of handlers.filter((each) => redactorsOf(each).length === 0))
    for (const redactor of redactors) handler.addFilter(redactor);
}

function setStartLevels(options: SetupOptions): void {
  const before = new Map(existingLoggers().map((logger) => [logger, logger.level]));
  getLogger().setLevel(INFO);
  applyLevel(options);
  for (const logger of existingLoggers()) {
    const [old, level] = [before.get(logger) ?? NOTSET, logger.level];
    if (level === old) continue;
    undos.push(() => {
      if (logger.level === level) logger.setLevel(old);
    });
  }
}

/** Whether this is the handler of `joinLogging`: it is permanent, and its records meet another thread's filters. */
function leadsToParent(handler: Handler): boolean {
  const routing = handler.describeRouting?.();
  return !!(routing?.isPermanent && routing.redactors);
}

/** stdout and stderr count as one, since a terminal or a container's log has both. */
function placeOf(handler: Handler): unknown {
  const output = handler.describeOutput?.();
  if (output === 'stdout' || output === 'stderr') return 'console';
  return handler.describeRouting?.()?.destination ?? (output || handler);
}

function tellOfDoubles(added: readonly Handler[], kept: readonly Handler[]): void {
  const places = withTargets(added).map(placeOf);
  const twin = withTargets(kept).find((handler) => places.includes(placeOf(handler)));
  if (twin)
    notice(
      `setup() leaves ${handlerName(twin)} on the root, so lines may appear twice. To replace it, pass force: true`,
    );
}
