import { JsonFormatter } from '@log/core';

/** Whether a formatter's text is one line that holds a JSON object. */
export function isJsonLine(text: string, formatter: object): boolean {
  if (!/^\{[^\r\n]*\}$/.test(text)) return false;
  try {
    return formatter instanceof JsonFormatter || Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}
