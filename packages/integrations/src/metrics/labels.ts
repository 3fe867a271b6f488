const MAX_LENGTH = 200;
/** The label of whatever finds no room. */
const OTHER = '(other)';

/**
 * The label's value for a name. `taken` holds those that were given out, and never gives one back: Prometheus keeps
 * every series that it has seen, so the bound has to hold for the life of the process.
 */
export function labelFor(name: string, taken: Set<string>, limit: number): string {
  // Paths differ at their ends, so the middle goes.
  const short =
    name.length > MAX_LENGTH ? `${name.slice(0, MAX_LENGTH / 2)}…${name.slice(1 - MAX_LENGTH / 2)}` : name;
  // UTF-8 has no lone surrogates, and two names that differ in one would be the same series twice.
  const label = short.replace(/[\ud800-\udfff]/gu, '\ufffd');
  if (taken.size < limit) taken.add(label);
  return taken.has(label) ? label : OTHER;
}
