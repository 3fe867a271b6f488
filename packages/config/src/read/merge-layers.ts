import { show } from '../base/error.ts';
import { type Mapping, spelling, valueIn } from '../base/mapping.ts';
import {
  FILTER_LISTS,
  filterListsIn,
  handlersNamedIn,
  SPARE_HANDLERS,
  spareHandlers,
} from './filter-lists.ts';
import { describeLayer } from './layers.ts';
import { ENTRY_SECTIONS, merge, mergePart } from './merge.ts';
import { isRedactorEntry, rulesIn, rulesInForce } from './redactor-entry.ts';
import type { Layer, Source } from './source.ts';

/** Leaves in `top.data` each applied layer merged over those before it. */
export function mergeLayers(top: Source, layers: Layer[]): void {
  const applied = layers.filter(({ isApplied }) => isApplied);
  const dropped = new Map<string, Layer>();
  let merged = applied[0]?.config as Mapping;
  for (const layer of applied.slice(1)) {
    const before = merged;
    const { source, path } = layer;
    merged = source.at(path, () => mergePart(top, before, changesIn(layer)));
    noteRemovals(top, before, merged, layer);
    checkRedactors(before, merged, layer);
    if (path.length > 0 && source !== top)
      for (const id of droppedUnseen(before, merged, layer, applied)) dropped.set(id, layer);
  }
  top.layers = layers;
  const lists = layers.length > 1 ? layers.flatMap(filterListsIn) : [];
  const notes = lists.length > 0 && { [FILTER_LISTS]: lists, [SPARE_HANDLERS]: spareHandlers(layers) };
  const isChanged = notes || spelling('extends', Object.keys(merged));
  top.data = isChanged ? merge(top, merged, { ...notes, extends: null }) : merged;
  warnOfDropped(top, dropped);
}

/** In a file, a section whose lines are all gone or commented out is empty. It does not remove the base's. */
function changesIn({ source, path, config }: Layer): Mapping {
  if (path.length > 0) return config as Mapping;
  const empty = Object.entries(config as Mapping).filter(
    ([key, value]) =>
      spelling(key, [...ENTRY_SECTIONS, 'root']) &&
      (value === null || (Array.isArray(value) && !value.length)),
  );
  return merge(source, config as Mapping, Object.fromEntries(empty.map(([key]) => [key, null])));
}

function noteRemovals(top: Source, before: Mapping, after: Mapping, { source, path }: Layer): void {
  const remover = path.join('.') || (source.file ?? 'this configuration');
  for (const section of ENTRY_SECTIONS) {
    const kept = Object(valueIn(after, section));
    for (const id of Object.keys(Object(valueIn(before, section))))
      if (!Object.hasOwn(kept, id)) top.removedBy.set(`${section}.${id}`, remover);
  }
}

/** Only its id removes a redactor. A list replaces the one before, so one that was meant to add a rule drops the others. */
function checkRedactors(before: Mapping, after: Mapping, { source, path, config }: Layer): void {
  const filters = [...path, spelling('filters', Object.keys(config as Mapping)) ?? 'filters'];
  for (const [id, entry] of Object.entries(Object(valueIn(before, 'filters')))) {
    if (!isRedactorEntry(entry)) continue;
    const merged = valueIn(valueIn(after, 'filters'), id);
    if (merged === undefined) {
      if (valueIn(valueIn(config, 'filters'), id) !== undefined) continue;
      throw source.error(filters, `this drops the redactor ${show(id)}; to remove it, set its entry to null`);
    }
    const kept = new Set(rulesInForce(merged));
    const lost = rulesInForce(entry).find((rule) => !kept.has(rule));
    if (lost === undefined) continue;
    if (rulesIn(merged).length === 0)
      throw source.error(
        [...filters, id],
        'this leaves the redactor none of its rules; to remove it, set its entry to null',
      );
    source.warn(
      [...filters, id],
      `this drops some of the redactor's rules (${lost.split(' ')[0]}); to add one, repeat the others`,
    );
  }
}

/**
 * The handlers that a base's profile takes out of use without knowing of them. It is merged after the files that
 * extend the base, so its list replaces theirs.
 */
function droppedUnseen(before: Mapping, after: Mapping, layer: Layer, applied: Layer[]): string[] {
  const end = applied.findIndex(({ source }) => source === layer.source);
  const seen = applied.filter(({ source }, index) => index < end || source === layer.source);
  const kept = new Set([after, ...seen.map(({ config }) => config)].flatMap(handlersNamedIn));
  return handlersNamedIn(before).filter((id) => !kept.has(id));
}

function warnOfDropped(top: Source, dropped: Map<string, Layer>): void {
  if (dropped.size === 0) return;
  const used = new Set(handlersNamedIn(top.data));
  for (const id of Object.keys(Object(valueIn(top.data, 'handlers')))) {
    const layer = dropped.get(id.toLowerCase());
    if (layer && !used.has(id.toLowerCase()))
      top.warn(
        ['handlers', id],
        `it gets no records, since ${describeLayer(layer)} replaces the list that names it; under your own ${layer.path.join('.')}, list it again or set its entry to null`,
      );
  }
}
