// A value that is masked under its name may stand in the same record again, in the message, a URL or an error.
import { percentDecoded } from './decoded.ts';
import type { Span } from './rule.ts';

/** A shorter value would match ordinary words and numbers all over the line. */
export const MIN_SECRET_LENGTH = 6;
/** A key gives way only to what looks like a token, or `password: 'password'` would lose its key. */
export const MIN_SECRET_LENGTH_IN_KEY = 16;

/** The secret as it is, and as a URL or JSON text would hold it. */
export function spellingsOf(secret: string): string[] {
  if (!/[^\w.-]/.test(secret)) return [secret];
  // `encodeURIComponent` throws on a lone surrogate.
  const wellFormed = secret.replace(/[\ud800-\udfff]/gu, '\ufffd');
  const inQuery = `${new URLSearchParams({ '': secret })}`.slice(1);
  const { password } = Object.assign(new URL('http://a'), { password: secret });
  const inJson = JSON.stringify(secret).slice(1, -1);
  return [
    ...new Set([
      secret,
      inJson,
      encodeURIComponent(wellFormed),
      encodeURI(wellFormed),
      inQuery,
      password,
      percentDecoded(secret),
    ]),
  ];
}

/**
 * Whether a match is only part of a word or number, so that a mask would garble that and give the secret away.
 * It takes one or two characters for a word, such as the `x` in `example.com`, or else digits that no object hides.
 */
function isFragment(text: string, start: number, end: number, isHidden: boolean): boolean {
  const goesOn = end - start <= 2 ? /^[a-z\d]{2}/i : /^\d\d/;
  if (end - start > 2 && (isHidden || /\D/.test(text.slice(start, end)) || text[start - 3] === '%'))
    return false;
  return [start, end].some((at) => at > 0 && goesOn.test(text.slice(at - 1, at + 1)));
}

/** Every place where one of the secrets stands, of those that have `shortest` characters or more. */
export function findRepeats(text: string, secrets: readonly string[], shortest: number): Span[] {
  const spans: Span[] = [];
  for (const secret of secrets) {
    const { length } = secret;
    if (length < shortest) continue;
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + length))
      if (!isFragment(text, at, at + length, shortest < MIN_SECRET_LENGTH)) spans.push([at, at + length]);
  }
  return spans;
}
