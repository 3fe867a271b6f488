// The two ways in which a rule finds a secret in a text: by its shape, and by the name before it.
import { type Finder, JSON_TEXT, PAIR, QUERY } from './rule.ts';
import type { Rules } from './rules.ts';

/** Finds a global pattern's last group, which must end the match, or all of it if it has no group. */
export function matches(
  pattern: RegExp,
  isSecret?: (found: string, match: RegExpExecArray, rules: Rules) => boolean,
): Finder {
  return (text, spans, rules) => {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [found, end] = [match.at(-1) as string, pattern.lastIndex];
      if (isSecret?.(found, match, rules) ?? true) spans.push([end - found.length, end]);
      else pattern.lastIndex = match.index + 1;
    }
  };
}

const quoteAt = (text: string, at: number): string | undefined =>
  /^\\{0,7}["'`]/.exec(text.slice(at, at + 8))?.[0];

/** The end of a string whose opening quote, such as `"` or the `\"` of JSON inside JSON, ends at `from`. */
function endOfString(text: string, from: number, quote: string): number {
  const mark = quote.at(-1) as string;
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1)) {
    let backslashes = 0;
    while (at - backslashes > from && text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % (quote.length * 2) === quote.length - 1) return at - (quote.length - 1);
  }
  return text.length;
}

function endOfBrackets(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const character = text[at] as string;
    const quote = `"'\\`.includes(character) && quoteAt(text, at);
    if (quote) at = endOfString(text, at + quote.length, quote) + quote.length - 1;
    else if ('{['.includes(character)) depth++;
    else if ('}]'.includes(character) && --depth === 0) return at + 1;
  }
  return text.length;
}

/** A quote ends a value only if it closes something, so that `it's` is one value; a comma only before the next pair. */
const END_OF_VALUE =
  /(?<![=: ](?:Bearer|Basic|Token))\s|&|[,;] ?[\w ]{1,32}=|\\{0,7}["'`](?![^\s,;:)\]}>])|$/g;
const END_OF_JSON_VALUE = /[\s,}\]]|\\[nr]|$/g;
/** What a line has for a flag, for nothing, or for a query's parameter. */
const NO_VALUE = /^(true|false|null|undefined|none|nil|\?|\$\d|:[a-z_]+)[,;)]?$/i;
/** A value that is left alone is searched in turn up to this length. Beyond it the time would be quadratic. */
const MAX_REREAD = 256;

/** Where the value at `from` starts and ends, and whether it is in quotes. */
export function valueAt(text: string, from: number, isJson: boolean): [number, number, boolean] {
  const quote = quoteAt(text, from);
  if (quote) return [from + quote.length, endOfString(text, from + quote.length, quote), true];
  const end = isJson ? END_OF_JSON_VALUE : END_OF_VALUE;
  end.lastIndex = /[{[]/.test(text[from] ?? '') ? endOfBrackets(text, from) : from;
  return [from, (end.exec(text) as RegExpExecArray).index, false];
}

/** The place of a name before `=`. */
export function placeOfPair({ 1: name = '', index, input }: RegExpExecArray): number {
  const next = input.slice(index + 1, index + 10);
  // A quote may close the URL after an empty value, and outside a query `==` and `=>` are code.
  if (/[?&#]/.test(input[index - name.length - 1] ?? ''))
    return /^\\*["'`](?![^\s,;)\]}>])/.test(next) ? Infinity : QUERY;
  return /^[=>]/.test(next) ? Infinity : index === name.length ? QUERY : PAIR;
}

/**
 * Finds the values after secret names. The global pattern `key` ends where a value starts. Its groups are the name,
 * and the name's closing quote if it has one.
 */
export function pairs(key: RegExp, placeOf: (match: RegExpExecArray) => number): Finder {
  return (text, spans, rules) => {
    key.lastIndex = 0;
    for (let match = key.exec(text); match; match = key.exec(text)) {
      const [[, name = '', quote = ''], from] = [match, key.lastIndex];
      const place = rules.knows(name) ? placeOf(match) : Infinity;
      if (!rules.knows(name, place)) continue;
      const isObject =
        place === JSON_TEXT &&
        /^(\[\s*)?\{(?!\s*\\*"(0|type\W+Buffer)\\*")/.test(text.slice(from, from + 64));
      if (isObject && !rules.hides(name, {})) continue;
      const [start, end, isQuoted] = valueAt(text, from, place === JSON_TEXT || quote !== '');
      const value = text.slice(start, end);
      const isSecret = rules.hides(name, !isQuoted && NO_VALUE.test(value) ? null : value, undefined, place);
      if (isSecret) spans.push([start, end, isQuoted ? undefined : quote + rules.mask + quote]);
      if (isSecret || value.length > MAX_REREAD) key.lastIndex = end;
    }
  };
}
