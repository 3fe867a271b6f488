// An error's message stands again in its stack, in the message and stack of each error that wraps it, and wherever
// the error is held a second time. A validator's message can be tens of kilobytes, so a long one shows only once.
import { type ErrorParts, errorParts } from './error-parts.ts';
import { isError } from './kinds.ts';
import { read } from './read.ts';
import type { Walk } from './walk.ts';

const LONG_MESSAGE = 1000;
const START_LENGTH = 100;
/** How many messages one walk remembers, which bounds the search. */
const MAX_MESSAGES = 16;
const MAX_INNER_MESSAGES = 10;

const startOf = (message: string): string => `${message.slice(0, START_LENGTH)}[Cut: shown above]`;

function withoutRepeats(text: string, shown: readonly string[]): string {
  return shown
    .toSorted((a, b) => b.length - a.length)
    .reduce((rest, message) => rest.replaceAll(message, () => startOf(message)), text);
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
  const said = isRepeat ? startOf(message) : withoutRepeats(message, shown);
  parts.message = said;
  parts.stack = stack?.replace(message, () => (isStackApart ? startOf(message) : said));
  if (shown.length < MAX_MESSAGES) walk._longErrors.set(error, message);
  return parts;
}

/** What an error says. An AggregateError often has no message, and then its errors speak for it. */
export function messageOf(error: Error): unknown {
  const message = read(error, 'message');
  const errors = message === '' ? read(error, 'errors') : undefined;
  if (!Array.isArray(errors)) return message;
  const texts = errors
    .slice(0, MAX_INNER_MESSAGES)
    .map((each) => (isError(each) ? read(each, 'message') : each));
  const more = errors.length > MAX_INNER_MESSAGES ? [`and ${errors.length - MAX_INNER_MESSAGES} more`] : [];
  return [...texts.filter((text) => typeof text === 'string' && text), ...more].join('; ');
}
