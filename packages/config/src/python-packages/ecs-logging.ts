import { JsonFormatter, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions, toJson } from '@log/core/extend';
import { isMapping, type Mapping } from '../base/mapping.ts';

interface EcsOptions {
  extra?: Mapping;
  exclude_fields?: string[];
  stack_trace_limit?: number;
}

// The strings of a JSON text, and the integers that a double cannot hold.
const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])(-?\d{16,})(?![\d.e])/g;

/** Stands in for `ecs_logging.StdlibFormatter`: the `ecs` preset, with that class's options. */
export class EcsFormatter extends JsonFormatter {
  static override name = 'EcsFormatter';
  static override parameters: readonly string[] = ['fmt', 'datefmt', 'style', 'validate'];
  static override optionSpecs: OptionSpecs = {
    attributes: null,
    extra: { type: 'object' },
    exclude_fields: { type: 'array' },
    stack_trace_limit: { type: 'integer', min: 0 },
    ensure_ascii: { type: 'boolean' },
  };

  readonly #excluded: Set<string>;
  readonly #frames: number | undefined;

  constructor(...args: unknown[]) {
    const { extra, exclude_fields, stack_trace_limit } = readOptions<EcsOptions>(
      EcsFormatter,
      new.target,
      args,
    );
    super({ preset: 'ecs', defaults: extra });
    this.#excluded = new Set(exclude_fields);
    this.#frames = stack_trace_limit;
    if (stack_trace_limit === 0) this.#excluded.add('error.stack_trace');
  }

  override format(record: LogRecord): string {
    const line = super.format(record);
    if (this.#excluded.size === 0 && this.#frames === undefined) return line;
    const exact = line.replace(STRING_OR_LONG_INTEGER, (match, digits) => (digits ? `"${digits}"` : match));
    return toJson(this.#trimmed(JSON.parse(exact), ''));
  }

  #trimmed(value: unknown, path: string): unknown {
    if (path === 'error.stack_trace.' && this.#frames !== undefined) {
      return String(value)
        .split('\n    at ', this.#frames + 1)
        .join('\n    at ');
    }
    if (!isMapping(value)) return value;
    const kept = Object.entries(value).filter(([key]) => !this.#isExcluded(path + key));
    return Object.fromEntries(kept.map(([key, item]) => [key, this.#trimmed(item, `${path}${key}.`)]));
  }

  /** A name excludes all that lies under it, whether nested or written with dots. */
  #isExcluded(field: string): boolean {
    for (const name of this.#excluded) if (field === name || field.startsWith(`${name}.`)) return true;
    return false;
  }
}
