import { setField } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { MAX_DURATION_MS, MAX_RULES, MAX_WHERE_LENGTH } from '../base/limits.ts';
import { isMapping } from '../base/mapping.ts';
import { loggerNameOf } from '../read/logger-name.ts';
import { Entry, type Field, levelOf } from './entry.ts';
import type { LevelStep, RuleStep, Steps } from './steps.ts';

const STANDARD_LEVELS = {
  NOTSET: 0,
  DEBUG: 10,
  INFO: 20,
  WARN: 30,
  WARNING: 30,
  ERROR: 40,
  CRITICAL: 50,
  FATAL: 50,
};
const RULE_KEYS = ['logger', 'level', 'where', 'forMs'];

/** Reads `levels`, the names that the configuration declares. They exist for it alone until it is applied. */
export function planLevelNames(top: Entry): Map<string, number> {
  const { source, levels } = top.context;
  const names = new Map<string, number>();
  const key = top.keyFor('levels');
  const declared = key === undefined ? undefined : top.mapping[key];
  if (key === undefined || !isMapping(declared)) return names;
  const isNumber = (value: unknown): boolean =>
    /^(?:number|string)$/.test(typeof value) && /^\d{1,9}$/.test(String(value));
  // A Python service's file may keep values for cfg:// under this key, such as `app: DEBUG`.
  if (!Object.values(declared).some(isNumber)) return names;
  top.takeKey('levels');
  for (const [name, value] of Object.entries(declared)) {
    const standard = new Map(Object.entries(STANDARD_LEVELS)).get(name.toUpperCase());
    if (!isNumber(value)) source.warn([key, name], `ignored: a level is a whole number, not ${show(value)}`);
    else if (!/^[^\s\d,=][^,=\n]{0,99}$/.test(name))
      source.warn([key, name], 'ignored: this cannot be the name of a level');
    else if (standard === undefined) {
      names.set(name, Number(value));
      levels.set(name.toUpperCase(), Number(value));
    } else if (standard !== Number(value)) source.warn([key, name], `ignored: ${name} is always ${standard}`);
  }
  return names;
}

/**
 * The root's level, which may be a list such as `info,app.db=debug`. The other loggers' levels go to `listed`.
 * If the list has no bare level, the default after `|` in `env://NAME|default` serves.
 */
export function rootLevelOf(field: Field, written: unknown, listed: LevelStep[]): number | undefined {
  if (typeof field.value !== 'string' || !/[,=]/.test(field.value)) return levelOf(field);
  let level: number | undefined;
  for (const part of field.value.split(',').filter((each) => each.trim())) {
    const at = part.lastIndexOf('=');
    const name = loggerNameOf({ value: part.slice(0, Math.max(at, 0)).trim() });
    const value = levelOf({ ...field, value: part.slice(at + 1).trim() });
    if (name === 'root') level = value;
    else listed.push({ name, level: value });
  }
  const fallback = /^env:\/\/[^|]*\|(?:.*,)?\s*(\w+)\s*(?:,|$)/.exec(String(written))?.[1];
  return level ?? (fallback === undefined ? undefined : levelOf({ ...field, value: fallback }));
}

/** Reads `levelRules`. */
export function planRules(top: Entry): RuleStep[] {
  return eachItem(top, 'levelRules', (entry) => {
    // An empty or misspelt `where` or `forMs` would turn DEBUG on for everyone, or for ever.
    for (const name of ['where', 'forMs']) {
      if (entry.peek(name) === null) throw refusal(`"${name}" is empty; give it a value, or leave it out`);
    }
    const rule = { ...takeLevel(entry), where: entry.take('where', conditionsOf) ?? {} };
    refuseRest(entry, RULE_KEYS);
    return rule;
  });
}

/** Reads `temporaryLevels`, which `log-config level --for` sends. */
export function planTemporaryLevels(top: Entry): Steps['temporaryLevels'] {
  return eachItem(top, 'temporaryLevels', (entry) => {
    if (entry.keyFor('forMs') === undefined) throw refusal('a temporary level needs "forMs"');
    const { logger, level, forMs = 0 } = takeLevel(entry);
    refuseRest(entry, ['logger', 'level', 'forMs']);
    return { name: logger, level, forMs };
  });
}

function eachItem<T>(top: Entry, name: string, plan: (entry: Entry) => T): T[] {
  const { source } = top.context;
  const key = top.takeKey(name);
  const list = key === undefined ? undefined : top.mapping[key];
  if (key === undefined || list == null) return [];
  // A Python service's file may keep values for cfg:// under this key.
  const hasLevel = (item: unknown): boolean => isMapping(item) && 'level' in item;
  if (source.referenced.has(key) && !Object.values(list).some(hasLevel)) return [];
  // npm-style INI has no lists of mappings, so a mapping by any ids will do as well.
  if (typeof list !== 'object') throw source.error([key], `expected a list, not ${show(list)}`);
  const items = Object.entries(list);
  if (items.length > MAX_RULES) throw source.error([key], `there are more than the limit of ${MAX_RULES}`);
  return items.flatMap(
    ([id, item]) => source.attempt([key, id], () => [plan(new Entry(top.context, [key, id], item))]) ?? [],
  );
}

function takeLevel(entry: Entry): Omit<RuleStep, 'where'> {
  if (entry.peek('level') == null) throw refusal('it needs a "level"');
  return {
    logger: entry.take('logger', loggerNameOf) ?? 'root',
    level: entry.take('level', levelOf) ?? 0,
    forMs: entry.take('forMs', ({ value }) => {
      const time = typeof value === 'string' ? Number(value) : value;
      if (typeof time === 'number' && time > 0 && time <= MAX_DURATION_MS) return time;
      throw refusal(
        `expected milliseconds above 0 and up to ${MAX_DURATION_MS} (24 days), not ${show(value)}`,
      );
    }),
  };
}

function conditionsOf({ value }: Field): Record<string, string[]> {
  if (!isMapping(value)) throw refusal(`expected a mapping of fields to values, not ${show(value)}`);
  const conditions = {};
  for (const [field, wanted] of Object.entries(value)) {
    const values = [wanted].flat();
    if (!values.every((each) => /^(?:string|number|boolean|bigint)$/.test(typeof each)))
      throw refusal(`${show(field)} takes text, a number, true or false, or a list of those`);
    setField(conditions, field, values.map(String));
  }
  if (JSON.stringify(conditions).length > MAX_WHERE_LENGTH)
    throw refusal('it is larger than the limit of 64 kB');
  return conditions;
}

function refuseRest({ rest: [key], path, context: { source } }: Entry, known: string[]): void {
  if (key === undefined) return;
  throw source.error([...path, key], `there is no such key; the keys are ${known.join(', ')}`, {
    suggestion: source.suggest(key, known),
  });
}
