import { Formatter, type LogRecord, type OptionSpecs } from '@log/core';
import { isPlainObject, recordFields, sanitize, toText } from '@log/core/extend';
import { allowsColor, paint } from './colors.ts';

const REQUEST_FIELDS = ['method', 'path', 'querystring', 'code', 't'];

/** Stands in for logging-color-formatter, which Kinto uses: the message, then sorted fields. It has no format. */
export class ColorFormatter extends Formatter {
  static override name = 'ColorFormatter';
  static override optionSpecs: OptionSpecs = {};

  override formatMessage(record: LogRecord): string {
    const fields = recordFields(record);
    const hasColor = allowsColor();
    const show = (value: unknown, code = 0): string => paint(sanitize(toText(value)), hasColor && code);
    const isRequest = fields.path !== undefined;
    const message = record
      .getMessage()
      .replace(/\{(\w{1,100})\}/g, (whole, name) =>
        Object.hasOwn(fields, name) ? toText(fields[name]) : whole,
      );
    const context = Object.keys(fields)
      .filter((key) => fields[key] !== undefined && !(isRequest && REQUEST_FIELDS.includes(key)))
      .sort()
      .map((key) => `${show(key, 36)}=${show(fields[key], 35)}`)
      .join(' ');
    if (!isRequest) return `${show(message, 1)} ${context}`;
    const {
      method = '?',
      path,
      querystring,
      code = fields.status ?? '?',
      t = fields.durationMs ?? '?',
    } = fields;
    const pairs = Object.entries(isPlainObject(querystring) ? querystring : {});
    const query = pairs.map(([key, value]) => `${key}=${toText(value)}`).join('&');
    const request = show(`"${toText(method).padEnd(5)} ${toText(path)}?${query}"`, 1);
    return `${request}${show(` ${toText(code)} (${toText(t)} ms)`, 33)} ${show(message)} ${context}`;
  }
}
