import { currentScope } from '../context/scope.ts';
import { changeLevels, type Level } from '../levels.ts';
import { checkOption } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import { sharedSlot } from '../state.ts';
import { intern } from '../text/intern.ts';
import { isMapLike, isObject } from '../value/kinds.ts';
import { resolve } from '../value/lazy.ts';
import { addLevelException } from './level-cache.ts';

type Wanted = string | number | boolean | bigint;

/** The options of `addLevelRule`. */
export interface LevelRuleOptions<Where = Record<string, unknown>> {
  /** The logger whose subtree the rule covers, or its name. The root by default. */
  logger?: string | { readonly name: string } | null | undefined;
  level: Level;
  /** The fields that the context must have, compared as text. A list means any of its values. */
  where?: { readonly [Key in keyof Where]: Wanted | readonly Wanted[] } | null | undefined;
  /** How long the rule lasts. Until it is undone, by default. */
  forMs?: number | null | undefined;
}

/** A rule that is in force. */
export interface LevelRule {
  /** '' for the root. */
  logger: string;
  level: number;
  where: Record<string, string[]>;
  /** The time that is left. */
  forMs: number | undefined;
}

const OPTIONS: Configurable = {
  name: 'addLevelRule',
  optionSpecs: {
    logger: { type: ['string', 'object'] },
    level: { type: 'level', required: true },
    where: { type: 'object' },
    forMs: { type: 'number', min: 0 },
  },
};

/** A rule with the moment at which it ends, by `performance.now()`. */
interface Entry extends Omit<LevelRule, 'forMs'> {
  endsAt: number;
  remove?(): void;
}

const rules = /* @__PURE__ */ sharedSlot('level rules', () => ({ all: new Set<Entry>(), sweepAtSize: 0 }));

/** Removes every rule whose time is up, as one change. No timer does it, so that a frozen process is no later. */
function sweep(): void {
  const now = performance.now();
  const ended = [...rules.all].filter(({ endsAt }) => now >= endsAt);
  for (const rule of ended) rules.all.delete(rule);
  rules.sweepAtSize = 2 * rules.all.size;
  if (ended.length > 0)
    changeLevels(() => {
      for (const rule of ended) rule.remove?.();
    });
}

function textsOf(key: string, wanted: unknown): string[] {
  return [wanted].flat().map((value) => {
    if (typeof value !== 'bigint')
      checkOption(`addLevelRule: where.${key}`, { type: ['string', 'number', 'boolean'] }, value);
    return intern(String(value));
  });
}

function contextMatches(conditions: [string, string[]][]): boolean {
  const context = currentScope()?.fields.values;
  return conditions.every(([key, texts]) => {
    const value = context && Object.hasOwn(context, key) ? resolve(context[key]) : undefined;
    return value !== undefined && !isObject(value) && texts.includes(String(value));
  });
}

/**
 * Lowers the level of a subtree for the scopes whose context matches `where`. Returns an undo.
 * @example
 * addLevelRule({ logger: 'shop', level: 'DEBUG', where: { tenant: 'acme' }, forMs: 600_000 });
 */
export function addLevelRule<Where>(given: LevelRuleOptions<Where>): () => void {
  const options = readOptions<LevelRuleOptions>(OPTIONS, OPTIONS, [given]);
  const name = typeof options.logger === 'object' ? options.logger?.name : (options.logger ?? '');
  checkOption("addLevelRule: the logger's name", { type: 'string' }, name);
  const logger = name === 'root' ? '' : intern(name as string);
  const level = options.level as number;
  if (options.where && isMapLike(options.where))
    throw new TypeError("addLevelRule: where cannot be a Map or its like: expected { tenant: 'acme' }");
  const conditions = Object.entries(options.where ?? {}).map(([key, wanted]): [string, string[]] => [
    key,
    textsOf(key, wanted),
  ]);
  const endsAt = performance.now() + (options.forMs ?? Infinity);
  const rule: Entry = { logger, level, where: Object.fromEntries(conditions), endsAt };
  const applies = (): boolean => {
    if (performance.now() < endsAt) return contextMatches(conditions);
    if (rules.all.has(rule)) sweep();
    return false;
  };
  // A rule that no call asks would otherwise stay for ever.
  if (rules.all.size >= rules.sweepAtSize) sweep();
  changeLevels(() => {
    rules.all.add(rule);
    rule.remove = addLevelException({ logger, level, applies });
  });
  return () => void (rules.all.delete(rule) && rule.remove?.());
}

/** The rules that are in force, each ready to be passed to `addLevelRule` in another thread. */
export function levelRules(): LevelRule[] {
  const now = performance.now();
  return [...rules.all].flatMap(({ logger, level, where, endsAt }) =>
    now < endsAt ? { logger, level, where, forMs: endsAt === Infinity ? undefined : endsAt - now } : [],
  );
}
