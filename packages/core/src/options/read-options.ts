import { sharedSlot } from '../state.ts';
import { suggestion } from '../text/nearest.ts';
import { isPlainObject } from '../value/kinds.ts';
import { checkOption, hasMethod, type OptionSpec, type OptionSpecs } from './option-spec.ts';

/** Holds the values of a subclass's options that hide a parent's, on their way up through `super(options)`. */
const HIDDEN = Symbol.for('@log/core.hiddenOptions');
const ANY: OptionSpec = { type: 'any' };

type Options = Record<string, unknown> & { [HIDDEN]?: Record<string, unknown> };

/** A class that declares its options. */
export interface Configurable {
  readonly name: string;
  /** The positional order, as in Python. A name without a spec takes any value. */
  readonly parameters?: readonly string[] | undefined;
  readonly optionSpecs?: OptionSpecs | undefined;
  /** Throws if the options do not go together. Opens nothing. `target` is the class being made. */
  checkOptions?(options: never, target?: Configurable): void;
}

/** The classes whose constructors call `readOptions`. The others leave that to a parent. */
const readers = /* @__PURE__ */ sharedSlot('option readers', () => new WeakSet<Configurable>());

/** A class and its parents, the base first. */
function lineageOf(type: Configurable): Configurable[] {
  const parent = Object.getPrototypeOf(type);
  return typeof parent === 'function' && parent.prototype ? [...lineageOf(parent), type] : [type];
}

/** Every option of a class, its parents' included. */
export function optionSpecsOf(owner: Configurable): Map<string, OptionSpec> {
  const specs = new Map<string, OptionSpec>();
  for (const type of lineageOf(owner)) {
    for (const name of (Object.hasOwn(type, 'parameters') && type.parameters) || [])
      if (!specs.has(name) || specs.get(name)?.yields) specs.set(name, ANY);
    for (const [name, spec] of ownSpecsOf(type)) {
      if (spec) specs.set(name, spec);
      else specs.delete(name);
    }
  }
  return specs;
}

function ownSpecsOf(type: Configurable): [string, OptionSpec | null][] {
  return Object.entries((Object.hasOwn(type, 'optionSpecs') && type.optionSpecs) || {});
}

/**
 * A constructor's arguments as checked options; `null` counts as not given.
 * `owner` is the class whose constructor calls this, and `target` is its `new.target`.
 *
 * @example
 * class Recent extends Handler {
 *   static override parameters = ['capacity'];
 *   constructor(...args: unknown[]) {
 *     super(readOptions<HandlerOptions>(Recent, new.target, args));
 *   }
 * }
 */
export function readOptions<T extends object>(
  owner: Configurable,
  target: Configurable,
  args: ArrayLike<unknown>,
): T {
  readers.add(owner);
  const all = checkValues(target, args);
  const options = seenBy(owner, target, all);
  const specs = optionSpecsOf(owner);
  requireOptions(target, [...specs], options);
  if (Object.hasOwn(owner, 'checkOptions')) owner.checkOptions?.(options as never, target);

  const subclasses = lineageOf(target).slice(lineageOf(owner).length);
  if (subclasses.some((type) => readers.has(type))) return options as T;
  // A constructor with a required parameter may keep options to itself, so theirs can be missing here.
  let arriveWhole = true;
  for (const type of subclasses) {
    arriveWhole &&= (type as { length?: number }).length === 0;
    if (arriveWhole) requireOptions(target, ownSpecsOf(type), all);
    const areHere = Object.keys(all).some((name) => specs.get(name) !== optionSpecsOf(type).get(name));
    if (arriveWhole || areHere) checkTogether(type, target, all);
  }
  return options as T;
}

/** Applies `required`, and the `checkOptions` of a class and its parents, to checked values. It makes nothing. */
export function checkClassOptions(target: Configurable, options: Record<string, unknown>): void {
  requireOptions(target, [...optionSpecsOf(target)], options);
  for (const type of lineageOf(target)) checkTogether(type, target, options);
}

/** The options that reached the base class, as `target` sees them, after `checkClassOptions`. */
export function checkSubclassOptions<T>(target: Configurable, reached: object): T {
  const { [HIDDEN]: hidden = {}, ...options } = reached as Options;
  for (const [name, value] of Object.entries(hidden)) {
    if (value === undefined) delete options[name];
    else options[name] = value;
  }
  checkClassOptions(target, options);
  return options as T;
}

/** Checks each value against its spec. A lone value is the first parameter of `target`. */
function checkValues(target: Configurable, args: ArrayLike<unknown>): Options {
  const { name: className, parameters = [] } = target;
  const specs = optionSpecsOf(target);
  const [first = ''] = parameters;
  let given = (args[0] ?? {}) as Options;
  const isLone = !isPlainObject(given) || hasMethod(given, specs.get(first)?.method ?? '');
  if (args.length > 1 || (isLone && !first)) {
    const form = (first ? parameters.slice(0, args.length) : [...specs.keys()]).join(', ');
    const call = `${typeof target === 'function' ? 'new ' : ''}${className}({ ${form} })`;
    throw new TypeError(`${className} takes one options object: ${call}`);
  }
  if (isLone) given = { [first]: given };

  const hidden = given[HIDDEN];
  const options: Options = hidden ? { [HIDDEN]: hidden } : {};
  for (const [name, value] of Object.entries(given)) {
    // Once the subclass's value is set aside, one of the same name is from a parent's constructor.
    const spec = hidden && Object.hasOwn(hidden, name) ? ANY : specs.get(name);
    try {
      if (!spec) {
        const hint = Object.hasOwn(target, 'optionSpecs')
          ? ''
          : ' A subclass lists its own in `static parameters`.';
        throw new TypeError(
          `${className} has no option '${name}'. ${suggestion(name, [...specs.keys()])}${hint}`,
        );
      }
      if (value != null) options[name] = checkOption(`${className}: ${name}`, spec, value);
    } catch (error) {
      throw Object.assign(error as Error, { option: name });
    }
  }
  return options;
}

/** The options without those that a subclass has declared anew. One that `type` cannot do without is shared. */
function seenBy(type: Configurable, target: Configurable, all: Options): Options {
  if (type === target) return all;
  const options = { ...all };
  const [specs, own] = [optionSpecsOf(target), optionSpecsOf(type)];
  // One that `type` has taken away still means something to its parents.
  const declared = lineageOf(type).flatMap((each) => ownSpecsOf(each).map(([name]) => name));
  for (const name of new Set([...own.keys(), ...declared])) {
    const spec = own.get(name);
    const isHidden = specs.has(name) && specs.get(name) !== spec && !spec?.required && !spec?.isShared;
    if (!isHidden || Object.hasOwn(all[HIDDEN] ?? {}, name)) continue;
    options[HIDDEN] = { ...options[HIDDEN], [name]: all[name] };
    delete options[name];
  }
  return options;
}

/** Calls a class's own `checkOptions`, which may count on its required options. */
function checkTogether(type: Configurable, target: Configurable, all: Options): void {
  if (!Object.hasOwn(type, 'checkOptions')) return;
  const isMissing = ([name, spec]: [string, OptionSpec | null]) => spec?.required && !(name in all);
  if (!ownSpecsOf(type).some(isMissing)) type.checkOptions?.(seenBy(type, target, all) as never, target);
}

function requireOptions(target: Configurable, specs: [string, OptionSpec | null][], options: Options): void {
  for (const [option, spec] of specs) {
    if (spec?.required && !(option in options) && optionSpecsOf(target).get(option)?.required)
      throw Object.assign(new TypeError(`${target.name} needs the option '${option}'`), { option });
  }
}
