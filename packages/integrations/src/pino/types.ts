// The types of pino's API, under pino's names, so that a program's annotations keep compiling.
import type { EventEmitter } from 'node:events';
import type { TransportOptions } from '../pino-transport/options.ts';

/** A value whose type the program knows. pino leaves it open, and `(req) => req.url` compiles only if we do. */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Untyped = any;

/** The name of one of pino's levels. */
export type Level = 'fatal' | 'error' | 'warn' | 'info' | 'debug' | 'trace';
/** A level, or `silent`. */
export type LevelWithSilent = Level | 'silent';
/** A level, or the name of a custom one. */
export type LevelOrString = Level | (string & {});
/** A level, `silent`, or the name of a custom level. */
export type LevelWithSilentOrString = LevelWithSilent | (string & {});
/** Fields that every line of a logger has. */
export type Bindings = Record<string, Untyped>;
/** A parsed line. */
export type LogDescriptor = Record<string, Untyped>;
/** Turns a field's value into plain data. */
export type SerializerFn = (value: Untyped) => unknown;
/** Gives the time as a piece of JSON, such as `,"time":1`. */
export type TimeFn = () => string;

/** The levels' numbers by name, and their names by number. */
export interface LevelMapping {
  values: Record<string, number>;
  labels: Record<number, string>;
}

/** A logging call: fields or an error if there are any, then a message and the values for its placeholders. */
export type LogFn = (first: unknown, ...rest: Untyped[]) => void;

/** Listens for `level-change`. */
export type LevelChangeEventListener<Custom extends string = never, OnlyCustom extends boolean = boolean> = (
  level: LevelWithSilentOrString,
  value: number,
  previousLevel: LevelWithSilentOrString,
  previousValue: number,
  logger: Logger<Custom, OnlyCustom>,
) => void;

/** The level and the logging calls. */
export interface BaseLogger extends Record<LevelWithSilent, LogFn> {
  level: LevelWithSilentOrString;
  readonly msgPrefix: string | undefined;
}

/** What a logger has besides its logging calls. */
export interface LoggerExtras<Custom extends string = never> extends EventEmitter {
  /** The version of pino whose API this is. */
  readonly version: string;
  levels: LevelMapping;
  levelVal: number;
  /** In pino's types only. It has no value. */
  useLevelLabels: boolean;
  // pino-http's types infer the custom levels from the keys of this parameter, so it has no others.
  // It is a method's type, whose parameter is checked loosely, so that pino's loggers fit this type too.
  get onChild(): { method(child: Record<Custom, LogFn>): void }['method'];
  set onChild(listener: (child: Logger<Custom>) => void);
  /** A logger that adds these fields to every line. */
  child<Added extends string = never>(
    bindings: Bindings,
    options?: ChildLoggerOptions<Added>,
  ): Logger<Custom | Added>;
  isLevelEnabled(level: LevelWithSilentOrString): boolean;
  /** A copy of the bindings, without `pid` and `hostname`. */
  bindings(): Bindings;
  /** Adds bindings to this logger. */
  setBindings(bindings: Bindings): void;
  /** Flushes the destination, or the tree's handlers. */
  flush(callback?: (error?: Error) => void): void;
  on(event: 'level-change', listener: LevelChangeEventListener<Custom>): this;
  once(event: 'level-change', listener: LevelChangeEventListener<Custom>): this;
}

// pino-http takes the levels that `customLogLevel` returns for custom ones, and looks for them in `customLevels`.
// That member has no value, and only an open type lets ours pass for pino's there and pino's for ours.
/** pino's logger, with a method for each custom level. */
export type Logger<Custom extends string = never, OnlyCustom extends boolean = boolean> = BaseLogger &
  LoggerExtras<Custom> &
  Record<Custom, LogFn> & {
    customLevels: Untyped;
    useOnlyCustomLevels: OnlyCustom;
  };

/** The paths to mask, and what to put in their place. */
export interface redactOptions {
  paths: string[];
  /** `[Redacted]` by default. */
  censor?: string | ((value: Untyped, path: string[]) => unknown) | undefined;
  /** Leaves the keys out. */
  remove?: boolean | undefined;
}

/** Functions that reshape the parts of a line. */
export interface Formatters {
  level?: ((label: string, value: number) => object) | undefined;
  bindings?: ((bindings: Bindings) => object) | undefined;
  log?: ((fields: Record<string, unknown>) => object) | undefined;
}

/** Takes a call's object in a browser. */
export type WriteFn = (line: object) => void;

/** A call, as `browser.transmit` sends it. */
export interface LogEvent {
  ts: number;
  messages: Untyped[];
  /** One object for each `child`, the oldest first. */
  bindings: Bindings[];
  level: { label: string; value: number };
}

/** The options of `child`. */
export interface ChildLoggerOptions<Custom extends string = never> {
  level?: LevelOrString | undefined;
  serializers?: Record<string, SerializerFn> | undefined;
  customLevels?: Record<Custom, number> | undefined;
  formatters?: Formatters | undefined;
  redact?: string[] | redactOptions | undefined;
  msgPrefix?: string | undefined;
}

/** The options of `pino`. */
export interface LoggerOptions<Custom extends string = never, OnlyCustom extends boolean = boolean>
  extends ChildLoggerOptions<Custom> {
  /** The name of the tree's logger, and the `name` in pino's lines. */
  name?: string | undefined;
  enabled?: boolean | undefined;
  useOnlyCustomLevels?: OnlyCustom | undefined;
  levelComparison?: 'ASC' | 'DESC' | ((current: number, expected: number) => boolean) | undefined;
  base?: Bindings | null | undefined;
  timestamp?: TimeFn | boolean | undefined;
  messageKey?: string | undefined;
  errorKey?: string | undefined;
  nestedKey?: string | undefined;
  mixin?: ((fields: object, level: number, logger: Logger<Custom>) => object) | undefined;
  mixinMergeStrategy?: ((fields: object, mixed: object) => object) | undefined;
  hooks?:
    | {
        logMethod?:
          | ((this: Logger, args: Parameters<LogFn>, method: LogFn, level: number) => void)
          | undefined;
        /** Rewrites each line. It needs a destination. */
        streamWrite?: ((line: string) => string) | undefined;
      }
    | undefined;
  onChild?: ((child: Logger<Custom>) => void) | undefined;
  /** How deep a value with a cycle is written. 5 by default. */
  depthLimit?: number | undefined;
  /** How many items of a value with a cycle are written. 100 by default. */
  edgeLimit?: number | undefined;
  crlf?: boolean | undefined;
  /** What a logger does in a browser. Node ignores it. */
  browser?:
    | {
        /** Logs one object for each call, in place of the call's arguments. */
        asObject?: boolean | undefined;
        /** With `asObject`, leaves the message and its values as arguments after the object. */
        asObjectBindingsOnly?: boolean | undefined;
        formatters?: Omit<Formatters, 'bindings'> | undefined;
        /** Adds the place of the call. */
        reportCaller?: boolean | undefined;
        /** Takes each call's object in place of the console: one function, or one for each level. */
        write?: WriteFn | Record<string, WriteFn | undefined> | undefined;
        /** Applies all the serializers, or those that are named. */
        serialize?: boolean | string[] | undefined;
        /** Also hands each call from `level` up to `send`, as for a server. */
        transmit?:
          | { level?: LevelOrString | undefined; send: (level: Level, event: LogEvent) => void }
          | undefined;
        disabled?: boolean | undefined;
      }
    | undefined;
  /** Ignored, as by pino. */
  safe?: boolean | undefined;
  /** Sends the lines to pino's transports, in a thread. */
  transport?: TransportOptions<Record<string, Untyped>> | undefined;
}

/** Anything that takes lines. */
export interface DestinationStream {
  write(line: string): void;
}
