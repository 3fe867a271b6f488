// Reads a call as Nest's ConsoleLogger does.
import type { Fields } from '@log/core';
import { isPlainObject, toText } from '@log/core/extend';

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

/** A call's last string is its context. `error` and `fatal` take a stack on either side of that, or an empty one before. */
export function splitCall(
  message: unknown,
  params: unknown[],
  isErrorCall: boolean,
): { messages: unknown[]; context: string | undefined } {
  const endsInStack = isErrorCall && isStack(params.at(-1));
  const contextAt = params.length - (endsInStack ? 2 : 1);
  const last = params[contextAt];
  const context = typeof last === 'string' && !isStack(last) ? last : undefined;
  const rest = params.filter((_, i) => context === undefined || i !== contextAt);
  const stackAt = rest.findLastIndex((value) => !isPlainObject(value));
  const hasEmptyStack = isErrorCall && (rest[stackAt] === undefined || rest[stackAt] === '');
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
