import { probe } from '../filter/probe.ts';
import type { Handler } from '../handler/handler.ts';
import { handlerName, registry } from '../handler/registry.ts';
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

/** Every RedactFilter in use. An error may quote a record or an address, wherever that is meant to be masked. */
export function allRedactors(): RedactFilter[] {
  const handlers = [...registry.all.keys()].map((reference) => reference.deref());
  const filters = [getLogger(), ...existingLoggers(), ...handlers].flatMap((each) => each?.filters ?? []);
  return [...new Set(filters)].filter(redactorOf) as RedactFilter[];
}

/** One line with no secret in it. */
export function shown(text: string, redactors = allRedactors()): string {
  const redact = (msg: string, filter: RedactFilter): string =>
    filter.filter(makeLogRecord({ msg })).getMessage();
  try {
    const masked = probe(() => redactors.reduce(redact, maskText(text)));
    return sanitize(masked.split('\n', 1)[0] as string).slice(0, MAX_CHARACTERS);
  } catch {
    return '[could not be masked]';
  }
}

/** A handler's name, or its class and where it writes. */
export function nameOf(counts: Counts, handler?: Handler, redactors?: RedactFilter[]): string {
  try {
    return handler?.name || shown(handler ? handlerName(handler) : (counts.name ?? OTHER), redactors);
  } catch {
    return OTHER; // its constructor threw half-way
  }
}

export function lastErrorOf({ error }: Counts, redactors?: RedactFilter[]): string | null {
  return error === null ? null : shown(error, redactors);
}
