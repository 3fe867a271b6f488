import { Filter, type FilterOptions, getContext, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions, toText } from '@log/core/extend';

interface CorrelationOptions extends FilterOptions {
  uuid_length?: number;
  default_value?: string;
}

/** Each record's whole id. Another handler's filter may have shortened the field, or put its default there. */
const wholeIds = new WeakMap<LogRecord, unknown>();

/** Stands in for asgi-correlation-id's filter. The id is the context's `correlation_id`, or its request id. */
export class CorrelationIdFilter extends Filter {
  static override name = 'CorrelationIdFilter';
  static override parameters: readonly string[] = ['name', 'uuid_length', 'default_value'];
  static override optionSpecs: OptionSpecs = {
    uuid_length: { type: 'integer', min: 0 },
    default_value: { type: 'string' },
  };

  readonly #options: CorrelationOptions;

  constructor(...args: unknown[]) {
    const options = readOptions<CorrelationOptions>(CorrelationIdFilter, new.target, args);
    super(options);
    this.#options = options;
  }

  override filter(record: LogRecord): boolean {
    // Behind a queue the scope has ended, but the record still has its fields.
    const fields = { ...getContext(), ...record.extra };
    const { default_value, uuid_length } = this.#options;
    if (!wholeIds.has(record))
      wholeIds.set(
        record,
        fields.correlation_id ?? fields.correlationId ?? fields.requestId ?? fields.request_id,
      );
    const id = wholeIds.get(record) ?? default_value;
    record.correlation_id = id == null ? null : toText(id).slice(0, uuid_length);
    return true;
  }
}
