import { WARNING } from '../levels.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { confirmationOf } from '../record/confirmation.ts';
import type { LogRecord } from '../record/record.ts';
import { recordFields } from '../record/record-parts.ts';
import { toText } from '../value/inspect.ts';
import { Filter, type FilterOptions } from './filter.ts';
import { probing } from './probe.ts';

/** The options of a SampleFilter. */
export interface SampleFilterOptions {
  /** The share that passes, from 0 to 1. */
  rate: number;
  /** A field. Records with the same value in it pass or are dropped together, in every process. */
  by?: string | null | undefined;
}

/** A number from 0 up to 1 that depends on the text alone: FNV-1a, mixed so that similar ids spread evenly. */
function fractionOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) hash = Math.imul(hash ^ (hash >>> 15), factor);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

/**
 * Passes a share of the records below WARNING, and all from WARNING up.
 * @example
 * handler.addFilter(new SampleFilter({ rate: 0.1, by: 'requestId' }));
 */
export class SampleFilter extends Filter {
  static override name = 'SampleFilter';
  static override parameters: readonly string[] = ['rate', 'by'];
  static override optionSpecs: OptionSpecs = {
    name: null,
    rate: { type: 'number', min: 0, max: 1, required: true },
    by: { type: 'string' },
  };

  readonly rate: number;
  readonly by: string | null;

  constructor(options: SampleFilterOptions | number);
  constructor(...args: unknown[]) {
    const options = readOptions<SampleFilterOptions>(SampleFilter, new.target, args);
    super(options as FilterOptions);
    this.rate = options.rate;
    this.by = options.by ?? null;
  }

  override describePassing(record: LogRecord): string | undefined {
    return record.levelno < WARNING
      ? `passes about ${+(this.rate * 100).toPrecision(12)}% of these`
      : undefined;
  }

  override filter(record: LogRecord): boolean {
    if (record.levelno >= WARNING || confirmationOf(record)) return true;
    const value = this.by === null ? undefined : recordFields(record)[this.by];
    if (value != null) return fractionOf(toText(value)) < this.rate;
    // `explain` says whether a record can pass, and gives the same answer each time.
    return probing.isRunning ? this.rate > 0 : Math.random() < this.rate;
  }
}
