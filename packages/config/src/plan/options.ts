import type { OptionSpec } from '@log/core';
import { checkClassOptions, checkOption, nearest, setField } from '@log/core/extend';
import { messageOf, refusal, show } from '../base/error.ts';
import { type Mapping, spelling } from '../base/mapping.ts';
import { parseLiteral } from '../read/literal.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import type { Factory } from '../resolve/factory.ts';
import { runPlaced } from './blame.ts';
import { type Entry, type Field, flagOf, levelOf } from './entry.ts';
import { warnOfUnfilled } from './unfilled.ts';

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const PORT_PAIRS = ['address', 'mailhost'];
/** Options whose text is in base 8, which the class reads itself. */
const OCTALS = ['fileMode'];
const ADDRESSES = /^(?:host|url|address|mailhost|fromaddr|toaddrs|spool)$/i;

interface Rules {
  /** Other spellings of options. */
  aliases?: Record<string, string>;
  /** Finds the handler that an option of the type `handler` names. */
  handler?: (value: unknown) => unknown;
}

/** Takes the rest of an entry as the options of `factory`, converted and checked. Undefined if any was refused. */
export function takeOptions(entry: Entry, factory: Factory, rules: Rules = {}): Mapping | undefined {
  const { source } = entry.context;
  const { specs, complete, inherits } = classOptionsOf(factory);
  const aliases = Object.entries(rules.aliases ?? {}).filter(
    ([alias, name]) => specs.has(name) && !specs.has(alias),
  );
  const names = [...aliases.map(([alias]) => alias), ...specs.keys()];
  const options: Mapping = {};
  const checked: Mapping = {};
  let sound = !source.unreadable.has(entry.mapping);
  for (const key of entry.rest.splice(0)) {
    const spelled = (complete || inherits ? spelling(key, names) : undefined) ?? key;
    const name = aliases.find(([alias]) => alias === spelled)?.[1] ?? spelled;
    const spec = specs.get(name);
    const accepted = entry.read(key, (field) => {
      if (complete && !spec) throw refusal(`${factory.name} has no such option`, nearest(key, names));
      const near = inherits && !spec && source.suggest(key, names);
      if (near) source.warn(field.path, `${factory.name} declares no such option`, { suggestion: near });
      if (Object.hasOwn(options, name)) throw refusal(`${show(name)} is given twice`);
      if (spec?.type === 'handler' && field.value != null) {
        setField(options, name, rules.handler?.(field.value));
        // It counts as given, but the handler is not made yet.
        checked[name] = undefined;
        return true;
      }
      warnOfLeftovers(spec, field);
      const value = fromText(name, spec, field);
      setField(options, name, value);
      if (complete && spec && value != null) checked[name] = check(spec, value);
      return true;
    });
    sound &&= accepted === true;
  }
  if (!sound) return undefined;
  if (!complete) return options;
  const keys = Object.keys(entry.mapping);
  runPlaced({ source, path: entry.path, keys, factory, options: checked, isRepeatable: true }, (given) =>
    checkClassOptions(factory, given),
  );
  return options;
}

/** Warns of text that was most likely not meant to be part of a value. The value may be secret, so it is not shown. */
function warnOfLeftovers(spec: OptionSpec | undefined, { value, path, isText, source }: Field): void {
  if (typeof value !== 'string') return;
  const isPath = spec?.type === 'path';
  if (isPath || ADDRESSES.test(path.at(-1) ?? '')) warnOfUnfilled(source, path, value, spec?.secret);
  if (isPath && isText && /\s[#;]/.test(value))
    source.warn(path, 'the comment is part of the file name, as in Python; put it on a line of its own');
}

function check(spec: OptionSpec, value: unknown): unknown {
  try {
    return checkOption('it', spec, value);
  } catch (error) {
    const { oneOf = [] } = spec;
    const near =
      typeof value === 'string' &&
      !spec.secret &&
      (/^sys\.std(?:out|err)$/.test(value) ? `ext://${value}` : nearest(value, oneOf));
    throw near ? refusal(`it cannot be ${show(value)}`, near) : refusal(messageOf(error));
  }
}

/** The value as the type that the option takes, where a file could only have meant that. */
function fromText(name: string, spec: OptionSpec | undefined, field: Field): unknown {
  const { value, source, path } = field;
  const types = [spec?.type ?? 'any'].flat();
  const takesText = types.includes('string') || types.includes('path');
  const takesNumber = types.includes('integer') || types.includes('number');
  if (value == null) return value;
  // To Python, empty credentials mean none.
  if (name === 'credentials' && (value === '' || (Array.isArray(value) && value.length === 0))) return null;
  if (spec?.type === 'level') return levelOf(field);
  if (spec?.type === 'boolean') return typeof value === 'string' ? flagOf(field) : value;
  if (typeof value === 'number')
    return takesText && !takesNumber && !types.includes('boolean') ? String(value) : value;
  if (Array.isArray(value) && PORT_PAIRS.includes(name) && typeof value[1] === 'string') {
    return value.with(1, numberFrom(value[1]));
  }
  if (typeof value !== 'string') return value;
  if (OCTALS.includes(name)) return value || null;
  if (types.includes('any'))
    return source.originOf(path).numbersAsText && PLAIN_NUMBER.test(value) ? Number(value) : value;
  if (field.isText && types.includes('boolean') && /^(?:true|false)$/i.test(value)) return flagOf(field);
  if (takesText) return takesNumber && PLAIN_NUMBER.test(value) ? Number(value) : value;
  if (field.isText && value === '') return null;
  if (takesNumber) return numberFrom(value);
  return field.isText && types.includes('array') ? value.split(',').map((item) => item.trim()) : value;
}

/** `"1024"`, `10_000` or `10 * 1024`. Other text is left for the check to refuse. */
function numberFrom(text: string): unknown {
  if (/^\s*-?\d+\s*$/.test(text)) return Number(text);
  if (!/^[\d\s_.*+()]+(?:e[-+]?\d+)?$/i.test(text)) return text;
  try {
    return parseLiteral(text, () => text);
  } catch {
    return text;
  }
}
