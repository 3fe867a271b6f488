import { type Formatter, type Handler, type LogRecord, localtime, type OptionSpecs } from '@log/core';
import { readOptions, sanitize, strftime, wantsColor } from '@log/core/extend';
import type { Mapping } from '../base/mapping.ts';
import { paint } from './colors.ts';

const FLAGS = ['show_time', 'omit_repeated_times', 'show_level', 'show_path'];
/** These change only how rich highlights text and draws Python's tracebacks. */
const IGNORED = `enable_link_path highlighter markup keywords rich_tracebacks locals_max_length locals_max_string
  tracebacks_width tracebacks_code_width tracebacks_extra_lines tracebacks_theme tracebacks_word_wrap
  tracebacks_show_locals tracebacks_suppress tracebacks_max_frames`;
const LEVEL_COLORS: Mapping = { DEBUG: '32', INFO: '34', WARNING: '33', ERROR: '1;31', CRITICAL: '1;7;31' };

const made = new WeakMap<object, unknown>();

/** A stand-in for rich's RichHandler, on the program's own StreamHandler: time, level, message and place, on stdout. */
export function richHandler(streamHandler: unknown): unknown {
  const Base = streamHandler as typeof Handler;
  if (made.has(Base)) return made.get(Base);

  class RichHandler extends Base {
    static override parameters: readonly string[] = ['level', 'console'];
    static unusedOptions = IGNORED.split(/\s+/);
    static override optionSpecs: OptionSpecs = {
      ...Object.fromEntries(FLAGS.map((name) => [name, { type: 'boolean' }])),
      stream: null,
      console: { type: 'any' },
      log_time_format: { type: 'string' },
    };

    readonly #options: Mapping;
    #lastTime = '';

    constructor(...args: unknown[]) {
      const options = readOptions<Mapping>(RichHandler, new.target, args);
      super(options);
      this.#options = options;
      // A file can only give the console as a mapping, such as `{ (): rich.console.Console, stderr: true }`.
      const { file, stderr } = Object(options.console);
      Object.assign(this, { stream: file ?? (stderr ? process.stderr : process.stdout) });
    }

    override format(record: LogRecord): string {
      const {
        show_time,
        omit_repeated_times,
        show_level,
        show_path,
        log_time_format = '[%x %X]',
      } = this.#options;
      const hasColor = wantsColor(this);
      const columns: [text: string, color: unknown][] = [];
      if (show_time !== false) {
        const format = (this.formatter as Formatter | null)?.datefmt || String(log_time_format);
        const time = strftime(format, localtime(record.created));
        const isRepeated = omit_repeated_times !== false && time === this.#lastTime;
        columns.push([isRepeated ? ' '.repeat(time.length) : time, '2;36']);
        this.#lastTime = time;
      }
      const level = sanitize(String(record.levelname));
      if (show_level !== false) columns.push([level.padEnd(8), LEVEL_COLORS[level]]);
      const start = columns.map(([text, color]) => `${paint(text, hasColor && (color as string))} `).join('');
      const indent = ' '.repeat(columns.reduce((width, [text]) => width + text.length + 1, 0));
      const [first, ...more] = super.format(record).split('\n');
      const place =
        show_path === false
          ? ''
          : ` ${paint(sanitize(`${record.filename}:${record.lineno}`), hasColor && 2)}`;
      return [start + first + place, ...more.map((line) => indent + line)].join('\n');
    }
  }
  made.set(Base, RichHandler);
  return RichHandler;
}
