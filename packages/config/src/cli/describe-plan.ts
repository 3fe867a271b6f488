import { type FilterLike, getLevelName } from '@log/core';
import { toJson } from '@log/core/extend';
import { printable, show } from '../base/error.ts';
import { type PlannedHandler, planOf } from '../plan/plan.ts';
import type { HandlerStep, Steps } from '../plan/steps.ts';
import { describeLayer } from '../read/layers.ts';
import type { Source } from '../read/source.ts';
import { classOptionsOf } from '../resolve/class-options.ts';
import type { Factory } from '../resolve/factory.ts';

// Besides those with the `secret` flag, since a program's own handlers may declare nothing.
const SECRET_OPTION = /auth|credentials|dsn|headers|hook|key$|pass|secret|token|tls/i;

/** The plan as `check` prints it. */
export function describePlan(steps: Steps, { layers, warnings }: Source): string {
  const { loggers, handlers } = planOf(steps, warnings);
  const byName = new Map(steps.handlers.map((step) => [step.name, step]));
  const filters = new Map(
    steps.loggers.map((step) => [step.name, [...step.filters, ...step.inheritedFilters]]),
  );
  const loggerRows = Object.entries(loggers).map(([name, logger]) => [
    name,
    getLevelName(logger.level),
    [
      logger.handlers.length > 0 && `→ ${logger.handlers.join(', ')}`,
      !logger.propagate && '(does not propagate)',
      describeFilters(filters.get(name)),
    ]
      .filter(Boolean)
      .join(' '),
  ]);
  const handlerRows = Object.entries(handlers).flatMap(([name, handler]) => [
    [name, getLevelName(handler.level), describeHandler(handler, byName.get(name))],
    ...(handler.formatter ? [['', '', describeFormatter(handler.formatter)]] : []),
  ]);
  const lines = ['loggers', ...table(loggerRows), 'handlers', ...table(handlerRows)];
  const merged = layers.filter(({ isApplied }) => isApplied).map((layer) => `  ${describeLayer(layer)}`);
  if (merged.length > 1) lines.unshift('merged from', ...merged);
  const ruleRows = steps.rules.map(({ logger, level, where, forMs }) => [
    logger,
    getLevelName(level),
    describeOptions({ where, ...(forMs && { forMs }) }),
  ]);
  if (ruleRows.length > 0) lines.push('level rules', ...table(ruleRows));
  if (steps.maskSecrets === false) lines.push('maskSecrets is off');
  return [...lines, ...warnings.map((warning) => `warning: ${warning}`)].map(printable).join('\n');
}

/** Options as `name=value`, with secrets masked. */
export function describeOptions(options: Record<string, unknown>, factory?: Factory): string {
  const specs = factory && classOptionsOf(factory).specs;
  const textOf = (name: string, value: unknown): string => {
    if (value === process.stdout || value === process.stderr)
      return value === process.stdout ? 'stdout' : 'stderr';
    const isSecret = specs?.get(name)?.secret || SECRET_OPTION.test(name);
    if (isSecret && typeof value !== 'boolean' && value != null) return '***';
    return toJson(value)
      .replace(/(?<=:\/\/)[^/"@]{1,500}@/g, '***@')
      .replace(/(?<=(?:http|ws)s?:\/\/[^/"]{1,500}\/)[^?"]+/gi, '***')
      .replace(/(?<=[?&][\w.%-]{1,100}=)[^&"]+/g, '***')
      .replace(/"([^"]{1,100})":"(?:[^"\\]|\\.)*"/g, (pair, key) =>
        SECRET_OPTION.test(key) ? `"${key}":"***"` : pair,
      );
  };
  return Object.entries(options)
    .map(([name, value]) => `${name}=${textOf(name, value)}`)
    .join(' ');
}

function describeHandler(
  { class: type, maxLevel, options, listener }: PlannedHandler,
  step: HandlerStep | undefined,
): string {
  const limit = maxLevel !== undefined && { maxLevel: getLevelName(maxLevel) };
  const described = describeOptions({ ...limit, ...options, ...listener }, step?.factory);
  return [type, described, describeFilters(step?.filters)].filter(Boolean).join(' ');
}

function describeFilters(filters: FilterLike[] = []): string {
  const names = filters.map((filter) =>
    typeof filter === 'function' ? show(filter) : filter.constructor.name,
  );
  return names.length > 0 ? `(filters: ${names.join(', ')})` : '';
}

function describeFormatter(formatter: NonNullable<PlannedHandler['formatter']>): string {
  const { name } = formatter.constructor;
  const { fmt, datefmt } = formatter;
  const hasFormat = fmt && (name === 'Formatter' || fmt !== '%(message)s');
  return `${name} ${describeOptions({ ...(hasFormat && { format: fmt }), ...(datefmt && { datefmt }) })}`;
}

function table(rows: string[][]): string[] {
  const widths = [0, 1].map((column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(40, row[column]?.length ?? 0)), 0),
  );
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
}
