import { rewriteInPieces } from './long-text.ts';
import { escapeCharacter } from './scalars.ts';

const INDENT = '\n    ';
// U+202A to U+202E and U+2066 to U+2069 change the order in which the text after them is shown.
const MAY_BE_UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;
// Under the `u` flag the last range matches lone surrogates only.
const UNSAFE = /\r\n|[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
// An error's name may come from outside, so only a title that no level has may stand at the margin.
const ERROR_TITLE =
  /^(?:(?:[\w$.]*(?:Error|Exception)|Thrown)(?: \[\w+\])?(?:: |\n|$)|(?:Traceback|Stack) \(most recent call \w+\):\n)/;

function escapeControls(text: string): string {
  return text.replace(UNSAFE, (found) => (found === '\r\n' ? '\n' : escapeCharacter(found)));
}

const escapeAndIndent = (text: string): string => escapeControls(text).replaceAll('\n', INDENT);

/** Text that can neither start a new record nor drive a terminal, nor reverse a line. */
export function sanitize(text: string): string {
  return MAY_BE_UNSAFE.test(text) ? rewriteInPieces(text, escapeAndIndent) : text;
}

/** The same for a stack, which starts on a line of its own and has most of its indents already. */
export function sanitizeStack(stack: string): string {
  const text = rewriteInPieces(stack, (piece) => escapeControls(piece).replace(/\n(?! {2})/g, INDENT));
  return ERROR_TITLE.test(text) ? text : INDENT.slice(1) + text;
}
