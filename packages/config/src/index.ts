export { ConfigError, type ConfigProblem } from './base/error.ts';
export {
  checkConfig,
  dictConfig,
  type FileConfigOptions,
  fileConfig,
  type LoadConfigOptions,
  type LoadedConfig,
  loadConfig,
} from './configure/configure.ts';
export { DictConfigurator } from './configure/dict-configurator.ts';
export type {
  FilterConfig,
  FormatterConfig,
  HandlerConfig,
  LevelRuleConfig,
  LoggerConfig,
  LoggingConfig,
} from './configure/schema.ts';
export { configSettings, type DictConfigClass } from './configure/settings.ts';
export type { Verify } from './listen/connections.ts';
export { hmacSign, hmacVerify } from './listen/hmac.ts';
export {
  type ConfigListener,
  DEFAULT_LOGGING_CONFIG_PORT,
  type ListenOptions,
  listen,
  stopListening,
} from './listen/listen.ts';
export type { Plan, PlannedHandler, PlannedLogger } from './plan/plan.ts';
export type { ReadOptions } from './read/read-config.ts';
export { BaseConfigurator } from './resolve/base-configurator.ts';
export type { Importer, ResolveOptions } from './resolve/names.ts';
