import { MAX_DEPTH } from '../base/limits.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import { filesOf } from './extends.ts';
import { FILTER_LISTS } from './filter-lists.ts';
import { layersOf } from './layers.ts';
import { mergeLayers } from './merge-layers.ts';
import { mentionsPseudonymKey, UNREADABLE_KEY } from './pseudonym-key.ts';
import type { ReadOptions } from './read-config.ts';
import { selectKey } from './select-key.ts';
import { type Path, type Source, Unsupported } from './source.ts';

/**
 * Leaves in `source.data` the configuration to apply: the part under `key`, merged over the files that it extends,
 * and then the profiles over that.
 */
export function selectConfig(source: Source, options: ReadOptions): Source {
  selectKey(source, options.key);
  const files = isMapping(source.data) ? filesOf(source, options) : [source];
  if (isMapping(source.data)) mergeLayers(source, layersOf(files, options.profile));
  if (files.some((file) => file.hasUnsupported)) rejectUnsupported(source);
  return source;
}

/** Reports each kind of unsupported value once, and reads it as null so that other problems are found too. */
function rejectUnsupported(source: Source): void {
  const reported = new Set<string>();
  const visit = (container: unknown, path: Path): void => {
    if (typeof container !== 'object' || container === null || path.length > MAX_DEPTH) return;
    for (const [key, value] of Object.entries(container)) {
      if (path.length === 0 && (/^overrides$/i.test(key) || key === FILTER_LISTS)) continue;
      if (!(value instanceof Unsupported)) visit(value, [...path, key]);
      else {
        const { line } = value.problem;
        const reason = mentionsPseudonymKey(key) ? UNREADABLE_KEY : value.problem.reason;
        if (!reported.has(reason)) source.reject(source.error([...path, key], reason, { line }));
        reported.add(reason);
        (container as Mapping)[key] = null;
      }
    }
  };
  if (source.data instanceof Unsupported)
    throw source.error([], source.data.problem.reason, source.data.problem);
  visit(source.data, []);
}
