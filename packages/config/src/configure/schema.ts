import type { FilterLike } from '@log/core';
import type { Factory } from '../resolve/factory.ts';

/** Text that is converted, such as `env://NAME|default` or `cfg://paths.main`. */
type Prefixed = `${string}://${string}`;
type Flag = boolean | number | Prefixed;
/** Editors offer the listed names, and any other is allowed. */
type Open<Names extends string> = Names | (string & {});
type LevelName = Open<'DEBUG' | 'INFO' | 'WARNING' | 'ERROR' | 'CRITICAL' | 'NOTSET'> | number;
type Ids<Item = never> = readonly (string | Item)[] | string | null;

/** Any key that is not listed is an option of the class or the factory. */
interface Custom {
  /** A class or a function, or its dotted name. It is given the other keys as one object. */
  '()'?: string | Factory | undefined;
  /** Properties to set on what was made. */
  '.'?: Record<string, unknown> | undefined;
  [option: string]: unknown;
}

/** One entry of `formatters`. */
export interface FormatterConfig extends Custom {
  class?:
    | Open<'logging.Formatter' | '@log/core.JsonFormatter' | '@log/core.PrettyFormatter'>
    | Factory
    | undefined;
  format?: string | null | undefined;
  datefmt?: string | null | undefined;
  style?: Open<'%' | '{' | '$'> | undefined;
  validate?: Flag | undefined;
  defaults?: object | undefined;
}

/** One entry of `filters`. */
export interface FilterConfig extends Custom {
  /** Without `()`: the logger whose subtree passes. */
  name?: string | undefined;
}

/** One entry of `handlers`. */
export interface HandlerConfig extends Custom {
  class?:
    | Open<
        | `logging.${'Stream' | 'File' | 'Null'}Handler`
        | `logging.handlers.${'RotatingFile' | 'TimedRotatingFile' | 'WatchedFile' | 'Socket' | 'Datagram' | 'SysLog' | 'SMTP' | 'HTTP' | 'NTEventLog' | 'Memory' | 'Queue'}Handler`
        | `@log/handlers.${'OTLP' | 'Elasticsearch' | 'FingersCrossed'}Handler`
        | `@log/integrations/transports.${'Pino' | 'Winston'}TransportHandler`
      >
    | Factory
    | undefined;
  level?: LevelName | null | undefined;
  /** The highest level that the handler takes. */
  maxLevel?: LevelName | null | undefined;
  /** A formatter's id. */
  formatter?: string | null | undefined;
  filters?: Ids<FilterLike> | undefined;
}

/** One entry of `loggers`, or `root`. */
export interface LoggerConfig {
  level?: LevelName | null | undefined;
  propagate?: Flag | null | undefined;
  handlers?: Ids | undefined;
  /** Filters for this logger's own records. A RedactFilter covers the descendants too. */
  filters?: Ids<FilterLike> | undefined;
  /** Filters that also see the records of every descendant. */
  inheritedFilters?: Ids<FilterLike> | undefined;
}

/** One item of `levelRules`: a lower level for the contexts that match. */
export interface LevelRuleConfig {
  /** The root by default. */
  logger?: string | undefined;
  level: LevelName;
  /** A list means any of its values. */
  where?: Record<string, string | number | boolean | readonly (string | number | boolean)[]> | undefined;
  forMs?: number | undefined;
}

/** Python's dictionary schema. Other top-level keys may hold values for `cfg://`. */
export interface LoggingConfig {
  /** Always 1. It may come from a base. */
  version?: number | undefined;
  /** The files to build on: paths from the working folder, or files of packages. */
  extends?: string | URL | readonly (string | URL)[] | undefined;
  /** Changes only levels and `propagate`, and leaves the rest as it is. */
  incremental?: Flag | undefined;
  /** Disables the loggers that exist and are not named. False by default. */
  disable_existing_loggers?: Flag | undefined;
  /** False turns off the masking of passwords and tokens that every record gets by default. */
  maskSecrets?: Flag | undefined;
  formatters?: Record<string, FormatterConfig> | undefined;
  filters?: Record<string, FilterConfig> | undefined;
  handlers?: Record<string, HandlerConfig> | undefined;
  loggers?: Record<string, LoggerConfig> | undefined;
  root?: LoggerConfig | undefined;
  /** A lower level for some contexts, such as one tenant's requests. */
  levelRules?: readonly LevelRuleConfig[] | undefined;
  /** Other keys: `levels` declares level names, and `overrides` holds parts to merge over the rest. */
  [other: string]: unknown;
}
