import type { LogRecord } from '@log/core';
import { recordError, renderError, sanitize } from '@log/core/extend';

/** A record's text, with the Error of its field `err` or `error` in full, unless the text already has its stack. */
export function withFieldError(text: string, record: LogRecord): string {
  const error = record.exc_info == null ? recordError(record) : null;
  if (error == null) return text;
  const details = renderError(error);
  const frame = /^ +(at .*)$/m.exec(details)?.[1];
  // Text has the frame as it is, and JSON has it escaped.
  const isShown = frame
    ? [frame, JSON.stringify(frame).slice(1, -1)].some((form) => text.includes(form))
    : true;
  return isShown ? text : `${text}\n${sanitize(details)}`;
}
