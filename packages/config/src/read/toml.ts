import type { AST, ParseError } from 'toml-eslint-parser';
import { checkDepth } from '../base/limits.ts';
import type { Mapping } from '../base/mapping.ts';
import { tomlParser } from './parsers.ts';
import type { Source } from './source.ts';

const OPEN_BRACKETS = /\[(?:\s*\[)+/g;

/** Reads TOML. Dates and times stay text, as in YAML. */
export function readToml(text: string, source: Source): void {
  const data: Mapping = {};

  /** Follows the keys, and makes the tables that are not there yet. A number is an index of an `[[array]]`. */
  const tableAt = (from: Mapping, keys: (string | number)[], line: number): Mapping =>
    keys.reduce((table: Mapping, key, index) => {
      if (!Object.hasOwn(table, key))
        source.set(table, String(key), typeof keys[index + 1] === 'number' ? [] : {}, line);
      return table[key] as Mapping;
    }, from);

  const addPairs = (table: Mapping, pairs: AST.TOMLKeyValue[], depth: number): Mapping => {
    for (const { key, value, loc } of pairs) {
      const keys = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
      const converted = dataOf(value, depth + keys.length);
      source.set(
        tableAt(table, keys.slice(0, -1), loc.start.line),
        keys.at(-1) as string,
        converted,
        loc.start.line,
      );
    }
    return table;
  };

  const dataOf = (node: AST.TOMLContentNode, depth: number): unknown => {
    source.at([], () => checkDepth(depth), node.loc.start.line);
    if (node.type === 'TOMLInlineTable') return addPairs({}, node.body, depth);
    if (node.type === 'TOMLValue') return 'datetime' in node ? text.slice(...node.range) : node.value;
    const list = node.elements.map((item) => dataOf(item, depth + 1));
    for (const [index, { loc }] of node.elements.entries()) source.mark(list, String(index), loc.start.line);
    return list;
  };

  for (const node of syntaxOf(text, source)) {
    if (node.type === 'TOMLKeyValue') addPairs(data, [node], 0);
    else {
      const { resolvedKey, body, loc } = node;
      source.at([], () => checkDepth(resolvedKey.length), loc.start.line);
      addPairs(tableAt(data, resolvedKey, loc.start.line), body, resolvedKey.length);
    }
  }
  source.data = data;
}

function syntaxOf(text: string, source: Source): AST.TOMLTopLevelTable['body'] {
  // The parser has no limit of its own, and would fill the heap first.
  for (const [run] of text.matchAll(OPEN_BRACKETS))
    source.at([], () => checkDepth(run.split('[').length - 1));
  const { parseTOML } = tomlParser();
  try {
    return parseTOML(text, { tomlVersion: '1.1' }).body[0].body;
  } catch (error) {
    const { message, lineNumber: line } = error as ParseError;
    // The parser passes the characters of a value as arguments, so a huge one overflows the stack.
    if (error instanceof RangeError)
      throw source.error([], 'a value is too long or too deep for the TOML parser');
    const hint = hintFor(text.split('\n', line).pop() ?? '');
    throw source.error([], `invalid TOML: ${message}${hint}`, { line });
  }
}

function hintFor(line: string): string {
  if (line.includes('\xa0')) return '; the line has a no-break space';
  if (/[\u2018\u2019\u201c\u201d]/.test(line)) return '; the line has typographic quotes';
  if (/=\s*(?:True|False|TRUE|FALSE)\b/.test(line)) return '; write true and false in lower case';
  if (/=\s*(?:null|None)\b/i.test(line))
    return '; TOML has no null: leave the key out, or in overrides write false';
  if (/^\s*\(\)\s*=/.test(line)) return '; write the key as "()", in quotes';
  if (/=\s*"[^"]*\\[^"\\]/.test(line)) return '; put text with backslashes in single quotes';
  return /=\s*(?!true|false)[A-Za-z%@]/.test(line) ? '; put text in quotes' : '';
}
