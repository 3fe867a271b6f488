import { ConfigError, messageOf } from '../base/error.ts';
import { leavesOf, type Mapping, spelling } from '../base/mapping.ts';
import { mentionsPseudonymKey } from '../read/pseudonym-key.ts';
import type { Path, Source } from '../read/source.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import type { Factory } from '../resolve/factory.ts';

/** A class's own code at work on one entry. */
export interface Attempt {
  source: Source;
  path: Path;
  /** The entry's keys, as they are written. */
  keys: string[];
  factory: Factory;
  options: Mapping;
  /** The step opens nothing, so it can be tried again to find the option at fault. */
  isRepeatable?: boolean;
}

const MAX_RETRIES = 32;
const MIN_SECRET_LENGTH = 4;

/** Runs a class's own code. Its error is placed at the option that caused it, with secret values masked. */
export function runPlaced<T>(attempt: Attempt, step: (options: Mapping) => T): T {
  const { source, path, keys, options } = attempt;
  try {
    return step(options);
  } catch (error) {
    if (error instanceof ConfigError) throw source.place(error, path);
    const option = optionAtFault(error, attempt, step);
    const key = option && (spelling(option, keys) ?? (option === 'fmt' && spelling('format', keys)));
    const place = option ? [...path, key || option] : path;
    const message = withoutSecrets(messageOf(error), attempt);
    // The original error is left out as the cause if it shows a secret.
    throw message === messageOf(error) ? source.place(error, place) : source.error(place, message);
  }
}

function optionAtFault(
  error: unknown,
  attempt: Attempt,
  step: (options: Mapping) => unknown,
): string | undefined {
  const { option, syscall, cause } = Object(error);
  if (typeof option === 'string') return option;
  const { specs, complete } = classOptionsOf(attempt.factory);
  const names = Object.keys(attempt.options);
  if (syscall ?? cause?.syscall) return names.find((name) => specs.get(name)?.type === 'path');
  if (!attempt.isRepeatable || !complete) return undefined;
  // The option at fault is the one without which the step works, or at least fails in another way.
  const outcomes = names.slice(0, MAX_RETRIES).map((name) => {
    const { [name]: _, ...others } = attempt.options;
    try {
      step(others);
      return { name, works: true };
    } catch (other) {
      return { name, differs: !specs.get(name)?.required && messageOf(other) !== messageOf(error) };
    }
  });
  const working = outcomes.filter(({ works }) => works);
  const found = working.find(({ name }) => !specs.get(name)?.required) ?? working[0];
  return (found ?? outcomes.find(({ differs }) => differs))?.name;
}

function withoutSecrets(message: string, { factory, options }: Attempt): string {
  const { specs } = classOptionsOf(factory);
  return Object.entries(options)
    .flatMap(([name, value]) =>
      specs.get(name)?.secret || mentionsPseudonymKey(name) ? leavesOf(value) : [],
    )
    .filter((leaf): leaf is string => typeof leaf === 'string' && leaf.length >= MIN_SECRET_LENGTH)
    .sort((a, b) => b.length - a.length)
    .reduce((text, secret) => text.replaceAll(secret, '***'), message);
}
