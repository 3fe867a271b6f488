import {
  existingLoggers,
  type FilterLike,
  getHandlerByName,
  getHandlerNames,
  getLogger,
  type Handler,
  type RateLimitFilter,
} from '@log/core';
import {
  changeLevels,
  deferTruncation,
  nearest,
  notice,
  setMaxLevel,
  sharedSlot,
  withTargets,
} from '@log/core/extend';
import type { Mapping } from '../base/mapping.ts';
import { runPlaced } from '../plan/blame.ts';
import { type HandlerStep, replaceReferences, type Steps } from '../plan/steps.ts';
import type { Source } from '../read/source.ts';
import {
  addLevelNames,
  applyRules,
  checkRuleCount,
  endTemporaryLevels,
  startTemporaryLevels,
} from './levels.ts';
import { changesOf, isLoadedAgain, rememberLoad, undoLoad } from './loaded-file.ts';
import {
  clearLoggers,
  configuredFiltersOf,
  disableOthers,
  setLevelAndPropagation,
  setUpLoggers,
} from './loggers.ts';
import { startListenerOf } from './make-handler.ts';
import { setMasking } from './masking.ts';
import { programSettingsOf, restoreProgramSettings } from './program-settings.ts';
import { retire } from './retire.ts';
import { type Recipe, recipeOf, rememberOrigin, reusable, update } from './reuse.ts';
import { watchRoot } from './root-losses.ts';

/** What the caller adds to a configuration. */
export interface ApplyOptions {
  /** For a configuration that does not say. */
  disableExisting?: boolean | undefined;
  /** The file that `loadConfig` read. */
  path?: string;
  isReload?: boolean;
}

/** What makes the handlers. */
interface Maker {
  make(config: Mapping): Handler;
  /** Whether an unchanged handler may be kept in place of a new one. */
  canKeep: boolean;
}

/** A handler for one step: a new one, or one that is kept from the configuration before. */
interface Made {
  handler: Handler;
  step: HandlerStep;
  recipe: Recipe;
  isKept: boolean;
}

const MAX_NOTICES = 20;

/** The open handlers that configurations have made. It also keeps those on no logger from being collected. */
const configured = (): Set<Handler> => sharedSlot('config.handlers', () => new Set());

/**
 * Applies checked steps. All that can fail comes before the first change, and the change is
 * synchronous, so each record meets either the old configuration or the new.
 */
export function applySteps(steps: Steps, source: Source, maker: Maker, options: ApplyOptions): void {
  checkRuleCount(steps, source);
  const rootLosses = watchRoot();
  changeLevels(() => {
    let { isReload = false } = options;
    if (steps.incremental) applyLevels(steps, source);
    else {
      const made = makeHandlers(steps.handlers, source, maker);
      isReload = isLoadedAgain(options.path) || isReload;
      replaceConfiguration(steps, made, { ...options, isReload });
    }
    for (const { name, level } of steps.listedLevels) getLogger(name).setLevel(level);
    addLevelNames(steps);
    applyRules(steps, options.path, isReload);
    startTemporaryLevels(steps);
  });
  const { warnings } = source;
  // These come first, since only the first few are printed.
  warnings.unshift(...rootLosses().map((loss) => source.error(['root'], loss).message));
  for (const warning of warnings.slice(0, MAX_NOTICES)) notice(warning);
  if (warnings.length > MAX_NOTICES)
    notice(`and ${warnings.length - MAX_NOTICES} more warnings; log-config check lists them all`);
}

function applyLevels(steps: Steps, source: Source): void {
  const changes = steps.handlerLevels.map(({ name, path, level }) => {
    const handler = getHandlerByName(name);
    if (handler) return { handler, level };
    throw source.error(path, 'no handler has this name', { suggestion: nearest(name, getHandlerNames()) });
  });
  for (const { handler, level } of changes) if (level !== undefined) handler.setLevel(level);
  endTemporaryLevels(steps);
  for (const step of steps.loggers) setLevelAndPropagation(step).disabled = false;
}

function makeHandlers(steps: HandlerStep[], source: Source, maker: Maker): Made[] {
  const results: Made[] = [];
  const made = new Map<string, Handler>();
  const named = [...getHandlerNames()].map((name) => [getHandlerByName(name) as Handler, name] as const);
  const formerNames: (readonly [Handler, string | null])[] = [];
  const linked = (values: Mapping = {}): Mapping => replaceReferences(values, (name) => made.get(name));
  const isReplaced = (target: Handler): boolean =>
    configured().has(target) && made.get(target.name ?? '') !== target;
  const makeOne = (step: HandlerStep): Made => {
    const { path, factoryKey, factory, level, formatter, filters } = step;
    const [options, queueKeys, properties] = [
      linked(step.options),
      linked(step.queueKeys),
      linked(step.properties),
    ];
    const recipe = recipeOf(step, [options, queueKeys, properties], source.isParsed);
    const kept = maker.canKeep ? reusable(step, recipe, isReplaced) : undefined;
    const config = {
      ...options,
      ...queueKeys,
      [factoryKey]: factory,
      level,
      formatter,
      filters,
      '.': properties,
    };
    const attempt = { source, path, keys: Object.keys(options), factory, options };
    const handler = kept ?? runPlaced(attempt, () => maker.make(config));
    return { handler, step, recipe: maker.canKeep ? recipe : [], isKept: kept !== undefined };
  };
  const makeAll = (): void => {
    for (const step of steps) {
      const result = makeOne(step);
      const { handler } = result;
      results.push(result);
      made.set(step.name, handler);
      // Named at once, as in Python, so that a later factory finds it by `getHandlerByName`.
      formerNames.push([handler, handler.name]);
      handler.name = step.name;
    }
    for (const { handler, step } of results) source.at(step.path, () => startListenerOf(handler));
  };
  try {
    source.at(['handlers'], () => deferTruncation(makeAll));
    return results;
  } catch (error) {
    for (const [handler, name] of [...formerNames.reverse(), ...named]) handler.name = name;
    // A kept handler is in use, and a factory may have returned one that is.
    const inUse = new Set(withTargets([...attachedHandlers(), ...configured()]));
    retire([...made.values()].filter((handler) => !inUse.has(handler)).reverse());
    throw error;
  }
}

function replaceConfiguration(
  steps: Steps,
  made: Made[],
  { disableExisting, path, isReload = false }: ApplyOptions,
): void {
  const handlers = new Map(made.map(({ step, handler }) => [step.name, handler]));
  const old = withTargets([...configured(), ...attachedHandlers()]);
  const oldFilters = filtersOn(old);
  setMasking(steps.maskSecrets);
  endTemporaryLevels(steps);
  const undone = path === undefined ? undefined : undoLoad(path);
  for (const { handler, step, recipe, isKept } of made) {
    const own = programSettingsOf(isKept ? handler : undone?.handlers.get(step.name));
    if (isKept) update(handler, step);
    else if (step.maxLevel !== undefined) setMaxLevel(handler, step.maxLevel);
    rememberOrigin(handler, step, recipe);
    restoreProgramSettings(handler, step, undone ? own : { filters: own.filters });
  }
  // A reload leaves alone whatever its file did not put there.
  const reloaded = isReload ? undone : undefined;
  const existing = reloaded?.existing ?? existingLoggers();
  const changes = changesOf([...steps.loggers, ...steps.listedLevels]);
  // A file that comes back after another configuration replaces that one, but not the program's own handlers.
  if (!reloaded) clearLoggers(steps, existing, (handler) => !undone || configured().has(handler));
  const disabled = (steps.disableExisting ?? disableExisting) ? disableOthers(steps, existing) : [];
  setUpLoggers(steps.loggers, handlers);
  if (path !== undefined) rememberLoad(path, { existing, disabled, changes, handlers });

  const ofFile = new Set(reloaded?.handlers.values());
  const ofOthers = reloaded ? [...configured()].filter((handler) => !ofFile.has(handler)) : [];
  const inUse = new Set(withTargets([...handlers.values(), ...attachedHandlers(), ...ofOthers]));
  const unused = old.filter((handler) => !inUse.has(handler));
  for (const handler of unused) configured().delete(handler);
  for (const [name, handler] of handlers) {
    // Again, since a later handler's constructor may have taken the name for a moment.
    handler.name = name;
    configured().add(handler);
  }
  retire(unused);
  const filters = filtersOn([...inUse]);
  for (const filter of oldFilters)
    if (!filters.has(filter)) (filter as Partial<RateLimitFilter>).reportSuppressed?.();
}

/** The filters of these handlers, and those that configurations have put on loggers. */
function filtersOn(handlers: Handler[]): Set<FilterLike> {
  const onLoggers = configuredFiltersOf([getLogger(), ...existingLoggers()]);
  return new Set([...onLoggers, ...handlers.flatMap((handler) => handler.filters)]);
}

function attachedHandlers(): Set<Handler> {
  return new Set([getLogger(), ...existingLoggers()].flatMap((logger) => logger.handlers));
}
