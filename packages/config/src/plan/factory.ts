import { ConfigError, type ConfigProblem, refusal, show } from '../base/error.ts';
import { leavesOf } from '../base/mapping.ts';
import type { Path } from '../read/source.ts';
import type { Factory } from '../resolve/factory.ts';
import type { Context, Entry } from './entry.ts';

/** Stands for a name that cannot be found, under `unknownClasses: 'fallback'`. */
export const UNKNOWN = Symbol('unknown class');

const EXTERNAL = 'ext://';
/** These keys are not options of an entry's class. */
const NO_OPTION = /^(?:level|formatter|filters|queue|listener)$/i;

function unresolved(error: unknown): ConfigProblem | undefined {
  const problem = error instanceof ConfigError ? error.problems[0] : undefined;
  return problem?.code === 'unresolved' ? problem : undefined;
}

/** What a value names, or the value if it is no name. `fallback` says what is done if the name is unknown. */
export function resolveNamed(
  { configurator, source }: Context,
  path: Path,
  given: unknown,
  fallback: string,
): unknown {
  let value = given;
  try {
    value = configurator.convert(given);
    return typeof value === 'string' ? configurator.resolve(value) : value;
  } catch (error) {
    const problem = unresolved(error);
    if (!problem) throw error;
    if (configurator.unknownClasses !== 'fallback') {
      // A class that is near one of the same module may well exist in Python. A misspelt module does not.
      const isMisspelt =
        problem.suggestion && problem.suggestion.split('.')[0] !== String(value).split('.')[0];
      const hint = isMisspelt ? '' : "; to load the file without it, set unknownClasses: 'fallback'";
      throw new ConfigError({ ...problem, reason: problem.reason + hint });
    }
    source.warn(path, `${show(value)} is unknown, so ${fallback}`, { suggestion: problem.suggestion });
    return UNKNOWN;
  }
}

/** Warns of the first option that names a Python object, such as `ext://settings.LOG_FILE`. False if none does. */
function hasUnknownOption({ context, mapping, path, rest }: Entry, fallback: string): boolean {
  const isUnknown = (leaf: unknown): boolean => {
    try {
      if (typeof leaf === 'string' && leaf.startsWith(EXTERNAL))
        context.configurator.resolve(leaf.slice(EXTERNAL.length));
      return false;
    } catch (error) {
      // A misspelt name, such as `sys.stdot`, stays an error.
      const problem = unresolved(error);
      return problem !== undefined && problem.suggestion === undefined;
    }
  };
  for (const key of rest.filter((each) => !NO_OPTION.test(each))) {
    const unknown = leavesOf(mapping[key]).find(isUnknown);
    if (unknown === undefined) continue;
    context.source.warn([...path, key], `${show(unknown)} is unknown, so ${fallback}`);
    return true;
  }
  return false;
}

/** Takes the key `()` or `class`, and gives what it names. `fallback` says what is done if that is unknown. */
export function takeFactory(
  entry: Entry,
  name: string,
  fallback: string,
): Factory | typeof UNKNOWN | undefined {
  const { context } = entry;
  return entry.takeUnconverted(name, (written, path) => {
    const factory = resolveNamed(context, path, written, fallback);
    if (factory === UNKNOWN) return UNKNOWN;
    if (typeof factory !== 'function') throw refusal(`${show(written)} is not a class or a function`);
    // A stand-in lists the options that it has no use for. They are not read, since they may name Python objects.
    for (const option of (factory as { unusedOptions?: string[] }).unusedOptions ?? []) entry.takeKey(option);
    const fallsBack = context.configurator.unknownClasses === 'fallback' && hasUnknownOption(entry, fallback);
    return fallsBack ? UNKNOWN : (factory as Factory);
  });
}
