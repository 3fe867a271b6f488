import type { FilterLike, Formatter } from '@log/core';
import { type Mapping, mapLeaves } from '../base/mapping.ts';
import type { Path } from '../read/source.ts';
import type { Factory } from '../resolve/factory.ts';

/** Stands in a handler's options for another handler, until that one is made. */
export class HandlerReference {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** The options with each reference, at any depth, replaced. */
export function replaceReferences(options: Mapping, replace: (name: string) => unknown): Mapping {
  const leaf = (value: unknown): unknown => (value instanceof HandlerReference ? replace(value.name) : value);
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, mapLeaves(value, leaf)]));
}

/** How to make one handler. */
export interface HandlerStep {
  name: string;
  path: Path;
  /** The key that named the factory. */
  factoryKey: 'class' | '()';
  factory: Factory;
  options: Mapping;
  /** A QueueHandler's `listener`, `handlers` and `respect_handler_level`. */
  queueKeys: Mapping | undefined;
  level: number | undefined;
  maxLevel: number | undefined;
  formatter: Formatter | undefined;
  filters: FilterLike[];
  properties: Mapping;
}

/** What to set on one logger. Whatever is undefined stays as it is. */
export interface LoggerStep {
  /** `root` for the root. */
  name: string;
  level: number | undefined;
  propagate: boolean | undefined;
  handlers: string[];
  filters: FilterLike[];
  inheritedFilters: FilterLike[];
}

/** A level for one logger, apart from the rest of its entry. */
export interface LevelStep {
  name: string;
  level: number;
}

/** The options of one call to `addLevelRule`. */
export interface RuleStep {
  logger: string;
  level: number;
  where: Record<string, string[]>;
  forMs: number | undefined;
}

/** A checked configuration. Only opening its handlers can still fail. */
export interface Steps {
  incremental: boolean;
  /** Undefined if the configuration does not say. */
  disableExisting: boolean | undefined;
  /** Undefined if the configuration does not say. */
  maskSecrets: boolean | undefined;
  /** Each comes after those that it refers to. */
  handlers: HandlerStep[];
  /** What an incremental configuration says of handlers that exist. */
  handlerLevels: { name: string; path: Path; level: number | undefined }[];
  loggers: LoggerStep[];
  /** The level names that the configuration declares. */
  levelNames: Map<string, number>;
  /** The `name=level` parts of the root's level. */
  listedLevels: LevelStep[];
  rules: RuleStep[];
  temporaryLevels: (LevelStep & { forMs: number })[];
}
