// The three places where a call goes in a browser: the console or `browser.write`, the tree, and `transmit`.
/// <reference path="../quick-format.d.ts" />
import type { Fields, Logger } from '@log/core';
import { dispatch, isError } from '@log/core/extend';
import format from 'quick-format-unescaped';
import type { Redactor } from '../redactor.ts';
import type { Level, LoggerOptions } from '../types.ts';
import { errorFields, serializeArgument } from './serializers.ts';

/** One logging call, with what its logger adds. */
export interface Call {
  options: LoggerOptions<string>;
  redactor: Redactor | undefined;
  label: string;
  value: number;
  time: unknown;
  /** One object for each `child`, the oldest first. */
  bindings: Fields[];
  args: unknown[];
}

function prepare(
  { options, redactor }: Call,
  values: unknown[],
  which: boolean | string[] | undefined,
): unknown[] {
  const serialized = values.map((value) => serializeArgument(value, options.serializers, which));
  return redactor ? serialized.map((value) => redactor.object(value)) : serialized;
}

/** The bindings and the first argument as one object, and the arguments that are left for the message. */
function split(
  call: Call,
  which: boolean | string[] | undefined,
  showError: (error: Error) => Fields,
): [Fields, unknown[]] {
  const args = prepare(call, call.args, which);
  const first = typeof args[0] === 'object' ? args.shift() : undefined;
  const own = isError(first) ? showError(first) : first;
  return [Object.assign({}, ...prepare(call, call.bindings, which), own), args];
}

const messageOf = ([text, ...values]: unknown[]): unknown => format(text, values);

function asObject(call: Call): unknown[] {
  const { browser = {}, messageKey = 'msg' } = call.options;
  // pino leaves nothing of an error that comes first, unless `serialize` is on.
  const [fields, args] = split(call, browser.serialize, errorFields);
  const level = browser.formatters?.level?.(call.label, call.value) ?? { level: call.value };
  const line: Fields = { ...(call.time ? { time: call.time } : {}), ...level, ...fields };
  if (!browser.asObjectBindingsOnly && args[0] !== undefined) line[messageKey] = messageOf(args);
  const formatted = browser.formatters?.log?.(line) ?? line;
  return [formatted, ...(browser.asObjectBindingsOnly ? args : [])];
}

/** `caller` is the place of the call, if `reportCaller` asks for it. */
export function toConsole(call: Call, caller: string | undefined): void {
  const { write, serialize, ...browser } = call.options.browser ?? {};
  const isObject = write || browser.asObject || browser.formatters;
  const args = isObject ? asObject(call) : prepare(call, [...call.bindings, ...call.args], serialize);
  if (caller && isObject) args[0] = { ...(args[0] as Fields), caller };
  else if (caller) args.push(caller);
  const own = typeof write === 'function' ? write : write?.[call.label];
  const method = call.label === 'fatal' ? 'error' : call.label;
  Reflect.apply(own ?? Reflect.get(console, method) ?? console.log, own ? write : console, args);
}

export function toTree(call: Call, tree: Logger, level: number): void {
  const [{ err, ...fields }, args] = split(
    call,
    [...Object.keys(call.options.serializers ?? {}), '!stdSerializers.err'],
    (err) => ({ err }),
  );
  const exc_info = isError(err) ? err : undefined;
  if (!exc_info && err !== undefined) fields.err = err;
  const msg = messageOf(args) ?? exc_info?.message ?? '';
  dispatch(tree, level, undefined, { msg, fields, exc_info, stacklevel: 2 }, () => true);
}

/** As in pino, what is sent has met the serializers even if `serialize` is not set. */
export function transmit(call: Call): void {
  const { transmit, serialize } = call.options.browser ?? {};
  transmit?.send(call.label as Level, {
    ts: call.time as number,
    messages: prepare(call, call.args, serialize || true),
    bindings: prepare(call, call.bindings, serialize || true) as Fields[],
    level: { label: call.label, value: call.value },
  });
}
