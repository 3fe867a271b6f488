import {
  DEBUG,
  Formatter,
  type FormatterOptions,
  type LogRecord,
  type OptionSpecs,
  WARNING,
} from '@log/core';
import { isError, readOptions, recordError, recordFields, sanitize, toText } from '@log/core/extend';

const START = '%(asctime)s.%(msecs)03d %(process)d';
const IDENTITY = ['user', 'project', 'domain', 'system_scope', 'user_domain', 'project_domain'];
const SHOWN = [...IDENTITY, 'request_id', 'requestId', 'global_request_id', 'instance', 'instance_uuid'];

/**
 * Stands in for oslo.log's ContextFormatter. That class ignores its `format`, and takes its layout from
 * oslo.config; this one writes the layout of that package's default settings.
 */
export class ContextFormatter extends Formatter {
  static override name = 'ContextFormatter';
  static override optionSpecs: OptionSpecs = { project: { type: 'string' }, version: { type: 'string' } };

  readonly #errorPrefix: Formatter;

  constructor(...args: unknown[]) {
    const { datefmt } = readOptions<FormatterOptions>(ContextFormatter, new.target, args);
    super({
      fmt: `${START} %(levelname)s %(name)s [%(_context)s] %(_instance)s%(message)s%(_suffix)s`,
      datefmt,
    });
    this.#errorPrefix = new Formatter({ fmt: `${START} ERROR %(name)s `, datefmt, appendFields: false });
  }

  override format(record: LogRecord): string {
    const fields = recordFields(record);
    const text = (value: unknown, otherwise: string): string => (value ? sanitize(toText(value)) : otherwise);
    const id = fields.request_id ?? fields.requestId;
    const identity = IDENTITY.map((name) => text(fields[name], '-')).join(' ');
    const uuid =
      (fields.instance as { uuid?: unknown } | undefined)?.uuid ?? fields.instance ?? fields.instance_uuid;
    const instance = uuid ? `[instance: ${text(uuid, '')}] ` : '';
    const error = record.exc_info == null ? null : recordError(record);
    let suffix = record.levelno >= WARNING && isError(error) ? `: ${error.name}: ${error.message}` : '';
    if (record.levelno === DEBUG) suffix = ` ${record.funcName} ${record.pathname}:${record.lineno}`;
    Object.assign(this.defaults, {
      _context: id ? `${text(fields.global_request_id, 'None')} ${text(id, '')} ${identity}` : '-',
      _instance: instance,
      _suffix: sanitize(suffix),
    });
    // A copy, without the fields that the brackets show and without the error, whose lines get a prefix.
    const copy = Object.assign(record.snapshot(), { msg: record.getMessage(), args: [], exc_info: null });
    const inBrackets = id ? SHOWN : SHOWN.slice(-2);
    copy.extra = Object.fromEntries(Object.entries(copy.extra).filter(([key]) => !inBrackets.includes(key)));
    if (error == null) return super.format(copy);
    copy.exc_text = null;
    const line = super.format(copy);
    const prefix = this.#errorPrefix.formatMessage(copy) + instance;
    return [
      line,
      ...this.formatException(error)
        .split('\n')
        .map((each) => prefix + each),
    ].join('\n');
  }
}
