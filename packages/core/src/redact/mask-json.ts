import { toJson } from '../value/json.ts';
import { valueAt } from './finders.ts';
import { rulesByDefault } from './mask-record.ts';
import { Masker } from './masker.ts';
import type { Span } from './rule.ts';
import { type Rules, replaceSpans } from './rules.ts';
import { fieldMayHoldSecret } from './scan.ts';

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

/** Finds a name that is itself a string, as in `{"name":"password","value":1}`. The rules for text do not follow it. */
let nameAsValue: RegExp | undefined;

function mayHoldSecret(json: string, rules: Rules): boolean {
  nameAsValue ??= new RegExp(`(?:${rules.endings.join('|')})"[,}]`, 'i');
  return rules.isSuspect(json) && (rules.find(json).length > 0 || nameAsValue.test(json));
}

/** Whether `maskJson` could change a field of plain data. Asking this of each field is quicker than reading the line. */
export function needsMask(key: string, value: unknown, fields?: object): boolean {
  const rules = rulesByDefault();
  return rules !== undefined && fieldMayHoldSecret(key, value, fields, rules);
}

/**
 * Masks a JSON object's text as a record's fields are masked by default, for an adapter that writes its own lines.
 * Entries with no secret keep their bytes.
 */
export function maskJson(line: string): string {
  const rules = rulesByDefault();
  if (!rules || !mayHoldSecret(line, rules)) return line;
  try {
    return replaceSpans(line, maskEntries(entriesOf(line), rules), rules.mask);
  } catch {
    return replaceSpans(line, rules.find(line), rules.mask);
  }
}
