import { basename } from 'node:path';
import {
  Filter,
  type FilterOptions,
  Formatter,
  type FormatterOptions,
  type LogRecord,
  type OptionSpecs,
} from '@log/core';
import { readOptions } from '@log/core/extend';
import { show } from '../base/error.ts';
import type { Mapping } from '../base/mapping.ts';
import { allowsColor, paint } from './colors.ts';

type Styles = Record<string, Mapping | null>;

interface ColoredlogsOptions extends FormatterOptions {
  level_styles?: Styles;
  field_styles?: Styles;
}

const FORMAT = '%(asctime)s %(hostname)s %(name)s[%(process)d] %(levelname)s %(message)s';
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const EFFECTS: Mapping = { bold: 1, faint: 2, italic: 3, underline: 4, inverse: 7, strike_through: 9 };
const FIELD_CODES = {
  asctime: '32',
  hostname: '35',
  levelname: '1;30',
  name: '34',
  programname: '36',
  username: '33',
};
const LEVEL_CODES = {
  spam: '2;32',
  debug: '32',
  verbose: '34',
  notice: '35',
  warning: '33',
  success: '1;32',
  error: '31',
  critical: '1;31',
};
const PLACEHOLDERS = {
  '%': /%%|%\((\w+)\)[#0 +-]{0,9}\d{0,9}(?:\.\d+)?[hlL]?[a-zA-Z]/g,
  '{': /\{\{|\{(\w+)\b[^{}]*\}/g,
  $: /\$\$|\$\{?(\w+)\}?/g,
};

/** Stands in for `coloredlogs.ColoredFormatter`: each field has its colour, and the message that of its level. */
export class ColoredlogsFormatter extends Formatter {
  static override name = 'ColoredlogsFormatter';
  static override parameters: readonly string[] = ['fmt', 'datefmt', 'style', 'level_styles', 'field_styles'];
  static override optionSpecs: OptionSpecs = {
    level_styles: { type: 'object' },
    field_styles: { type: 'object' },
  };

  readonly #levelCodes: Map<string, string>;

  constructor(...args: unknown[]) {
    const options = readOptions<ColoredlogsOptions>(ColoredlogsFormatter, new.target, args);
    const { style = '%' } = options;
    const fmt = colorize(options.fmt || FORMAT, style, codesByName(options.field_styles, FIELD_CODES));
    const defaults = {
      hostname: process.getBuiltinModule('node:os').hostname(),
      programname: programName(),
      username: userName(),
      ...options.defaults,
    };
    super({ ...options, fmt, defaults, datefmt: options.datefmt || '%Y-%m-%d %H:%M:%S' });
    this.#levelCodes = codesByName(options.level_styles, LEVEL_CODES);
  }

  override formatTime(record: LogRecord, datefmt?: string | null): string {
    return super.formatTime(
      record,
      datefmt?.replaceAll('%f', String(Math.floor(record.msecs)).padStart(3, '0')),
    );
  }

  override formatMessage(record: LogRecord): string {
    const codes = this.#levelCodes.get(normalName(String(record.levelname)));
    Object.assign(this.defaults, { _on: codes ? `\x1b[${codes}m` : '', _off: codes ? '\x1b[0m' : '' });
    return super.formatMessage(record);
  }
}

/** A word of the format that has one coloured field is coloured whole, such as `name[process]`. */
function colorize(format: string, style: keyof typeof PLACEHOLDERS, codes: Map<string, string>): string {
  const slot = (name: string): string => ({ '%': `%(${name})s`, '{': `{${name}}`, $: `\${${name}}` })[style];
  const pattern = PLACEHOLDERS[style];
  return format.replace(new RegExp(`(?:${pattern.source}|\\S)+`, 'g'), (word) => {
    const styled = [...word.matchAll(pattern)].flatMap(
      ([, name = '']) => codes.get(name.toLowerCase()) || [],
    );
    const text = word.replace(pattern, (whole, name = '') => {
      const shown = name === 'message' ? slot('_on') + whole + slot('_off') : whole;
      return paint(shown, styled.length > 1 && codes.get(name.toLowerCase()));
    });
    return paint(text, styled.length === 1 && styled[0]);
  });
}

function codesByName(styles: Styles | undefined, defaults: Record<string, string>): Map<string, string> {
  const entries = styles
    ? Object.entries(styles).map(([name, style]) => [normalName(name), codesOf(style ?? {})] as const)
    : Object.entries(defaults);
  return new Map(allowsColor() ? entries : []);
}

function normalName(name: string): string {
  return name
    .toLowerCase()
    .replace(/^warn$/, 'warning')
    .replace(/^fatal$/, 'critical');
}

function codesOf(style: Mapping): string {
  const codes = Object.keys(style).flatMap((key) =>
    style[key] && Object.hasOwn(EFFECTS, key) ? [EFFECTS[key]] : [],
  );
  for (const [color, base] of [
    [style.color, 30],
    [style.background, 40],
  ] as const) {
    if (Array.isArray(color)) codes.push(base + 8, 2, ...color.map(Number));
    else if (typeof color === 'number') codes.push(base + 8, 5, color);
    else if (HUES.includes(color as string))
      codes.push(base + (style.bright ? 60 : 0) + HUES.indexOf(color as string));
    else if (color)
      throw new TypeError(`${show(color)} is not one of coloredlogs' colours: ${HUES.join(', ')}`);
  }
  return codes.join(';');
}

function programName(): string {
  return basename(process.argv[1] ?? process.argv0);
}

function userName(): string {
  try {
    return process.getBuiltinModule('node:os').userInfo().username;
  } catch {
    // A container may run as a user that has no entry.
    return process.env.USER ?? 'unknown';
  }
}

/** Stands in for coloredlogs' filter that adds `hostname`. */
export class HostNameFilter extends Filter {
  static override name = 'HostNameFilter';
  static override optionSpecs: OptionSpecs = { use_chroot: { type: 'boolean' } };

  override filter(record: LogRecord): boolean {
    record.hostname = process.getBuiltinModule('node:os').hostname();
    return true;
  }
}

/** Stands in for coloredlogs' filter that adds `programname`. */
export class ProgramNameFilter extends Filter {
  static override name = 'ProgramNameFilter';
  static override optionSpecs: OptionSpecs = { programname: { type: 'string' } };

  readonly #value: string;

  constructor(...args: unknown[]) {
    const options = readOptions<FilterOptions & { programname?: string }>(
      ProgramNameFilter,
      new.target,
      args,
    );
    super(options);
    this.#value = options.programname ?? programName();
  }

  override filter(record: LogRecord): boolean {
    record.programname = this.#value;
    return true;
  }
}

/** Stands in for coloredlogs' filter that adds `username`. */
export class UserNameFilter extends Filter {
  static override name = 'UserNameFilter';
  static override optionSpecs: OptionSpecs = { username: { type: 'string' } };

  readonly #value: string;

  constructor(...args: unknown[]) {
    const options = readOptions<FilterOptions & { username?: string }>(UserNameFilter, new.target, args);
    super(options);
    this.#value = options.username ?? userName();
  }

  override filter(record: LogRecord): boolean {
    record.username = this.#value;
    return true;
  }
}
