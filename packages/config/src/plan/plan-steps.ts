import { hasMethod, nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import type { Mapping } from '../base/mapping.ts';
import type { Source } from '../read/source.ts';
import type { BaseConfigurator } from '../resolve/base-configurator.ts';
import { Catalog } from './catalog.ts';
import { clearFlagOf, Entry, levelOf, unquotedFlagOf } from './entry.ts';
import { isFilter, planFilter } from './filters.ts';
import { planFormatter } from './formatters.ts';
import { type Catalogs, inBuildOrder, planHandler } from './handlers.ts';
import { warnOfLevelGap } from './level-gap.ts';
import { planLevelNames, planRules, planTemporaryLevels } from './levels.ts';
import { planLogger } from './loggers.ts';
import { keepRedactors, refuseLostRedactors, refuseSecondEntry, warnOfIdleRedactors } from './redactors.ts';
import { HandlerReference, type LoggerStep, type Steps } from './steps.ts';

/** What planning needs of a DictConfigurator. */
export interface Planner extends BaseConfigurator {
  configure_formatter(config: Mapping): unknown;
  configure_filter(config: Mapping): unknown;
}

const TOP_KEYS = [
  'version',
  'extends',
  'incremental',
  'disable_existing_loggers',
  'maskSecrets',
  'formatters',
  'filters',
  'handlers',
  'loggers',
  'root',
  'levels',
  'levelRules',
  'overrides',
];
/** The top-level keys without which lines are lost. */
const VITAL_KEYS = ['extends', 'incremental', 'handlers', 'loggers', 'root', 'levelRules', 'overrides'];

/** Checks a whole configuration. It makes the formatters and filters, which open nothing, and no handler. */
export function planSteps(source: Source, configurator: Planner): Steps {
  const top = new Entry({ source, configurator, levels: new Map() }, [], configurator.config);
  checkVersion(top);
  const steps: Steps = {
    incremental: top.take('incremental', unquotedFlagOf) ?? false,
    disableExisting: top.take('disable_existing_loggers', unquotedFlagOf),
    maskSecrets: undefined,
    handlers: [],
    handlerLevels: [],
    loggers: [],
    levelNames: planLevelNames(top),
    listedLevels: [],
    rules: [],
    temporaryLevels: [],
  };
  steps.maskSecrets = planMasking(top, steps.incremental);
  let catalogs: Catalogs | undefined;
  configurator.objectAt = ([section = '', id, ...deeper]) => {
    source.referenced.add(section);
    if (!catalogs || !Object.hasOwn(catalogs, section) || id === undefined || deeper.length > 0)
      return undefined;
    return catalogs[section as keyof Catalogs].find(id);
  };
  try {
    const sections = {
      formatters: top.child('formatters'),
      filters: top.child('filters'),
      handlers: top.child('handlers'),
    };
    if (steps.incremental) planLevels(sections, steps);
    else {
      catalogs = {
        formatters: new Catalog('formatter', sections.formatters, (value) => hasMethod(value, 'format')),
        filters: new Catalog('filter', sections.filters, isFilter),
        handlers: new Catalog('handler', sections.handlers, (value) => value instanceof HandlerReference),
      };
      planObjects(sections, catalogs, configurator, steps);
    }
    planLoggers(top, catalogs, steps);
    keepRedactors(top, catalogs?.filters, steps);
    warnOfIdleRedactors(top, catalogs, steps);
    warnOfLevelGap(source, steps);
    steps.rules = planRules(top);
    steps.temporaryLevels = planTemporaryLevels(top);
  } finally {
    configurator.objectAt = undefined;
  }
  for (const key of top.rest.filter((each) => source.referenced.has(each) || each === '$schema'))
    top.takeKey(key);
  top.ignoreRest(TOP_KEYS, undefined, VITAL_KEYS);
  refuseLostRedactors(top, catalogs?.filters);
  source.throwIfRejected();
  return { ...steps, handlers: inBuildOrder(steps.handlers, source) };
}

type Sections = Record<keyof Catalogs, Entry>;

function checkVersion(top: Entry): void {
  const { source } = top.context;
  if (top.peek('version') == null) {
    const typo = nearest('version', top.rest);
    const reason = 'the configuration needs "version: 1" at its top level';
    source.reject(source.error([typo ?? 'version'], reason, { suggestion: typo && 'version' }));
  }
  top.take('version', ({ value }) => {
    if (typeof value === 'object' || Number(value) !== 1)
      throw refusal(`the only version is 1, not ${show(value)}`);
  });
}

function planMasking(top: Entry, isIncremental: boolean): boolean | undefined {
  const key = top.takeKey('maskSecrets');
  if (key === undefined || top.mapping[key] === undefined) return undefined;
  if (!isIncremental) return top.read(key, clearFlagOf);
  top.context.source.warn([key], 'ignored in an incremental configuration');
  return undefined;
}

function planLoggers(top: Entry, catalogs: Catalogs | undefined, steps: Steps): void {
  const byName = new Map<string, LoggerStep>();
  const add = (entry: Entry, key: string): void => {
    const step = planLogger(entry, key, catalogs, steps.listedLevels);
    refuseSecondEntry(entry, byName.get(step.name), step);
    byName.set(step.name, step);
    steps.loggers.push(step);
  };
  top.child('loggers').each(add);
  // Python passes over an empty `root`, and leaves the root's handlers alone.
  const root = top.child('root');
  if (root.rest.length > 0) add(root, 'root');
}

/** In Python's order, so that `cfg://` gives the object for an earlier section, and the entry for a later one. */
function planObjects(sections: Sections, catalogs: Catalogs, configurator: Planner, steps: Steps): void {
  sections.formatters.each((entry, id) => {
    const formatter = planFormatter(entry, (config) => configurator.configure_formatter(config));
    if (formatter) catalogs.formatters.items.set(id, formatter);
  });
  sections.filters.each((entry, id) => {
    const filter = planFilter(entry, (config) => configurator.configure_filter(config));
    if (filter) catalogs.filters.items.set(id, filter);
  });
  for (const id of sections.handlers.rest) catalogs.handlers.items.set(id, new HandlerReference(id));
  sections.handlers.each((entry, id) => {
    const step = planHandler(entry, id, catalogs);
    if (step) steps.handlers.push(step);
  });
}

function planLevels({ formatters, filters, handlers }: Sections, steps: Steps): void {
  const reason = 'ignored in an incremental configuration';
  for (const { rest, path, context, mapping } of [formatters, filters])
    if (rest.length > 0) context.source.ignore({ path, value: mapping, reason });
  handlers.each((entry, name) => {
    steps.handlerLevels.push({ name, path: entry.path, level: entry.take('level', levelOf) });
    entry.ignoreRest(['level'], reason, ['level']);
  });
}
