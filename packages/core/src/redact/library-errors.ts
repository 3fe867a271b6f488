// The errors of query builders and validators hold the user's input apart from its name.
import { read } from '../value/read.ts';
import { valueAt } from './finders.ts';
import { namedBeside } from './name-tests.ts';
import type { Finder, Span } from './rule.ts';
import type { Rules } from './rules.ts';

/** The parameters of a query that names a secret column, or the input of a validator's issue with a secret path. */
export function holdsSecretParameters(value: unknown, holder: object | undefined, rules: Rules): boolean {
  const query = holder && (read(holder, 'query') ?? read(holder, 'sql'));
  if (typeof query !== 'string' || !Array.isArray(value)) return namedBeside(value, holder, rules);
  return (query.match(/\w+/g) ?? []).some((word) => rules.knows(word));
}

const FAILED_QUERY = 'Failed query: ';

/** Finds the same parameters in the message of drizzle's error, where they run up to the stack. */
export const boundParameters: Finder = (text, spans, rules) => {
  let at = 0;
  for (const part of text.split(FAILED_QUERY)) {
    const match = at > 0 ? /\nparams: (.*?)(?=\n {4}at |$)/ds.exec(part) : null;
    const [start = 0, end = 0] = match?.indices?.[1] ?? [];
    if (match && holdsSecretParameters([], { query: part.slice(0, match.index) }, rules))
      spans.push([at + start, at + end]);
    at += part.length + FAILED_QUERY.length;
  }
};

/** The parts of one of zod's issues, which its error has as JSON in its message. Each has its `code` before these. */
const PART_OF_ISSUE = /"(code|path|input)(\\{0,7}"): ?/g;

/** Finds the `input` of each issue whose `path` ends in a secret's name. */
export const typedInputs: Finder = (text, spans, rules) => {
  let name: string | undefined;
  let input: Span | undefined;
  PART_OF_ISSUE.lastIndex = 0;
  for (let match = PART_OF_ISSUE.exec(text); match; match = PART_OF_ISSUE.exec(text)) {
    const [, part, quote] = match;
    const [start, end, isQuoted] = valueAt(text, PART_OF_ISSUE.lastIndex, true);
    PART_OF_ISSUE.lastIndex = end;
    if (part === 'code') name = input = undefined;
    else if (part === 'path')
      name = /([\w-]+)\\*"[^"]*$/.exec(text.slice(Math.max(start, end - 256), end))?.[1];
    else input = [start, end, isQuoted ? undefined : quote + rules.mask + quote];
    if (name && input && rules.knows(name)) spans.push(input);
  }
};
