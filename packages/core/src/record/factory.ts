import { getLevelName, toLevel } from '../levels.ts';
import { sharedSlot } from '../state.ts';
import { millisecondsOf } from '../time/time.ts';
import { inspect } from '../value/inspect.ts';
import { type Fields, isPlainObject, setField } from '../value/kinds.ts';
import { isAttribute } from './attributes.ts';
import { toSite } from './caller.ts';
import { assignFields } from './fields.ts';
import { fillFrom } from './look-alike.ts';
import { dataOf, isRecord, LogRecord, type LogRecordOptions } from './record.ts';
import { PROXY } from './slots.ts';

/** Makes the record of each logging call. */
export type LogRecordFactory = (options: LogRecordOptions) => LogRecord;

/** The program's own factory, if it has set one. */
export const factories = /* @__PURE__ */ sharedSlot<{ own: LogRecordFactory | undefined }>(
  'record factory',
  () => ({ own: undefined }),
);

/** Whether the program has replaced the function that makes records. */
export function hasRecordFactory(): boolean {
  return factories.own !== undefined;
}

const defaultFactory: LogRecordFactory = (options) => new LogRecord(options);

/**
 * The function that makes records, to be called by one that replaces it.
 * @example
 * const previous = getLogRecordFactory();
 * setLogRecordFactory((options) => Object.assign(previous(options), { region: 'eu' }));
 */
export function getLogRecordFactory(): LogRecordFactory {
  return factories.own ?? defaultFactory;
}

/**
 * Replaces the function that makes records. A subclass of LogRecord is taken too.
 * @example
 * const previous = getLogRecordFactory();
 * setLogRecordFactory((options) => Object.assign(previous(options), { region: 'eu' }));
 */
export function setLogRecordFactory(
  factory: LogRecordFactory | (new (options: LogRecordOptions) => LogRecord),
): void {
  if (typeof factory !== 'function') throw new TypeError(`A record factory cannot be ${inspect(factory)}`);
  if (factory.prototype?.getMessage) factories.own = (options) => new (factory as typeof LogRecord)(options);
  else factories.own = factory === defaultFactory ? undefined : (factory as LogRecordFactory);
}

/**
 * A record with the given attributes. Other keys, and those under `extra`, become fields.
 * @example
 * formatter.format(makeLogRecord({ name: 'shop', levelno: 20, msg: 'hello' }));
 */
export function makeLogRecord(attributes: object): LogRecord {
  const { pathname, levelno, created, args, extra } = attributes as Fields;
  const record = getLogRecordFactory()({ pathname: '' });
  // A spread of a record is a copy of it, as `makeLogRecord(record.__dict__)` is in Python.
  if (isRecord(attributes as object)) return fillFrom(dataOf(record), attributes as Fields)[PROXY];
  // What follows from a given attribute, unless it is given too.
  if (typeof pathname === 'string') Object.assign(record, toSite(pathname, 0, record.funcName));
  if (typeof created === 'number') record.msecs = millisecondsOf(created) % 1000;
  if (typeof levelno === 'number') record.levelname = getLevelName(levelno);
  for (const [key, value] of Object.entries(attributes)) {
    if (isAttribute(key)) record[key] = value;
    else if (key === 'extra' && isPlainObject(extra)) assignFields(record.extra, extra, true);
    else setField(record.extra, key, value);
  }
  if (!Array.isArray(args)) record.args = args == null ? [] : [args];
  if (levelno === undefined && typeof getLevelName(record.levelname as string | number) === 'number') {
    record.levelno = toLevel(record.levelname);
  }
  return record;
}
