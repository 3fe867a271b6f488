import { rewriteInPieces } from './long-text.ts';

/** A character as Python escapes it: `\x1b`, `\u2028`, `\U0001f600`. */
export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  const [prefix, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return `\\${prefix}${code.toString(16).padStart(digits, '0')}`;
}

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

let unprintable: RegExp | undefined;

/** A string as Python's `repr` writes it. */
export function stringRepr(text: string): string {
  // biome-ignore lint/complexity/useRegexLiterals: a literal's Unicode classes are built at import, for 2 ms
  unprintable ??= new RegExp(String.raw`['\\\p{C}]|(?! )\p{Z}`, 'gu');
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escapeOne = (found: string): string =>
    found === "'" ? (quote === found ? "\\'" : found) : (SHORT_ESCAPES[found] ?? escapeCharacter(found));
  const body = rewriteInPieces(text, (piece) => piece.replace(unprintable as RegExp, escapeOne));
  return quote + body + quote;
}

/** A number as Python's `repr` writes a float. */
export function floatRepr(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : value < 0 ? '-inf' : 'nan';
  const size = Math.abs(value);
  if (size >= 1e16 || (size < 1e-4 && size > 0)) return value.toExponential().replace(/([+-])(\d)$/, '$10$2');
  return Number.isInteger(value) ? `${Object.is(value, -0) ? '-0' : value}.0` : String(value);
}

/** Whether a number counts as Python's int: JavaScript prints it with digits alone. */
export function isIntLike(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 1e21;
}

/** A number as Python's `str` writes it. */
export function numberText(value: number): string {
  return isIntLike(value) ? `${value}` : floatRepr(value);
}

/** A byte as two hexadecimal digits. */
export function hexOf(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}
