import type { OptionSpecs } from '../../options/option-spec.ts';
import { readOptions } from '../../options/read-options.ts';
import { isAttribute, readAttribute } from '../../record/attributes.ts';
import { buildMessage } from '../../record/message.ts';
import { dataOf, getMessage, type LogRecord } from '../../record/record.ts';
import { givenErrorText, namedInMessage } from '../../record/record-parts.ts';
import { fieldOf, fieldsOf, hasField } from '../../record/record-proxy.ts';
import { PROXY, RENDERED_ERROR, type RecordData } from '../../record/slots.ts';
import { BoundedCache } from '../../text/bounded-cache.ts';
import { rewriteInPieces } from '../../text/long-text.ts';
import { sanitize, sanitizeStack } from '../../text/sanitize.ts';
import { strftime } from '../../time/strftime.ts';
import { type Converter, gmtime, localtime, type StructTime } from '../../time/time.ts';
import { inspect, renderError, textWithin, toText } from '../../value/inspect.ts';
import { type Fields, INSPECT, isError } from '../../value/kinds.ts';
import { resolve } from '../../value/lazy.ts';
import { forEachField } from '../../value/read.ts';
import { Walk } from '../../value/walk.ts';
import { type Layout, parseLayout, type Slot, STYLES, type Style } from './styles.ts';

/** The options of a Formatter. */
export interface FormatterOptions {
  /** The format. By default, the message alone. */
  fmt?: string | null;
  /** The `strftime` format of `asctime`. */
  datefmt?: string | null;
  style?: Style;
  /** Whether a format that could not show a record throws. True by default. */
  validate?: boolean;
  /** Values for the names that a record lacks. */
  defaults?: Fields | null;
  /** Whether fields that nothing names follow the message as ` key=value`. True by default. */
  appendFields?: boolean;
  /** Whether line breaks in values are indented and control characters escaped. True by default. */
  sanitize?: boolean;
}

/** What a formatter may ask of the handler that calls it. */
export interface FormatterOwner {
  writesToTerminal(): boolean;
}

const IS_BARE = /^[!#-<>-~]+$/;
const NEEDS_QUOTES = /^$|[\s"=]/;

const escapeQuotes = (text: string): string => text.replace(/["\\]/g, '\\$&');

/** A key or a field's value, quoted if it could be read as more than one field. */
export function fieldText(value: unknown, walk?: Walk): string {
  if (typeof value !== 'string') return isError(value) ? inspect(value, walk) : textWithin(value, walk);
  return NEEDS_QUOTES.test(value) ? `"${rewriteInPieces(value, escapeQuotes)}"` : value;
}

/**
 * Turns a record into a line of text.
 * @example
 * handler.setFormatter(new Formatter('%(asctime)s %(levelname)-8s %(name)s: %(message)s'));
 */
export class Formatter {
  static name = 'Formatter';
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
  readonly #labels = new BoundedCache((key) => ` ${this.#safe(key)}=`);
  #second = { at: NaN, format: '', converter: undefined as unknown, text: '' };
  #millisecond = { second: '', msecs: 0, format: '', text: '' };

  constructor(options?: FormatterOptions | string | null);
  constructor(...args: unknown[]) {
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
    const data = dataOf(record);
    data.message = getMessage(data);
    if (this.usesTime()) data.asctime = this.formatTime(data[PROXY], this.datefmt);
    let text = this.formatMessage(data[PROXY]);
    if (data.exc_info == null && !data.exc_text && !data.stack_info) return text;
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
    const { slots, tail } = this.#layout;
    const data = dataOf(record);
    const lookUp = (name: string): unknown =>
      isAttribute(name) ? record[name] : hasField(data, name) ? fieldOf(data, name) : this.defaults[name];
    let text = '';
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i] as Slot;
      const { name } = slot;
      if (this.#isAttribute[i] || hasField(data, name)) {
        text += this.#show(
          slot,
          this.#isAttribute[i] ? readAttribute(data, name) : fieldOf(data, name),
          lookUp,
        );
      } else {
        const hasDefault = Object.hasOwn(this.defaults, name);
        text += slot.before + (hasDefault ? slot.show(this.defaults[name], lookUp) : `[missing: ${name}]`);
      }
      if (i === this.#fieldsAfter) text += this.#appended(data);
    }
    return this.#fieldsAfter === -1 ? text + tail + this.#appended(data) : text + tail;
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
  toString(): string {
    return `<${this.constructor.name}${this.format === Formatter.prototype.format ? ` ${inspect(this.fmt)}` : ''}>`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  #show(slot: Slot, value: unknown, lookUp: (name: string) => unknown): string {
    const shown = slot.show(value, lookUp);
    // The time's text comes from the program's own date format.
    return slot.before + (this.#sanitizes && slot.name !== 'asctime' ? sanitize(shown) : shown);
  }

  #block(stack: string): string {
    return this.#sanitizes ? sanitizeStack(toText(stack)) : stack;
  }

  #appended(data: RecordData): string {
    const fields = fieldsOf(data);
    if (!fields) return '';
    const inMessage = namedInMessage(data);
    const named = this.#namedFields;
    const walk = new Walk();
    let text = '';
    forEachField(fields, (key, field) => {
      if ((named.size > 0 && named.has(key)) || inMessage?.includes(key)) return;
      const value = resolve(field);
      if (value !== undefined) text += this.#labels.get(key) + this.#safe(walk.next(value), walk);
    });
    return text;
  }

  #safe(value: unknown, walk?: Walk): string {
    // Most values need neither quotes nor escapes, which one look can tell.
    if (typeof value === 'string' ? IS_BARE.test(value) : typeof value === 'number') return toText(value);
    return this.#sanitizes ? sanitize(fieldText(value, walk)) : fieldText(value, walk);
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

const inheritedConverter = Formatter.prototype.converter;

let plain: Formatter | undefined;

/** The formatter of a handler that has none. */
export function defaultFormatter(): Formatter {
  plain ??= new Formatter();
  return plain;
}
