import { nearest } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping } from '../base/mapping.ts';

/** Refuses an option that the function does not have. All of them have those that resolve names, and `profile`. */
export function checkCallOptions(functionName: string, options: unknown, own: string[]): void {
  const names = [...own, 'profile', 'modules', 'importer', 'unknownClasses'];
  if (!isMapping(options))
    throw refusal(`${functionName} takes its options as one object: { ${names.join(', ')} }`);
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined)
    throw refusal(`${functionName} has no option ${show(unknown)}`, nearest(unknown, names));
  const { key, profile } = options;
  if (key != null && typeof key !== 'string')
    throw refusal(`${functionName}: key must be text, not ${show(key)}`);
  for (const name of [profile ?? []].flat())
    if (typeof name !== 'string')
      throw refusal(`${functionName}: profile must be text or a list of texts, not ${show(name)}`);
  const { unknownClasses = 'error' } = options;
  if (unknownClasses !== 'error' && unknownClasses !== 'fallback')
    throw refusal(`${functionName}: unknownClasses is "error" or "fallback", not ${show(unknownClasses)}`);
}
