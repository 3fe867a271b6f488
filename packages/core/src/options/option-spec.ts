import { toLevel } from '../levels.ts';
import { suggestion } from '../text/nearest.ts';
import { inspect } from '../value/inspect.ts';
import { isObject } from '../value/kinds.ts';

/** The kinds of value that an option can take. */
export type OptionType =
  | 'any'
  | 'array'
  | 'boolean'
  | 'function'
  | 'handler'
  | 'integer'
  | 'level'
  | 'number'
  | 'object'
  | 'path'
  | 'string';

/** What one option takes. Constructors check values against it, and configuration files use it to convert text. */
export interface OptionSpec {
  readonly type: OptionType | readonly OptionType[];
  readonly required?: boolean | undefined;
  /** @internal A subclass's option of the same name does not hide it, since a secret would then be logged. */
  readonly isShared?: boolean;
  /** @internal A subclass hides it even by naming it in `parameters`, since its own may be older than this one. */
  readonly yields?: boolean;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  /** The strings allowed, in any letter case. The value is read in the spelling given here. */
  readonly oneOf?: readonly string[] | undefined;
  /** A method that the object must have. It also tells such an object from an options object. */
  readonly method?: string | undefined;
  /** The value may hold a password, so no error and no `log-config` output shows it. */
  readonly secret?: boolean | undefined;
}

/** A class's own options. `null` takes away one that a parent class has. */
export type OptionSpecs = Readonly<Record<string, OptionSpec | null>>;

/** Whether `value` has a method of this name. */
export function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

function isOfType(value: unknown, type: OptionType): boolean {
  switch (type) {
    case 'any':
    case 'level':
      return true;
    case 'array':
      return Array.isArray(value);
    case 'handler':
      return hasMethod(value, 'handle');
    case 'integer':
      return Number.isInteger(value);
    case 'number':
      return typeof value === 'number' && !Number.isNaN(value);
    case 'object':
      return isObject(value) && !Array.isArray(value);
    case 'path':
      return typeof value === 'string' ? value !== '' : value instanceof URL;
    default:
      return typeof value === type;
  }
}

/** The value as the class reads it (a level as its number, say). Throws an error that starts with `label`. */
export function checkOption(label: string, spec: OptionSpec, value: unknown): unknown {
  const types = typeof spec.type === 'string' ? [spec.type] : spec.type;
  const refuse = (why: string): never => {
    throw new TypeError(
      `${label} cannot be ${spec.secret ? `this ${typeof value}` : inspect(value)}: ${why}`,
    );
  };
  // Python code writes `delay=1`.
  if (spec.type === 'boolean' && (value === 0 || value === 1)) return value === 1;
  if (!types.some((type) => isOfType(value, type))) refuse(`expected ${types.join(' or ')}`);
  if (spec.method && !hasMethod(value, spec.method)) refuse(`it has no ${spec.method}() method`);
  if (typeof value === 'number') {
    if (value < (spec.min ?? -Infinity)) refuse(`the least is ${spec.min}`);
    if (value > (spec.max ?? Infinity)) refuse(`the most is ${spec.max}`);
  }
  if (spec.oneOf && typeof value === 'string') {
    const choice = spec.oneOf.find((known) => known.toLowerCase() === value.toLowerCase());
    return choice ?? refuse(suggestion(value, spec.oneOf));
  }
  try {
    return spec.type === 'level' ? toLevel(value) : value;
  } catch (error) {
    return refuse((error as Error).message);
  }
}
