// The `secrets` preset reads sentences too. These tell a secret in one from the words around it.
import { PROSE } from './rule.ts';

/** Names that are also ordinary words, so that `invalid token: expired` is prose. */
const WORD_NAME = /^(token|auth|pass|secret|credentials?|signature|(\w+ )?key)$/i;
const PROSE_AFTER_BEARER =
  /^(tokens?|auth\w*|[a-z]+_[a-z_]+=|scheme|header|realm\b.*|error\b.*|credentials?|prefix|is|was|of|in|or|and|not|missing|required|expired|invalid)\.?$/i;
const OAUTH = /callback|oauth|[?&](state|session_state|redirect_uri|grant_type|client_id|scope)=/i;

/** Whether a text starts with a word that no sentence has: long, with letters and digits. */
export function isRandomWord(text: string): boolean {
  return /^(?=[\w+/=.~-]*\d)(?=[\w+/=.~-]*[a-z])[\w+/=.~-]{8}/i.test(text.slice(0, 64));
}

/** No rule reaches a name and colon that are part of a sentence, a place in a stack, or `user:password:reset`. */
export function placeOfProse({ 0: whole, 1: name = '', 2: quote, index, input }: RegExpExecArray): number {
  const rest = input.slice(index + whole.length, index + whole.length + 64);
  if (quote || !whole.includes(':') || /^(\\*["'`]|[{[])/.test(rest)) return PROSE;
  const isInName = whole.endsWith(':') && /[:/\\]/.test(input[index - 1] ?? '');
  return isInName || (WORD_NAME.test(name) && !isRandomWord(rest)) ? Infinity : PROSE;
}

export function isCredential(found: string): boolean {
  return !PROSE_AFTER_BEARER.test(found);
}

/** `user:password` in base64, or after the scheme's own spelling, a word that is too mixed to be English. */
export function isBasicCredential(found: string, [whole]: RegExpExecArray): boolean {
  if (whole.startsWith('Basic') && isRandomWord(found) && /[A-Z].*[A-Z]/.test(found.slice(0, 64)))
    return true;
  try {
    const pair = atob(found);
    return /^[ -9;-~]+:[ -~]*$/.test(pair) || (found.length > 11 && /^[ -9;-~]{3,}:/.test(pair));
  } catch {
    return false; // it is not base64
  }
}

/** A query's `code` is an OAuth grant if it is long, or if the URL around it is OAuth's. */
export function isOAuthCode(found: string, { index, input }: RegExpExecArray): boolean {
  const before = input
    .slice(Math.max(0, index - 256), index)
    .split(/\s/)
    .at(-1);
  const [after] = input.slice(index, index + 256).split(/\s/);
  return found.length >= 20 || OAUTH.test(`${before}${after}`);
}
