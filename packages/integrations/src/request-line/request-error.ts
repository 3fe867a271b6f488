import { ERROR, type Fields, type Logger, WARNING } from '@log/core';
import { callOptions, emitsOf } from '@log/core/extend';
import { withoutInput } from '../without-input.ts';
import { withoutRepeats } from './repeated-secrets.ts';
import type { SafePath } from './secret-parameters.ts';

function statusOf(error: unknown): unknown {
  const { status, statusCode, output } = Object(error) as Fields;
  // Boom keeps it under `output`.
  return [status, statusCode, Object(output).statusCode].find((each) => typeof each === 'number');
}

/**
 * Logs what a route threw: at WARNING if it blames the client, and at ERROR otherwise. Returns whether a handler
 * took the record. If none did, the framework's own copy is the only one.
 */
export function logRequestError(
  log: Pick<Logger, 'warning' | 'error'>,
  error: unknown,
  { method, path, secrets }: SafePath & { method: string | undefined },
  hasClientLeft = false,
): boolean {
  let level = ERROR;
  try {
    const status = Number(statusOf(error));
    if (status >= 400 && status < 500) level = WARNING;
    // Reading the body of a request whose client has left throws this, with no status.
    if (hasClientLeft && Object(error).code === 'ECONNRESET') level = WARNING;
  } catch {
    // A getter threw, which the line will show.
  }
  const options = callOptions({ exc_info: withoutRepeats(withoutInput(error), secrets) });
  return (
    emitsOf(() => log[level === ERROR ? 'error' : 'warning']('request failed', { method, path }, options))
      .length > 0
  );
}
