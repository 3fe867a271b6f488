import { rulesByDefault } from '../redact/mask-record.ts';
import { redactorOf } from '../redact/redact-filter.ts';
import type { Logger } from './logger.ts';

/** What this logger's records show in place of a value of this name, or undefined if they show the value. */
export function maskForName(logger: Logger, name: string): string | undefined {
  for (let each: Logger | null = logger; each; each = each.parent) {
    for (const owner of [each, ...each.handlers]) {
      for (const filter of owner.filters ?? []) {
        const rules = redactorOf(filter)?.rules;
        if (rules?.knows(name)) return rules.mask;
      }
    }
  }
  const rules = rulesByDefault();
  return rules?.knows(name) ? rules.mask : undefined;
}
