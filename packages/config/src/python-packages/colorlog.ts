import { Formatter, type FormatterOptions, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { show } from '../base/error.ts';
import { own } from '../base/mapping.ts';
import { escapeFor } from './colors.ts';
import { placeholdersIn } from './placeholders.ts';

type ColorsByLevel = Record<string, string>;

interface ColoredOptions extends FormatterOptions {
  log_colors?: ColorsByLevel;
  secondary_log_colors?: Record<string, ColorsByLevel>;
  reset?: boolean;
  stream?: { isTTY?: boolean };
  no_color?: boolean;
  force_color?: boolean;
}

const COLOR_OPTIONS: OptionSpecs = {
  log_colors: { type: 'object' },
  secondary_log_colors: { type: 'object' },
  reset: { type: 'boolean' },
  stream: { type: 'object' },
  no_color: { type: 'boolean' },
  force_color: { type: 'boolean' },
};
const RESET = '\x1b[0m';
const DEFAULT_COLORS = {
  DEBUG: 'white',
  INFO: 'green',
  WARNING: 'yellow',
  ERROR: 'red',
  CRITICAL: 'bold_red',
};
const DEFAULT_FORMATS = {
  '%': '%(log_color)s%(levelname)s:%(name)s:%(message)s',
  '{': '{log_color}{levelname}:{name}:{message}',
  $: '${log_color}${levelname}:${name}:${message}',
};

/** Stands in for `colorlog.ColoredFormatter`. The colours are `defaults`, which alone are not sanitized. */
export class ColoredFormatter extends Formatter {
  static override name = 'ColoredFormatter';
  static override parameters: readonly string[] = ['fmt', 'datefmt', 'style'];
  static override optionSpecs: OptionSpecs = COLOR_OPTIONS;

  /** For each name such as `log_color`, the escape sequence of each level. */
  readonly #palettes: [name: string, escapes: Map<string, string>][];
  readonly #ending: string;

  constructor(...args: unknown[]) {
    const options = readOptions<ColoredOptions>(ColoredFormatter, new.target, args);
    const style = options.style ?? '%';
    super({ ...options, fmt: options.fmt ?? DEFAULT_FORMATS[style] });
    const { FORCE_COLOR, NO_COLOR } = process.env;
    const unwanted = options.no_color || NO_COLOR || (options.stream && !options.stream.isTTY);
    const colored = options.force_color || (FORCE_COLOR && FORCE_COLOR !== '0') || !unwanted;
    const paletteOf = (colors: ColorsByLevel): Map<string, string> => {
      const escapes = new Map(
        Object.entries(colors).map(([level, names]) => [level.toUpperCase(), escapesFor(names)]),
      );
      return colored ? escapes : new Map();
    };
    this.#palettes = [['log_color', paletteOf(options.log_colors ?? DEFAULT_COLORS)]];
    for (const [name, colors] of Object.entries(options.secondary_log_colors ?? {})) {
      this.#palettes.push([`${name}_log_color`, paletteOf(colors)]);
    }
    for (const name of placeholdersIn(this.fmt, style)) {
      const sequence = escapeFor(name);
      if (sequence) this.defaults[name] = colored ? sequence : '';
    }
    this.#ending = colored && options.reset !== false ? RESET : '';
  }

  override formatMessage(record: LogRecord): string {
    const level = String(record.levelname).toUpperCase();
    for (const [name, escapes] of this.#palettes) this.defaults[name] = escapes.get(level) ?? '';
    const text = super.formatMessage(record);
    return text.endsWith(this.#ending) ? text : text + this.#ending;
  }
}

/** Stands in for `colorlog.LevelFormatter`, whose `fmt` has a format for each level. */
export class LevelFormatter extends Formatter {
  static override name = 'LevelFormatter';
  static override optionSpecs: OptionSpecs = { ...COLOR_OPTIONS, fmt: { type: 'object' } };

  readonly #byLevel: Record<string, Formatter>;

  constructor({ fmt = {}, ...options }: { fmt?: Record<string, string> } = {}) {
    super();
    const formatters = Object.entries({ DEFAULT: undefined, ...fmt }).map(([level, format]) => [
      level.toUpperCase(),
      new ColoredFormatter({ ...options, fmt: format }),
    ]);
    this.#byLevel = Object.fromEntries(formatters);
  }

  override format(record: LogRecord): string {
    const formatter = own(this.#byLevel, String(record.levelname).toUpperCase()) ?? this.#byLevel.DEFAULT;
    return (formatter as Formatter).format(record);
  }
}

function escapesFor(names: string): string {
  let sequences = '';
  for (const name of String(names ?? '').match(/[^\s,]+/g) ?? []) {
    const sequence = escapeFor(name.toLowerCase());
    if (!sequence) throw new TypeError(`log_colors: ${show(name)} is not one of colorlog's colours`);
    sequences += sequence;
  }
  return sequences;
}
