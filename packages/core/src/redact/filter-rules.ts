import { checkOption } from '../options/option-spec.ts';
import { inspect } from '../value/inspect.ts';
import { isObject, tagOf } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { read } from '../value/read.ts';
import { pseudonyms } from './pseudonym.ts';
import type { RedactFilterOptions } from './redact-filter.ts';
import { PROSE, type Rule } from './rule.ts';
import {
  decodingRule,
  defaultRules,
  namedValueRules,
  personalRules,
  secretsRules,
  urlPasswordRule,
} from './rule-table.ts';
import { formsOf, Rules, type Step } from './rules.ts';
import { ERROR_KEY } from './scan.ts';

const PRESETS = ['secrets', 'personal'] as const;
const PATH_STEP = /(?:^|\.)([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|([^\]]+))\]/gy;

function refuse(kind: string, value: unknown): never {
  throw new TypeError(`RedactFilter: ${inspect(value)} is not a ${kind}`);
}

/** People write `keys: iban, ssn` in a file and mean two. */
function listOf(kind: string, given: unknown): string[] {
  return [given ?? []]
    .flat()
    .flatMap((each) => (typeof each === 'string' ? each.split(/,(?![^[]*])/) : refuse(kind, each)))
    .map((each) => each.trim())
    .filter((each) => each !== '');
}

/** A file may have a list in one string. A space there may be between two keys, or inside one. */
function keysOf(given: unknown): string[] {
  const keys = listOf('key', given).flatMap((each) => each.split(/ *[,;] */));
  const unclear = typeof given === 'string' && keys.find((key) => /\s/.test(key));
  if (unclear)
    throw new TypeError(`RedactFilter: is ${inspect(unclear)} one key or several? Give keys as a list`);
  return keys;
}

function parsePath(path: string): string[] {
  const steps = [...path.matchAll(PATH_STEP)];
  if (steps.map(([whole]) => whole).join('') !== path) refuse('path', path);
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4] ?? '').toLowerCase());
}

function patternRule(given: readonly (RegExp | string)[]): Rule {
  const patterns = given.map((pattern) => {
    if (typeof pattern !== 'string' && tagOf(pattern) !== 'RegExp') refuse('regular expression', pattern);
    if (typeof pattern === 'string' && /^\/.+\/(g[imsu]*|i[gmsu]*)$/.test(pattern))
      throw new TypeError(
        `RedactFilter: write the pattern ${inspect(pattern)} without its slashes and flags`,
      );
    // Every match is masked, wherever it starts.
    return new RegExp(pattern, `${typeof pattern === 'string' ? '' : pattern.flags.replace(/[gy]/g, '')}g`);
  });
  return {
    find(text, spans) {
      for (const pattern of patterns)
        if (text.search(pattern) >= 0)
          for (const { 0: found, index } of text.matchAll(pattern)) spans.push([index, index + found.length]);
    },
  };
}

/** Any value under one of these names, in any spelling. */
function keyRule(keys: readonly string[]): Rule {
  const names = keys.map((key) => formsOf(key)[1]);
  return {
    name: new RegExp(`^(${names.map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|')})$`),
    endings: names.map((name) => name.slice(-2)).join(' '),
    reach: PROSE,
    takes: () => true,
  };
}

interface Parsed {
  paths: string[][];
  rows: Rule[];
  /** Whether the rows include all of the default's. */
  coversDefault: boolean;
}

/** What the options stand for. Throws on one that cannot be read. */
export function parseOptions(options: RedactFilterOptions): Parsed {
  const paths = listOf('path', options.paths).map(parsePath);
  const keys = keysOf(options.keys);
  const patterns = [options.patterns ?? []].flat();
  const presets = listOf('preset', options.preset).map((each) =>
    checkOption('RedactFilter: preset', { type: 'string', oneOf: PRESETS }, each),
  );
  if (presets.length + keys.length + patterns.length + paths.length === 0) presets.push('secrets');
  const { pseudonymKey } = options;
  const named = pseudonymKey == null ? undefined : pseudonyms(pseudonymKey);
  if (named && !presets.includes('personal'))
    throw new TypeError("RedactFilter: pseudonymKey needs the preset 'personal'");

  const rows = namedValueRules();
  // A password that looks like an address must not be hashed, so pseudonyms come with the default's rules.
  const coversDefault = presets.includes('secrets') || named !== undefined;
  if (coversDefault) rows.push(...defaultRules());
  else if (keys.some((key) => formsOf(key)[1] === 'password')) rows.push(urlPasswordRule());
  if (presets.includes('secrets')) rows.push(...secretsRules());
  if (presets.includes('personal')) rows.push(...personalRules(named ?? ((_, find) => find)));
  if (presets.length > 0) rows.push(decodingRule());
  if (keys.length > 0) rows.push(keyRule(keys));
  if (patterns.length > 0) rows.push(patternRule(patterns));
  return { paths, rows, coversDefault };
}

function isStep(step: string, key: Step): boolean {
  if (key === ERROR_KEY && (step === 'error' || step === 'err')) return true;
  return step === '*' || step === `${key}`.toLowerCase();
}

/** A primitive, or what shows as one. */
function isSingleValue(given: unknown): boolean {
  const value = resolve(given);
  try {
    return !isObject(value) || ArrayBuffer.isView(value) || tagOf(value) === 'String';
  } catch {
    return false; // a revoked proxy
  }
}

/** A RedactFilter's rules. Its user has asked for them, so they take more for a name than the default dares to. */
export class FilterRules extends Rules {
  override readonly isThorough = true;
  /** Whether the default would find nothing more in a record that these rules have masked. */
  readonly coversDefault: boolean;
  /** Each path's steps in lower case; `*` is any one step. */
  readonly #paths: readonly string[][];

  constructor(options: RedactFilterOptions) {
    const { paths, rows, coversDefault } = parseOptions(options);
    super(rows, options.mask ?? undefined);
    this.coversDefault = coversDefault;
    this.#paths = paths;
    if (paths.length === 0) return;
    const lastNames = paths.map((path) => path.findLast((step) => !/^(\*|\d+)$/.test(step)));
    const anyName: Rule = { name: /(?:)/, reach: PROSE, takes: () => true };
    const suspect = lastNames.includes(undefined) ? anyName : keyRule(lastNames as string[]);
    this.suspects = new Rules([...rows, suspect], this.mask);
  }

  /** Names and values may take turns in any list, and a command line has `--password`. */
  override nameOfItem(list: unknown[], index: number): unknown {
    const previous = index > 0 ? read(list, index - 1) : undefined;
    return index % 2 === 1 || (typeof previous === 'string' && previous.startsWith('--'))
      ? previous
      : undefined;
  }

  /** As in `info('%s=%s', 'password', value)` and `info('token %s', value)`. `/oauth/token` names nothing. */
  override nameOfArgument(previous: unknown, value: unknown): string | undefined {
    if (typeof previous !== 'string') return undefined;
    const at = previous.indexOf('%');
    const name = at < 0 ? previous : previous[at + 1] === 's' ? previous.slice(0, at) : '';
    return name === '' || name.includes('/') || !isSingleValue(value) ? undefined : name;
  }

  override isOnPath(here: readonly Step[]): boolean {
    return this.#paths.some(
      (path) => path.length === here.length && path.every((step, i) => isStep(step, here[i] as Step)),
    );
  }
}
