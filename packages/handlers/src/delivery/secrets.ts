const URL_PATH = /\b[a-z]{2,10}:\/\/[^\s/?#]*(\/[^\s?#]*)/gi;
/** Such as `logs`, `v1`, `sendMessage` or `2024`. */
const WORD = /^(?:[A-Z]?[a-z]{1,13}(?:[A-Z][a-z]{2,12}){0,2}\d{0,2}|\d{0,4})$/;
/** Lower-case letters alone may be a token too. Few words have this many consonants in a row. */
const UNSPEAKABLE = /[b-df-hj-np-tv-xz]{6}/;
const MIN_QUERY_VALUE_LENGTH = 4;
const MIN_RANDOM_LENGTH = 6;
const MAX_WORDS_LENGTH = 20;

/**
 * The parts of the paths of the URLs in a text that may be secret, as a webhook's are.
 * A token can have any form, so these are all the segments that do not read as a few words.
 */
export function randomPathParts(text: string): string[] {
  const isRandom = (part: string): boolean =>
    part.length > MAX_WORDS_LENGTH ||
    UNSPEAKABLE.test(part) ||
    (part.length >= MIN_RANDOM_LENGTH && !part.split(/[-_.]/).every((word) => WORD.test(word)));
  const segments = [...text.matchAll(URL_PATH)].flatMap(([, path = '']) => path.split('/'));
  // A server that repeats the path may escape its punctuation in another way.
  return segments.flatMap((segment) => [segment, ...segment.split(/%[\da-f]{2}|[^\w-]/i)]).filter(isRandom);
}

/** The values in a path's query, as written and decoded. A short one would match all over a report, so it comes with its name. */
export function secretsInQuery(path: string): string[] {
  const query = path.replace(/^[^?]*\??/, '');
  return query.split('&').flatMap((pair) => {
    const value = pair.slice(pair.indexOf('=') + 1);
    const decoded = new URLSearchParams(`=${value}`).get('') ?? value;
    if (decoded.length >= MIN_QUERY_VALUE_LENGTH) return [...new Set([value, decoded])];
    return value && value !== pair ? [pair] : [];
  });
}

/** The text with `***` for each secret. The longest goes first, since it may hold another. */
export function maskSecrets(text: string, secrets: readonly string[]): string {
  return secrets
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}

/** A URL as it may be shown. */
export function showUrl(url: string): string {
  return maskSecrets(url, randomPathParts(url));
}
