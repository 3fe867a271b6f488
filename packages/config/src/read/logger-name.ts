import { refusal, show } from '../base/error.ts';
import { MAX_NAME_LENGTH } from '../base/limits.ts';

const QUOTES = /["'\u2018\u2019\u201c\u201d]/g;
const QUOTED = /^["'\u2018\u201c].*["'\u2019\u201d]$/s;

/** A logger's name, with `root` for the root. It refuses those that would set up a logger that nothing logs to. */
export function loggerNameOf({ value }: { value: unknown }): string {
  if (typeof value === 'object') throw refusal(`expected a logger's name, not ${show(value)}`);
  const name = String(value) || 'root';
  if (name.length > MAX_NAME_LENGTH)
    throw refusal(`the name is longer than the limit of ${MAX_NAME_LENGTH} characters`);
  if (QUOTED.test(name))
    throw refusal(
      `the quotes would be part of the logger's name; write ${name.replace(QUOTES, '') || 'root'} without them`,
    );
  if (name !== 'root' && name.toLowerCase() === 'root')
    throw refusal(`${show(name)} would be an ordinary logger, since a name's letter case counts`, 'root');
  return name;
}
