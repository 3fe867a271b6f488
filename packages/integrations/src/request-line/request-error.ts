import type { Fields, Logger } from '@log/core';
import { callOptions, emitsOf, isError, sharedSlot } from '@log/core/extend';
import { type ErrorEdit, editError } from '../edit-error.ts';
import { withoutInput } from '../without-input.ts';
import { withoutRepeats } from './repeated-secrets.ts';
import type { SafePath } from './secret-parameters.ts';

/** What is known of a request when it fails. */
export interface Failure extends SafePath {
  method: string | undefined;
  hasClientLeft?: boolean | undefined;
  /** The framework answers 500 whatever status the error has, as for the error of an HTTP client. */
  isUnexpected?: boolean | undefined;
  /** Logs the error even if another logger has. */
  isForced?: boolean | undefined;
}

type Log = Pick<Logger, 'warning' | 'error'>;
type Attempt = { log: Log; error: unknown; isTaken: boolean };

/** The errors that have been logged for each request. One error may be seen in several places. */
const attempts = /* @__PURE__ */ sharedSlot('request errors', () => new WeakMap<object, Attempt[]>());

/** Whether a handler has taken the record of this error of the request. */
export function isLogged(request: object, error: unknown): boolean {
  return attempts.get(request)?.some((each) => each.error === error && each.isTaken) ?? false;
}

function blamesClient(error: unknown): boolean {
  const { status, statusCode, output } = Object(error) as Fields;
  // Boom keeps it under `output`.
  const found = [status, statusCode, Object(output).statusCode].find((each) => typeof each === 'number') ?? 0;
  return found >= 400 && found < 500;
}

const dropStack: ErrorEdit = () => ({ stack: undefined });

/** Nest's HttpException repeats its cause in `options` and its message in `response`, where no edit would reach. */
const dropRepeats: ErrorEdit = ({ getStatus, response, message }) => {
  if (typeof getStatus !== 'function') return {};
  const { message: repeated, ...rest } = Object(response) as Fields;
  return {
    options: undefined,
    response: response === message ? undefined : repeated === message ? rest : response,
  };
};

/**
 * Logs what a route threw, once: at WARNING if it blames the client, and at ERROR otherwise. Returns whether a
 * handler took the record. If none did, the framework's own copy is the only one.
 */
export function logRequestError(
  log: Log,
  request: object,
  error: unknown,
  { method, path, secrets, hasClientLeft, isUnexpected, isForced }: Failure,
): boolean {
  const earlier = attempts.get(request) ?? [];
  if (earlier.some((each) => each.error === error && (each.log === log || (each.isTaken && !isForced))))
    return isLogged(request, error);
  let isWarning = false;
  let shown = error;
  try {
    // A value that is no Error has no stack to show that it was unexpected, so its level has to.
    const isRefusal = blamesClient(error) && (!isUnexpected || isError(error));
    // Reading the body of a request whose client has left throws this, with no status.
    isWarning = isRefusal || (!!hasClientLeft && Object(error).code === 'ECONNRESET');
    shown = editError(shown, dropRepeats);
    if (isRefusal && !isUnexpected) shown = editError(shown, dropStack);
  } catch {
    // A getter threw, which the line will show.
  }
  const options = callOptions({ exc_info: withoutRepeats(withoutInput(shown), secrets) });
  const emits = emitsOf(() =>
    log[isWarning ? 'warning' : 'error']('request failed', { method, path }, options),
  );
  attempts.set(request, [...earlier, { log, error, isTaken: emits.length > 0 }]);
  return isLogged(request, error);
}
