import { isMapping, type Mapping, valueIn } from '../base/mapping.ts';

/**
 * The top-level key under which a merged configuration keeps the lists of filters that it was merged from.
 * It is part of the data so that it reaches a listener with the rest.
 */
export const FILTER_LISTS = '$filterLists';

/** The top-level key for the result of `spareHandlers`, which is part of the data for the same reason. */
export const SPARE_HANDLERS = '$spareHandlers';

/** One list of filters, as the file or one part of its `overrides` has it. */
export interface FilterList {
  section: 'loggers' | 'handlers';
  name: string;
  ids: unknown;
  /** False in a profile that is not chosen. */
  isApplied: boolean;
}

/** The lists of filters on the loggers and handlers of a file, or of one part. */
export function filterListsIn(part: unknown, isApplied: boolean): FilterList[] {
  const listsOf = (section: FilterList['section'], name: string, entry: unknown): FilterList[] =>
    [valueIn(entry, 'filters'), valueIn(entry, 'inheritedFilters')]
      .filter((ids) => ids != null)
      .map((ids) => ({ section, name, ids, isApplied }));
  const listsUnder = (section: FilterList['section']): FilterList[] => {
    const entries = valueIn(part, section);
    return Object.entries(isMapping(entries) ? entries : {}).flatMap(([name, entry]) =>
      listsOf(section, name || 'root', entry),
    );
  };
  return [
    ...listsOf('loggers', 'root', valueIn(part, 'root')),
    ...listsUnder('loggers'),
    ...listsUnder('handlers'),
  ];
}

/** The ids of the handlers that only profiles which are not chosen send records to. */
export function spareHandlers(config: Mapping, parts: Mapping, applied: ReadonlySet<unknown>): string[] {
  const [used, spare] = [new Set(handlersNamedIn(config)), new Set<string>()];
  for (const [name, part] of Object.entries(parts))
    for (const id of handlersNamedIn(part)) (applied.has(name) ? used : spare).add(id);
  return [...spare].filter((id) => !used.has(id));
}

function handlersNamedIn(part: unknown): string[] {
  const entries = ['loggers', 'handlers'].flatMap((section) => Object.values(Object(valueIn(part, section))));
  return [valueIn(part, 'root'), ...entries]
    .flatMap((entry) => [valueIn(entry, 'handlers'), valueIn(entry, 'target')].flat())
    .flatMap((ids) => (typeof ids === 'string' ? ids.toLowerCase().split(',') : []))
    .map((id) => id.trim().replace('cfg://handlers.', ''));
}
