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
  let count = 0;
  let isVisiting = false;
  try {
    for (const key in source) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check inside for-in
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      if (++count > MAX_ITEMS) break;
      let value: unknown;
      // Not `read`, since V8 knows where a property is only inside the loop.
      try {
        value = source[key];
      } catch (error) {
        value = thrownMarker(error);
      }
      isVisiting = true;
      visit(key, value);
      isVisiting = false;
    }
  } catch (error) {
    if (isVisiting) throw error;
    visit('...', thrownMarker(error));
  }
  if (count > MAX_ITEMS) visit('...', CUT);
}
