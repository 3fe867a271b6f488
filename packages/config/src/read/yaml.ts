import type { CST, LineCounter, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { refusal } from '../base/error.ts';
import { checkDepth } from '../base/limits.ts';
import type { Mapping } from '../base/mapping.ts';
import { yamlParser } from './parsers.ts';
import { type Path, type Source, Unsupported } from './source.ts';
import { plainValue, YamlLinks } from './yaml-values.ts';

const STANDARD = 'tag:yaml.org,2002:';
const PYTHON_NAME = 'tag:yaml.org,2002:python/name:';
const TEXT_TAG = /^!$|^tag:yaml\.org,2002:(?:str|python\/str|python\/unicode)$/;
const DATA_TAG = /^tag:yaml\.org,2002:(?:null|bool|int|float|map|seq|python\/(?:tuple|list|dict))$/;

/** Reads YAML. The `yaml` package parses the syntax, and values are then typed by PyYAML's rules. */
export function readYaml(text: string, source: Source): void {
  const { Composer, isScalar, LineCounter } = yamlParser();
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line;
  // The package's own check of keys is quadratic.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  const [document, ...others] = composer.compose(tokensOf(text, lines, source), true, text.length);
  const error = document?.errors[0];
  if (error) {
    const line = lineAt(error.pos[0]);
    let hint = error.code === 'BAD_SCALAR_START' ? '; put the value in quotes' : '';
    if (text.split('\n', line).pop()?.includes('\xa0')) hint = '; the line has a no-break space';
    throw source.error([], `invalid YAML: ${error.message}${hint}`, { line });
  }
  const second = others.find(({ contents }) => contents && !(isScalar(contents) && contents.source === ''));
  if (second)
    throw source.error([], 'the file holds more than one YAML document', { line: lineAt(second.range[0]) });
  source.data = new NodeReader(source, lineAt).value(document?.contents ?? null, []);
}

/** Parses token by token, to stop at the first error and at deep nesting before either costs much. */
function* tokensOf(text: string, lines: LineCounter, source: Source): Generator<CST.Token> {
  const { Lexer, Parser } = yamlParser();
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    source.at([], () => checkDepth(parser.stack.length - 2), lines.lineStarts.length);
  }
  yield* parser.end();
}

class NodeReader {
  readonly #yaml = yamlParser();
  readonly #source: Source;
  readonly #links: YamlLinks;
  readonly #lineAt: (offset: number) => number;

  constructor(source: Source, lineAt: (offset: number) => number) {
    this.#source = source;
    this.#links = new YamlLinks(source);
    this.#lineAt = lineAt;
  }

  value(node: ParsedNode | null, path: Path): unknown {
    if (node === null) return null;
    try {
      if (this.#yaml.isAlias(node)) return this.#links.alias(node.source);
      const value = this.#untagged(node, path);
      if (node.anchor) this.#links.anchor(node.anchor, value);
      return value;
    } catch (error) {
      throw this.#source.place(error, path, this.#lineAt(node.range[0]));
    }
  }

  #untagged(node: ParsedNode, path: Path): unknown {
    const { tag } = node;
    if (tag?.startsWith(PYTHON_NAME)) return `ext://${tag.slice(PYTHON_NAME.length)}`;
    if (tag && !TEXT_TAG.test(tag) && !DATA_TAG.test(tag)) return this.#unsupported(tag, node.range[0]);
    if (this.#yaml.isMap(node)) return this.#mapping(node, path);
    if (this.#yaml.isSeq(node)) {
      const list: unknown[] = [];
      for (const item of node.items) {
        const index = String(list.length);
        this.#source.mark(list, index, this.#lineAt(item.range[0]));
        list.push(this.value(item, [...path, index]));
      }
      return list;
    }
    const { source: text, type } = node as Scalar.Parsed;
    return (tag ? DATA_TAG.test(tag) : type === 'PLAIN') ? plainValue(text) : text;
  }

  #unsupported(tag: string, offset: number): Unsupported {
    const hint = /env/i.test(tag) ? '; write env://NAME or env://NAME|default' : '';
    const reason = `the YAML tag ${tag.replace(STANDARD, '!!')} is not supported${hint}`;
    this.#source.hasUnsupported = true;
    return new Unsupported(reason, this.#lineAt(offset));
  }

  #mapping(node: YAMLMap.Parsed, path: Path): Mapping {
    const { isScalar } = this.#yaml;
    const mapping: Mapping = {};
    const merged: unknown[] = [];
    for (const pair of node.items) {
      const anchors = this.#links.anchorCount;
      const keyValue = this.value(pair.key, path);
      if (typeof keyValue === 'object' && keyValue !== null && !isScalar(pair.key)) {
        throw refusal('a key must be text; is a template such as {{ name }} left unfilled?');
      }
      // Keys stay as written, so that a handler may be called `null` or `off`.
      const key = isScalar(pair.key) ? pair.key.source : String(keyValue);
      const value = this.value(pair.value, [...path, key]);
      if (key === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') merged.push(value);
      else this.#source.set(mapping, key, value, this.#lineAt(pair.key.range[0]));
      if (path.length === 0 && this.#links.anchorCount > anchors) this.#source.referenced.add(key);
    }
    this.#links.merge(mapping, merged);
    return mapping;
  }
}
