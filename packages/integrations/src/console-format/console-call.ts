// Reads a call as Node's console does. Each argument stays a value of its own, so that filters can mask it.
import type { InspectOptions } from 'node:util';
import type { LogOptions } from '@log/core';
import { callOptions, isError, messageOf, toJson, toText } from '@log/core/extend';
import { util } from './util.ts';
import { withoutLiveObjects } from './without-live-objects.ts';

const PLACEHOLDER = /%[sdifjoOc%]?/g;
// How deep Node goes for `%o`, and the most that is searched for live objects.
const DEPTH_OF_LOWERCASE_O = 4;
const MAX_DEPTH = 8;

/**
 * An object, and the text that Node has for it. It reads as that text, unless a RedactFilter masks something
 * in the object: then the filter's copy is shown instead.
 */
class ConsoleValue {
  readonly value: unknown;
  readonly #text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): unknown {
    return this.value;
  }
}

/** What stands for an argument in the record. Without a placeholder, it follows the message. */
function toArgument(value: unknown, placeholder: string | undefined, options: InspectOptions): unknown {
  if (typeof value === 'string' && (placeholder === undefined || placeholder === '%s')) return value;
  const format = (shown: unknown): string =>
    placeholder
      ? util.formatWithOptions(options, placeholder, shown)
      : util.formatWithOptions(options, shown);
  try {
    if (typeof value !== 'object' || value === null || /[dif]/.test(placeholder ?? '')) return format(value);
    // These have no keys to mask.
    if (value instanceof Date || value instanceof RegExp) return format(value);
    const usual = Math.min(util.inspect.defaultOptions.depth ?? MAX_DEPTH, MAX_DEPTH);
    const depth = placeholder === '%j' ? MAX_DEPTH : placeholder === '%o' ? DEPTH_OF_LOWERCASE_O : usual;
    const shown = withoutLiveObjects(value, depth);
    // JSON has no use for the stand-ins that Node's `inspect` understands.
    const text = placeholder === '%j' && shown !== value ? toJson(value) : format(shown);
    return new ConsoleValue(value, text);
  } catch {
    // Node would throw, as for a bigint in `%j`.
    return toText(value);
  }
}

/**
 * The arguments for `dispatch` that give the message Node's console would print. The first error that no
 * placeholder takes becomes the record's error instead.
 */
export function readConsoleCall(args: unknown[], given: LogOptions, options: InspectOptions = {}): unknown[] {
  const values: unknown[] = [];
  let next = typeof args[0] === 'string' ? 1 : 0;
  let msg = args[0];
  let interpolate = false;
  if (typeof msg === 'string' && args.length > 1) {
    const template = msg.replace(PLACEHOLDER, (found) => {
      if (found.length === 1 || found === '%%') return '%%';
      if (next >= args.length) return `%${found}`;
      const value = args[next++];
      if (found === '%c') return '';
      values.push(toArgument(value, found, options));
      return '%s';
    });
    interpolate = values.length > 0;
    msg = interpolate ? template : template.replaceAll('%%', '%');
  }
  let exc_info: Error | undefined;
  for (const value of args.slice(next)) {
    if (exc_info === undefined && isError(value)) exc_info = value;
    else values.push(toArgument(value, undefined, options));
  }
  if (typeof args[0] !== 'string') msg = values.shift() ?? (exc_info ? messageOf(exc_info) : '');
  return [msg, ...values, callOptions({ ...given, exc_info, parsed: { interpolate } })];
}
