import { rulesByDefault } from '../redact/mask-record.ts';
import { redactorOf } from '../redact/redact-filter.ts';
import type { Logger } from './logger.ts';

function maskAmong(filters: readonly unknown[] | undefined, name: string): string | undefined {
  for (const filter of filters ?? []) {
    const rules = redactorOf(filter)?.rules;
    if (rules?.knows(name)) return rules.mask;
  }
  return undefined;
}

/** What this logger's records show in place of a value of this name, or undefined if they show the value. */
export function maskForName(logger: Logger, name: string): string | undefined {
  for (let each: Logger | null = logger; each; each = each.parent) {
    let mask = maskAmong(each.filters, name);
    for (const handler of each.handlers)
      mask ??= maskAmong(handler.filters, name) ?? maskAmong(handler.describeRouting?.()?.redactors, name);
    if (mask !== undefined) return mask;
  }
  const rules = rulesByDefault();
  return rules?.knows(name) ? rules.mask : undefined;
}
