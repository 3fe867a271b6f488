import type { Fields } from '@log/core';
import { isError } from '@log/core/extend';
import { mergeSerializers, serialize } from '../../pino-like/serialize.ts';
import type { LoggerOptions } from '../types.ts';

/** pino's shape for an error in a browser, which has `msg` where Node's has `message`. */
export function errorFields(error: Error): Fields {
  return { ...error, type: error.constructor.name, msg: error.message, stack: error.stack };
}

const nothing = (): Fields => ({});
const same = <T>(serializer: T): T => serializer;

export const stdSerializers = {
  err: errorFields,
  errWithCause: errorFields,
  req: nothing,
  res: nothing,
  mapHttpRequest: nothing,
  mapHttpResponse: nothing,
  wrapErrorSerializer: same,
  wrapRequestSerializer: same,
  wrapResponseSerializer: same,
};

/** An argument after the serializers that `which` names. True stands for all of them. */
export function serializeArgument(
  value: unknown,
  all: LoggerOptions['serializers'],
  which: boolean | string[] | undefined,
): unknown {
  if (!which || typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  if (isError(value))
    return which === true || !which.includes('!stdSerializers.err') ? errorFields(value) : value;
  const chosen = which === true ? all : Object.fromEntries(which.map((key) => [key, all?.[key]]));
  return serialize(value as Fields, mergeSerializers(chosen));
}
