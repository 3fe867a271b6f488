// Python passes over much that is wrong in a configuration, and so do we, unless a secret would then be logged.
import type { FilterLike } from '@log/core';
import { nearest, redactOptionsOf } from '@log/core/extend';
import { show } from '../base/error.ts';
import { MAX_DEPTH } from '../base/limits.ts';
import { isData, isMapping, spelling, valueIn } from '../base/mapping.ts';
import { FILTER_LISTS, type FilterList, SPARE_HANDLERS } from '../read/filter-lists.ts';
import { isRedactorClass, isRedactorEntry, RULE_OPTIONS } from '../read/redactor-entry.ts';
import type { Ignored } from '../read/source.ts';
import type { Catalog } from './catalog.ts';
import type { Entry } from './entry.ts';
import type { Catalogs } from './handlers.ts';
import type { LoggerStep, Steps } from './steps.ts';

type Filters = Catalog<FilterLike>;

const OPTIONS = [...RULE_OPTIONS, 'pseudonymKey'];

const isRedactor = (filter: unknown): boolean => redactOptionsOf(filter) !== undefined;
const filtersOf = (step: LoggerStep | undefined): FilterLike[] =>
  step ? [...step.filters, ...step.inheritedFilters] : [];

/** Of two entries for one logger the later wins, so it must have the redactors of the earlier. */
export function refuseSecondEntry(
  { context, path }: Entry,
  earlier: LoggerStep | undefined,
  later: LoggerStep,
): void {
  if (filtersOf(earlier).some((filter) => isRedactor(filter) && !filtersOf(later).includes(filter)))
    context.source.reject(
      context.source.error(
        path,
        `${show(later.name)} is set up twice, and would lose a redactor; join the two entries`,
      ),
    );
}

/** Puts back each redactor that a later file or a profile left out of a list, since only its id removes one. */
export function keepRedactors(top: Entry, filters: Filters | undefined, steps: Steps): void {
  const { source } = top.context;
  const key = top.takeKey(FILTER_LISTS);
  if (key === undefined || !filters) return;
  const loggers = new Map(steps.loggers.map((step) => [step.name, step]));
  const handlers = new Map(steps.handlers.map((step) => [step.name.toLowerCase(), step]));
  const keep = ({ section, name }: FilterList, redactor: FilterLike): void => {
    if (section === 'handlers') {
      const step = handlers.get(name.toLowerCase());
      if (step && !step.filters.includes(redactor)) step.filters.push(redactor);
      return;
    }
    const step = loggers.get(name);
    if (filtersOf(step ?? loggers.get('root')).includes(redactor)) return;
    const reason = `removing the logger ${show(name)} would lose its redactor; keep the logger, or set the filter to null too`;
    if (step) step.inheritedFilters.push(redactor);
    else source.reject(source.error(name === 'root' ? ['root'] : ['loggers', name], reason));
  };
  source.attempt([key], () => {
    for (const list of top.mapping[key] as FilterList[]) {
      const redactors = filters.mentionedIn(converted(top, list.ids)).filter(isRedactor);
      for (const redactor of redactors) {
        filters.named.add(redactor);
        if (list.isApplied) keep(list, redactor);
      }
    }
  });
}

/** A list that is not in force may refer to a variable that is not set. */
function converted({ context }: Entry, ids: unknown): unknown {
  try {
    return context.configurator.convert(ids);
  } catch {
    return ids;
  }
}

/** Refuses a redactor that is in a part of the configuration that has no effect, or that nothing names. */
export function refuseLostRedactors(
  { context: { source }, mapping }: Entry,
  filters: Filters | undefined,
): void {
  const hasRedactor = [...(filters?.items.values() ?? [])].some(isRedactor);
  for (const ignored of source.ignored) {
    const { path, value, within, reason, details } = ignored;
    const key = path.at(-1) ?? '';
    // No Python file has such a key, and the filter that it lists may be a redactor of the program's own.
    const isSlip = filters && !within && /^inherit.*filter/i.test(key);
    // A wrong indent, or a line under the wrong TOML table, moves an option out of its redactor.
    const isStray = hasRedactor && !within && !isMapping(value) && spelling(key, OPTIONS);
    if (isSlip || isStray || holdsRedactor(ignored, filters))
      source.reject(
        source.error(
          path,
          `a redactor could be lost here: ${reason.replace(/^ignored(?:, as in Python)?/, 'this has no effect')}`,
          details,
        ),
      );
  }
  // A mistake in a list of filters is the likely cause of the rest.
  source.throwIfRejected();
  for (const [id, filter] of filters?.items ?? []) {
    const reason =
      'no logger or handler names this redactor, so it would mask nothing; list it under the root\'s "filters"';
    if (isRedactor(filter) && !filters?.named.has(filter))
      source.reject(source.error(['filters', id], reason));
    // Python refuses this too. It is what a redactor's entry is once its lines are gone.
    if (filters?.named.has(filter) && valueIn(valueIn(mapping, 'filters'), id) === null)
      source.reject(source.error(['filters', id], 'it is empty; for a filter that does nothing, write {}'));
  }
}

/** Warns of a redactor that is only on handlers that get no records. The program may yet attach one. */
export function warnOfIdleRedactors(top: Entry, catalogs: Catalogs | undefined, steps: Steps): void {
  const { source } = top.context;
  const spare = top.take(SPARE_HANDLERS, ({ value }) => [value].flat()) ?? [];
  // If no logger has a handler, the program adds them itself.
  if (!catalogs || steps.loggers.every(({ handlers }) => handlers.length === 0)) return;
  const named = new Set([...catalogs.handlers.named].map(({ name }) => name));
  const used = steps.handlers.filter(({ name }) => named.has(name) || spare.includes(name.toLowerCase()));
  const working = new Set([...steps.loggers.flatMap(filtersOf), ...used.flatMap(({ filters }) => filters)]);
  const reason =
    'no logger uses this handler, so its redactor would mask nothing; list the redactor under the root\'s "filters", or set its entry to null';
  for (const { path, filters } of steps.handlers)
    if (filters.some((filter) => isRedactor(filter) && !working.has(filter))) source.warn(path, reason);
}

function holdsRedactor({ value, within }: Ignored, filters: Filters | undefined): boolean {
  const seen = new Set<unknown>();
  const holds = (item: unknown, depth: number): boolean => {
    if (seen.has(item)) return false;
    seen.add(item);
    if (Array.isArray(item) || isData(item))
      return depth < MAX_DEPTH && Object.values(item).some((each) => holds(each, depth + 1));
    return isRedactorClass(item) || isRedactor(item) || Boolean(filters?.mentionedIn(item).some(isRedactor));
  };
  return holds(value, 0) || isRedactorEntry(within);
}

/** Refuses the entry of a plain Filter if it has the options of a redactor. */
export function refuseRedactorOptions({ context, path, rest }: Entry): void {
  // Python's own filters take paths and patterns too, and its files often name them under `class`.
  const names = ['preset', 'keys', 'pseudonymKey', ...(spelling('class', rest) ? [] : ['paths', 'patterns'])];
  // With nothing that Python reads, the entry does nothing as it stands, so a misspelt option counts too.
  const isBare = !spelling('class', rest) && !spelling('name', rest);
  const key = rest.find((each) => spelling(each, names) ?? (isBare && nearest(each, names)));
  if (key !== undefined)
    throw context.source.error(
      [...path, key],
      'a filter with no "()" masks nothing; for a redactor, add "()": "@log/core.RedactFilter"',
    );
}

/** Refuses a redactor whose preset was left empty, or whose only rules were. */
export function refuseEmptyRules({ context, path }: Entry, options: Record<string, unknown>): void {
  const given = RULE_OPTIONS.filter((name) => options[name] !== undefined);
  const empty = given.filter((name) =>
    [options[name]].flat().every((rule) => String(rule ?? '').trim() === ''),
  );
  if (empty[0] === 'preset' || (empty[0] && empty.length === given.length))
    throw context.source.error([...path, empty[0]], 'it is empty; give it a value, or leave the key out');
}
