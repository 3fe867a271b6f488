import { suggestion } from '../options/nearest.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { Ascii, ByteWriter } from '../output/byte-writer.ts';
import { ATTRIBUTES, isAttribute } from '../record/attributes.ts';
import { LogRecord } from '../record/record.ts';
import { inspect, toText } from '../value/inspect.ts';
import { toJson } from '../value/json.ts';
import { writeJson, writeKey } from '../value/json-bytes.ts';
import type { Fields } from '../value/kinds.ts';
import { Formatter } from './formatter.ts';
import { JsonFields } from './json-fields.ts';
import { JsonHeads } from './json-head.ts';
import { writeSimpleMessage } from './json-message.ts';
import { JSON_LAYOUTS, type JsonLayout, type JsonPreset } from './json-presets.ts';

/** The options of a JsonFormatter. */
export interface JsonFormatterOptions {
  /** Writes the lines of another tool. */
  preset?: JsonPreset | null;
  /** More record attributes to write, such as `lineno` or `process`. */
  attributes?: readonly string[] | null;
  /** Fields for every line. A record's own win. */
  defaults?: Fields | null;
  /** A `strftime` format to use in place of ISO time. */
  datefmt?: string | null;
}

const NO_KEYS: readonly string[] = [];

/** Writes each record as one line of JSON. */
export class JsonFormatter extends Formatter {
  static override parameters: readonly string[] = ['preset'];
  static override optionSpecs: OptionSpecs = {
    preset: { type: 'string', oneOf: ['pino', 'ecs', 'gcp'] },
    attributes: { type: 'array' },
    fmt: null,
    style: null,
    validate: null,
    appendFields: null,
    sanitize: null,
  };

  /** Throws on a name in `attributes` that no record has. */
  static checkOptions({ attributes }: JsonFormatterOptions): void {
    for (const name of attributes ?? []) {
      if (isAttribute(name)) continue;
      throw new TypeError(
        `JsonFormatter: no attribute ${inspect(name)}. ${suggestion(name, [...ATTRIBUTES])}`,
      );
    }
  }

  readonly #layout: JsonLayout;
  readonly #attributes: readonly string[];
  readonly #fields: JsonFields;
  readonly #heads: JsonHeads;
  /** What a subclass's overrides are told from. */
  readonly #own: JsonFormatter = JsonFormatter.prototype;
  readonly #plainGetMessage = LogRecord.prototype.getMessage;
  #spare: ByteWriter | undefined;

  constructor(options?: JsonFormatterOptions | JsonPreset | null);
  constructor(...args: unknown[]) {
    const { preset, attributes, defaults, datefmt } = readOptions<JsonFormatterOptions>(
      JsonFormatter,
      new.target,
      args,
    );
    super({ defaults, datefmt });
    const layout = JSON_LAYOUTS[preset ?? 'default'];
    const ours = [layout.timeKey, layout.messageKey, ...Object.keys(layout.source({} as LogRecord))];
    const sometimesOurs = [...layout.errorKeys, 'stack_info'];
    this.#layout = layout;
    this.#heads = new JsonHeads(layout);
    this.#attributes = [...new Set(attributes)].filter((name) => ![...ours, ...sometimesOurs].includes(name));
    this.#fields = new JsonFields(
      [...ours, ...this.#attributes],
      sometimesOurs,
      defaults ? this.defaults : undefined,
    );
  }

  override format(record: LogRecord): string {
    // A value's getter may log through this formatter, so the writer is taken while it is in use.
    const out = this.#spare ?? new ByteWriter();
    this.#spare = undefined;
    this.#write(out, record);
    const line = out.toString();
    out.reset(0);
    this.#spare = out;
    return line;
  }

  /** @internal Writes the bytes of `format`'s text, unless a subclass has a `format` of its own. */
  _writeBytes(out: ByteWriter, record: LogRecord): boolean {
    if (this.format !== this.#own.format) return false;
    this.#write(out, record);
    return true;
  }

  #write(out: ByteWriter, record: LogRecord): void {
    if (!this.datefmt && this.formatTime === this.#own.formatTime) {
      this.#heads.of(record).write(out, record.created);
    } else {
      // First, since an override may change the record.
      const time = this.formatTime(record, this.datefmt);
      this.#heads.of(record).writeWithTime(out, time);
    }
    const simple = record.getMessage === this.#plainGetMessage ? writeSimpleMessage(out, record) : undefined;
    record.message = simple ?? record.getMessage();
    if (simple === undefined) writeJson(out, record.message);
    if (this.#attributes.length > 0) this.#writeAttributes(out, record);
    if (record.exc_info != null || record.exc_text || record.stack_info) this.#writeWithStacks(out, record);
    else this.#fields.write(out, record, NO_KEYS);
    out.byte(Ascii.CLOSE_BRACE);
  }

  #writeAttributes(out: ByteWriter, record: LogRecord): void {
    for (const name of this.#attributes) {
      if (name === 'asctime') record.asctime = this.formatTime(record, this.datefmt);
      writeKey(out, Ascii.COMMA, name);
      writeJson(out, record[name]);
    }
  }

  #writeWithStacks(out: ByteWriter, record: LogRecord): void {
    const thrown = this.#thrown(record);
    const errorKeys = thrown == null ? NO_KEYS : this.#layout.errorKeys;
    this.#fields.write(out, record, record.stack_info ? [...errorKeys, 'stack_info'] : errorKeys);
    if (thrown != null) this.#layout.writeError(out, thrown);
    if (record.stack_info) out.text(`,"stack_info":${toJson(this.formatStack(record.stack_info))}`);
  }

  #thrown({ exc_info, exc_text }: LogRecord): unknown {
    if (exc_info != null && this.formatException === this.#own.formatException) return exc_info;
    const stack = exc_info != null ? this.formatException(exc_info) : exc_text;
    return stack ? errorFromText(toText(stack)) : null;
  }
}

/** An error for a stack that came as text. Python names the error on the last line, JavaScript on the first. */
function errorFromText(stack: string): Error {
  const lines = stack.split('\n');
  const titles = lines.map((line) => /^([\w$.]+)(?:: (.*))?$/.exec(line)).filter((title) => title !== null);
  const [, name = 'Error', message = ''] = (stack.startsWith('Traceback') ? titles.at(-1) : titles[0]) ?? [];
  return Object.assign(new Error(message), { name, stack });
}
