import { canConvert } from '../../record/printf.ts';
import { floatDigits, integerDigits, isNegative, isNumeric, type Numeric } from '../../text/numbers.ts';
import { floatRepr, isIntLike } from '../../text/scalars.ts';
import { MAX_WIDTH, pad, truncate } from '../../text/width.ts';
import { toText } from '../../value/inspect.ts';

/** What follows the colon in a `{` style field. */
export interface FormatSpec {
  fill: string | undefined;
  align: string | undefined;
  sign: string;
  noNegativeZero: boolean;
  alternate: boolean;
  zero: boolean;
  width: number;
  grouping: string;
  /** -1 when there is none. */
  precision: number;
  type: string;
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([bcdeEfFgGnosxX%])?$/su;

export function parseFormatSpec(text: string): FormatSpec | undefined {
  const match = SPEC.exec(text);
  if (!match) return undefined;
  const [, fill, align, sign = '-', z, hash, zero, width = 0, grouping = '', precision = -1, type = ''] =
    match;
  if (+width > MAX_WIDTH || +precision > MAX_WIDTH) return undefined;
  const flags = { noNegativeZero: !!z, alternate: !!hash, zero: !!zero };
  return { fill, align, sign, ...flags, width: +width, grouping, precision: +precision, type };
}

/** Separates groups of digits, and adds zeros in front until the text is `least` long. */
function group(digits: string, separator: string, size: number, least: number): string {
  let text = '';
  for (let i = 0; i < digits.length || text.length < least; i++) {
    text = (digits[digits.length - 1 - i] ?? '0') + (i && i % size === 0 ? separator : '') + text;
  }
  return text;
}

function floatBody(size: number, { type, precision, alternate }: FormatSpec): string {
  if (!type && precision < 0) {
    return alternate ? floatRepr(size).replace(/^(\d)e/, '$1.e') : floatRepr(size);
  }
  const places = precision < 0 ? 6 : precision;
  if (type === '%') return `${floatDigits(size * 100, 'f', places, alternate)}%`;
  return floatDigits(size, type === 'n' ? 'g' : type.toLowerCase(), places, alternate);
}

function formatNumber(value: Numeric, spec: FormatSpec, isFloat: boolean): string {
  const kind = spec.type.toLowerCase();
  const isPowerOfTwo = /[box]/.test(kind);
  const hasFraction = isFloat || (typeof value === 'number' && !isIntLike(value));
  const asInteger =
    isPowerOfTwo || kind === 'd' ? Number.isFinite(Number(value)) : !hasFraction && /^n?$/.test(kind);
  let body = asInteger ? integerDigits(value, kind) : floatBody(Math.abs(Number(value)), spec);
  const showsZero = /^[0.]+(?:[e%]|$)/.test(body);
  const negative = isNegative(value) && !(showsZero && (asInteger || spec.noNegativeZero));
  let prefix = negative ? '-' : spec.sign === '-' ? '' : spec.sign;
  if (spec.alternate && isPowerOfTwo) prefix += `0${kind}`;

  const fill = spec.fill ?? (spec.zero ? '0' : ' ');
  const align = spec.align ?? (spec.zero ? '=' : '>');
  const whole = asInteger ? body : /^\d*/.exec(body)?.[0];
  if (spec.grouping && whole) {
    const rest = body.slice(whole.length);
    const least = fill === '0' && align === '=' ? spec.width - prefix.length - rest.length : 0;
    body = group(whole, spec.grouping, isPowerOfTwo ? 4 : 3, least) + rest;
  }
  if (kind !== spec.type) [prefix, body] = [prefix.toUpperCase(), body.toUpperCase()];
  if (align === '=') return prefix + pad(body, spec.width - prefix.length, '>', fill);
  return pad(prefix + body, spec.width, align, fill);
}

/** A value as Python's `format` shows it. `isFloat` marks a number that Python holds as a float. */
export function applyFormatSpec(value: unknown, spec: FormatSpec, isFloat: boolean): string {
  const { type, precision } = spec;
  const isNumber = isNumeric(value) && type !== 's' && (type !== '' || typeof value !== 'boolean');
  if (isNumber && type !== 'c') return formatNumber(value, spec, isFloat);
  let text = isNumber && canConvert('c', value) ? String.fromCodePoint(Number(value)) : toText(value);
  if (precision >= 0) text = truncate(text, precision);
  const align = spec.align === '=' ? '>' : (spec.align ?? (isNumber ? '>' : '<'));
  return pad(text, spec.width, align, spec.fill ?? (spec.zero ? '0' : ' '));
}
