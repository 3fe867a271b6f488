// An error or a field may quote the URL or a parameter, with no name beside it that core could know it by.
import type { Fields } from '@log/core';
import { isError, toJson } from '@log/core/extend';
import { editError } from '../edit-error.ts';
import type { Secrets } from './secret-parameters.ts';

/** As in core: a shorter value would match ordinary words and numbers all over the line. */
const MIN_LENGTH = 6;

/** The value, or a copy if it repeats one of the secrets. */
export function withoutRepeats(given: unknown, secrets: Secrets | undefined): unknown {
  if (!secrets) return given;
  // The longest goes first, since it may hold another.
  const pairs = [...secrets]
    .filter(([text]) => text.length >= MIN_LENGTH)
    .sort(([a], [b]) => b.length - a.length);
  const maskText = (text: string): string =>
    pairs.reduce((masked, [secret, mask]) => masked.replaceAll(secret, () => mask), text);
  const maskData = (value: unknown): unknown => {
    if (typeof value === 'string') return maskText(value);
    if (typeof value !== 'object') return value;
    let isRepeated = false;
    const copy: unknown = JSON.parse(toJson(value), (_, each: unknown) => {
      const masked = typeof each === 'string' ? maskText(each) : each;
      isRepeated ||= masked !== each;
      return masked;
    });
    return isRepeated ? copy : value;
  };
  const maskOwn = (error: Error & Fields): Fields => {
    // `editError` itself goes on to the errors under these two.
    const leadsOn = (key: string): boolean =>
      (key === 'cause' || key === 'errors') && [error[key]].flat().some(isError);
    const keys = ['message', 'stack', 'cause', 'errors', ...Object.keys(error)].filter(
      (key) => !leadsOn(key),
    );
    return Object.fromEntries(keys.map((key) => [key, maskData(error[key])]));
  };
  try {
    return isError(given) ? editError(given, maskOwn) : maskData(given);
  } catch {
    return maskData(given); // a getter threw, which the copy will show
  }
}
