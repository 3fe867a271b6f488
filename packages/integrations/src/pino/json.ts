// pino's lines show values as JSON.stringify does, which is not how the tree's formatters show errors or Maps.
import { type ByteWriter, writeJson, writeKey } from '@log/core/extend';
import { configure } from 'safe-stable-stringify';

export const COMMA = 0x2c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** Gives a value's JSON, or undefined if JSON leaves it out. */
export type Stringify = (value: unknown) => string | undefined;

/** JSON.stringify, which falls back on a limited walk for a value with a cycle or a bigint. */
export function createStringify(maximumDepth = 5, maximumBreadth = 100): Stringify {
  const withinLimits = configure({ maximumDepth, maximumBreadth });
  return (value) => {
    try {
      return JSON.stringify(value);
    } catch {
      try {
        return withinLimits(value);
      } catch {
        return '"[unable to serialize, circular reference is too complex to analyze]"';
      }
    }
  };
}

/** Writes `,"key":value`, or nothing for a value that JSON leaves out. */
export function writeEntry(out: ByteWriter, key: string, value: unknown, stringify: Stringify): void {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  const text = isScalar ? '' : stringify(value);
  if (text === undefined) return;
  writeKey(out, COMMA, key);
  if (isScalar) writeJson(out, value);
  else out.text(text);
}
