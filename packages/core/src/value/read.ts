// Reading the caller's objects, whose getters and proxies may throw.
import { CUT } from '../text/long-text.ts';
import { type Fields, isError } from './kinds.ts';
import { MAX_ITEMS } from './limits.ts';

/** Stands where reading a value threw. */
export function thrownMarker(error: unknown): string {
  try {
    return `[Thrown: ${isError(error) ? error.message : String(error)}]`;
  } catch {
    return '[Thrown]';
  }
}

/** A property, or a marker if its getter throws. */
export function read(holder: object, key: string | number): unknown {
  try {
    return (holder as Record<string, unknown>)[key];
  } catch (error) {
    return thrownMarker(error);
  }
}

/** Visits each field. What cannot be read, or is past the limit, comes as a marker. */
export function forEachField(source: Fields, visit: (key: string, value: unknown) => void): void {
  let keys: string[];
  try {
    keys = Object.keys(source);
  } catch (error) {
    visit('...', thrownMarker(error));
    return;
  }
  for (let i = 0; i < keys.length && i < MAX_ITEMS; i++)
    visit(keys[i] as string, read(source, keys[i] as string));
  if (keys.length > MAX_ITEMS) visit('...', CUT);
}
