// An error's message stands again in its stack, in the message and stack of each error that wraps it, and wherever
// the error is held a second time. A validator's message can be tens of kilobytes, so a long one shows only once.
import { type ErrorParts, errorParts } from './error-parts.ts';
import { isError } from './kinds.ts';
import { read } from './read.ts';
import type { Walk } from './walk.ts';

const LONG_MESSAGE = 1000;
// None of the message is repeated, since a redactor further on could not know a secret that is cut in half.
const SHOWN_ABOVE = '[Cut: shown above]';
/** How many messages one walk remembers, which bounds the search. */
const MAX_MESSAGES = 16;
const MAX_INNER_ERRORS = 16;

function withoutRepeats(text: string, shown: readonly string[]): string {
  return shown
    .toSorted((a, b) => b.length - a.length)
    .reduce((rest, message) => rest.replaceAll(message, SHOWN_ABOVE), text);
}

/** An error's parts, less what this walk has shown already. With `isStackApart`, the message and the stack both show. */
export function partsToShow(error: Error, walk: Walk, isStackApart: boolean): ErrorParts {
  const parts = errorParts(error);
  const { message, stack } = parts;
  if (typeof message !== 'string' || message.length < LONG_MESSAGE) return parts;
  walk._longErrors ??= new Map();
  const shown = [...walk._longErrors.values()];
  if (walk._longErrors.has(error)) Object.assign(parts, { cause: undefined, errors: undefined, own: [] });
  const isRepeat = shown.some((earlier) => earlier.includes(message));
  const said = isRepeat ? SHOWN_ABOVE : withoutRepeats(message, shown);
  parts.message = said;
  parts.stack = stack?.replace(message, () => (isStackApart ? SHOWN_ABOVE : said));
  if (shown.length < MAX_MESSAGES) walk._longErrors.set(error, message);
  return parts;
}

/** What an error says. An AggregateError often has no message, and then its errors speak for it. */
export function messageOf(error: Error): unknown {
  const message = read(error, 'message');
  if (message !== '') return message;
  const texts: string[] = [];
  const pending: unknown[] = [error];
  // The list grows by the errors of each that has no message.
  for (let i = 0; i < pending.length && i < MAX_INNER_ERRORS; i++) {
    const each = pending[i];
    const text = isError(each) ? read(each, 'message') : each;
    const inner = isError(each) && text === '' ? read(each, 'errors') : undefined;
    if (Array.isArray(inner)) pending.push(...inner.slice(0, MAX_INNER_ERRORS));
    else if (typeof text === 'string' && text) texts.push(text);
  }
  return [...texts, ...(pending.length > MAX_INNER_ERRORS ? ['and more'] : [])].join('; ');
}
