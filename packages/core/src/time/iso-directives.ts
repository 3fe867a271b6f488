import type { StructTime } from './time.ts';

// `%%` is matched so that the letter after it is not taken for a directive.
const DIRECTIVE = /%(?:%|[1-9]?N|[fL]|:z)/g;

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/**
 * Fills in what an ISO time needs and C's `strftime` lacks: `%N`, `%3N` and `%:z` as in GNU `date`, `%f` as in
 * Python's `datetime`, and `%L` as in Ruby. The other directives stay, for `strftime`.
 */
export function fillIsoDirectives(
  format: string,
  seconds: number,
  clock: { converter(seconds: number): StructTime },
): string {
  return format.replace(DIRECTIVE, (directive) => {
    if (directive === '%%') return directive;
    if (directive === '%:z') {
      const offset = clock.converter(seconds).tm_gmtoff;
      const minutes = Math.abs(offset) / 60;
      return `${offset < 0 ? '-' : '+'}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
    }
    // A number of seconds since 1970 is exact to the microsecond, and no further.
    const microseconds = Math.min(999_999, Math.round((seconds - Math.floor(seconds)) * 1e6));
    const digits = directive === '%L' ? 3 : directive === '%f' ? 6 : Number(directive[1]) || 9;
    return `${String(microseconds).padStart(6, '0')}000`.slice(0, digits);
  });
}
