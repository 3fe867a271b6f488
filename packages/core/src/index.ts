export { type ConfirmOptions, confirmLogged } from './confirm/confirm-logged.ts';
export { addContext, bindContext, type ContextOptions, getContext, withContext } from './context/context.ts';
export { explain } from './explain/explain.ts';
export type { Explanation, Step } from './explain/explanation.ts';
export { loggerTree } from './explain/logger-tree.ts';
export { Filter, type FilterOptions } from './filter/filter.ts';
export { Filterer, type FilterFunction, type FilterLike } from './filter/filterer.ts';
export { NameFilter, type NameFilterOptions } from './filter/name-filter.ts';
export { RateLimitFilter, type RateLimitFilterOptions } from './filter/rate-limit-filter.ts';
export { SampleFilter, type SampleFilterOptions } from './filter/sample-filter.ts';
export { JsonFormatter, type JsonFormatterOptions } from './format/json/json-formatter.ts';
export type { JsonPreset } from './format/json/presets.ts';
export { BufferingFormatter, type BufferingFormatterOptions } from './format/text/buffering-formatter.ts';
export { Formatter, type FormatterOptions } from './format/text/formatter.ts';
export { PrettyFormatter, type PrettyFormatterOptions } from './format/text/pretty-formatter.ts';
export type { Style } from './format/text/styles.ts';
export { type FormatterLike, Handler, type HandlerOptions, type HandlerRouting } from './handler/handler.ts';
export { NullHandler } from './handler/null-handler.ts';
export { getHandlerByName, getHandlerNames } from './handler/registry.ts';
export { type Settings, settings } from './handler/settings.ts';
export { type FlushResult, flush, type ShutdownOptions, shutdown } from './handler/shutdown.ts';
export { type HandlerHealth, type Health, health } from './health/health.ts';
export { type HandlerFailure, onHandlerFailure } from './health/on-handler-failure.ts';
export {
  addLevelName,
  CRITICAL,
  DEBUG,
  ERROR,
  FATAL,
  getLevelName,
  getLevelNamesMapping,
  INFO,
  type Level,
  NOTSET,
  SILENT,
  TRACE,
  WARN,
  WARNING,
} from './levels.ts';
export type { LogTypes } from './log-types.ts';
export { type AdapterKwargs, LoggerAdapter, type LoggerAdapterOptions } from './logger/adapter.ts';
export { BASIC_FORMAT, type BasicConfigOptions, basicConfig } from './logger/basic-config.ts';
export type { BoundLogger } from './logger/bound-logger.ts';
export { captureWarnings } from './logger/capture-warnings.ts';
export { getLogger, getLoggerClass, type ModuleRef, root, setLoggerClass } from './logger/get-logger.ts';
export { disable } from './logger/level-cache.ts';
export { addLevelRule, type LevelRuleOptions } from './logger/level-rules.ts';
export type { LogEntry } from './logger/log-call.ts';
export { type AddFilterOptions, Logger } from './logger/logger.ts';
export type { LoggerLike } from './logger/logger-like.ts';
export {
  critical,
  debug,
  error,
  exception,
  fatal,
  info,
  log,
  trace,
  warn,
  warning,
} from './logger/root-functions.ts';
export { setLevels } from './logger/set-levels.ts';
export { type SetupOptions, setup } from './logger/setup.ts';
export { existingLoggers } from './logger/tree.ts';
export { type TaskOptions, withTask } from './logger/with-task.ts';
export type { OptionSpec, OptionSpecs, OptionType } from './options/option-spec.ts';
export type { TextStream } from './output/output.ts';
export type { Caller } from './record/caller.ts';
export {
  getLogRecordFactory,
  type LogRecordFactory,
  makeLogRecord,
  setLogRecordFactory,
} from './record/factory.ts';
export { type LogOptions, logOptions } from './record/log-options.ts';
export { LogRecord, type LogRecordOptions } from './record/record.ts';
export { RedactFilter, type RedactFilterOptions, type RedactPreset } from './redact/redact-filter.ts';
export { type Converter, gmtime, localtime, type StructTime } from './time/time.ts';
export type { Fields } from './value/kinds.ts';
export { type Lazy, lazy } from './value/lazy.ts';
