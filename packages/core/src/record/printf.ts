import { rewriteInPieces } from '../text/long-text.ts';
import { floatDigits, integerDigits, isNegative, isNumeric, type Numeric } from '../text/numbers.ts';
import { escapeCharacter } from '../text/scalars.ts';
import { MAX_WIDTH, pad, truncate } from '../text/width.ts';
import { inspect, toText } from '../value/inspect.ts';
import { toJson } from '../value/json.ts';

/** A width or precision of `*`, which takes an argument. */
export const STAR = -2;

/** One `%` placeholder, and the text before it. */
export interface Placeholder {
  readonly before: string;
  readonly key: string | undefined;
  readonly flags: string;
  readonly width: number;
  /** -1 when there is none. */
  readonly precision: number;
  readonly type: string;
  /** No flag, width or precision. */
  readonly bare: boolean;
}

/** A parsed `%` format. */
export interface Template {
  readonly placeholders: readonly Placeholder[];
  readonly tail: string;
  /** The index of the first `%` that does not parse, or -1. Such a one is kept as text. */
  readonly badAt: number;
}

const PLACEHOLDER =
  /%(?:%|(?:\(([^()]*)\))?([-+ #0]*)(\*|[1-9]\d*)?(?:\.(\*|\d*))?[hlL]?([diouxXeEfFgGcrsajO]))?/g;

const WORD_AFTER_SPACE = /^ [a-z]{2}/i;
const PUNCTUATION_OR_END = /^(?:[^\w%]|$)/;

/** Whether the `%` of a match is a percent sign, as in `50% saved`, `%d% of`, `(50%)` and `cpu (%)`. */
function isProse(text: string, match: RegExpExecArray, followsPlaceholder: boolean): boolean {
  const [, key, flags = '', width, precision, type] = match;
  const after = text.slice(match.index + 1, match.index + 4);
  if (type ? WORD_AFTER_SPACE.test(after) : after[0] === ' ') return true;
  // A `%` that starts no placeholder may also stand on its own, after a space or a bracket.
  if (!followsPlaceholder && !(type ? /\d/ : /[\d (]/).test(text[match.index - 1] ?? '')) return false;
  // `v1%.2f` and `%s%(name)s` are still placeholders, unlike `50%-off` and `50%. Saved`.
  const isPlaceholder =
    type && !flags.includes(' ') && (key !== undefined || width || precision || followsPlaceholder);
  return !isPlaceholder && PUNCTUATION_OR_END.test(after);
}

/** In a message, unlike in a format, a `%` may be prose. */
export function parseTemplate(text: string, isMessage = false): Template {
  const placeholders: Placeholder[] = [];
  const pattern = new RegExp(PLACEHOLDER);
  let before = '';
  let end = 0;
  let badAt = -1;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (isMessage && isProse(text, match, placeholders.length > 0 && before === '' && end === match.index)) {
      pattern.lastIndex = match.index + 1;
      continue;
    }
    const [whole, key, flags = '', widthText, precisionText, type] = match;
    const width = widthText === '*' ? STAR : Number(widthText ?? 0);
    const precision = precisionText === '*' ? STAR : Number(precisionText ?? -1);
    const isStarred = width === STAR || precision === STAR;
    before += text.slice(end, match.index);
    end = match.index + whole.length;
    if (whole === '%%') {
      before += '%';
    } else if (!type || width > MAX_WIDTH || precision > MAX_WIDTH || (isStarred && key !== undefined)) {
      before += whole;
      if (badAt < 0) badAt = match.index;
      // Such a message is plain text, so the rest need not be read.
      if (isMessage) break;
    } else {
      placeholders.push({
        before,
        key,
        flags,
        width,
        precision,
        type,
        bare: !flags && !width && precision === -1,
      });
      before = '';
    }
  }
  return { placeholders, tail: before + text.slice(end), badAt };
}

const isWhole = (value: unknown): boolean =>
  isNumeric(value) && (typeof value !== 'number' || value % 1 === 0);

/** Whether a conversion can show this kind of value. */
export function canConvert(type: string, value: unknown): boolean {
  switch (type) {
    case 's':
    case 'r':
    case 'a':
    case 'j':
    case 'o':
    case 'O':
      return true;
    case 'x':
    case 'X':
      return isWhole(value);
    case 'c':
      if (typeof value === 'string') return value !== '' && truncate(value, 1) === value;
      return isWhole(value) && (value as number) >= 0 && (value as number) <= 0x10ffff;
    default:
      return isNumeric(value);
  }
}

const toAscii = (text: string): string => text.replace(/[^\0-\x7f]/gu, escapeCharacter);

/** A value as `!r`, `!a` or `!s` shows it. */
export function represent(value: unknown, conversion: string): string {
  if (conversion === 's') return toText(value);
  const text = inspect(value);
  return conversion === 'a' ? rewriteInPieces(text, toAscii) : text;
}

function convertNumber({ flags, width, precision, type }: Placeholder, value: Numeric): string {
  const kind = type.toLowerCase();
  const alternate = flags.includes('#');
  const isFloat = 'efg'.includes(kind) || (typeof value === 'number' && !Number.isFinite(value));
  let prefix = (isFloat ? isNegative(value) : (value as number) <= -1) ? '-' : '';
  prefix ||= flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  if (alternate && (kind === 'x' || kind === 'o')) prefix += `0${kind}`;
  let digits = isFloat
    ? floatDigits(Math.abs(Number(value)), kind, precision < 0 ? 6 : precision, alternate)
    : integerDigits(value, kind).padStart(precision, '0');
  if (flags.includes('0') && !flags.includes('-')) digits = digits.padStart(width - prefix.length, '0');
  return kind === type ? prefix + digits : (prefix + digits).toUpperCase();
}

/** A value as its placeholder shows it. One that the conversion cannot take is shown as `%s` would. */
export function convert(placeholder: Placeholder, value: unknown): string {
  const { type, width, precision } = placeholder;
  if (placeholder.bare) {
    if (type === 's') return toText(value);
    if (type === 'd' && Number.isSafeInteger(value)) return `${value}`;
  }
  let text: string;
  if (!canConvert(type, value)) text = toText(value);
  else if (type === 'c') text = typeof value === 'string' ? value : String.fromCodePoint(Number(value));
  else if (type === 'o' ? isWhole(value) : !'srajO'.includes(type))
    text = convertNumber(placeholder, value as Numeric);
  else {
    text = type === 'j' ? toJson(value) : represent(value, type);
    if (precision >= 0) text = truncate(text, precision);
  }
  return pad(text, width, placeholder.flags.includes('-') ? '<' : '>');
}
