import { spelling } from '../base/mapping.ts';
import { mentionsPseudonymKey, UNREADABLE_KEY } from '../read/pseudonym-key.ts';
import { RULE_OPTIONS } from '../read/redactor-entry.ts';
import type { Entry } from './entry.ts';
import { isUnfilled } from './unfilled.ts';

/** Refuses a filter's `pseudonymKey` if it is not what was meant. No error quotes any of it. */
export function checkPseudonymKey({ context: { source, configurator }, path, mapping, rest }: Entry): void {
  const key = rest.find(mentionsPseudonymKey);
  if (key === undefined) return;
  const refuse = (reason: string): never => {
    throw source.error([...path, key], reason);
  };
  // Between braces a comma ends the value, and the rest of it is read as a key with no value.
  const later = rest.slice(rest.indexOf(key) + 1);
  if (later.some((each) => mapping[each] === null && !spelling(each, [...RULE_OPTIONS, 'mask'])))
    refuse(UNREADABLE_KEY);
  let value: unknown;
  try {
    value = configurator.convert(mapping[key]);
  } catch {
    refuse('the variable or name that it refers to was not found; it is not shown, in case it is the key');
  }
  if (value === null || value === '') refuse('it is empty; give it a value, or leave the key out');
  // Anyone who can read the file, or guess the name, would have the key.
  if (typeof value === 'string' && (isUnfilled(value) || /^env:/i.test(value)))
    refuse('this text would itself be the key; for a variable, write env://NAME');
}
