// The texts that a line may show for a value, which the scan and the masker must agree on.
import { TextDecoder } from '#platform';
import { inspect, printsItself, toText } from '../value/inspect.ts';
import { INSPECT, tagOf } from '../value/kinds.ts';
import { MAX_BINARY_BYTES } from '../value/limits.ts';
import type { View } from '../value/view.ts';
import type { Rules } from './rules.ts';

/** An empty text has nothing to hide, and every URL object has one as its password. */
export function isTextOrNumber(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : typeof value === 'number' || typeof value === 'bigint';
}

/** The text of a primitive or a function, if that could hold a secret. */
export function textOfScalar(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return value == null || typeof value === 'boolean' ? undefined : inspect(value);
}

/** Of long data only the start shows, but that may be the start of a secret. */
export function textOfBytes(bytes: Uint8Array): string {
  const start = bytes.subarray(0, MAX_BINARY_BYTES);
  return tagOf(bytes) === 'Uint8Array' ? new TextDecoder().decode(start) : toText(start);
}

/** Whether an object's own code says how it reads, and so might show a secret property under no name. */
export function describesItself(value: object, view: View, rules: Rules): boolean {
  // The rules for text know where a URL has its secrets.
  if (view.kind === 'date' || ArrayBuffer.isView(value) || (!rules.isThorough && value instanceof URL))
    return false;
  return 'toJSON' in value || (view.kind !== 'error' && (INSPECT in value || printsItself(value)));
}
