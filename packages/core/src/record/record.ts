import { processId, processName, threadId } from '#platform';
import { flags, startedAt } from '../flags.ts';
import { getLevelName, type Level } from '../levels.ts';
import type { OptionSpecs } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import { Copier } from '../value/copy.ts';
import { toText } from '../value/inspect.ts';
import { type Fields, INSPECT, isObject, setField } from '../value/kinds.ts';
import { forEachField } from '../value/read.ts';
import { type Call, emptyCall } from './call.ts';
import { calls, type Site, siteOf, toSite } from './caller.ts';
import { confirming } from './confirmation.ts';
import { fillFrom } from './look-alike.ts';
import { mayInterpolate, messageOfData } from './message.ts';
import { fieldsOf, ownFields, RECORD_TRAPS } from './record-proxy.ts';
import {
  CALL,
  CARRIED,
  DATA,
  FIELDS,
  INTERPOLATION,
  MAPPING,
  MERGED,
  OWNS_FIELDS,
  PROXY,
  RENDERED_ERROR,
  type RecordData,
  SITE,
} from './slots.ts';
import { giveSubclass } from './subclass-copy.ts';

/** The options of a LogRecord, which are also what a record factory gets. */
export interface LogRecordOptions {
  name?: string | null | undefined;
  level?: Level | null | undefined;
  /** Left out during a logging call, so that the caller is found only if something reads it. */
  pathname?: string | null | undefined;
  lineno?: number | null | undefined;
  msg?: unknown;
  args?: readonly unknown[] | object | null | undefined;
  exc_info?: unknown;
  func?: string | null | undefined;
  sinfo?: string | null | undefined;
}

const THREAD_NAME = threadId ? `Thread-${threadId}` : 'MainThread';

/** Stands for the call of a copy, which must not hold the caller's objects. */
const BLANK_CALL = /* @__PURE__ */ emptyCall();

/** The object behind a record. Something that only looks like one, such as a spread, is made a record first. */
export function dataOf(record: LogRecord): RecordData {
  return realData(record) ?? fillFrom(blankOfClass(record), record);
}

/** Undefined for something that only looks like a record. */
export function realData(record: LogRecord): RecordData | undefined {
  // Even one read through the proxy would be a tenth of a call, so the running call notes its latest record.
  const latest = calls.current?.data;
  if (latest !== undefined && latest[PROXY] === record) return latest;
  const data = (record as { [DATA]?: RecordData })[DATA];
  return data?.[PROXY] === record ? data : undefined;
}

function blankOfClass({ constructor: type }: LogRecord): RecordData {
  const data = newData(BLANK_CALL, Date.now());
  return type?.prototype?.snapshot ? Object.setPrototypeOf(data, type.prototype) : data;
}

/** Gives a look-alike a property of its own, where a record has an accessor. */
function keepOwn(lookAlike: object, key: string, value: unknown): void {
  Object.defineProperty(lookAlike, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Whether the value is a record of any copy of this package, or is spread from one. */
export function isRecord(value: unknown): value is LogRecord {
  return isObject(value) && (value === calls.current?.data?.[PROXY] || CARRIED in value);
}

export const siteOfData = (data: RecordData): Site => data[SITE] ?? siteOf(data[CALL]);
const siteOfRecord = (record: LogRecord): Site => siteOfData(dataOf(record));

function moveSite(record: LogRecord, key: keyof Site, value: unknown): void {
  const data = realData(record);
  if (data) data[SITE] = { ...siteOfData(data), [key]: value };
  else keepOwn(record, key, value);
}

/** The package itself gives the constructor this mark, a call and its time, which need no checks. */
const OF_CALL = {};

/** The plain record of a call. */
export function newData(call: Call, now: number): RecordData {
  const data = new (LogRecord as unknown as new (...args: unknown[]) => RecordData)(OF_CALL, call, now);
  if (calls.current) calls.current.data = data;
  return data;
}

/** Fills in a record that the user's code makes. */
function applyOptions(data: RecordData, type: Configurable, first: unknown, second: unknown): void {
  const given = second === undefined ? [first] : [first, second];
  const options = readOptions<LogRecordOptions>(LogRecord, type, given);
  const { name = '', level = 0, msg = '', args, exc_info = null, sinfo = null, pathname } = options;
  const levelname = getLevelName(level as number);
  Object.assign(data, { name, levelno: level, levelname, msg, exc_info, stack_info: sinfo });
  data.args = Array.isArray(args) ? args : args ? [args] : [];
  // `makeRecord` passes the fields under this key, so that a factory sees them.
  data[FIELDS] = (first as Partial<RecordData> | undefined)?.[FIELDS];
  data[OWNS_FIELDS] = data[FIELDS] !== undefined;
  const { current } = calls;
  if (current && current.args === args) data[INTERPOLATION] = current;
  if (pathname == null) data[CALL] = current;
  else data[SITE] = toSite(pathname, options.lineno ?? 0, options.func ?? '(unknown function)');
}

/**
 * One event on its way from a logging call to the outputs.
 * @example
 * log.addFilter((record) => record.extra.path !== '/health');
 */
export class LogRecord {
  static parameters: readonly string[] = 'name level pathname lineno msg args exc_info func sinfo'.split(' ');
  static optionSpecs: OptionSpecs = { level: { type: 'level' }, pathname: { type: 'string' } };

  /** Any other name is a field, for reading, assigning, `in` and `delete` alike. */
  [field: string]: unknown;

  /** The logger's name. */
  declare name: string;
  /** The message before its arguments go in. */
  declare msg: unknown;
  /** The message's arguments. For named placeholders, the first is the object that holds them. */
  declare args: unknown[];
  declare levelname: string;
  declare levelno: number;
  /** What was thrown, or null. */
  declare exc_info: unknown;
  /** The error as text. One that the program sets shows in place of `exc_info`. */
  declare exc_text: string | null;
  declare stack_info: string | null;
  /** Seconds since 1970. */
  declare created: number;
  /** The milliseconds within that second. */
  declare msecs: number;
  /** Milliseconds since this package was loaded. */
  declare relativeCreated: number;
  declare thread: number | null;
  declare threadName: string | null;
  declare processName: string | null;
  declare process: number | null;
  /** Always null, unless the program sets it: JavaScript has no named tasks. */
  declare taskName: string | null;
  /** Set by a formatter. */
  declare message: string | undefined;
  /** Set by a formatter that shows the time. */
  declare asctime: string | undefined;

  constructor(options?: LogRecordOptions | string);
  constructor(first?: unknown, second?: unknown, third?: number) {
    // V8 can inline this only while it stays short, and a plain message is faster for it.
    const isCall = first === OF_CALL;
    const call = isCall ? (second as Call) : BLANK_CALL;
    const now = isCall ? (third as number) : Date.now();
    const { logThreads, logProcesses, logMultiprocessing } = flags;
    this.name = call.logger?.name ?? '';
    this.msg = call.msg;
    this.args = call.args;
    this.levelname = getLevelName(call.level);
    this.levelno = call.level;
    this.exc_info = call.exc_info;
    this.exc_text = null;
    this.stack_info = null;
    this.created = now / 1000;
    this.msecs = (now - Math.floor(now / 1000) * 1000) | 0;
    this.relativeCreated = now - startedAt;
    this.thread = logThreads ? threadId : null;
    this.threadName = logThreads ? THREAD_NAME : null;
    this.processName = logMultiprocessing ? processName : null;
    this.process = logProcesses ? processId : null;
    this.taskName = null;
    this.message = undefined;
    this.asctime = undefined;
    const data = this as unknown as RecordData;
    data[PROXY] = new Proxy(data, RECORD_TRAPS);
    data[CALL] = call;
    data[SITE] = undefined;
    data[FIELDS] = call.fields;
    data[OWNS_FIELDS] = false;
    data[INTERPOLATION] = call;
    data[MAPPING] = undefined;
    data[MERGED] = undefined;
    data[RENDERED_ERROR] = undefined;
    if (isCall) return;
    applyOptions(data, new.target, first, second);
    // biome-ignore lint/correctness/noConstructorReturn: a subclass must build on the proxy too
    return data[PROXY] as this;
  }

  /** The fields: the context's, then the bound logger's, then the call's. It is this record's own object. */
  get extra(): Fields {
    const data = dataOf(this);
    if (data[PROXY] !== this) keepOwn(this, 'extra', data[FIELDS]);
    return ownFields(data);
  }
  set extra(fields: object) {
    const data = realData(this);
    if (data) Object.assign(data, { [FIELDS]: isObject(fields) ? fields : undefined, [OWNS_FIELDS]: false });
    else keepOwn(this, 'extra', fields);
  }

  /** The path of the file that made the call. */
  get pathname(): string {
    return siteOfRecord(this).pathname;
  }
  set pathname(pathname: string) {
    moveSite(this, 'pathname', pathname);
  }

  /** That file's name. */
  get filename(): string {
    return siteOfRecord(this).filename;
  }
  set filename(filename: string) {
    moveSite(this, 'filename', filename);
  }

  /** That file's name without its extension. */
  get module(): string {
    return siteOfRecord(this).module;
  }
  set module(module: string) {
    moveSite(this, 'module', module);
  }

  /** The line of the call. */
  get lineno(): number {
    return siteOfRecord(this).lineno;
  }
  set lineno(lineno: number) {
    moveSite(this, 'lineno', lineno);
  }

  /** The function that made the call. */
  get funcName(): string {
    return siteOfRecord(this).funcName;
  }
  set funcName(funcName: string) {
    moveSite(this, 'funcName', funcName);
  }

  /** The message with its arguments. */
  getMessage(): string {
    return messageOfData(dataOf(this));
  }

  /** Python's form, such as `<LogRecord: app, 20, /srv/app.js, 7, "saved %s">`. */
  toString(): string {
    return `<LogRecord: ${this.name}, ${this.levelno}, ${this.pathname}, ${this.lineno}, "${toText(this.msg)}">`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** A copy that keeps the values and the caller as they are now. Take one to hold a record past `emit`. */
  snapshot(): this {
    const data = dataOf(this);
    const copy = copyValues(data, new Copier());
    copy[SITE] = siteOfData(data);
    copy[CALL] = undefined;
    return copy[PROXY] as this;
  }
}

const plainGetMessage = /* @__PURE__ */ (() => LogRecord.prototype.getMessage)();

/** What `getMessage` returns. */
export function getMessage(data: RecordData): string {
  return data.getMessage === plainGetMessage
    ? (data[MERGED] ?? messageOfData(data))
    : data[PROXY].getMessage();
}

/** A shallow copy. It is built like any record, so that the code that reads records stays fast. */
export function copyData(data: RecordData): RecordData {
  const copy = newData(BLANK_CALL, startedAt);
  copy.name = data.name;
  copy.msg = data.msg;
  copy.args = data.args;
  copy.levelname = data.levelname;
  copy.levelno = data.levelno;
  copy.exc_info = data.exc_info;
  copy.exc_text = data.exc_text;
  copy.stack_info = data.stack_info;
  copy.created = data.created;
  copy.msecs = data.msecs;
  copy.relativeCreated = data.relativeCreated;
  copy.thread = data.thread;
  copy.threadName = data.threadName;
  copy.processName = data.processName;
  copy.process = data.process;
  copy.taskName = data.taskName;
  copy.message = data.message;
  copy.asctime = data.asctime;
  copy[CALL] = data[CALL];
  copy[SITE] = data[SITE];
  copy[FIELDS] = fieldsOf(data);
  copy[INTERPOLATION] = data[INTERPOLATION];
  copy[RENDERED_ERROR] = data[RENDERED_ERROR];
  if (data.constructor !== LogRecord) giveSubclass(copy, data);
  confirming.tracker?.copied(data[PROXY], copy[PROXY]);
  return copy;
}

/** A shallow copy, whose fields can be changed without changing the original's. */
export function copyRecord<T extends LogRecord>(record: T): T {
  const copy = copyData(dataOf(record));
  ownFields(copy);
  return copy[PROXY] as T;
}

/** A copy with deep copies of the message, the arguments and the fields, made by `copier`. */
export function copyValues(data: RecordData, copier: Copier): RecordData {
  const copy = copyData(data);
  const { msg, args } = data;
  const given = copy[FIELDS];
  copy.msg = copier.value(msg);
  if (!Array.isArray(args)) copy.args = copier.value(args) as [];
  else copy.args = args.map((value, i) => copier.argument(value, i > 0 ? args[i - 1] : msg));
  copy[INTERPOLATION] = { args: copy.args, interpolate: mayInterpolate(data) };
  const fields: Fields = {};
  if (given)
    forEachField(given, (key, value) =>
      setField(fields, copier.key(key, fields), copier.field(key, value, given)),
    );
  copy[FIELDS] = fields;
  copy[OWNS_FIELDS] = true;
  return copy;
}
