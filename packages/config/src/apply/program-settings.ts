// What the program has set on a handler that a configuration made. A reload keeps it, also for a handler made anew.
import type { FilterLike, FormatterLike, Handler } from '@log/core';
import { sharedSlot } from '@log/core/extend';
import type { HandlerStep } from '../plan/steps.ts';

interface Settings {
  level?: number | undefined;
  formatter?: FormatterLike | null | undefined;
  filters: readonly FilterLike[];
}

const asConfigured = (): WeakMap<Handler, Settings> => sharedSlot('config.asConfigured', () => new WeakMap());

/** How a handler differs from what its configuration made of it. */
export function programSettingsOf(handler: Handler | undefined): Settings {
  const configured = handler && asConfigured().get(handler);
  if (!configured) return { filters: [] };
  return {
    level: handler.level === configured.level ? undefined : handler.level,
    formatter: handler.formatter === configured.formatter ? undefined : handler.formatter,
    filters: (handler.filters ?? []).filter((filter) => !configured.filters.includes(filter)),
  };
}

/** Call it once the step has been applied. The step's own level and formatter win. */
export function restoreProgramSettings(handler: Handler, step: HandlerStep, own: Settings): void {
  const { level, formatter, filters = [] } = handler;
  asConfigured().set(handler, {
    level,
    formatter,
    filters: filters.filter((each) => !own.filters.includes(each)),
  });
  if (own.level !== undefined && step.level === undefined) handler.setLevel(own.level);
  if (own.formatter !== undefined && step.formatter === undefined) handler.setFormatter(own.formatter);
  for (const filter of own.filters) handler.addFilter(filter);
}
