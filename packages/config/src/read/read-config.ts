import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { refusal } from '../base/error.ts';
import type { Mapping } from '../base/mapping.ts';
import { BaseConfigurator } from '../resolve/base-configurator.ts';
import type { ResolveOptions } from '../resolve/names.ts';
import { type IniSection, parseSections } from './configparser.ts';
import { readDottedIni } from './dotted-ini.ts';
import { FileSet } from './file-set.ts';
import { type IniDefaults, IniDocument, sectionsFrom } from './ini-document.ts';
import { readJsonConfig } from './json.ts';
import { likelyCause } from './likely-cause.ts';
import { shielded } from './literal-tokens.ts';
import { IniTranslation } from './python-ini.ts';
import { Source } from './source.ts';
import { decodeText } from './text.ts';
import { readToml } from './toml.ts';
import { readYaml } from './yaml.ts';

/** How a file is read. */
export interface ReadOptions extends ResolveOptions {
  /** The dotted path of the configuration inside a larger file. `tool.logging` for `pyproject.toml`. */
  key?: string | undefined;
  /** The parts of `overrides` to apply after `node`, in order: a list, or names with commas. LOG_PROFILE by default. */
  profile?: string | readonly string[] | undefined;
  /** Values for `%(name)s` in Python's INI format. `here` and `__file__` are the file's own place. */
  defaults?: IniDefaults | undefined;
  /** Needed only if the file is not UTF-8 and has no byte order mark. */
  encoding?: string | undefined;
}

/** `ini` is Python's, and `dotted` the dict schema as npm-style INI. */
export type Format = 'yaml' | 'json' | 'toml' | 'ini' | 'dotted';

/** Decoded text, and what is known of it so far. */
export interface ConfigText {
  text: string;
  format: Format;
  source: Source;
}

/** A path, or a `file:` URL as a path. */
export function pathOf(file: string | URL): string {
  return typeof file === 'string' && !file.startsWith('file://') ? file : fileURLToPath(file);
}

/** A file's text. Errors name it as `file`. */
export function readText(file: string, encoding?: string, files = new FileSet(), path = file): ConfigText {
  const source = Object.assign(new Source(file), { files, path: resolve(path) });
  return decodeConfig(
    source.at([], () => files.read(source.path)),
    encoding,
    source,
  );
}

/** Decodes bytes and finds their format. */
export function decodeConfig(bytes: Uint8Array, encoding?: string, source = new Source()): ConfigText {
  source.files.size += bytes.length;
  return source.at([], () => {
    const text = decodeText(bytes, encoding);
    return { text, format: formatOf(text, extname(source.file ?? '').toLowerCase()), source };
  });
}

/** Reads text of any format into the dict schema. */
export function parseConfig({ text, format, source }: ConfigText, options: ReadOptions): Source {
  source.isParsed = true;
  try {
    if (format === 'ini')
      readSections(
        source.at([], () => parseSections(text)),
        source,
        options,
      );
    else
      ({ yaml: readYaml, json: readJsonConfig, toml: readToml, dotted: readDottedIni })[format](text, source);
  } catch (error) {
    throw likelyCause(error, text, source);
  }
  return source;
}

/** Reads a file of any format into the dict schema. */
export function readConfigFile(file: string | URL, options: ReadOptions): Source {
  return parseConfig(readText(pathOf(file), options.encoding), options);
}

/** Reads the sections of Python's INI format, as the caller has parsed them. */
export function readParsedSections(parsed: Mapping, options: ReadOptions): Source {
  const source = new Source();
  readSections(sectionsFrom(parsed), source, options);
  return source;
}

/** `here` and `__file__`, as they must be written to survive interpolation inside a Python string. */
export function placeDefaults(path: string): Record<string, string> {
  const escaped = (place: string): string => shielded(place).replaceAll('%', '%%');
  return { here: escaped(dirname(resolve(path))), __file__: escaped(resolve(path)) };
}

function readSections(sections: Map<string, IniSection>, source: Source, options: ReadOptions): void {
  const { path, files } = source;
  const defaults = { ...(path === undefined ? {} : placeDefaults(path)), ...options.defaults };
  const configurator = new BaseConfigurator({}, options);
  const resolveName = (name: string): unknown => configurator.resolve(name);
  const fallsBack = options.unknownClasses === 'fallback';
  const ini = new IniDocument(sections, defaults, files.expansion);
  new IniTranslation(ini, source, resolveName, fallsBack).run();
}

/** Projects keep all of these formats in `.conf` and `.cfg` files, so the text decides where it can. */
function formatOf(text: string, extension: string): Format {
  const first = /^[ \t]*([^\s#].*)/m.exec(text)?.[1];
  if (first === undefined) throw refusal('the configuration is empty');
  if (extension === '.py') throw refusal('.py files are not read: use YAML, JSON, TOML or INI');
  if (extension === '.toml') {
    // Python's `fileConfig` takes any name. A bare word after `keys` cannot be TOML, outside a long string.
    const isPythonIni = /^\[loggers\]\s*keys[ \t]*[=:][ \t]*\w/im.test(text) && !/"""|'''/.test(text);
    return isPythonIni ? 'ini' : 'toml';
  }
  const isIni = /^(?:;|\[\s*[\w:. -]+\]|[\w.]+(?:\[\])?[ \t]*=)/.test(first) || extension === '.ini';
  if (/^\.json[c5]?$/.test(extension)) return 'json';
  if (!isIni && !/^\[(?:loggers|handlers|formatters)\]/im.test(text)) {
    return /^[{/]/.test(first) && !/^\.ya?ml$/.test(extension) ? 'json' : 'yaml';
  }
  if (/^[ \t]*\[(?:logger|handler|formatter)_/im.test(text)) return 'ini';
  if (/^[ \t]*extends(?:\[\])?[ \t]*=/im.test(text))
    return /^[ \t]*\[DEFAULT\]/im.test(text) ? 'ini' : 'dotted';
  return /^[ \t]*(?:\[(?:root\]|(?:loggers|handlers|formatters|filters)\.)|incremental[ \t]*=)|^version[ \t]*=[ \t]*1$/im.test(
    text,
  )
    ? 'dotted'
    : 'ini';
}
