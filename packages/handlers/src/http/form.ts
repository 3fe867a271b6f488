import type { Fields } from '@log/core';
import { toJson, toPlain } from '@log/core/extend';

/** A dict in form encoding. None, True and False are spelt as Python's receivers get them from Python. */
export function encodeForm(dict: Fields): string {
  const form = new URLSearchParams();
  for (const [key, value] of Object.entries(dict))
    if (value !== undefined) form.append(key, textOf(toPlain(value)));
  return form.toString();
}

function textOf(value: unknown): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'object' ? toJson(value) : String(value);
}
