import { getHandlerByName, getHandlerNames, getLogger, type Handler } from '@log/core';
import { deferTruncation, existingLoggers, nearest, notice, sharedSlot } from '@log/core/internal';
import type { Mapping } from '../mapping.ts';
import { blamingKey } from '../plan/options.ts';
import { type HandlerStep, replaceReferences, type Steps } from '../plan/steps.ts';
import type { Source } from '../read/source.ts';
import { rememberLoad, undoLoad } from './loaded-file.ts';
import { setLevelAndPropagation, settleUnnamed, setUpLogger } from './loggers.ts';
import { startListenerOf } from './make-handler.ts';
import { retire, withTargets } from './retire.ts';

/** What the caller adds to a configuration. */
export interface ApplyOptions {
  /** For a configuration that does not say. */
  disableExisting?: boolean | undefined;
  /** The file that `loadConfig` read. */
  path?: string;
  isReload?: boolean;
}

type MakeHandler = (config: Mapping) => Handler;

const MAX_NOTICES = 20;

/** The open handlers that configurations have made. It also keeps those on no logger from being collected. */
const configured = (): Set<Handler> => sharedSlot('config.handlers', () => new Set());

/**
 * Applies checked steps. All that can fail comes before the first change, and the change is
 * synchronous, so each record meets either the old configuration or the new.
 */
export function applySteps(steps: Steps, source: Source, make: MakeHandler, options: ApplyOptions): void {
  if (steps.incremental) applyLevels(steps, source);
  else replaceConfiguration(steps, makeHandlers(steps.handlers, source, make), options);
  const { warnings } = source;
  for (const warning of warnings.slice(0, MAX_NOTICES)) notice(warning);
  if (warnings.length > MAX_NOTICES)
    notice(`and ${warnings.length - MAX_NOTICES} more warnings; log-config check lists them all`);
}

function applyLevels({ handlerLevels, loggers }: Steps, source: Source): void {
  const changes = handlerLevels.map(({ name, path, level }) => {
    const handler = getHandlerByName(name);
    if (handler) return { handler, level };
    throw source.error(path, 'no handler has this name', { suggestion: nearest(name, getHandlerNames()) });
  });
  for (const { handler, level } of changes) if (level !== undefined) handler.setLevel(level);
  for (const step of loggers) setLevelAndPropagation(step);
}

function makeHandlers(steps: HandlerStep[], source: Source, make: MakeHandler): Map<string, Handler> {
  const made = new Map<string, Handler>();
  const named = [...getHandlerNames()].map((name) => [getHandlerByName(name) as Handler, name] as const);
  const formerNames: (readonly [Handler, string | null])[] = [];
  const linked = (values: Mapping = {}): Mapping => replaceReferences(values, (name) => made.get(name));
  const makeAll = (): void => {
    for (const {
      name,
      path,
      factoryKey,
      factory,
      options,
      queueKeys,
      level,
      formatter,
      filters,
      properties,
    } of steps) {
      const config = {
        ...linked(options),
        ...linked(queueKeys),
        [factoryKey]: factory,
        level,
        formatter,
        filters,
        '.': linked(properties),
      };
      const handler = blamingKey(source, path, Object.keys(options), () => make(config));
      made.set(name, handler);
      // Named at once, as in Python, so that a later factory finds it by `getHandlerByName`.
      formerNames.push([handler, handler.name]);
      handler.name = name;
    }
    for (const { name, path } of steps) source.at(path, () => startListenerOf(made.get(name) as Handler));
  };
  try {
    source.at(['handlers'], () => deferTruncation(makeAll));
    return made;
  } catch (error) {
    for (const [handler, name] of [...formerNames.reverse(), ...named]) handler.name = name;
    // A factory may have handed back a handler that is in use.
    const inUse = new Set(withTargets([...attachedHandlers(), ...configured()]));
    retire([...made.values()].filter((handler) => !inUse.has(handler)).reverse());
    throw error;
  }
}

function replaceConfiguration(
  steps: Steps,
  handlers: Map<string, Handler>,
  { disableExisting, path, isReload = false }: ApplyOptions,
): void {
  const old = withTargets([...configured(), ...attachedHandlers()]);
  let existing = existingLoggers();
  if (path !== undefined) {
    const atFirstLoad = undoLoad(path);
    if (isReload && atFirstLoad) existing = atFirstLoad;
    rememberLoad(path, existing, steps.loggers, handlers.values());
  }
  for (const step of steps.loggers) setUpLogger(step, handlers);
  settleUnnamed(existing, steps.loggers, steps.disableExisting ?? disableExisting, isReload);

  const inUse = new Set(withTargets([...handlers.values(), ...attachedHandlers()]));
  const unused = old.filter((handler) => !inUse.has(handler));
  for (const handler of unused) configured().delete(handler);
  for (const [name, handler] of handlers) {
    // Again, since a later handler's constructor may have taken the name for a moment.
    handler.name = name;
    configured().add(handler);
  }
  retire(unused);
}

function attachedHandlers(): Set<Handler> {
  return new Set([getLogger(), ...existingLoggers()].flatMap((logger) => logger.handlers));
}
