import { hexOf } from '../text/scalars.ts';
import type { Finder } from './rule.ts';

/** A terminal's colour, a URL's escape, or one of JSON's. */
const ESCAPE = /(?:\x1b|\\u001b|\\x1b)\[[\d;]{0,32}m|(?:%|\\u00)([0-7][\da-fA-F])|\\([nrt])/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** A URL in the query of a URL in the query of a URL. */
const MAX_DEPTH = 3;

function decode(_sequence: string, hex?: string, control = ''): string {
  return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (CONTROLS[control] ?? '');
}

/** A text without its percent-encoding. Unlike `decodeURIComponent`, it does not throw on a stray `%`. */
export function percentDecoded(text: string): string {
  return new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get('') as string;
}

/** The hints for the sequences that `decoded` reads. A line break hides only the word that follows it at once. */
export function escapeStarts(): string {
  const inUrls = Array.from({ length: 128 }, (_, code) => `%${hexOf(code)}`);
  const others = [...'0123456789abcdefghijklmnopqrstuvwxyz+'].flatMap((next) =>
    ['\x1b[', '1b[', '\\n', '\\r', '\\t'].map((start) => start + next),
  );
  return [...inUrls, ...others, '\\u00'].join('|');
}

/** Runs all rules on the text without its escapes and colours, and finds their spans in the text as it is. */
export const decoded: Finder = (text, spans, rules, depth) => {
  const plain = depth < MAX_DEPTH ? text.replace(ESCAPE, decode) : text;
  const found = plain.length === text.length ? [] : rules.find(plain, depth + 1);
  if (found.length === 0) return;
  // Where each character of the plain text starts and ends.
  const [starts, ends] = [new Uint32Array(plain.length), new Uint32Array(plain.length)];
  let [count, at] = [0, 0];
  const add = (length: number): void => {
    starts[count] = at;
    at += length;
    ends[count++] = at;
  };
  for (const { 0: sequence, 1: hex, 2: control, index } of text.matchAll(ESCAPE)) {
    while (at < index) add(1);
    if (hex ?? control) add(sequence.length);
    else at += sequence.length;
  }
  while (at < text.length) add(1);
  for (const [start, end, replacement] of found) {
    const from = starts[start] as number;
    // The quotes around a number's mask are encoded if the colon before it, or the quote before that, is.
    const isInUrl = text.slice(Math.max(0, from - 6), from).includes('%');
    spans.push([from, ends[end - 1] as number, isInUrl ? replacement?.replaceAll('"', '%22') : replacement]);
  }
};
