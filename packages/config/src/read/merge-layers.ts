import { show } from '../base/error.ts';
import { type Mapping, own, spelling, valueIn } from '../base/mapping.ts';
import {
  FILTER_LISTS,
  filterListsIn,
  handlersNamedIn,
  SPARE_HANDLERS,
  spareHandlers,
} from './filter-lists.ts';
import { describeLayer } from './layers.ts';
import { ENTRY_SECTIONS, Merger } from './merger.ts';
import { isRedactorEntry, rulesIn, rulesInForce } from './redactor-entry.ts';
import type { Layer, Source } from './source.ts';

/** Leaves in `top.data` each applied layer merged over those before it. */
export function mergeLayers(top: Source, layers: Layer[]): void {
  const applied = layers.filter(({ isApplied }) => isApplied);
  const merger = new Merger(top, applied[0]?.config as Mapping);
  for (const layer of applied.slice(1)) {
    const changes = changesIn(layer);
    const redactors = valueIn(changes, 'filters') === undefined ? [] : redactorsIn(merger.result);
    layer.source.at(layer.path, () => merger.add(changes));
    noteRemovals(top, layer);
    for (const [id, rules] of redactors) checkRedactor(id, rules, merger.result, layer);
  }
  const lists = layers.length > 1 ? layers.flatMap(filterListsIn) : [];
  if (lists.length > 0) merger.add({ [FILTER_LISTS]: lists, [SPARE_HANDLERS]: spareHandlers(layers) });
  if (valueIn(merger.result, 'extends') !== undefined) merger.add({ extends: null });
  top.data = merger.result;
  top.layers = layers;
  warnOfDroppedHandlers(top, applied);
}

/** In a file, a section whose lines are all gone or commented out is empty. It does not remove the base's. */
function changesIn({ source, path, config }: Layer): Mapping {
  const changes = new Merger(source, config as Mapping);
  for (const [key, value] of Object.entries(path.length === 0 ? changes.result : {})) {
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
    if (isEmpty && spelling(key, [...ENTRY_SECTIONS, 'root'])) changes.add({ [key]: null });
  }
  return changes.result;
}

function noteRemovals(top: Source, { source, path, config }: Layer): void {
  const remover = path.join('.') || (source.file ?? 'this configuration');
  for (const section of ENTRY_SECTIONS)
    for (const [id, entry] of Object.entries(Object(valueIn(config, section))))
      if (entry === null || entry === false) top.removedBy.set(`${section}.${id}`.toLowerCase(), remover);
}

/** Each redactor's id and rules. */
function redactorsIn(config: Mapping): [string, string[]][] {
  return Object.entries(Object(valueIn(config, 'filters')))
    .filter(([, entry]) => isRedactorEntry(entry))
    .map(([id, entry]) => [id, rulesInForce(entry)]);
}

/** Only its id removes a redactor. A list replaces the one before, so one that was meant to add a rule drops the others. */
function checkRedactor(id: string, rules: string[], merged: Mapping, { source, path, config }: Layer): void {
  const filters = [...path, spelling('filters', Object.keys(config as Mapping)) ?? 'filters'];
  const entry = own(Object(valueIn(merged, 'filters')), id);
  if (entry === undefined) {
    if (valueIn(valueIn(config, 'filters'), id) !== undefined) return;
    throw source.error(filters, `this drops the redactor ${show(id)}; to remove it, set its entry to null`);
  }
  const kept = new Set(rulesInForce(entry));
  const lost = rules.find((rule) => !kept.has(rule));
  if (lost === undefined) return;
  if (rulesIn(entry).length === 0)
    throw source.error(
      [...filters, id],
      'this leaves the redactor none of its rules; to remove it, set its entry to null',
    );
  source.warn(
    [...filters, id],
    `this drops some of the redactor's rules (${lost.split(' ')[0]}); to add one, repeat the others`,
  );
}

/** A base's profile is merged after the files that extend it, so its list of handlers replaces one that it never saw. */
function warnOfDroppedHandlers(top: Source, applied: Layer[]): void {
  if (applied.every(({ source }) => source === top)) return;
  const files = [...new Set(applied.map(({ source }) => source))];
  const named = applied.map((layer) => ({ layer, ids: new Set(handlersNamedIn(layer.config)) }));
  const used = new Set(handlersNamedIn(top.data));
  for (const id of Object.keys(Object(valueIn(top.data, 'handlers')))) {
    const namers = used.has(id.toLowerCase()) ? [] : named.filter(({ ids }) => ids.has(id.toLowerCase()));
    const [last] = namers.slice(-1);
    if (!last) continue;
    const bases = files.slice(0, Math.min(...namers.map(({ layer }) => files.indexOf(layer.source))));
    const later = named.slice(named.indexOf(last) + 1);
    const cause = later.find(({ layer, ids }) => ids.size > 0 && bases.includes(layer.source))?.layer;
    if (cause)
      top.warn(
        ['handlers', id],
        `it gets no records, since ${describeLayer(cause)} replaces the list that names it; under your own ${cause.path.join('.')}, list it again or set its entry to null`,
      );
  }
}
