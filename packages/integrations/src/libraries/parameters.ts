import type { Fields } from '@log/core';
import { readOptions } from '@log/core/extend';

/** The options of the adapters for libraries. */
export interface LibraryOptions {
  /** Logs the values in queries and commands too. Off by default, because they are often users' data. */
  parameters?: boolean | undefined;
}

/** Whether the options of the adapter `name` ask for parameters. */
export function wantsParameters(name: string, options: LibraryOptions | undefined): boolean {
  const type = { name, optionSpecs: { parameters: { type: 'boolean' } } } as const;
  return readOptions<LibraryOptions>(type, type, [options]).parameters === true;
}

const JSON_START = String.raw`(?:["[{\d-]|null\b|true\b|false\b)`;
const TOKENS = [
  // Sequelize's `logQueryParameters` puts the values after the statement, as JSON, even if it ends in a comment.
  `(?<=; )${JSON_START}.*`,
  // Comments, names and placeholders such as $1 are kept.
  String.raw`(--[^\n]*(?=\n)|--.*?(?=; ${JSON_START}|$)|/\*.*?(?:\*/|$)|"[^"]*"|\x60[^\x60]*\x60|[\p{L}_@:][\p{L}\d_$]*|\$\d+)`,
  // Whether a backslash escapes a quote depends on the database, so all that follows one is left out.
  String.raw`'[^']*\\'.*|'[^']*(?:'|$)`,
  // PostgreSQL's $tag$text$tag$, and numbers.
  String.raw`\$(\w*)\$.*?(?:\$\2\$|$)|\d[\w.]*`,
];
const TOKEN = /* @__PURE__ */ new RegExp(TOKENS.join('|'), 'gsu');

/** SQL with `?` for each string and number. Query builders write some values into the text itself. */
function withoutLiterals(sql: string): string {
  const strings = [...sql.matchAll(TOKEN)].filter(([token]) => token[0] === "'");
  // A quote that is never closed means that one was misread, as in a dialect's comment. Then no later text is safe.
  const isMisread = /^'[^']*$/.test(strings.at(-1)?.[0] ?? '');
  const safe = isMisread ? `${sql.slice(0, strings[0]?.index)}?` : sql;
  return safe.replace(TOKEN, (_, kept?: string) => kept ?? '?').replace(/\?{2,}/g, '?');
}

/** The message and the fields for a query. */
export function describeQuery(
  sql: unknown,
  parameters: unknown,
  isShown: boolean,
): { msg: string; fields: Fields } {
  return isShown
    ? { msg: String(sql), fields: { parameters } }
    : { msg: withoutLiterals(String(sql)), fields: {} };
}
