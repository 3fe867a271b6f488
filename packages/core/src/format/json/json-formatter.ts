import type { OptionSpecs } from '../../options/option-spec.ts';
import { readOptions } from '../../options/read-options.ts';
import { ATTRIBUTES, isAttribute } from '../../record/attributes.ts';
import { dataOf, getMessage, type LogRecord } from '../../record/record.ts';
import { givenErrorText, recordError, thrownOf } from '../../record/record-parts.ts';
import { fieldsOf } from '../../record/record-proxy.ts';
import { PROXY, type RecordData } from '../../record/slots.ts';
import * as Ascii from '../../text/ascii.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { suggestion } from '../../text/nearest.ts';
import { fillIsoDirectives } from '../../time/iso-directives.ts';
import { inspect, toText } from '../../value/inspect.ts';
import { writeJson, writtenText } from '../../value/json.ts';
import { writeKey } from '../../value/json-key-cache.ts';
import type { Fields } from '../../value/kinds.ts';
import { read } from '../../value/read.ts';
import { Formatter } from '../text/formatter.ts';
import { cutJson } from './cut.ts';
import { errorFromText, writeThrown } from './error.ts';
import { JsonFields } from './fields.ts';
import { JsonHeads } from './head.ts';
import { JsonKeys } from './keys.ts';
import { type JsonLayout, type JsonPreset, jsonLayout, type PinoPresetOptions } from './presets.ts';

/** The options of a JsonFormatter. */
export interface JsonFormatterOptions extends PinoPresetOptions {
  /** Writes the lines of another tool. */
  preset?: JsonPreset | null | undefined;
  /** More record attributes to write, such as `lineno` or `process`. */
  attributes?: readonly string[] | null | undefined;
  /** Fields for every line. A record's own win. */
  defaults?: object | null | undefined;
  /** A `strftime` format to use in place of ISO time. It may also have `%3N`, `%L`, `%f` and `%:z`. */
  datefmt?: string | null | undefined;
  /** New names for the formatter's own keys, such as `{ message: 'text' }`. */
  rename?: Readonly<Record<string, string>> | null | undefined;
  /** The most bytes that a line may take, its line feed included. The longest values are cut to fit. */
  maxLineBytes?: number | null | undefined;
}

const NO_KEYS: readonly string[] = [];

/**
 * Writes each record as one line of JSON.
 * @example
 * basicConfig({ formatter: new JsonFormatter({ preset: 'gcp', maxLineBytes: 250_000 }) });
 */
export class JsonFormatter extends Formatter {
  static override name = 'JsonFormatter';
  static override parameters: readonly string[] = ['preset'];
  static override optionSpecs: OptionSpecs = {
    preset: { type: 'string', oneOf: ['pino', 'ecs', 'gcp', 'datadog'] },
    attributes: { type: 'array' },
    rename: { type: 'object' },
    maxLineBytes: { type: 'integer', min: 256 },
    levelLabels: { type: 'string', oneOf: ['lower', 'upper'] },
    isoTime: { type: 'boolean' },
    base: { type: 'boolean' },
    fmt: null,
    style: null,
    validate: null,
    appendFields: null,
    sanitize: null,
  };

  /** Throws on a name in `attributes` that no record has, or a `rename` that cannot be followed. */
  static checkOptions({ preset, attributes, rename, ...others }: JsonFormatterOptions): void {
    if (preset !== 'pino' && (others.levelLabels ?? others.isoTime ?? others.base) != null)
      throw new TypeError("JsonFormatter: levelLabels, isoTime and base need the preset 'pino'");
    for (const name of attributes ?? []) {
      if (isAttribute(name)) continue;
      throw new TypeError(
        `JsonFormatter: no attribute ${inspect(name)}. ${suggestion(name, [...ATTRIBUTES])}`,
      );
    }
    if (rename) new JsonKeys(jsonLayout(preset, others), attributes ?? [], rename);
  }

  readonly #layout: JsonLayout;
  readonly #keys: JsonKeys;
  readonly #fields: JsonFields;
  readonly #heads: JsonHeads;
  /** For a record with a field that takes the place of the logger's name, and that field's key. */
  readonly #nameless: { heads: JsonHeads; key: string } | undefined;
  readonly #maxLineBytes: number;
  /** The methods before any override. */
  readonly #own: JsonFormatter = JsonFormatter.prototype;

  constructor(options?: JsonFormatterOptions | JsonPreset | null);
  constructor(...args: unknown[]) {
    const options = readOptions<JsonFormatterOptions>(JsonFormatter, new.target, args);
    const { defaults, datefmt } = options;
    super({ defaults, datefmt });
    const layout = jsonLayout(options.preset, options);
    const keys = new JsonKeys(layout, options.attributes ?? [], options.rename ?? {});
    const sometimesOurs = [...keys.ofError, keys.nameOf('stack_info')];
    this.#layout = layout;
    this.#keys = keys;
    this.#heads = new JsonHeads(layout, keys);
    this.#nameless = layout.withoutLogger && {
      heads: new JsonHeads({ ...layout, beforeMessage: layout.withoutLogger }, keys),
      key: keys.nameOf(layout.keys.logger),
    };
    this.#fields = new JsonFields(
      keys.always.filter((key) => key !== this.#nameless?.key),
      sometimesOurs,
      defaults ? this.defaults : undefined,
      layout.special,
    );
    this.#maxLineBytes = options.maxLineBytes ?? Infinity;
  }

  override format(record: LogRecord): string {
    return writtenText((out) => this.#write(out, dataOf(record)));
  }

  /** Writes the bytes of `format`'s text. False, writing nothing, if a subclass has a `format` of its own. */
  override formatInto(out: ByteWriter, record: LogRecord): boolean {
    if (this.format !== this.#own.format) return false;
    this.#write(out, dataOf(record));
    return true;
  }

  /** As a text formatter's, with directives for parts of a second and for an offset such as `+01:00`. */
  override formatTime(record: LogRecord, datefmt?: string | null): string {
    return super.formatTime(record, datefmt && fillIsoDirectives(datefmt, dataOf(record).created, this));
  }

  #write(out: ByteWriter, data: RecordData): void {
    const start = out.length;
    const hasOwnTime = !!this.datefmt || this.formatTime !== this.#own.formatTime;
    // First, since an override may change the record.
    const time = hasOwnTime ? this.formatTime(data[PROXY], this.datefmt) : undefined;
    const head = this.#headsFor(data).of(data);
    if (hasOwnTime) head.writeWithTime(out, time);
    else head.write(out, data.created);

    data.message = getMessage(data);
    writeJson(out, data.message);
    if (head.afterMessage !== undefined) out.chunk(head.afterMessage);
    if (this.#keys.attributes.length > 0) this.#writeAttributes(out, data[PROXY]);

    const error = this.#layout.takesErrorFromFields ? recordError(data[PROXY]) : thrownOf(data);
    if (error != null || data.exc_text || data.stack_info) this.#writeWithStacks(out, data, error);
    else this.#fields.write(out, fieldsOf(data), NO_KEYS);
    out.byte(Ascii.CLOSE_BRACE);
    if (out.length - start >= this.#maxLineBytes)
      cutJson(out, start, this.#maxLineBytes - 1, this.#keys.always.length);
  }

  #headsFor(data: RecordData): JsonHeads {
    if (this.#nameless === undefined) return this.#heads;
    const { heads, key } = this.#nameless;
    const hasName = (fields: object | null | undefined): boolean =>
      !!fields && read(fields, key) !== undefined;
    return hasName(fieldsOf(data)) || hasName(this.defaults) ? heads : this.#heads;
  }

  #writeAttributes(out: ByteWriter, record: LogRecord): void {
    const values: Fields = {};
    for (const name of this.#keys.attributes) {
      if (name === 'asctime') record.asctime = this.formatTime(record, this.datefmt);
      values[name] = record[name];
    }
    const entries = this.#layout.attributes?.(values) ?? values;
    for (const key of Object.keys(entries)) this.#writeEntry(out, key, entries[key]);
  }

  #writeWithStacks(out: ByteWriter, data: RecordData, error: unknown): void {
    const { errorData, errorText } = this.#layout;
    const thrown = this.#thrown(error, givenErrorText(data));
    const errorKeys = thrown == null ? NO_KEYS : this.#keys.ofError;
    const alsoOurs = data.stack_info ? [...errorKeys, this.#keys.nameOf('stack_info')] : errorKeys;
    this.#fields.write(out, fieldsOf(data), alsoOurs, error);
    if (thrown != null) {
      writeKey(out, Ascii.COMMA, errorKeys[0] as string);
      if (errorData) writeJson(out, errorData(thrown));
      else writeThrown(out, thrown);
      if (errorText) this.#writeEntry(out, errorText.key, errorText.of(thrown));
    }
    if (data.stack_info) this.#writeEntry(out, 'stack_info', this.formatStack(data.stack_info));
  }

  #writeEntry(out: ByteWriter, key: string, value: unknown): void {
    writeKey(out, Ascii.COMMA, this.#keys.nameOf(key));
    writeJson(out, value);
  }

  #thrown(error: unknown, text: string | null): unknown {
    if (error != null && this.formatException === this.#own.formatException) return error;
    const stack = error != null ? this.formatException(error) : text;
    return stack ? errorFromText(toText(stack)) : null;
  }
}
