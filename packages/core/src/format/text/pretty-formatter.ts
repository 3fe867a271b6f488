import { environment } from '#platform';
import type { OptionSpecs } from '../../options/option-spec.ts';
import { readOptions } from '../../options/read-options.ts';
import { dataOf, getMessage, type LogRecord } from '../../record/record.ts';
import { givenErrorText, namedInMessage, recordFields } from '../../record/record-parts.ts';
import { BoundedCache } from '../../text/bounded-cache.ts';
import { sanitize, sanitizeStack } from '../../text/sanitize.ts';
import { lengthOf, pad } from '../../text/width.ts';
import { inspect, printsItself, toText } from '../../value/inspect.ts';
import { isError, isObject } from '../../value/kinds.ts';
import { Walk } from '../../value/walk.ts';
import { Formatter, type FormatterOwner } from './formatter.ts';
import { fieldText } from './line.ts';
import { LinesVisitor } from './lines-visitor.ts';

/** The options of a PrettyFormatter. */
export interface PrettyFormatterOptions {
  /** Colours on or off. By default NO_COLOR, FORCE_COLOR and the handler's stream decide. */
  color?: boolean | null | undefined;
  /** A `strftime` format. By default, the time of day with milliseconds. */
  datefmt?: string | null | undefined;
  /** The least width of the logger's column, which grows with the names it meets. 12 by default. */
  nameWidth?: number | null | undefined;
}

type Paint = (style: string, text: string) => string;

const [BOLD, DIM] = ['1', '90'];
// Mid-tones of the 256 colours, which can be read on black and on white. Of the basic eight, yellow, green and
// cyan fade on white, and blue and red on black.
const RED = '38;5;167';
const GREEN = '38;5;28';
const AMBER = '38;5;130';
const BLUE = '38;5;32';
const MAGENTA = '38;5;133';
const CYAN = '38;5;30';
const MAX_NAME_WIDTH = 32;
const colored: Paint = (style, text) => (text ? `\x1b[${style}m${text}\x1b[0m` : '');
const uncolored: Paint = (_, text) => text;
const labels = /* @__PURE__ */ new BoundedCache((key) => sanitize(fieldText(key)));

/** Whether output through this handler should have colours. FORCE_COLOR wins over NO_COLOR, as in Node. */
export function wantsColor(handler: FormatterOwner | undefined): boolean {
  const force = environment('FORCE_COLOR');
  if (force !== undefined && force !== '') return force !== '0' && force !== 'false';
  return !environment('NO_COLOR') && environment('TERM') !== 'dumb' && handler?.writesToTerminal?.() === true;
}

function levelStyle(levelno: number): string {
  return levelno >= 50
    ? '1;97;41'
    : levelno >= 40
      ? `1;${RED}`
      : levelno >= 30
        ? `1;${AMBER}`
        : levelno >= 20
          ? GREEN
          : BLUE;
}

/** An indented error or stack: titles stand out, and frames outside the program's own code recede. */
function paintStack(stack: string, paint: Paint): string {
  let isInTitle = true;
  const lines = stack
    .trimStart()
    .split('\n')
    .map((line) => {
      const [, indent = '', text = ''] = /^( *)(.*)$/s.exec(line) ?? [];
      const isFrame = text.startsWith('at ');
      isInTitle = !isFrame && (isInTitle || /^(Caused by:|\[\d+\]) /.test(text));
      if (isFrame) return indent + (/node:|node_modules|<anonymous>\)/.test(text) ? paint(DIM, text) : text);
      return (
        indent + (isInTitle ? paint(RED, text) : text.replace(/^[\w$]+:(?= )/, (key) => paint(CYAN, key)))
      );
    });
  return `\n    ${lines.join('\n    ')}`;
}

/**
 * Aligned, coloured lines for a person at a terminal.
 * @example
 * basicConfig({ level: 'DEBUG', formatter: new PrettyFormatter() });
 */
export class PrettyFormatter extends Formatter {
  static override name = 'PrettyFormatter';
  static override parameters: readonly string[] = ['color'];
  static override optionSpecs: OptionSpecs = {
    color: { type: 'boolean' },
    nameWidth: { type: 'integer', min: 0, max: 4096 },
    fmt: null,
    style: null,
    validate: null,
    defaults: null,
    appendFields: null,
    sanitize: null,
  };
  static override default_time_format = '%H:%M:%S';
  static override default_msec_format: string | null = '%s.%03d';

  readonly #color: boolean | undefined;
  #nameWidth: number;

  constructor(options?: PrettyFormatterOptions);
  constructor(...args: unknown[]) {
    const options = readOptions<PrettyFormatterOptions>(PrettyFormatter, new.target, args);
    super({ datefmt: options.datefmt });
    this.#color = options.color ?? undefined;
    this.#nameWidth = options.nameWidth ?? 12;
  }

  override usesTime(): boolean {
    return true;
  }

  override format(record: LogRecord, handler?: FormatterOwner): string {
    const paint = (this.#color ?? wantsColor(handler)) ? colored : uncolored;
    // Each read through the record's proxy costs as much as a field.
    const data = dataOf(record);
    data.message = getMessage(data);
    data.asctime = this.formatTime(record, this.datefmt);
    const name = sanitize(toText(data.name));
    const level = sanitize(toText(data.levelname));
    this.#nameWidth = Math.max(this.#nameWidth, Math.min(lengthOf(name), MAX_NAME_WIDTH));
    let message = sanitize(data.message);
    if (message.includes('\n'))
      message = message.replaceAll(
        '\n    ',
        `\n${' '.repeat(lengthOf(data.asctime) + this.#nameWidth + 11)}`,
      );

    let line = paint(DIM, data.asctime);
    line += ` ${paint(levelStyle(data.levelno), level)}${' '.repeat(Math.max(0, 8 - lengthOf(level)))}`;
    line += ` ${paint(MAGENTA, pad(name, this.#nameWidth, '<'))}`;
    line += ` ${data.levelno >= 30 ? paint(BOLD, message) : message}`;
    let stacks = '';
    let gap = message ? '  ' : '';
    const inMessage = namedInMessage(data);
    const walk = new Walk();
    for (const [key, field] of Object.entries(recordFields(record))) {
      if (field === undefined || inMessage?.includes(key)) continue;
      const value = walk.next(field);
      const label = labels.get(key);
      if (isError(value)) {
        stacks += paintStack(`${label}: ${sanitizeStack(inspect(value, walk)).trimStart()}`, paint);
        continue;
      }
      const isData = isObject(value) && !printsItself(value);
      const text = sanitize(isData ? walk.visit(value, new LinesVisitor()) : fieldText(value, walk));
      const entry = paint(CYAN, label) + paint(DIM, '=') + text;
      if (isData && text.includes('\n')) {
        stacks += `\n    ${entry}`;
      } else {
        line += gap + entry;
        gap = ' ';
      }
    }
    const given = givenErrorText(data);
    if (given) stacks += paintStack(sanitizeStack(toText(given)), paint);
    else if (data.exc_info != null) stacks += paintStack(this.formatException(data.exc_info), paint);
    if (data.stack_info) stacks += paintStack(this.formatStack(data.stack_info), paint);
    return line + stacks;
  }
}
