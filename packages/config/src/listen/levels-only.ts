import { isMapping, type Mapping } from '../base/mapping.ts';
import type { Path, Source } from '../read/source.ts';

/** How each refusal of an unknown sender ends. */
export const HOW_TO_TRUST =
  'give listen() a `service` in place of the port, a `verify` such as hmacVerify(secret), or `trustLocal: true`';

/** The refusal for a sender who is not known, and asks for more than levels. */
export function beyondLevels(source: Source, path: Path = []): Error {
  return source.error(
    path,
    `this listener takes only an incremental change of levels; to allow more, ${HOW_TO_TRUST}`,
  );
}

/**
 * Throws unless the message only sets levels. It lists what is allowed, and that excludes
 * prefixed values: they would load modules, or echo the environment in an error.
 */
export function requireLevelsOnly(source: Source): void {
  const entriesAt = (path: Path, value: unknown): [string, unknown][] => {
    if (!isMapping(value)) throw beyondLevels(source, path);
    return Object.entries(value);
  };
  const checkPlain = (path: Path, value: unknown): void => {
    // A web address is no reference, and a rule may match on one, such as an origin or an issuer.
    if (
      !/^(?:number|boolean|string)$/.test(typeof value) ||
      String(value)
        .replace(/^https?:/, '')
        .includes('://')
    )
      throw beyondLevels(source, path);
  };
  const checkLevel = (path: Path, entry: unknown): void => {
    for (const [key, value] of entriesAt(path, entry)) {
      if (key !== 'level') throw beyondLevels(source, [...path, key]);
      checkPlain([...path, key], value);
    }
  };
  const checkAllPlain = (path: Path, value: unknown): void => {
    if (!Array.isArray(value) && !isMapping(value)) checkPlain(path, value);
    else for (const [key, item] of Object.entries(value)) checkAllPlain([...path, key], item);
  };
  const entries = entriesAt([], source.data);
  const { incremental } = source.data as Mapping;
  if (incremental !== true && incremental !== 1) throw beyondLevels(source);
  for (const [key, value] of entries) {
    if (key === 'version' || key === 'incremental' || key === 'disable_existing_loggers')
      checkPlain([key], value);
    else if (key === 'levelRules' || key === 'temporaryLevels') checkAllPlain([key], value);
    else if (key === 'root') checkLevel([key], value);
    else if (key !== 'loggers' && key !== 'handlers') throw beyondLevels(source, [key]);
    else for (const [name, entry] of entriesAt([key], value)) checkLevel([key, name], entry);
  }
}
