// What outputs read of a record.
import { renderError } from '../value/inspect.ts';
import { type Fields, isError } from '../value/kinds.ts';
import { fieldOfMapping, namesInMessage } from './mapping-fields.ts';
import { dataOf, getMessage, type LogRecord, siteOfData } from './record.ts';
import { fieldOf, ownFields } from './record-proxy.ts';
import { RENDERED_ERROR, type RecordData } from './slots.ts';

/** Every field that an output shows. Not to be changed. */
export function recordFields(record: LogRecord): Readonly<Fields> {
  return ownFields(dataOf(record));
}

/** The `exc_text` that the program or a sending process has set. As in Python, it shows in place of the error. */
export function givenErrorText(data: RecordData): string | null {
  return data.exc_text && data.exc_text !== data[RENDERED_ERROR] ? data.exc_text : null;
}

/** What was thrown, unless a text stands for it. */
export function thrownOf(data: RecordData): unknown {
  return givenErrorText(data) ? null : (data.exc_info ?? null);
}

/**
 * What was thrown, or else an Error in the field `err` or `error`, where pino's users put it.
 * Null if neither, and if the record has an `exc_text` to show instead.
 */
export function recordError(record: LogRecord): unknown {
  const data = dataOf(record);
  if (data.exc_info != null || givenErrorText(data)) return thrownOf(data);
  return [fieldOf(data, 'err'), fieldOf(data, 'error')].find(isError) ?? null;
}

/** A record's attributes as Python's `record.__dict__` has them, with the message merged and the error as text. */
export function recordAttributes(record: LogRecord): Fields {
  const data = dataOf(record);
  const site = siteOfData(data);
  return {
    name: data.name,
    msg: getMessage(data),
    args: null,
    levelname: data.levelname,
    levelno: data.levelno,
    pathname: site.pathname,
    filename: site.filename,
    module: site.module,
    exc_info: null,
    exc_text: givenErrorText(data) ?? (data.exc_info == null ? null : renderError(data.exc_info)),
    stack_info: data.stack_info,
    lineno: site.lineno,
    funcName: site.funcName,
    created: data.created,
    msecs: data.msecs,
    relativeCreated: data.relativeCreated,
    thread: data.thread,
    threadName: data.threadName,
    processName: data.processName,
    process: data.process,
    taskName: data.taskName,
  };
}

/** The fields that the message shows in named placeholders. */
export function namedInMessage(data: RecordData): string[] | undefined {
  return namesInMessage(data)?.map((key) => fieldOfMapping(ownFields(data), key));
}
