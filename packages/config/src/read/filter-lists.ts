import { isMapping, valueIn } from '../base/mapping.ts';
import type { Layer } from './source.ts';

/**
 * The top-level key under which a merged configuration keeps the lists of filters that it was merged from.
 * It is part of the data so that it reaches a listener with the rest.
 */
export const FILTER_LISTS = '$filterLists';

/** The top-level key for the result of `spareHandlers`, which is part of the data for the same reason. */
export const SPARE_HANDLERS = '$spareHandlers';

/** One list of filters, as one file or one part of its `overrides` has it. */
export interface FilterList {
  section: 'loggers' | 'handlers';
  name: string;
  ids: unknown;
  /** False in a profile that is not chosen. */
  isApplied: boolean;
}

/** The lists of filters on the loggers and handlers of one layer. */
export function filterListsIn({ config: part, isApplied }: Layer): FilterList[] {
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
export function spareHandlers(layers: Layer[]): string[] {
  const [used, spare] = [new Set<string>(), new Set<string>()];
  for (const { config, isApplied } of layers)
    for (const id of handlersNamedIn(config)) (isApplied ? used : spare).add(id);
  return [...spare].filter((id) => !used.has(id));
}

/** The ids, in lower case, that a layer's loggers and handlers send records to. */
export function handlersNamedIn(part: unknown): string[] {
  const entries = ['loggers', 'handlers'].flatMap((section) => Object.values(Object(valueIn(part, section))));
  return [valueIn(part, 'root'), ...entries]
    .flatMap((entry) => [valueIn(entry, 'handlers'), valueIn(entry, 'target')].flat())
    .flatMap((ids) => (typeof ids === 'string' ? ids.toLowerCase().split(',') : []))
    .map((id) => id.trim().replace('cfg://handlers.', ''));
}
