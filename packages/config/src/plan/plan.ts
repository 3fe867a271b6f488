import { type Formatter, NOTSET, WARNING } from '@log/core';
import type { Mapping } from '../base/mapping.ts';
import { type HandlerStep, replaceReferences, type Steps } from './steps.ts';

/** A logger as the configuration would leave it in a fresh process. */
export interface PlannedLogger {
  level: number;
  propagate: boolean;
  handlers: string[];
}

/** A handler that the configuration would make. */
export interface PlannedHandler {
  /** The bare name of its class or factory. */
  class: string;
  level: number;
  /** Present if the configuration gives one. */
  maxLevel?: number;
  /** The constructor's arguments that the configuration gave. Another handler stands as its name. */
  options: Record<string, unknown>;
  formatter: Formatter | null;
  /** For a QueueHandler, where its records go. */
  listener?: { handlers: string[]; respect_handler_level: boolean };
}

/** What a configuration would do. The root logger is `root`. */
export interface Plan {
  loggers: Record<string, PlannedLogger>;
  handlers: Record<string, PlannedHandler>;
  /** Present if the configuration has any. */
  levelRules?: {
    logger: string;
    level: number;
    where: Record<string, string[]>;
    forMs: number | undefined;
  }[];
  /** What loads but is unlikely to be meant, each with its place. */
  warnings: string[];
}

/** The outcome of the steps in a fresh process. */
export function planOf(steps: Steps, warnings: string[]): Plan {
  const loggers = new Map<string, PlannedLogger>([
    ['root', { level: WARNING, propagate: true, handlers: [] }],
  ]);
  for (const { name, level, propagate, handlers } of steps.loggers) {
    const before = loggers.get(name) ?? { level: NOTSET, propagate: true };
    loggers.set(name, { level: level ?? before.level, propagate: propagate ?? before.propagate, handlers });
  }
  for (const { name, level } of steps.listedLevels)
    loggers.set(name, { propagate: true, handlers: [], ...loggers.get(name), level });
  return {
    ...(steps.rules.length > 0 && { levelRules: steps.rules }),
    loggers: Object.fromEntries(loggers),
    handlers: Object.fromEntries(steps.handlers.map((step) => [step.name, plannedHandler(step)])),
    warnings,
  };
}

function plannedHandler(step: HandlerStep): PlannedHandler {
  const { factory, level, maxLevel, options, formatter, queueKeys } = step;
  const planned = {
    class: factory.name,
    level: level ?? NOTSET,
    ...(maxLevel !== undefined && { maxLevel }),
    options: withNames(options),
    formatter: formatter ?? null,
  };
  if (!queueKeys) return planned;
  const { handlers, respect_handler_level } = withNames(queueKeys);
  return {
    ...planned,
    listener: { handlers, respect_handler_level } as NonNullable<PlannedHandler['listener']>,
  };
}

function withNames(options: Mapping): Mapping {
  return replaceReferences(options, (name) => name);
}
