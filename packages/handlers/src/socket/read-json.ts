import { MAX_DEPTH, MAX_DIGITS, MAX_VALUES } from './limits.ts';

/** Parses JSON within the limits of a received record, and keeps every digit of a long integer. */
export function readJson(text: string): unknown {
  const longIntegers = scan(text);
  if (longIntegers.length === 0) return JSON.parse(text);
  // JSON.parse rounds, so each long integer crosses it as a string behind a tag that no sender can guess.
  const tag = `bigint${Math.random()}:`;
  let tagged = '';
  let from = 0;
  for (const [start, end] of longIntegers) {
    tagged += `${text.slice(from, start)}"${tag}${text.slice(start, end)}"`;
    from = end;
  }
  return JSON.parse(tagged + text.slice(from), (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(tag) ? BigInt(value.slice(tag.length)) : value,
  );
}

/** Checks size and depth before anything is built, and finds the integers that a number cannot hold. */
function scan(text: string): [start: number, end: number][] {
  const longIntegers: [number, number][] = [];
  const token = /["[\]{},]|-?\d[\d.eE+-]*/g;
  let depth = 0;
  let values = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    if (found === '"') token.lastIndex = endOfString(text, token.lastIndex);
    else if (found === ']' || found === '}') depth--;
    else if (found === '[' || found === '{' || found === ',') {
      if (found !== ',' && ++depth > MAX_DEPTH)
        throw new RangeError(`JSON nests more than ${MAX_DEPTH} deep`);
      if (++values > MAX_VALUES) throw new RangeError(`JSON has more than ${MAX_VALUES} values`);
    } else if (found.length > 15 && /^-?\d+$/.test(found) && !Number.isSafeInteger(Number(found))) {
      if (found.length > MAX_DIGITS) throw new RangeError(`JSON has an integer of over ${MAX_DIGITS} digits`);
      longIntegers.push([match.index, token.lastIndex]);
    }
  }
  return longIntegers;
}

function endOfString(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}
