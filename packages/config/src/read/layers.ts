import { nearest } from '@log/core/extend';
import { show } from '../base/error.ts';
import { MAX_CANDIDATES } from '../base/limits.ts';
import { isMapping, type Mapping, spelling, valueIn } from '../base/mapping.ts';
import type { ReadOptions } from './read-config.ts';
import type { Layer, Source } from './source.ts';

const ALWAYS = 'node';
/** A part with such a name was most likely meant to apply always. */
const MISTAKEN_NAME = /^(?:formatters|filters|handlers|loggers|root|node[ ._-]?js)$/i;

/**
 * The layers in the order of merging: each file with its part `node`, which is as much its own as the rest, and then
 * each chosen profile of every file. Those that are not chosen come last.
 */
export function layersOf(files: Source[], option: ReadOptions['profile']): Layer[] {
  const parts = files.map(partsOf);
  const all = parts.flat();
  const named = (name: string, among: Layer[]): Layer[] => {
    const spelt = spelling(name, among.map(nameOf));
    return among.filter((part) => nameOf(part) === spelt);
  };
  // LOG_PROFILE is set for a whole process, so it asks nothing of a configuration that has no overrides.
  const profiles = profilesIn(option ?? (all.length > 0 ? process.env.LOG_PROFILE : undefined));
  const applied = [
    ...files.flatMap((source, index) => [
      { source, path: [], config: source.data, isApplied: true },
      ...named(ALWAYS, parts[index] as Layer[]),
    ]),
    ...profiles.flatMap((profile) => {
      const found = parts.flatMap((ofFile) => named(profile, ofFile));
      if (found.length === 0)
        throw unknownProfile(files.at(-1) as Source, profile, all, option === undefined);
      return found;
    }),
  ];
  for (const layer of applied) layer.isApplied = true;
  for (const ofFile of parts) {
    const lacking = [ALWAYS, ...profiles].filter((name) => named(name, ofFile).length === 0);
    for (const part of ofFile) checkPart(part, lacking);
  }
  return [...applied, ...all.filter(({ isApplied }) => !isApplied)];
}

/** The profiles that a configuration has. */
export function profileNames(layers: Layer[]): string[] {
  const names = layers.filter(({ path }) => path.length > 0).map(nameOf);
  return [...new Set(names)].filter((name) => name.toLowerCase() !== ALWAYS).slice(0, MAX_CANDIDATES);
}

/** A layer as messages name it, such as `base.yaml: overrides.production`. */
export function describeLayer({ source, path }: Layer): string {
  return [source.file, path.join('.')].filter(Boolean).join(': ');
}

const nameOf = ({ path }: Layer): string => path[1] as string;

function profilesIn(given: ReadOptions['profile'] = []): string[] {
  const names = [given].flat().flatMap((each) => each.split(',').map((name) => name.trim()));
  return names.filter((name) => name !== '' && name.toLowerCase() !== ALWAYS);
}

function partsOf(source: Source): Layer[] {
  const config = source.data as Mapping;
  const key = spelling('overrides', Object.keys(config));
  const parts = key !== undefined && isMapping(config[key]) ? Object.entries(config[key]) : [];
  // A Python service's file may keep plain values for cfg:// under this key.
  if (key === undefined || !parts.some(([, part]) => part == null || isMapping(part))) return [];
  source.referenced.add(key);
  return parts.map(([name, part]) => ({ source, path: [key, name], config: part ?? {}, isApplied: false }));
}

/** `lacking` are the parts to apply that the same file does not have. */
function checkPart(part: Layer, lacking: string[]): void {
  const { source, path, config, isApplied } = part;
  if (!isApplied) {
    const reason = `ignored: this is a profile, and is not chosen; what always applies goes under "${ALWAYS}"`;
    if (MISTAKEN_NAME.test(nameOf(part))) source.ignore({ path, value: config, reason });
    const suggestion = lacking.find((name) => isSlipOf(nameOf(part), name));
    if (suggestion)
      source.ignore({
        path,
        value: config,
        reason: 'ignored: this profile is not chosen',
        details: { suggestion },
      });
    return;
  }
  if (!isMapping(config))
    throw source.error(path, `expected a mapping of keys to values, not ${show(config)}`);
  for (const key of ['overrides', 'extends'])
    if (valueIn(config, key) !== undefined)
      throw source.error([...path, key], `overrides cannot hold ${key}`);
}

/** A letter too many, too few or out of order. Profiles such as `prod-eu`, `prod-us` and `prod2` are meant to be alike. */
function isSlipOf(written: string, name: string): boolean {
  const sorted = (text: string): string => [...text.toLowerCase()].sort().join('');
  const isSlip = Math.abs(written.length - name.length) === 1 || sorted(written) === sorted(name);
  return isSlip && name.length > 3 && !/\d/.test(written + name) && nearest(written, [name]) !== undefined;
}

function unknownProfile(top: Source, profile: string, parts: Layer[], isFromVariable: boolean): Error {
  const known = profileNames(parts);
  const from = isFromVariable ? ', which LOG_PROFILE names' : '';
  const list = known.length > 0 ? `the profiles are ${known.join(', ')}` : 'the configuration has none';
  const key = spelling('overrides', Object.keys(top.data as Mapping)) ?? 'overrides';
  return top.error([key], `there is no profile ${show(profile)}${from}; ${list}`, {
    suggestion: nearest(profile, known),
  });
}
