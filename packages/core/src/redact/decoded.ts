import { hexOf } from '../text/scalars.ts';
import type { Finder } from './rule.ts';

const ESCAPE = /%([0-7][\da-f])|(?:\x1b|\\u001b|\\x1b)\[[\d;]{0,32}m/gi;
/** A URL in the query of a URL in the query of a URL. */
const MAX_DEPTH = 3;

/** The hints for these sequences. */
export function escapeStarts(): string {
  const colours = [...'0123456789m'].flatMap((first) => [`\x1b[${first}`, `1b[${first}`]);
  return [...Array.from({ length: 128 }, (_, code) => `%${hexOf(code)}`), ...colours].join('|');
}

/** Runs all rules on the text without its percent-encoding and colours, and finds their spans in the text as it is. */
export const decoded: Finder = (text, spans, rules, depth) => {
  if (depth >= MAX_DEPTH) return;
  const plain = text.replace(ESCAPE, (_, hex) => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ''));
  const found = plain.length === text.length ? [] : rules.find(plain, depth + 1);
  if (found.length === 0) return;
  // Where each character of the plain text starts.
  const starts = new Uint32Array(plain.length + 1);
  let [count, at] = [0, 0];
  for (const { 0: sequence, 1: hex, index } of text.matchAll(ESCAPE)) {
    while (at < index) starts[count++] = at++;
    if (hex) starts[count++] = at;
    at += sequence.length;
  }
  while (count < starts.length) starts[count++] = at++;
  for (const [start, end, replacement] of found) {
    // A colour after the last character stays, since it may be the one that ends the colouring.
    const last = starts[end - 1] as number;
    const width = /^%[0-7][\da-f]/i.test(text.slice(last, last + 3)) ? 3 : 1;
    spans.push([starts[start] as number, last + width, replacement?.replaceAll('"', '%22')]);
  }
};
