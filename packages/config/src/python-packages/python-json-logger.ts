import { Formatter, JsonFormatter, type LogRecord, type OptionSpecs } from '@log/core';
import { ATTRIBUTES, readOptions, recordError, recordFields, toJson } from '@log/core/extend';
import { type Mapping, own } from '../base/mapping.ts';
import { placeholdersIn } from './placeholders.ts';

interface PythonJsonOptions {
  fmt?: string | string[];
  datefmt?: string;
  style?: '%' | '{' | '$' | ',';
  validate?: boolean;
  defaults?: Mapping;
  prefix?: string;
  rename_fields?: Record<string, string>;
  rename_fields_keep_missing?: boolean;
  static_fields?: Mapping;
  reserved_attrs?: string[];
  timestamp?: boolean | string;
  exc_info_as_array?: boolean;
  stack_info_as_array?: boolean;
}

/** Stands in for python-json-logger's JsonFormatter: the format lists the keys, and the fields follow. */
export class PythonJsonFormatter extends JsonFormatter {
  static override name = 'PythonJsonFormatter';
  static override parameters: readonly string[] = ['fmt', 'datefmt', 'style', 'validate'];
  static override optionSpecs: OptionSpecs = {
    preset: null,
    attributes: null,
    fmt: { type: ['string', 'array'] },
    style: { type: 'string', oneOf: ['%', '{', '$', ','] },
    validate: { type: 'boolean' },
    prefix: { type: 'string' },
    rename_fields: { type: 'object' },
    rename_fields_keep_missing: { type: 'boolean' },
    static_fields: { type: 'object' },
    reserved_attrs: { type: 'array' },
    timestamp: { type: ['boolean', 'string'] },
    exc_info_as_array: { type: 'boolean' },
    stack_info_as_array: { type: 'boolean' },
    // These change only how the same JSON is spelled.
    json_ensure_ascii: { type: 'boolean' },
    json_indent: { type: 'any' },
  };

  readonly #options: PythonJsonOptions;
  readonly #listed: string[];
  /** Attributes that are written because `reserved_attrs` leaves them out. */
  readonly #unreserved: string[];

  constructor(...args: unknown[]) {
    const options = readOptions<PythonJsonOptions>(PythonJsonFormatter, new.target, args);
    super({ datefmt: options.datefmt, defaults: options.defaults });
    this.#options = options;
    this.#listed = listedNames(options);
    const skipped = [...(options.reserved_attrs ?? ATTRIBUTES), 'asctime', 'exc_info', 'stack_info'];
    this.#unreserved = [...ATTRIBUTES].filter((name) => !skipped.includes(name));
  }

  override format(record: LogRecord): string {
    const options = this.#options;
    const renames = options.rename_fields ?? {};
    const fields = recordFields(record);
    const line = new Map<string, unknown>();
    const add = (key: string, value: unknown): unknown => line.set(own(renames, key) ?? key, value ?? null);
    const addBlock = (key: string, text: string | null, asArray?: boolean): void => {
      if (text) add(key, asArray ? text.split('\n') : text);
    };

    record.message = record.getMessage();
    if (this.#listed.includes('asctime')) record.asctime = this.formatTime(record, this.datefmt);
    for (const [key, value] of Object.entries(this.defaults)) add(key, value);
    for (const name of this.#listed) add(name, ATTRIBUTES.has(name) ? record[name] : own(fields, name));
    for (const [key, value] of Object.entries(options.static_fields ?? {})) add(key, value);
    addBlock(
      'exc_info',
      record.exc_info == null || recordError(record) == null
        ? record.exc_text
        : this.formatException(record.exc_info),
      options.exc_info_as_array,
    );
    addBlock(
      'stack_info',
      record.stack_info && this.formatStack(record.stack_info),
      options.stack_info_as_array,
    );
    for (const name of this.#unreserved) add(name, record[name]);
    for (const [key, value] of Object.entries(fields)) {
      if (value === undefined || key.startsWith('_')) continue;
      // Python forbids a field with an attribute's name. Here both are kept.
      if (ATTRIBUTES.has(key)) add(`_${key}`, value);
      else if (!options.reserved_attrs?.includes(key)) add(key, value);
    }
    if (options.timestamp)
      add(options.timestamp === true ? 'timestamp' : options.timestamp, isoTime(record.created));
    for (const key of options.rename_fields_keep_missing ? Object.values(renames) : []) {
      if (!line.has(key)) line.set(key, null);
    }
    return (options.prefix ?? '') + toJson(Object.fromEntries(line));
  }
}

function listedNames({ fmt, style = '%', validate }: PythonJsonOptions): string[] {
  if (Array.isArray(fmt)) return fmt.map(String);
  if (style === ',') return fmt?.match(/[^\s,]+/g) ?? [];
  return placeholdersIn(new Formatter({ fmt, style, validate }).fmt, style);
}

/** As Python's `datetime.isoformat` writes it. */
function isoTime(seconds: number): string {
  return new Date(Math.round(seconds * 1000))
    .toISOString()
    .replace(/\.000Z|(\.\d+)Z/, (_, fraction) => `${fraction ? `${fraction}000` : ''}+00:00`);
}
