import { ConfigError } from '../base/error.ts';
import { mentionsPseudonymKey, UNREADABLE_KEY } from './pseudonym-key.ts';
import type { Source } from './source.ts';

const CODE_FENCE = /^ {0,3}(?:```|~~~)/;
const TEMPLATE = /\{\{[^{}]{1,200}\}\}|\{%[^{}]{1,200}%\}|<%[^<>]{1,200}%>/;
const QUOTED_OR_COMMENT = /"[^"]{0,1000}"|'[^']{0,1000}'|(?:^|\s)[#;].*/g;

/**
 * The error to show for text that did not parse. A parser reports where it gave up, which hides
 * the real cause if the text was copied with its Markdown fence, or is a template that was never filled.
 */
export function likelyCause(error: unknown, text: string, source: Source): unknown {
  if (!(error instanceof ConfigError)) return error;
  const lines = text.split('\n');
  const fence = lines.findIndex((line) => CODE_FENCE.test(line));
  if (fence >= 0) {
    const reason = 'this line is a Markdown code fence; keep only the text between the fences';
    return source.error([], reason, { line: fence + 1 });
  }
  const last = Math.min(error.line ?? 0, lines.length);
  if (mentionsPseudonymKey([error.path, ...lines.slice(Math.max(0, last - 2), last)].join()))
    return source.error([], UNREADABLE_KEY, { line: error.line });
  // The parser may notice only on the line after.
  for (let line = last; line > Math.max(0, last - 2); line--) {
    const [placeholder] = TEMPLATE.exec(lines[line - 1]?.replace(QUOTED_OR_COMMENT, '') ?? '') ?? [];
    if (!placeholder) continue;
    const reason = `the template placeholder ${placeholder} was never filled; render the file first, or use env://NAME`;
    return source.error(error.path ? [error.path] : [], reason, { line });
  }
  return error;
}
