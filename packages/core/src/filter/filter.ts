import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import type { LogRecord } from '../record/record.ts';
import { Printable } from '../value/printable.ts';

/** The options of a Filter. */
export interface FilterOptions {
  name?: string | null | undefined;
}

/**
 * Passes the records of one logger and its descendants. Without a name it passes all.
 * @example
 * handler.addFilter(new Filter('shop.db'));
 */
export class Filter extends Printable {
  static override name = 'Filter';
  static parameters: readonly string[] = ['name'];
  static optionSpecs: OptionSpecs = { name: { type: 'string' } };

  // It has no private or protected member, so that any object with `name` and `filter` is a Filter to the compiler.
  name: string;

  constructor(options?: FilterOptions | string);
  constructor(...args: unknown[]) {
    super();
    this.name = readOptions<FilterOptions>(Filter, new.target, args).name ?? '';
  }

  /** For `explain`: words to use in place of "passes it", such as "passes about 10% of these". */
  describePassing?(record: LogRecord): string | undefined;

  /** Such as `<Filter app>`. */
  override toString(): string {
    return `<${this.constructor.name}${this.name ? ` ${this.name}` : ''}>`;
  }

  /** Whether the record goes on. A subclass may return another record in its place. */
  filter(record: LogRecord): boolean | LogRecord {
    const { name } = this;
    return (
      name === '' ||
      record.name === name ||
      (record.name.startsWith(name) && record.name[name.length] === '.')
    );
  }
}
