import { addLevelName, addLevelRule, getLevelName, getLevelNamesMapping, getLogger } from '@log/core';
import { chosenLevel, restoreLevel, sharedSlot } from '@log/core/extend';
import { MAX_RULES } from '../base/limits.ts';
import type { RuleStep, Steps } from '../plan/steps.ts';
import type { Source } from '../read/source.ts';

interface ConfiguredRule {
  undo(): void;
  endsAt: number;
  /** The file that has it. */
  path?: string | undefined;
}

/** The rules that configurations have added, by their content. Incremental ones are kept apart. */
const configuredRules = (isIncremental: boolean): Map<string, ConfiguredRule> =>
  sharedSlot(`config.rules.${isIncremental}`, () => new Map());

/** For each logger with a temporary level, its own level and the function that gives it back. */
const temporaryLevels = (): Map<string, { ownLevel: number; end(): void }> =>
  sharedSlot('config.temporaryLevels', () => new Map());

/** Adds the declared level names. A number that has a name keeps it in the output, and gains an alias. */
export function addLevelNames({ levelNames }: Steps): void {
  const declared = sharedSlot('config.levelNames', () => new Set<string>());
  for (const [name, level] of levelNames) {
    const before = getLevelName(level);
    const keepsName = getLevelNamesMapping()[before] === level && !declared.has(before);
    addLevelName(level, name);
    if (keepsName) addLevelName(level, before);
    declared.add(name);
  }
}

/** Throws if an incremental configuration would bring the rules or temporary levels past their limit. */
export function checkRuleCount({ incremental, rules, temporaryLevels: levels }: Steps, source: Source): void {
  const live = configuredRules(true);
  for (const [key, { endsAt }] of live) if (performance.now() >= endsAt) live.delete(key);
  if (incremental && new Set([...live.keys(), ...rules.map((rule) => keyOf(rule, true))]).size > MAX_RULES)
    throw source.error(['levelRules'], `more than the limit of ${MAX_RULES} rules would be in force`);
  if (new Set([...temporaryLevels().keys(), ...levels.map(({ name }) => name)]).size > MAX_RULES)
    throw source.error(['temporaryLevels'], `more than the limit of ${MAX_RULES} would be in force`);
}

/**
 * A whole configuration replaces the rules of the one before, and an unchanged rule keeps its clock.
 * A reload replaces only its own file's, and an incremental one only a rule for the same logger and context.
 */
export function applyRules({ incremental, rules }: Steps, path: string | undefined, isReload: boolean): void {
  const live = configuredRules(incremental);
  const wanted = new Map(rules.map((rule) => [keyOf(rule, incremental), rule]));
  for (const [key, rule] of live) {
    const isReplaced = incremental ? wanted.has(key) : !wanted.has(key) && (!isReload || rule.path === path);
    if (!isReplaced) continue;
    rule.undo();
    live.delete(key);
  }
  for (const [key, rule] of wanted) {
    const running = live.get(key) ?? {
      undo: addLevelRule(rule),
      endsAt: performance.now() + (rule.forMs ?? Infinity),
    };
    live.set(key, { ...running, path });
  }
}

/** Gives a logger its own level back, if it has a temporary one. */
export function endTemporaryLevel(name: string): void {
  temporaryLevels().get(name)?.end();
}

/** The level that a logger gets back when its temporary one ends. Undefined if it has none. */
export function levelToRestore(name: string): number | undefined {
  return temporaryLevels().get(name)?.ownLevel;
}

/** Ends the temporary level of each logger that the configuration gives a level of its own. */
export function endTemporaryLevels({ loggers, listedLevels }: Steps): void {
  for (const { name, level } of [...loggers, ...listedLevels])
    if (level !== undefined) endTemporaryLevel(name);
}

/** Sets each temporary level, and starts the timer that brings the earlier one back. */
export function startTemporaryLevels(steps: Steps): void {
  for (const { name, level, forMs } of steps.temporaryLevels) {
    endTemporaryLevel(name);
    const logger = getLogger(name);
    const before = chosenLevel(logger);
    const end = (): void => {
      clearTimeout(timer);
      temporaryLevels().delete(name);
      // The program may have chosen another level since.
      if (logger.level === level) restoreLevel(logger, before);
    };
    // biome-ignore lint/style/noRestrictedGlobals: a time that the user gives follows fakes, as a rule's does
    const timer = setTimeout(end, forMs).unref();
    temporaryLevels().set(name, { ownLevel: logger.level, end });
    logger.setLevel(level);
  }
}

function keyOf(rule: RuleStep, isIncremental: boolean): string {
  return JSON.stringify(isIncremental ? [rule.logger, Object.entries(rule.where).sort()] : rule);
}
