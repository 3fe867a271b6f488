// A value that is masked under its name may stand in the same record again, in the message, a URL or an error.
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
  const decoded = new URLSearchParams(`=${secret.replace(/[+&]/g, encodeURIComponent)}`).get('') as string;
  return [
    ...new Set([
      secret,
      inJson,
      encodeURIComponent(wellFormed),
      encodeURI(wellFormed),
      inQuery,
      password,
      decoded,
    ]),
  ];
}

/** Whether the text has a letter or a digit on both sides of this place. */
const isInsideWord = (text: string, at: number): boolean =>
  at > 0 && /^[a-z\d]{2}/i.test(text.slice(at - 1, at + 1));

/**
 * Adds every place where one of the secrets stands.
 * One or two characters must stand apart, or the password `x` would be cut out of `example.com`, and so given away.
 */
export function findRepeats(text: string, secrets: readonly string[], shortest: number): Span[] {
  const spans: Span[] = [];
  for (const secret of secrets) {
    const { length } = secret;
    if (length < shortest) continue;
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + length))
      if (length > 2 || !(isInsideWord(text, at) || isInsideWord(text, at + length)))
        spans.push([at, at + length]);
  }
  return spans;
}
