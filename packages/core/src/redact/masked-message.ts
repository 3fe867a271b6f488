import { buildMessage, fit, isNamed, mayInterpolate, templateOf } from '../record/message.ts';
import type { RecordData } from '../record/slots.ts';
import { lazy } from '../value/lazy.ts';

/** A lazy value fits any placeholder. */
const fitting = (value: unknown): unknown => lazy(() => value);

/**
 * A mask is text, so it does not fit the `%d` that took the number it replaces, and no placeholder would be filled.
 * Returns the filled message for such a copy, and undefined for any other.
 */
export function messageWithMaskedNumbers(copy: RecordData, original: RecordData): string | undefined {
  const { msg, args } = copy;
  if (typeof msg !== 'string' || !Array.isArray(args) || args.length === 0 || !mayInterpolate(copy))
    return undefined;
  const template = templateOf(msg);
  if (!template || fit(template, args, 0) >= 0 || fit(template, original.args, 0) < 0) return undefined;
  if (!isNamed(template)) return buildMessage(msg, args.map(fitting), true);
  const named = Object.entries(args[0] as object).map(([key, value]) => [key, fitting(value)]);
  return buildMessage(msg, [Object.fromEntries(named), ...args.slice(1)], true);
}
