import { hasProcess } from '#platform';
import type { OptionSpecs } from '../../options/option-spec.ts';
import { readOptions } from '../../options/read-options.ts';
import { isAttribute, readAttribute } from '../../record/attributes.ts';
import { buildMessage } from '../../record/message.ts';
import { dataOf, getMessage, type LogRecord } from '../../record/record.ts';
import { givenErrorText, namedInMessage } from '../../record/record-parts.ts';
import { fieldOf, fieldsOf, hasField } from '../../record/record-proxy.ts';
import { PROXY, RENDERED_ERROR, type RecordData } from '../../record/slots.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { sanitizeStack } from '../../text/sanitize.ts';
import { strftime } from '../../time/strftime.ts';
import { type Converter, gmtime, localtime, type StructTime } from '../../time/time.ts';
import { inspect, renderError, toText } from '../../value/inspect.ts';
import type { Fields } from '../../value/kinds.ts';
import { resolve } from '../../value/lazy.ts';
import { Printable } from '../../value/printable.ts';
import { forEachField } from '../../value/read.ts';
import { isSmall, Walk } from '../../value/walk.ts';
import { ByteLine, TextLine } from './line.ts';
import { type Layout, parseLayout, type Slot, STYLES, type Style } from './styles.ts';

/** The options of a Formatter. */
export interface FormatterOptions {
  /** The format. By default, the message alone. */
  fmt?: string | null | undefined;
  /** The `strftime` format of `asctime`. */
  datefmt?: string | null | undefined;
  style?: Style | undefined;
  /** Whether a format that could not show a record throws. True by default. */
  validate?: boolean | undefined;
  /** Values for the names that a record lacks. */
  defaults?: object | null | undefined;
  /** Whether fields that nothing names follow the message as ` key=value`. True by default. */
  appendFields?: boolean | undefined;
  /** Whether line breaks in values are indented and control characters escaped. True by default. */
  sanitize?: boolean | undefined;
}

/** What a formatter may ask of the handler that calls it. */
export interface FormatterOwner {
  writesToTerminal(): boolean;
}

/**
 * Turns a record into a line of text.
 * @example
 * handler.setFormatter(new Formatter('%(asctime)s %(levelname)-8s %(name)s: %(message)s'));
 */
export class Formatter extends Printable {
  static override name = 'Formatter';
  static parameters: readonly string[] = ['fmt', 'datefmt', 'style', 'validate'];
  static optionSpecs: OptionSpecs = {
    fmt: { type: 'string' },
    datefmt: { type: 'string' },
    style: { type: 'string', oneOf: ['%', '{', '$'] },
    validate: { type: 'boolean' },
    defaults: { type: 'object' },
    appendFields: { type: 'boolean' },
    sanitize: { type: 'boolean' },
  };
  /** `localtime` or `gmtime`, for every formatter of this class that has none of its own. */
  static converter: Converter = localtime;
  static default_time_format = '%Y-%m-%d %H:%M:%S';
  static default_msec_format: string | null = '%s,%03d';

  /** Replaces the class's value for this formatter. */
  declare default_time_format?: string;
  /** Replaces the class's value for this formatter. */
  declare default_msec_format?: string | null;
  datefmt: string | null;
  /** Values for the names that a record lacks. They are the program's own, so they are not sanitized. */
  defaults: Fields;

  readonly #fmt: string;
  readonly #layout: Layout;
  readonly #isAttribute: boolean[];
  readonly #namedFields: Set<string>;
  /** The slot after which fields go; -1 for the end of the line, -2 for nowhere. */
  readonly #fieldsAfter: number;
  readonly #usesTime: boolean;
  readonly #sanitizes: boolean;
  #second = { at: NaN, format: '', converter: undefined as unknown, text: '' };
  #millisecond = { second: '', msecs: 0, format: '', text: '' };

  constructor(options?: FormatterOptions | string | null);
  constructor(...args: unknown[]) {
    super();
    const options = readOptions<FormatterOptions>(Formatter, new.target, args);
    const style = options.style ?? '%';
    this.#fmt = options.fmt || STYLES[style].plain;
    this.datefmt = options.datefmt ?? null;
    this.defaults = { ...options.defaults };
    this.#layout = parseLayout(this.#fmt, style, options.validate ?? true);
    const names = this.#layout.slots.map((slot) => slot.name);
    this.#isAttribute = names.map(isAttribute);
    this.#namedFields = new Set(names.filter((name) => !isAttribute(name)));
    this.#fieldsAfter = options.appendFields === false ? -2 : names.lastIndexOf('message');
    this.#usesTime = names.includes('asctime');
    this.#sanitizes = options.sanitize ?? true;
  }

  /** The format. It is parsed once, so it cannot be assigned. */
  get fmt(): string {
    return this.#fmt;
  }

  /** Takes a time apart. Assign `gmtime` for UTC. */
  converter(seconds: number): StructTime {
    return (this.constructor as typeof Formatter).converter(seconds);
  }

  /** The whole text of a record. A handler passes itself, for formatters that adapt to a terminal. */
  format(record: LogRecord, _handler?: FormatterOwner): string {
    const data = this.#prepare(record);
    const text = this.formatMessage(data[PROXY]);
    return hasStacks(data) ? this.#withStacks(text, data) : text;
  }

  /** Writes the bytes of `format`'s text. False, writing nothing, if the line must be made as a string. */
  formatInto(out: ByteWriter, record: LogRecord): boolean {
    const isOwn = this.format === ownFormat && this.formatMessage === ownFormatMessage;
    // Text that is not sanitized may have a lone surrogate, which UTF-8 cannot carry to the output.
    if (!hasProcess || !isOwn || !this.#sanitizes || hasStacks(dataOf(record))) return false;
    this.#fill(new ByteLine(out), this.#prepare(record));
    return true;
  }

  /** Whether the format shows `asctime`. */
  usesTime(): boolean {
    return this.#usesTime;
  }

  /** The record's time: in `datefmt`, or as `2003-01-23 00:29:50,411`. */
  formatTime(record: LogRecord, datefmt?: string | null): string {
    const type = this.constructor as typeof Formatter;
    const { created, msecs } = dataOf(record);
    const text = this.#secondText(created, datefmt || (this.default_time_format ?? type.default_time_format));
    const format =
      this.default_msec_format === undefined ? type.default_msec_format : this.default_msec_format;
    if (datefmt || !format) return text;
    const last = this.#millisecond;
    if (last.second !== text || last.msecs !== msecs || last.format !== format) {
      this.#millisecond = { second: text, msecs, format, text: buildMessage(format, [text, msecs], true) };
    }
    return this.#millisecond.text;
  }

  /** The format filled in from a record whose `message` is set. */
  formatMessage(record: LogRecord): string {
    const line = new TextLine(this.#sanitizes);
    this.#fill(line, dataOf(record));
    return line.text;
  }

  /** An error's stack, then its own properties, causes and aggregated errors. */
  formatException(exc_info: unknown): string {
    return this.#block(renderError(exc_info));
  }

  /** The text of `stack_info`. */
  formatStack(stack_info: string): string {
    return this.#block(stack_info);
  }

  /** Such as `<Formatter '%(message)s'>`. */
  override toString(): string {
    return `<${this.constructor.name}${this.format === Formatter.prototype.format ? ` ${inspect(this.fmt)}` : ''}>`;
  }

  #prepare(record: LogRecord): RecordData {
    const data = dataOf(record);
    data.message = getMessage(data);
    if (this.usesTime()) data.asctime = this.formatTime(data[PROXY], this.datefmt);
    return data;
  }

  #fill(line: TextLine, data: RecordData): void {
    const { slots, tail } = this.#layout;
    const lookUp = (name: string): unknown =>
      isAttribute(name)
        ? data[PROXY][name]
        : hasField(data, name)
          ? fieldOf(data, name)
          : this.defaults[name];
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as Slot;
      const { name } = slot;
      line.add(slot.before);
      // The time's text comes from the program's own date format.
      if (name === 'asctime') line.add(slot.show(data.asctime, lookUp));
      else if (this.#isAttribute[i]) line.addSafely(slot.show(readAttribute(data, name), lookUp));
      else if (hasField(data, name)) line.addSafely(slot.show(fieldOf(data, name), lookUp));
      else if (Object.hasOwn(this.defaults, name)) line.add(slot.show(this.defaults[name], lookUp));
      else line.add(`[missing: ${name}]`);
      if (i === this.#fieldsAfter) this.#appendFields(line, data);
    }
    line.add(tail);
    if (this.#fieldsAfter === -1) this.#appendFields(line, data);
  }

  #withStacks(line: string, data: RecordData): string {
    let text = line;
    const addBlock = (block: string): void => {
      if (block) text += text.endsWith('\n') ? block : `\n${block}`;
    };
    const given = givenErrorText(data);
    if (given) addBlock(this.#block(given));
    else if (data.exc_info != null) {
      data.exc_text = data[RENDERED_ERROR] = this.formatException(data.exc_info);
      addBlock(data.exc_text);
    }
    if (data.stack_info) addBlock(this.formatStack(data.stack_info));
    return text;
  }

  #block(stack: string): string {
    return this.#sanitizes ? sanitizeStack(toText(stack)) : stack;
  }

  #appendFields(line: TextLine, data: RecordData): void {
    const fields = fieldsOf(data);
    if (!fields) return;
    const inMessage = namedInMessage(data);
    const named = this.#namedFields;
    let walk: Walk | undefined;
    forEachField(fields, (key, field) => {
      if ((named.size > 0 && named.has(key)) || inMessage?.includes(key)) return;
      const value = typeof field === 'object' ? resolve(field) : field;
      if (value === undefined) return;
      line.addKey(key);
      if (isSmall(value)) line.addValue(value);
      else {
        walk ??= new Walk();
        line.addValue(walk.next(value), walk);
      }
    });
  }

  // `strftime` runs once a second. A user's converter may depend on anything, so it runs every time.
  #secondText(created: number, format: string): string {
    const isInherited = this.converter === inheritedConverter;
    const converter = isInherited ? (this.constructor as typeof Formatter).converter : this.converter;
    if (converter !== localtime && converter !== gmtime) return strftime(format, this.converter(created));
    const at = Math.floor(created);
    const last = this.#second;
    if (last.at !== at || last.format !== format || last.converter !== converter) {
      this.#second = { at, format, converter, text: strftime(format, converter(at)) };
    }
    return this.#second.text;
  }
}

const {
  converter: inheritedConverter,
  format: ownFormat,
  formatMessage: ownFormatMessage,
} = Formatter.prototype;

const hasStacks = (data: RecordData): boolean =>
  data.exc_info != null || !!data.exc_text || !!data.stack_info;

let plain: Formatter | undefined;

/** The formatter of a handler that has none. */
export function defaultFormatter(): Formatter {
  plain ??= new Formatter();
  return plain;
}
