import { type FilterLike, filterName } from '../filter/filterer.ts';
import type { Handler } from '../handler/handler.ts';
import { handlerName } from '../handler/registry.ts';
import { getLevelName } from '../levels.ts';
import { getLogger } from '../logger/get-logger.ts';
import { levelRules } from '../logger/level-rules.ts';
import { isInherited, type Logger } from '../logger/logger.ts';
import { existingLoggers } from '../logger/tree.ts';
import { sanitize } from '../text/sanitize.ts';
import { failureOf } from './describe-failure.ts';
import { describeRule } from './describe-rule.ts';

interface Branch {
  label: string;
  below: Branch[];
}

function filterBranch(filter: FilterLike, isInherited = false): Branch {
  return { label: `filter ${filterName(filter)}${isInherited ? ', inherited below' : ''}`, below: [] };
}

function levelsOf({ level, _maxLevel }: Handler): string {
  if (_maxLevel == null) return level ? ` [${getLevelName(level)}]` : '';
  return ` [${level ? getLevelName(level) : 'up'} to ${getLevelName(_maxLevel)}]`;
}

function handlerBranch(handler: Handler, through: Handler[] = []): Branch {
  const targets = through.includes(handler) ? [] : (handler.forwardsTo?.() ?? []);
  const failure = failureOf(handler);
  return {
    label: `handler ${handlerName(handler)}${levelsOf(handler)}${failure && ` ${failure}`}`,
    below: [
      ...(handler.filters ?? []).map((filter) => filterBranch(filter)),
      ...targets.map((target) => handlerBranch(target, [...through, handler])),
    ],
  };
}

function loggerBranch(logger: Logger): Branch {
  const level =
    getLevelName(logger.getEffectiveLevel()) + (logger.level || !logger.parent ? '' : ', inherited');
  const flags = `${logger.propagate ? '' : ' propagate off'}${logger.disabled ? ' disabled' : ''}`;
  return {
    label: `${logger.name} [${level}]${flags}`,
    below: [
      ...logger.filters.map((filter) => filterBranch(filter, isInherited(logger, filter))),
      ...logger.handlers.map((handler) => handlerBranch(handler)),
    ],
  };
}

function draw({ below }: Branch, indent: string, lines: string[]): string[] {
  for (const [i, branch] of below.entries()) {
    const isLast = i === below.length - 1;
    lines.push(`${indent}${isLast ? '└─' : '├─'} ${sanitize(branch.label)}`);
    draw(branch, indent + (isLast ? '   ' : '│  '), lines);
  }
  return lines;
}

/**
 * A drawing of every logger, with its level, filters, handlers and level rules.
 * @example
 * console.log(loggerTree());
 */
export function loggerTree(): string {
  const top = loggerBranch(getLogger());
  const loggers = existingLoggers().sort((a, b) => (a.name < b.name ? -1 : 1));
  const branches = new Map<Logger | null, Branch>(loggers.map((logger) => [logger, loggerBranch(logger)]));
  for (const rule of levelRules()) {
    // A rule may name a logger that has not been made yet.
    const branch = branches.get(loggers.find(({ name }) => name === rule.logger) ?? null) ?? top;
    branch.below.push({ label: `rule ${describeRule(rule)}`, below: [] });
  }
  for (const logger of loggers)
    (branches.get(logger.parent) ?? top).below.push(branches.get(logger) as Branch);
  return draw(top, '', [top.label]).join('\n');
}
