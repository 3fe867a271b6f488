import { type FilterLike, getLogger } from '@log/core';
import { redactOptionsOf } from '@log/core/extend';
import { rulesInForce } from '../read/redactor-entry.ts';

/** Call it before a configuration is applied. It returns a function that says what the root has lost since. */
export function watchRoot(): () => string[] {
  const before = rootState();
  return () => {
    const after = rootState();
    const losses: string[] = [];
    if (before.hasHandlers && !after.hasHandlers)
      losses.push(
        'this configuration takes the last handler from the root; to keep one, list it under "handlers"',
      );
    const isOnRoot = (rule: string): boolean => after.rules.has(rule);
    const isStillApplied = (rule: string): boolean =>
      !after.hasHandlers || isOnRoot(rule) || after.handlerRules.has(rule);
    if (![...before.rules].every(isOnRoot) || ![...before.handlerRules].every(isStillApplied))
      losses.push(
        'this configuration takes a redactor, or some of its rules, from the root; what they masked may now be logged',
      );
    return losses;
  };
}

function rootState(): { hasHandlers: boolean; rules: Set<string>; handlerRules: Set<string> } {
  const { handlers, filters } = getLogger();
  return {
    hasHandlers: handlers.length > 0,
    rules: new Set(filters.flatMap(rulesOf)),
    handlerRules: new Set(handlers.flatMap((handler) => handler.filters ?? []).flatMap(rulesOf)),
  };
}

/** Each load makes its filters anew, so redactors are compared by what they mask. */
function rulesOf(filter: FilterLike): string[] {
  const options = redactOptionsOf(filter);
  return options ? rulesInForce(options) : [];
}
