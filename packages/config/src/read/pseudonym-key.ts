// Messages quote what they could not read, and a redactor's `pseudonymKey` must never be printed.

/** Stands in for a parser's own words. */
export const UNREADABLE_KEY =
  'this cannot be read, and is not shown because a pseudonymKey stands here; write the key in quotes, or as env://NAME';

/** Whether a line or a key path has the key's name in it. */
export function mentionsPseudonymKey(text: string): boolean {
  return /pseudonym[-_]?key/i.test(text);
}

/** Cuts a text at the key's value. A missing space or line break makes that part of another key or value. */
export function withoutPseudonymKey(text: string): string {
  return text.replace(/(pseudonym[-_]?key\\?["']?\s*[:=]).*/is, '$1***');
}
