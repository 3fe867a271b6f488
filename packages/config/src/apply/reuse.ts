import { type FilterLike, type FormatterLike, getHandlerByName, type Handler } from '@log/core';
import { sharedSlot } from '@log/core/extend';
import { fs } from '../base/fs.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import type { HandlerStep } from '../plan/steps.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import { ownSettingsOf } from './make-handler.ts';

/** All that a handler was made from, flattened so that two can be compared item by item. */
export type Recipe = unknown[];

interface Origin {
  recipe: Recipe;
  files: string;
  filters: FilterLike[];
}

const origins = (): WeakMap<Handler, Origin> => sharedSlot('config.origins', () => new WeakMap());
const MAX_ITEMS = 100_000;

/**
 * Leaves out the level, formatter and filters, which can be changed on a live handler.
 * `isParsed` is false for a program's own object, whose empty list may be there for the handler to fill.
 */
export function recipeOf(step: HandlerStep, linked: Mapping[], isParsed: boolean): Recipe {
  const recipe: Recipe = [step.factory, step.factoryKey, step.maxLevel];
  const add = (value: unknown, isOption: boolean): void => {
    const entries = Array.isArray(value) || isMapping(value) ? Object.entries(value) : undefined;
    const isData = entries?.every(([key, item]) => typeof item !== 'function' || key === '()');
    if (!entries || !isData || recipe.length > MAX_ITEMS || (isOption && !isParsed && entries.length === 0)) {
      recipe.push(value);
      return;
    }
    recipe.push(Array.isArray(value), entries.length);
    for (const [key, item] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
      recipe.push(key);
      add(item, isOption);
    }
  };
  for (const [index, values] of linked.entries()) {
    for (const key of Object.keys(values).sort()) {
      recipe.push(index, key);
      add(values[key], key !== 'handlers');
    }
  }
  return recipe;
}

/** The open handler that an earlier configuration made in the same way, if there is one. */
export function reusable(
  step: HandlerStep,
  recipe: Recipe,
  replaced: (target: Handler) => boolean,
): Handler | undefined {
  // A closed handler has no name.
  const handler = getHandlerByName(step.name);
  const origin = handler && origins().get(handler);
  if (!handler || !origin || origin.recipe.length !== recipe.length) return undefined;
  const isSame = origin.recipe.every((item, index) => Object.is(item, recipe[index]));
  // A factory may have found its target by name, without an option that says so.
  const hasOldTarget = handler.forwardsTo?.().some(replaced);
  return isSame && origin.files === filesOf(step) && !hasOldTarget ? handler : undefined;
}

/** Gives a kept handler the level, formatter and filters that a new one would have. */
export function update(handler: Handler, step: HandlerStep): void {
  const own = ownSettingsOf(handler);
  // What the key `.` sets comes last in a new handler, so it wins here too.
  if (!('level' in step.properties)) handler.setLevel(step.level ?? own?.level ?? handler.level);
  const formatter: FormatterLike | null = step.formatter ?? (own ? own.formatter : handler.formatter);
  if (formatter !== handler.formatter && !('formatter' in step.properties)) handler.setFormatter(formatter);
  for (const filter of origins().get(handler)?.filters ?? []) handler.removeFilter(filter);
  for (const filter of step.filters) handler.addFilter(filter);
}

/** Notes how a handler was made, for the next configuration. */
export function rememberOrigin(handler: Handler, step: HandlerStep, recipe: Recipe): void {
  origins().set(handler, { recipe, files: filesOf(step), filters: step.filters });
}

/** Which files the handler's paths lead to now. Loading a configuration again must reopen a file that was moved. */
function filesOf({ factory, options }: HandlerStep): string {
  const paths = [...classOptionsOf(factory).specs].filter(
    ([name, { type }]) => type === 'path' && options[name],
  );
  const identities = paths.map(([name]) => {
    try {
      const { dev, ino } = fs.statSync(options[name] as string, { bigint: true });
      return `${dev}:${ino}`;
    } catch {
      return `missing from ${process.cwd()}`;
    }
  });
  return identities.join();
}
