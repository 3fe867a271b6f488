import { hasBrand } from '../value/kinds.ts';
import type { FieldSet } from './fields.ts';

const LOG_OPTIONS = Symbol.for('@log/core.logOptions');

/** Python's keyword arguments of a logging call. */
export interface LogOptions {
  /** What was thrown, or `true` for the call's own stack. */
  exc_info?: unknown;
  /** Adds the call's stack to the record. */
  stack_info?: boolean | undefined;
  /** Which frame counts as the caller: 2 is the caller's caller. */
  stacklevel?: number | undefined;
  /** Fields, as any object. */
  extra?: object | null | undefined;
}

/** What the package's own wrappers add when they hand a call on. */
export interface CallOptions extends LogOptions {
  /** The call came through `exception()`. */
  exception?: boolean | undefined;
  bound?: FieldSet | undefined;
  /** The arguments have been through the call rule: they are the message and its `args`. */
  parsed?: { interpolate: boolean | undefined } | undefined;
}

/**
 * Marks Python's keyword arguments, so that they are not taken for fields. May stand anywhere in a call.
 * @example
 * log.warning('deprecated', logOptions({ stacklevel: 2 }));
 */
export function logOptions(options: LogOptions): LogOptions {
  const given = options?.exc_info;
  // Python code writes `exc_info=1`, and `verbose && error` may give 0 or ''. Those are a yes or a no.
  return callOptions(
    given === 0 || given === 1 || given === '' ? { ...options, exc_info: !!given } : options,
  );
}

/** The same for the packages' own wrappers. Their `exc_info` is what was thrown, even if that is 0. */
export const callOptions: (options: CallOptions) => LogOptions = (options) =>
  ({ ...options, [LOG_OPTIONS]: true }) as LogOptions;

export function isLogOptions(value: unknown): value is CallOptions {
  return hasBrand(value, LOG_OPTIONS);
}
