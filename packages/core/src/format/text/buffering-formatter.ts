import type { OptionSpecs } from '../../options/option-spec.ts';
import { readOptions } from '../../options/read-options.ts';
import type { LogRecord } from '../../record/record.ts';
import { Printable } from '../../value/printable.ts';
import { defaultFormatter, type Formatter } from './formatter.ts';

/** The options of a BufferingFormatter. */
export interface BufferingFormatterOptions {
  /** The formatter of each record. */
  linefmt?: Formatter | null | undefined;
}

/**
 * Formats several records as one text, between a header and a footer.
 * @example
 * const text = new BufferingFormatter(new Formatter('%(message)s\n')).format(records);
 */
export class BufferingFormatter extends Printable {
  static override name = 'BufferingFormatter';
  static parameters: readonly string[] = ['linefmt'];
  static optionSpecs: OptionSpecs = { linefmt: { type: 'object', method: 'format' } };

  linefmt: Formatter;

  constructor(options?: BufferingFormatterOptions | Formatter | null);
  constructor(...args: unknown[]) {
    super();
    const options = readOptions<BufferingFormatterOptions>(BufferingFormatter, new.target, args);
    this.linefmt = options.linefmt ?? defaultFormatter();
  }

  /** The text before the records. */
  formatHeader(_records: readonly LogRecord[]): string {
    return '';
  }

  /** The text after the records. */
  formatFooter(_records: readonly LogRecord[]): string {
    return '';
  }

  /** Header, records and footer, with nothing between them. No records give no text. */
  format(records: readonly LogRecord[]): string {
    if (records.length === 0) return '';
    const header = this.formatHeader(records);
    return (
      header + records.map((record) => this.linefmt.format(record)).join('') + this.formatFooter(records)
    );
  }

  /** Such as `<BufferingFormatter>`. */
  override toString(): string {
    return `<${this.constructor.name}>`;
  }
}
