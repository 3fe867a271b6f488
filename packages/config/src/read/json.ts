import type { ValueNode } from '@humanwhocodes/momoa';
import { show } from '../base/error.ts';
import { checkDepth, TOO_DEEP } from '../base/limits.ts';
import type { Mapping } from '../base/mapping.ts';
import { jsonParser } from './parsers.ts';
import type { Path, Source } from './source.ts';

// The parser does not know `#` comments. Strings and the other comments match too, since they may hold a `#`.
const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\*.*?(?:\*\/|$)|(?:\/\/|#)[^\n]*/gs;
const OPTIONS = { mode: 'jsonc', allowTrailingCommas: true } as const;
/** The parser's tree takes some 500 bytes an item, and anyone on the machine can send JSON to `listen`. */
const MAX_ITEMS = 100_000;

/**
 * Reads JSON, with the comments and trailing commas that editors allow.
 * `JSON.parse` would give no lines, and would hide a repeated key.
 */
export function readJsonConfig(text: string, source: Source): void {
  const jsonc = text.replace(STRING_OR_COMMENT, (found) => (found[0] === '#' ? '' : found));
  if (jsonc.replace(STRING_OR_COMMENT, '').split(/[,\]}]/, MAX_ITEMS + 2).length > MAX_ITEMS + 1)
    throw source.error([], 'the JSON holds more than the limit of 100,000 commas and closing brackets');
  source.data = dataOf(syntaxOf(jsonc, source), [], source);
}

function syntaxOf(text: string, source: Source): ValueNode {
  const { parse } = jsonParser();
  try {
    return parse(text, OPTIONS).body;
  } catch (error) {
    // The parser recurses, so nesting far past the limit overflows the stack.
    throw error instanceof RangeError ? source.error([], TOO_DEEP) : syntaxError(text, source);
  }
}

/** It shows one character, since the parser's own message may quote a password. */
function syntaxError(text: string, source: Source): unknown {
  try {
    // In a file that is cut short, the parser blames an earlier token unless something bad follows.
    return jsonParser().parse(`${text}\n?`, OPTIONS);
  } catch (error) {
    const { offset } = error as { offset: number };
    const found = offset < text.length ? show(text[offset]) : 'end of the file';
    const hint = text[offset] === '\\' ? '; write a backslash as \\\\' : '';
    const line = text.slice(0, offset).split('\n').length;
    return source.error([], `invalid JSON: unexpected ${found}${hint}`, { line });
  }
}

function dataOf(node: ValueNode, path: Path, source: Source): unknown {
  source.at(path, () => checkDepth(path.length), node.loc.start.line);
  if (node.type === 'Object') {
    const mapping: Mapping = {};
    for (const { name, value, loc } of node.members) {
      const key = (name as { value: string }).value;
      source.set(mapping, key, dataOf(value, [...path, key], source), loc.start.line);
    }
    return mapping;
  }
  if (node.type !== 'Array') return 'value' in node ? node.value : null;
  const list: unknown[] = [];
  for (const { value, loc } of node.elements) {
    const index = String(list.length);
    source.mark(list, index, loc.start.line);
    list.push(dataOf(value, [...path, index], source));
  }
  return list;
}
