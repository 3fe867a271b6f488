import { getLogger, type Logger } from '@log/core';
import standard from 'pino-std-serializers';
import { mergeSerializers, type Serializers } from '../pino-like/serialize.ts';
import { createStringify, type Stringify } from './json.ts';
import { type Comparison, checkNewLevels, levelMapping, readComparison, treeLevels } from './levels.ts';
import type { Stream } from './multistream.ts';
import { Redactor } from './redactor.ts';
import { epochTime, nullTime } from './time.ts';
import type { ChildLoggerOptions, Formatters, LevelMapping, LoggerOptions, TimeFn } from './types.ts';

/** What depends on a logger's set of levels, by pino's number. */
interface LevelTables {
  readonly levels: LevelMapping;
  /** The start of a line, such as `{"level":30`. */
  readonly heads: Record<number, Uint8Array>;
  readonly treeLevels: Record<number, number>;
  /** The tree's numbers that are known to have a name there. */
  readonly isNamed: boolean[];
}

/** A logger's options, checked and made ready for use. A child shares its parent's unless it changes one. */
export interface Settings extends LevelTables {
  /** The destination. Without one there is `tree`. */
  readonly stream: Stream | undefined;
  readonly tree: Logger | undefined;
  readonly comparison: Comparison | undefined;
  readonly onlyCustom: boolean;
  readonly serializers: Serializers;
  /** The serializers, with the one for `err` also under `errorKey`. */
  readonly fieldSerializers: Serializers;
  readonly redactor: Redactor | undefined;
  readonly formatters: Formatters;
  readonly hooks: NonNullable<LoggerOptions['hooks']>;
  readonly mixin: LoggerOptions['mixin'];
  readonly mergeMixin: (fields: object, mixed: object) => object;
  readonly time: TimeFn;
  readonly messageKey: string;
  readonly errorKey: string;
  readonly nestedKey: string | undefined;
  readonly msgPrefix: string | undefined;
  readonly isCrlf: boolean;
  readonly stringify: Stringify;
  /** The options that have no effect on the tree's records. Emptied once the user has been told. */
  readonly lineOptions: string[];
}

function levelTables(levels: LevelMapping, format: Formatters['level']): LevelTables {
  const heads = Object.entries(levels.labels).map(([value, label]) => {
    const json = JSON.stringify(format ? format(label, Number(value)) : { level: Number(value) });
    return [value, new TextEncoder().encode(json.slice(0, -1))];
  });
  return { levels, heads: Object.fromEntries(heads), treeLevels: treeLevels(levels), isNamed: [] };
}

function withErrorKey(serializers: Serializers, errorKey: string): Serializers {
  return serializers[errorKey] ? serializers : mergeSerializers(serializers, { [errorKey]: serializers.err });
}

function checkOptions(options: LoggerOptions, hasDestination: boolean): void {
  const { mixin, msgPrefix } = options;
  if ((options as { prettyPrint?: unknown }).prettyPrint)
    throw new Error("pino has no option prettyPrint. Use transport: { target: 'pino-pretty' }.");
  // The hook often masks secrets, so it must not be passed over.
  if (options.hooks?.streamWrite && !hasDestination)
    throw new Error('hooks.streamWrite needs a destination. To mask text in the tree, use a RedactFilter.');
  if (options.useOnlyCustomLevels && !options.customLevels)
    throw new Error('customLevels is required if useOnlyCustomLevels is set true');
  if (mixin && typeof mixin !== 'function')
    throw new Error(`Unknown mixin type "${typeof mixin}" - expected "function"`);
  if (msgPrefix && typeof msgPrefix !== 'string')
    throw new Error(`Unknown msgPrefix type "${typeof msgPrefix}" - expected "string"`);
}

/** The settings of a new logger. As in pino, an unknown option is ignored: frameworks pass their own along. */
export function readSettings(options: LoggerOptions, stream: Stream | undefined): Settings {
  checkOptions(options, stream !== undefined);
  // As in pino, `timestamp: undefined` turns the time off.
  const timestamp = 'timestamp' in options ? options.timestamp : true;
  const { messageKey = 'msg', errorKey = 'err', crlf = false } = options;
  const formatters = { ...options.formatters };
  const serializers = mergeSerializers({ err: standard.err }, options.serializers);
  const onlyCustom = !!options.useOnlyCustomLevels;
  const comparison = readComparison(options.levelComparison);
  const lineOptions = {
    timestamp: timestamp !== true,
    messageKey: messageKey !== 'msg',
    errorKey: errorKey !== 'err',
    'formatters.level': formatters.level,
    crlf,
    depthLimit: options.depthLimit,
    edgeLimit: options.edgeLimit,
  };
  return {
    ...levelTables(levelMapping(options.customLevels, onlyCustom), formatters.level),
    stream,
    tree: stream ? undefined : getLogger(options.name == null ? undefined : String(options.name)),
    comparison,
    onlyCustom,
    serializers,
    fieldSerializers: withErrorKey(serializers, errorKey),
    redactor: options.redact ? new Redactor(options.redact) : undefined,
    formatters,
    hooks: { ...options.hooks },
    mixin: options.mixin,
    mergeMixin: options.mixinMergeStrategy ?? ((fields, mixed) => Object.assign(mixed ?? {}, fields)),
    time: typeof timestamp === 'function' ? timestamp : timestamp ? epochTime : nullTime,
    messageKey,
    errorKey,
    nestedKey: options.nestedKey || undefined,
    msgPrefix: options.msgPrefix,
    isCrlf: crlf,
    stringify: createStringify(options.depthLimit, options.edgeLimit),
    lineOptions: Object.entries(lineOptions).flatMap(([name, isSet]) => (isSet ? [name] : [])),
  };
}

/** The settings of a child. */
export function childSettings(parent: Settings, options: ChildLoggerOptions<string>): Settings {
  const { serializers, formatters, customLevels, redact, msgPrefix } = options;
  if (!serializers && !formatters && !customLevels && !redact && !msgPrefix) return parent;
  const settings: { -readonly [Key in keyof Settings]: Settings[Key] } = { ...parent };
  if (serializers) {
    settings.serializers = mergeSerializers(parent.serializers, serializers);
    settings.fieldSerializers = withErrorKey(settings.serializers, parent.errorKey);
  }
  if (formatters) {
    const { level = parent.formatters.level, log = parent.formatters.log } = formatters;
    settings.formatters = { level, log };
  }
  if (customLevels) {
    checkNewLevels(parent.levels, customLevels);
    const levels = levelMapping({ ...parent.levels.values, ...customLevels }, true);
    Object.assign(settings, levelTables(levels, settings.formatters.level));
  }
  if (redact) settings.redactor = new Redactor(redact);
  if (typeof msgPrefix === 'string') settings.msgPrefix = (parent.msgPrefix ?? '') + msgPrefix;
  return settings;
}
