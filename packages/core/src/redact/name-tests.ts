// Which values count under a secret's name.
import { inspect, toText } from '../value/inspect.ts';
import { isObject } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { MAX_ITEMS } from '../value/limits.ts';
import { read } from '../value/read.ts';
import { viewOf } from '../value/view.ts';
import { Walk } from '../value/walk.ts';
import type { Rules } from './rules.ts';
import { isTextOrNumber } from './shown-text.ts';

const MIN_TOKEN_LENGTH = 20;

/** Whether a value shows as text, a number or bytes, or as a list with one of them. */
export function isText(value: unknown): boolean {
  return showsAsText(value, false);
}

function showsAsText(given: unknown, isItem: boolean): boolean {
  const value = resolve(given);
  if (!isObject(value)) return isTextOrNumber(value);
  try {
    const view = viewOf(value, new Walk(), { inspect });
    if (view.kind === 'list' || view.kind === 'set') {
      // A list in a list may be a cycle, so it counts without a look.
      if (isItem) return true;
      const items = view.kind === 'set' ? [...view.value] : view.value;
      return items.slice(0, MAX_ITEMS).some((item) => showsAsText(item, true));
    }
    if (view.kind === 'scalar') return isText(view.value);
    // Bytes that have been through JSON are an object.
    const { type, 0: first } = view.value as { type?: unknown; 0?: unknown };
    return view.kind === 'text' || 'binary' in view || type === 'Buffer' || typeof first === 'number';
  } catch {
    return false; // it shows as a marker
  }
}

export function isLongText(value: unknown): boolean {
  const lengthOf = (each: unknown): number => (each as Uint8Array)?.byteLength ?? toText(each).length;
  return isText(value) && [value].flat().some((each) => lengthOf(each) >= MIN_TOKEN_LENGTH);
}

/** Where headers, parameters and validators' errors keep the name that goes with their `value`. */
const LABEL_KEYS = ['name', 'key', 'Name', 'Key', 'path', 'field', 'param', 'property'];

/** Whether a value has a secret's name beside it, as in `{ name: 'password', value }`. */
export function namedBeside(value: unknown, holder: object | undefined, rules: Rules): boolean {
  return LABEL_KEYS.some((key) => {
    const label = holder && read(holder, key);
    const name = Array.isArray(label) ? label.at(-1) : label;
    // A route such as `/oauth/token` names nothing.
    return !(typeof name === 'string' && name.startsWith('/')) && rules.hides(name, value);
  });
}
