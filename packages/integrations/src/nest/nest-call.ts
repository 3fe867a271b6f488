// Reads a call as Nest's ConsoleLogger does.
import type { Fields } from '@log/core';
import { toText } from '@log/core/extend';

const STACK = /\n\s+at .+/;
// A class's name, or a short dotted or hyphenated one. A run of digits is taken for an id.
const NAME = /^(?!.*\d{3})[\p{L}_$][\p{L}\d_$.:-]{0,79}$/u;

/** Whether a value is the text of a stack, which is how Nest passes an error. */
export function isStack(value: unknown): value is string {
  return typeof value === 'string' && STACK.test(value);
}

/** An error with this stack. */
export function errorFromStack(stack: string): Error {
  const [, name = 'Error', message = ''] = /^(?:([\w$]+): )?(.*?)(?=\n\s+at |$)/s.exec(stack) ?? [];
  return Object.assign(new Error(message), { name, stack });
}

/** Whether an object brings the call's message. */
export function hasMessage(fields: Fields | undefined): boolean {
  return typeof (fields?.msg ?? fields?.message) === 'string';
}

/** Whether a context reads as a name. Where it may be an error's message, it must look like a class's. */
export function isName(context: string, mayBeReason: boolean): boolean {
  return NAME.test(context) && (!mayBeReason || /^\p{Lu}.*\p{Ll}/u.test(context));
}

/** A call's last string is its context, unless it is a stack. `error` has a place for a stack before that. */
export function splitCall(
  message: unknown,
  params: unknown[],
  isErrorCall: boolean,
): { messages: unknown[]; context: string | undefined } {
  const last = params.at(-1);
  const context = typeof last === 'string' && !isStack(last) ? last : undefined;
  const rest = context === undefined ? params : params.slice(0, -1);
  const stackAt = params.length - (typeof last === 'string' ? 2 : 1);
  const hasEmptyStack =
    isErrorCall && params.length > 1 && (params[stackAt] === undefined || params[stackAt] === '');
  return { messages: [message, ...rest.filter((_, i) => !hasEmptyStack || i !== stackAt)], context };
}

/** A function stands for what it returns, and a class for its name. */
export function resolveMessage(message: unknown): unknown {
  if (typeof message !== 'function') return message;
  try {
    const isClass = Object.getOwnPropertyDescriptor(message, 'prototype')?.writable === false;
    return isClass ? message.name : resolveMessage(message());
  } catch (error) {
    return `[Thrown: ${toText(error)}]`;
  }
}
