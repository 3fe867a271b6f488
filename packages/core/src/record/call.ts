import { messageOf } from '../value/error-text.ts';
import {
  type Fields,
  freeKey,
  hasOwnToString,
  INSPECT,
  isError,
  isObject,
  isPlainObject,
  setField,
} from '../value/kinds.ts';
import { isLazy } from '../value/lazy.ts';
import { forEachField, read } from '../value/read.ts';
import type { Caller, Site } from './caller.ts';
import { assignFields, type FieldSet, toFields } from './fields.ts';
import { type CallOptions, isLogOptions } from './log-options.ts';
import { fit, isNamed, templateOf } from './message.ts';
import type { RecordData } from './slots.ts';

/** What a record needs of the logger that was called. */
export interface CallSource {
  readonly name: string;
  findCaller(stack_info: boolean, stacklevel: number): Caller;
}

/** One logging call, with its arguments sorted by the call rule. */
export interface Call {
  msg: unknown;
  args: unknown[];
  /** Whether `args` go into placeholders. Undecided if the message had none, or is not text yet. */
  interpolate: boolean | undefined;
  exc_info: unknown;
  wantsStack: boolean;
  stacklevel: number;
  /** The call's own fields. Until two have been merged, this is the caller's object and is never changed. */
  fields: Fields | undefined;
  /** Once two have been merged: how often each name has come again. */
  repeats: Map<string, number> | undefined;
  /** The fields of a bound logger that has handed the call on. */
  bound: FieldSet | undefined;

  // Set once the call is on its way.
  logger: CallSource | undefined;
  level: number;
  /** The function on the stack two frames below the caller. */
  boundary: ((...args: never[]) => unknown) | undefined;
  site: Site | undefined;
  /** How many other logging calls are on the stack. */
  depth: number;
  /** The latest record that was made while it ran. */
  data: RecordData | undefined;
}

/** A call with no arguments. */
export function emptyCall(): Call {
  return {
    msg: '',
    args: [],
    interpolate: undefined,
    exc_info: null,
    wantsStack: false,
    stacklevel: 1,
    fields: undefined,
    repeats: undefined,
    bound: undefined,
    logger: undefined,
    level: 0,
    boundary: undefined,
    site: undefined,
    depth: 0,
    data: undefined,
  };
}

// Past this many underscores a number takes their place, or a thousand rows with one key would need a thousand.
const MAX_UNDERSCORES = 3;

/** Of two fields with one name the later keeps it, and the earlier gets an underscore. */
function addFields(call: Call, fields: Fields | undefined): void {
  if (!call.fields || !fields) {
    call.fields ??= fields;
    return;
  }
  const all = call.repeats ? call.fields : assignFields({}, call.fields);
  call.repeats ??= new Map();
  const { repeats } = call;
  const isTaken = (key: string): boolean => Object.hasOwn(all, key) || Object.hasOwn(fields, key);
  forEachField(fields, (key, value) => {
    const earlier = Object.hasOwn(all, key) ? all[key] : undefined;
    if (earlier !== undefined && !Object.is(earlier, value)) {
      const count = (repeats.get(key) ?? 0) + 1;
      repeats.set(key, count);
      setField(all, freeKey(count > MAX_UNDERSCORES ? `_${count}_${key}` : key, isTaken), earlier);
    }
    setField(all, key, value);
  });
  call.fields = all;
}

/** A plain object, unless it says how it reads. */
function isFields(value: unknown): value is Fields {
  try {
    return isPlainObject(value) && (value as { [INSPECT]?: unknown })[INSPECT] === undefined;
  } catch {
    return true; // a proxy, whose fields will be marked as unreadable
  }
}

/** Takes the message from an object that stands for a whole call, as in pino and winston. False if it has none. */
function takeMessageFromFields(call: Call, fields: Fields): boolean {
  const key = ['msg', 'message'].find((name) => Object.hasOwn(fields, name) && isText(read(fields, name)));
  const error = key ? undefined : [read(fields, 'err'), read(fields, 'error')].find(isError);
  if (!key && !error) return false;
  call.msg = error ? messageOf(error) : read(fields, key as string);
  call.interpolate = false;
  call.fields = assignFields({}, fields);
  if (key) delete call.fields[key];
  return true;
}

const isText = (value: unknown): boolean => typeof value === 'string' || isLazy(value);

/** Finds the message, and returns the index of the first argument after it. */
function takeMessage(call: Call, args: unknown[]): number {
  const first = args[0];
  if (typeof args[1] === 'string') {
    if (isFields(first)) call.fields = first;
    else if (isError(first)) call.exc_info = first;
    // `log.error(error, 'failed')` and `log.info(fields, 'saved')` may have nothing before the message.
    if (first == null || call.fields !== undefined || call.exc_info !== null) {
      call.msg = args[1];
      return 2;
    }
  } else if (isError(first)) {
    call.exc_info = first;
    call.msg = messageOf(first);
    // An error's own message is never a format.
    if (args.length > 1) call.interpolate = false;
    return 1;
  } else if (isFields(first) && !hasOwnToString(first)) {
    if (takeMessageFromFields(call, first)) return 1;
    if (args.length === 1) {
      call.fields = first;
      return 1;
    }
  }
  if (args.length > 0) call.msg = first;
  return 1;
}

function sortArguments(call: Call, args: unknown[], isException: boolean): void {
  let next = 1;
  if (typeof args[0] === 'string') call.msg = args[0];
  else next = takeMessage(call, args);
  if (next >= args.length) return;

  if (call.interpolate === undefined && typeof call.msg === 'string') {
    const template = templateOf(call.msg);
    const used = template ? fit(template, args, next) : -1;
    if (template) call.interpolate = used >= 0;
    if (template && used >= 0) {
      // `slice` is a call out of compiled code, and most messages take one or two arguments.
      call.args =
        used === 1 ? [args[next]] : used === 2 ? [args[next], args[next + 1]] : args.slice(next, next + used);
      if (isNamed(template)) addFields(call, args[next] as Fields);
      next += used;
    }
  }

  let end = args.length;
  if (isException && call.exc_info === null) {
    call.exc_info = args.find(isError) ?? (next < end ? args[--end] : null) ?? null;
  }
  for (; next < end; next++) {
    const value = args[next];
    if (isFields(value)) addFields(call, value);
    else if (isError(value) && (call.exc_info === null || call.exc_info === value)) call.exc_info = value;
    else call.args.push(value);
  }
}

function parseWithOptions(call: Call, given: unknown[]): void {
  const all = given.filter(isLogOptions);
  const args = given.filter((value) => !isLogOptions(value));
  const { exc_info, stack_info, stacklevel, exception, bound, parsed }: CallOptions = Object.assign(
    {},
    ...all,
  );
  const isGiven = exc_info != null && typeof exc_info !== 'boolean';
  if (parsed) {
    [call.msg, ...call.args] = args;
    call.interpolate = parsed.interpolate;
  } else {
    sortArguments(call, args, exception === true && !isGiven && exc_info !== false);
  }
  if (isGiven) {
    // An error among the arguments has lost its place, but is not dropped.
    if (call.exc_info !== null && call.exc_info !== exc_info) call.args.push(call.exc_info);
    call.exc_info = exc_info;
  }
  for (const { extra, exc_info: earlier } of all) {
    addFields(call, toFields(extra));
    if (earlier != null && typeof earlier !== 'boolean' && earlier !== exc_info) call.args.push(earlier);
  }
  call.wantsStack = !!stack_info || (call.exc_info === null && (exc_info ?? exception) === true);
  if (Number.isInteger(stacklevel)) call.stacklevel = Math.max(1, stacklevel as number);
  call.bound = bound;
}

/** Sorts a call's arguments into message, `args`, error and fields. */
export function parseCall(args: unknown[]): Call {
  const call = emptyCall();
  for (let i = 0; i < args.length; i++) {
    if (isObject(args[i]) && isLogOptions(args[i])) {
      parseWithOptions(call, args);
      return call;
    }
  }
  sortArguments(call, args, false);
  return call;
}

/** A call that an adapter has read by the rules of the library that it stands in for. */
export interface CallParts {
  /** The message. A `%` in it is text. */
  msg: unknown;
  /** Values that follow the message. */
  args?: unknown[] | undefined;
  /** The record reads this object, and never changes it. */
  fields?: object | undefined;
  exc_info?: unknown;
  stack_info?: boolean | undefined;
  stacklevel?: number | undefined;
}

export function callFromParts(parts: CallParts): Call {
  const call = emptyCall();
  call.msg = parts.msg;
  if (parts.args !== undefined) call.args = parts.args;
  call.interpolate = false;
  call.fields = parts.fields as Fields | undefined;
  call.exc_info = parts.exc_info ?? null;
  call.wantsStack = parts.stack_info === true;
  call.stacklevel = parts.stacklevel ?? 1;
  return call;
}
