import { hasMethod } from '../options/option-spec.ts';
import { fillFrom } from '../record/look-alike.ts';
import { copyData, dataOf, isRecord, type LogRecord, realData } from '../record/record.ts';
import { PROXY } from '../record/slots.ts';
import { framesOf, reportFailure } from '../report/failure.ts';
import { catchRejection } from '../report/rejection.ts';
import { inspect } from '../value/inspect.ts';
import { isError } from '../value/kinds.ts';
import { probing } from './probe.ts';

/** A filter as a function: a falsy result rejects the record, and another record replaces it. */
export type FilterFunction = (record: LogRecord) => unknown;

/** A function, or an object with a `filter` method. */
export type FilterLike = FilterFunction | { filter: FilterFunction };

/** What a filter is called in a report. */
export function filterName(filter: FilterLike): string {
  return typeof filter === 'function'
    ? `${filter.name || 'anonymous'}()`
    : (filter.constructor?.name ?? 'Object');
}

/** Reports where a filter threw, but not the error's message: a broken redactor must not leak. */
function reportBrokenFilter(filter: FilterLike, error: unknown): void {
  const kind = isError(error) ? `${error.constructor?.name}` : typeof error;
  if (!probing.isRunning)
    reportFailure(filter, `the filter ${filterName(filter)} threw`, kind + framesOf(error));
}

/** What a filter's result stands for. A spread or a clone becomes a record of the original's class. */
function passedOn(result: unknown, record: LogRecord): LogRecord | false {
  if (result === record || !isRecord(result)) return !!result && record;
  return realData(result) ? result : fillFrom(copyData(dataOf(record)), result)[PROXY];
}

/** What goes on after one filter: the record, its replacement, or false. */
export function applyFilter(filter: FilterLike, record: LogRecord): LogRecord | false {
  try {
    const result = 'filter' in filter ? filter.filter(record) : filter(record);
    if (result === true) return record;
    if (result && !isRecord(result)) catchRejection(result, (error) => reportBrokenFilter(filter, error));
    return passedOn(result, record);
  } catch (error) {
    reportBrokenFilter(filter, error);
    return false;
  }
}

/** The filter list that loggers and handlers share. */
export class Filterer {
  /** Replaced, never changed in place, so that a record on its way sees a whole list. */
  filters: FilterLike[] = [];

  /** Adds a filter, unless it is there. */
  addFilter(filter: FilterLike): void {
    if (typeof filter !== 'function' && !hasMethod(filter, 'filter')) {
      throw new TypeError(`A filter is a function or has a filter() method, unlike ${inspect(filter)}`);
    }
    if (typeof filter === 'function' && !('filter' in filter) && hasMethod(filter.prototype, 'filter')) {
      throw new TypeError(`${filter.name} is a class. Add an instance of it: new ${filter.name}(…)`);
    }
    if (!this.filters.includes(filter)) this.filters = [...this.filters, filter];
  }

  /** Removes a filter, if it is there. */
  removeFilter(filter: FilterLike): void {
    this.filters = this.filters.filter((each) => each !== filter);
  }

  /** Runs the filters in order. Returns the record that goes on, or false if one rejects it. */
  filter(record: LogRecord): LogRecord | boolean {
    const { filters } = this;
    let current: LogRecord | false = record;
    for (let i = 0; current && i < filters.length; i++)
      current = applyFilter(filters[i] as FilterLike, current);
    return current;
  }
}

/** Runs a logger's or handler's `filter`, which a subclass may have replaced with one that returns true or throws. */
export function runFilters(owner: Filterer, record: LogRecord): LogRecord | false {
  try {
    return passedOn(owner.filter(record), record);
  } catch (error) {
    reportBrokenFilter(owner, error);
    return false;
  }
}
