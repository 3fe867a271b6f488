import { Formatter, type FormatterOptions, type LogRecord, type OptionSpecs } from '@log/core';
import { readOptions, recordFields, sanitize, toText } from '@log/core/extend';
import { paint } from './colors.ts';

const LEVEL_COLORS: Record<number, number> = { 5: 34, 10: 36, 20: 32, 30: 33, 40: 31, 50: 91 };
const STATUS_COLORS: Record<number, number> = { 1: 97, 2: 32, 3: 33, 4: 31, 5: 91 };

/** Stands in for uvicorn's DefaultFormatter, which adds `%(levelprefix)s`. */
export class DefaultFormatter extends Formatter {
  static override name = 'DefaultFormatter';
  static override parameters: readonly string[] = ['fmt', 'datefmt', 'style', 'use_colors'];
  static override optionSpecs: OptionSpecs = { use_colors: { type: 'boolean' } };

  readonly use_colors: boolean;

  constructor(...args: unknown[]) {
    const options = readOptions<FormatterOptions & { use_colors?: boolean }>(
      DefaultFormatter,
      new.target,
      args,
    );
    super(options);
    this.use_colors = options.use_colors ?? process.stdout.isTTY === true;
  }

  override formatMessage(record: LogRecord): string {
    const name = sanitize(String(record.levelname));
    const shown = paint(name, this.use_colors && LEVEL_COLORS[record.levelno]);
    this.defaults.levelprefix = `${shown}:${' '.repeat(Math.max(0, 8 - name.length))}`;
    return super.formatMessage(record);
  }
}

/** Stands in for uvicorn's AccessFormatter. It reads uvicorn's five arguments, or `requestLogger`'s fields. */
export class AccessFormatter extends DefaultFormatter {
  static override name = 'AccessFormatter';
  static override optionSpecs: OptionSpecs = {};

  override formatMessage(record: LogRecord): string {
    const fields = recordFields(record);
    const { args } = record;
    const [client = '-', method, path, version, status] =
      Array.isArray(args) && args.length === 5
        ? args
        : [fields.ip, fields.method, fields.path, fields.httpVersion, fields.status];
    // Any other record keeps its message, in the place of the request.
    const isRequest = method !== undefined && path !== undefined && Number.isInteger(Number(status));
    const request = isRequest
      ? `${toText(method)} ${toText(path)}${version ? ` HTTP/${toText(version)}` : ''}`
      : record.getMessage();
    const { STATUS_CODES } = process.getBuiltinModule('node:http');
    const code = Number(status);
    // Defaults are written as they are, so what came from outside is sanitized here.
    Object.assign(this.defaults, {
      client_addr: isRequest ? sanitize(toText(client)) : '-',
      request_line: paint(sanitize(request), this.use_colors && 1),
      status_code: isRequest
        ? paint(
            `${code} ${STATUS_CODES[code] ?? ''}`,
            this.use_colors && STATUS_COLORS[Math.floor(code / 100)],
          )
        : '-',
    });
    return super.formatMessage(record);
  }
}
