import type { Path, Source } from '../read/source.ts';

const PLACEHOLDER = new RegExp(
  [
    // Shells and templates: `${run.dir}`, `{{ name }}`, `{name}`, `$(pwd)` and `<%= name %>`.
    /\$\{[^{}]{1,100}\}|\{\{[^{}]{1,100}\}\}|\{\w{1,100}\}|\$\([^()]{1,100}\)|<%[^<>]{1,100}%>/,
    // Python's `%(name)s` and Windows's `%APPDATA%`.
    /%\(\w{1,100}\)s|%[A-Z_]{3,100}%/,
    // `$HOME`, and `$folder` before a slash.
    /(?<![\w$])\$(?:[A-Z_]{2,100}\b|\w{2,100}(?=\/))/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Whether the text has placeholders and nothing else. */
export function isUnfilled(text: string): boolean {
  return PLACEHOLDER.test(text) && !/\w/.test(text.split(PLACEHOLDER).join(''));
}

/** Warns of a placeholder that another tool was meant to fill. One in a secret is not shown. */
export function warnOfUnfilled(source: Source, path: Path, text: string, isSecret = false): void {
  const placeholder = PLACEHOLDER.exec(text)?.[0];
  if (!placeholder) return;
  const shown = isSecret ? 'a placeholder' : placeholder;
  source.warn(path, `${shown} is not filled in, and is used as it stands; for a variable, write env://NAME`);
}
