import { Filter, type FilterOptions, Formatter, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';

type Callback = (record: LogRecord) => unknown;

/** Django's `settings.DEBUG`. It is off unless asked for, as there. */
function isDebug(): boolean {
  const { DJANGO_DEBUG, NODE_ENV } = process.env;
  return DJANGO_DEBUG ? /^(?:1|true|yes|on)$/i.test(DJANGO_DEBUG) : NODE_ENV === 'development';
}

/** Stands in for Django's filter that passes records only in development. */
export class RequireDebugTrue extends Filter {
  static override optionSpecs: OptionSpecs = {};

  override filter(): boolean {
    return isDebug();
  }
}

/** Stands in for Django's filter that passes records only outside development. */
export class RequireDebugFalse extends Filter {
  static override optionSpecs: OptionSpecs = {};

  override filter(): boolean {
    return !isDebug();
  }
}

/** Stands in for Django's filter that asks a function. */
export class CallbackFilter extends Filter {
  static override name = 'CallbackFilter';
  static override parameters: readonly string[] = ['callback'];
  static override optionSpecs: OptionSpecs = { callback: { type: 'function', required: true } };

  readonly callback: Callback;

  constructor(...args: unknown[]) {
    const options = readOptions<FilterOptions & { callback: Callback }>(CallbackFilter, new.target, args);
    super(options);
    this.callback = options.callback;
  }

  override filter(record: LogRecord): boolean {
    return Boolean(this.callback(record));
  }
}

/** Stands in for the formatter of Django's development server, which adds `server_time`. */
export class ServerFormatter extends Formatter {
  static override name = 'ServerFormatter';
  static override optionSpecs: OptionSpecs = {};
  static override default_time_format = '%d/%b/%Y %H:%M:%S';

  override formatMessage(record: LogRecord): string {
    this.defaults.server_time = this.formatTime(record, this.datefmt);
    return super.formatMessage(record);
  }
}
