import { toJson } from '../value/json.ts';
import { valueAt } from './finders.ts';
import { rulesByDefault } from './mask-record.ts';
import { Masker } from './masker.ts';
import type { Span } from './rule.ts';
import { type Rules, replaceSpans } from './rules.ts';

type Entry = [key: string, value: unknown, start: number, end: number];

const KEY = /[{,\s]*("(?:[^"\\]|\\.)*")\s*:\s*/y;

/** A line may have a key twice, and numbers that JavaScript would round, so it is not parsed whole. */
function entriesOf(line: string): Entry[] {
  const entries: Entry[] = [];
  let end = 0;
  for (;;) {
    KEY.lastIndex = end;
    const key = KEY.exec(line)?.[1];
    if (key === undefined) break;
    const start = KEY.lastIndex;
    const [, last, isQuoted] = valueAt(line, start, true);
    end = last + +isQuoted;
    entries.push([JSON.parse(key), JSON.parse(line.slice(start, end)), start, end]);
  }
  if (line.slice(end).trim() !== '}') throw new SyntaxError('not a JSON object');
  return entries;
}

function maskEntries(entries: Entry[], rules: Rules): Span[] {
  const fields = Object.fromEntries(entries);
  const spansBy = (masker: Masker): Span[] =>
    entries.flatMap(([key, value, start, end]): Span[] => {
      const before = masker.changes;
      const masked = masker.field(key, value, fields);
      return masker.changes === before ? [] : [[start, end, toJson(masked)]];
    });
  const first = new Masker(rules);
  const spans = spansBy(first);
  const second = first.again();
  return second ? spansBy(second) : spans;
}

/**
 * Masks a JSON object's text as a record's fields are masked by default, for an adapter that writes its own lines.
 * Entries with no secret keep their bytes.
 */
export function maskJson(line: string): string {
  const rules = rulesByDefault();
  if (!rules?.isSuspect(line)) return line;
  try {
    return replaceSpans(line, maskEntries(entriesOf(line), rules), rules.mask);
  } catch {
    return replaceSpans(line, rules.find(line), rules.mask);
  }
}
