// What a worker writes to its own stderr, and a request's path, must be masked as the parent would mask them.
// What it sends is left to the parent, which alone has the key for pseudonyms.
import { existingLoggers, RedactFilter, type RedactFilterOptions, root } from '@log/core';
import { redactOptionsOf, withTargets } from '@log/core/extend';

/** A RedactFilter's options, in a form that JSON keeps. */
export interface Redactor extends Omit<RedactFilterOptions, 'patterns'> {
  patterns: (string | { source: string; flags: string })[];
}

/** The RedactFilters on this thread's loggers and their handlers. */
export function describeRedactors(): Redactor[] {
  const loggers = [root, ...existingLoggers()];
  const handlers = withTargets(loggers.flatMap((logger) => logger.handlers));
  const filters = new Set([...loggers, ...handlers].flatMap((each) => each.filters ?? []));
  // A worker that has workers of its own passes its parent's on.
  for (const handler of handlers)
    for (const filter of handler.describeRouting?.()?.redactors ?? []) filters.add(filter);
  return [...filters].flatMap((filter) => {
    const options = redactOptionsOf(filter);
    if (!options) return [];
    const { preset, keys, paths, mask } = options;
    const patterns = [options.patterns ?? []]
      .flat()
      .map((each) => (typeof each === 'string' ? each : { source: each.source, flags: each.flags }));
    return [{ preset, keys, paths, mask, patterns }];
  });
}

/** The filter that a description stands for. */
export function makeRedactor({ patterns, ...options }: Redactor): RedactFilter {
  const compiled = patterns.map((each) =>
    typeof each === 'string' ? each : new RegExp(each.source, each.flags),
  );
  return new RedactFilter({ ...options, patterns: compiled });
}
