// What can be told of a redactor from its entry, before it is made.
import { RedactFilter } from '@log/core';
import { isMapping, valueIn } from '../base/mapping.ts';

/** The options that say what a redactor masks. */
export const RULE_OPTIONS = ['preset', 'keys', 'paths', 'patterns'];

/** The class or its name. It is not resolved, since that may import a module. */
export function isRedactorClass(value: unknown): boolean {
  if (typeof value === 'function') return value === RedactFilter || value.prototype instanceof RedactFilter;
  return typeof value === 'string' && /^(?:@log\/\w+\.|logging\.)?RedactFilter$/i.test(value);
}

/** Whether the entry names that class. */
export function isRedactorEntry(entry: unknown): boolean {
  return isMapping(entry) && isRedactorClass(entry['()'] ?? valueIn(entry, 'class'));
}

const textOf = (item: unknown): string => (isMapping(item) ? '' : String(item));

/** What an entry, or a redactor's options, say to mask, in a form that can be compared. Empty if they name nothing. */
export function rulesIn(options: unknown): string[] {
  return RULE_OPTIONS.flatMap((kind) =>
    [valueIn(options, kind) ?? []]
      .flat()
      .flatMap((item) => (kind === 'patterns' ? textOf(item) : textOf(item).split(',')))
      .map((item) => `${kind} ${item.trim()}`),
  );
}

/** The same, with the preset that applies when they name nothing. */
export function rulesInForce(options: unknown): string[] {
  const rules = rulesIn(options);
  return rules.length > 0 ? rules : ['preset secrets'];
}
