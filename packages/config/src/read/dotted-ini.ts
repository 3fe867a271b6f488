import { refusal } from '../base/error.ts';
import { checkDepth } from '../base/limits.ts';
import { isMapping, type Mapping, own } from '../base/mapping.ts';
import { iniParser } from './parsers.ts';
import type { Source } from './source.ts';

/**
 * Reads the dict schema written as npm-style INI. The `ini` package reads each key and value:
 * given the whole file it reports no lines, skips bad ones, and nests `[loggers.app.db]` in `app`.
 */
export function readDottedIni(text: string, source: Source): void {
  const data: Mapping = {};
  let section = data;
  let path: string[] = [];
  let line = 0;
  source.data = data;
  source.textOnly = true;
  source.numbersAsText = true;
  try {
    for (const raw of text.split('\n')) {
      line++;
      const content = raw.trim();
      if (content === '' || content[0] === '#' || content[0] === ';') continue;
      const header = /^\[([^\]]*)\]\s*(?:[#;]|$)/.exec(content)?.[1];
      if (header === undefined) addEntry(source, section, path, content, line);
      else {
        path = pathOf(header);
        section = path.reduce((parent, key) => sectionIn(source, parent, key, line), data);
      }
    }
  } catch (error) {
    throw source.place(error, path, line);
  }
}

/** The package reads quotes, escapes and comments. Most text has none, and it walks every character. */
function textOf(written: string): string {
  return /["'\\#;]/.test(written) ? iniParser().unsafe(written) : written;
}

function pathOf(header: string): string[] {
  const path = String(textOf(header.trim()))
    .split(/(?<!\\)\./)
    .map((part) => part.replaceAll('\\.', '.'));
  checkDepth(path.length);
  const at = /^overrides$/i.test(path[0] as string) ? 2 : 0;
  return path.length > at + 2 && /^loggers$/i.test(path[at] as string)
    ? [...path.slice(0, at + 1), path.slice(at + 1).join('.')]
    : path;
}

function sectionIn(source: Source, parent: Mapping, key: string, line: number): Mapping {
  if (!Object.hasOwn(parent, key)) source.set(parent, key, {}, line);
  const section = parent[key];
  if (!isMapping(section)) throw refusal(`"${key}" is both a value and a section`);
  return section;
}

function addEntry(source: Source, section: Mapping, path: string[], content: string, line: number): void {
  const equals = content.indexOf('=');
  if (equals < 1) throw refusal('expected "key = value", a [section] or a comment');
  const key = String(textOf(content.slice(0, equals).trim()));
  const written = content.slice(equals + 1).trim();
  const text = textOf(written);
  const value = text === 'true' || text === 'false' || text === 'null' ? JSON.parse(text) : text;
  // After a space it is a comment on purpose, except in a format, where it may well be text.
  const cut = /^(?:format|fmt|datefmt)$/i.test(key) ? /(?<!\\)[#;]/ : /(?<![\\\s])[#;]/;
  if (text !== written && !/^["']/.test(written) && cut.test(written)) {
    source.ignore({
      path: [...path, key],
      value: /filters/i.test(key) ? written.split(/[#;]/).slice(1) : undefined,
      reason: 'the value ends at "#" or ";"; put it in quotes to keep the rest',
      details: { line },
      within: section,
    });
  }
  if (!key.endsWith('[]')) {
    source.set(section, key, value, line);
    return;
  }
  const name = key.slice(0, -2);
  if (!Array.isArray(own(section, name))) source.set(section, name, [], line);
  const list = section[name] as unknown[];
  source.mark(list, String(list.length), line);
  list.push(value);
}
