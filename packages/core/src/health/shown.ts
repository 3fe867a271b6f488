import { probe } from '../filter/probe.ts';
import type { Handler } from '../handler/handler.ts';
import { handlerName } from '../handler/registry.ts';
import { getLogger } from '../logger/get-logger.ts';
import { existingLoggers } from '../logger/tree.ts';
import { makeLogRecord } from '../record/factory.ts';
import { maskText } from '../redact/mask-text.ts';
import { type RedactFilter, redactorOf } from '../redact/redact-filter.ts';
import type { Counts } from '../report/counts.ts';
import { sanitize } from '../text/sanitize.ts';

/** Stands for the records that were lost outside any handler, as to a filter that threw. */
export const OTHER = '(other)';
const MAX_CHARACTERS = 500;

/** One line with no secret in it. An error may quote a record or an address, so the program's redactors apply too. */
function shown(text: string, handler: Handler | undefined): string {
  const filters = [handler, getLogger(), ...existingLoggers()].flatMap((each) => each?.filters ?? []);
  const redactors = [...new Set(filters)].filter(redactorOf) as RedactFilter[];
  const redact = (msg: string, filter: RedactFilter): string =>
    filter.filter(makeLogRecord({ msg })).getMessage();
  const masked = probe(() => redactors.reduce(redact, maskText(text)));
  return sanitize(masked.split('\n', 1)[0] as string).slice(0, MAX_CHARACTERS);
}

/** A handler's name, or its class and where it writes. */
export function nameOf(counts: Counts, handler?: Handler): string {
  try {
    return handler?.name || shown(handler ? handlerName(handler) : (counts.name ?? OTHER), handler);
  } catch {
    return OTHER; // its constructor threw half-way
  }
}

export function lastErrorOf({ error }: Counts, handler?: Handler): string | null {
  try {
    return error === null ? null : shown(error, handler);
  } catch {
    return 'the error could not be masked';
  }
}
