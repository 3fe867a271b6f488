import { resolve } from 'node:path';
import { replaceHook } from '@log/core/extend';
import type { ApplyOptions } from '../apply/apply.ts';
import { watchConfig } from '../apply/watch.ts';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import { unquotedFlagOf } from '../plan/entry.ts';
import { type Plan, planOf } from '../plan/plan.ts';
import type { Steps } from '../plan/steps.ts';
import { FileSet } from '../read/file-set.ts';
import {
  decodeConfig,
  parseConfig,
  pathOf,
  type ReadOptions,
  readConfigFile,
  readParsedSections,
  readText,
} from '../read/read-config.ts';
import { selectConfig } from '../read/select.ts';
import { Source } from '../read/source.ts';
import type { ResolveOptions } from '../resolve/names.ts';
import { checkCallOptions } from './call-options.ts';
import { DictConfigurator } from './dict-configurator.ts';
import type { LoggingConfig } from './schema.ts';
import { configuratorFor } from './settings.ts';

/** The options of `fileConfig`. */
export interface FileConfigOptions extends ReadOptions {
  /** Whether loggers that exist and are not named, nor under one that is, are disabled. False by default. */
  disable_existing_loggers?: boolean | undefined;
}

/** The options of `loadConfig`. */
export interface LoadConfigOptions extends ReadOptions {
  /** Loads the file again whenever it or a base changes. It ends an earlier call's watch of the same file. */
  watch?: boolean | undefined;
}

/** What `loadConfig` returns. */
export interface LoadedConfig {
  /** Stops watching. The configuration stays in force. */
  close(): void;
}

/**
 * Configures logging from an object in Python's dictionary schema. On a ConfigError nothing has changed.
 *
 * @example
 * dictConfig({ version: 1, root: { level: 'INFO' } });
 */
export function dictConfig(
  config: LoggingConfig,
  options: ResolveOptions & Pick<ReadOptions, 'profile'> = {},
): void {
  checkCallOptions('dictConfig', options, []);
  if (typeof config === 'string') throw refusal('dictConfig takes an object; for a file, use loadConfig');
  applySource(new Source(undefined, config), options);
}

/**
 * Configures logging from Python's INI format: a path, the file's bytes, or its parsed sections.
 *
 * @example
 * fileConfig('logging.conf');
 */
export function fileConfig(
  file: string | URL | Uint8Array | Record<string, unknown>,
  options: FileConfigOptions = {},
): void {
  checkCallOptions('fileConfig', options, ['defaults', 'encoding', 'key', 'disable_existing_loggers']);
  let source: Source;
  if (isPath(file)) source = readConfigFile(file, options);
  else if (ArrayBuffer.isView(file)) source = parseConfig(decodeConfig(file, options.encoding), options);
  else if (isMapping(file)) source = readSectionsOrDict(file, options);
  else throw refusal(`fileConfig takes a path, a Buffer or parsed sections, not ${show(file)}`);
  const path = ['disable_existing_loggers'];
  const value = options.disable_existing_loggers ?? false;
  const disableExisting = new Source().at(path, () => unquotedFlagOf({ value, path, source }));
  applySource(source, options, { disableExisting });
}

/**
 * Configures logging from a YAML, JSON, TOML or INI file.
 *
 * @example
 * loadConfig('logging.yaml', { profile: 'production', watch: true });
 */
export function loadConfig(file: string | URL, options: LoadConfigOptions = {}): LoadedConfig {
  checkCallOptions('loadConfig', options, ['defaults', 'encoding', 'key', 'watch']);
  if (!isPath(file))
    throw refusal(`loadConfig takes a path, not ${show(file)}; for an object, use dictConfig`);
  const name = pathOf(file);
  // The working folder may change while the file is watched.
  const path = resolve(name);
  const load = (files: FileSet, isReload = true): void => {
    const source = parseConfig(readText(name, options.encoding, files, path), options);
    applySource(source, options, { path, isReload });
  };
  const files = new FileSet();
  load(files, false);
  if (!options.watch) return { close: () => {} };
  return { close: replaceHook('loadConfig', path, () => watchConfig(name, files, load)) };
}

/**
 * What a file or an object would configure. It opens no handler and changes nothing. Throws a ConfigError.
 *
 * @example
 * const { warnings } = checkConfig('logging.yaml');
 */
export function checkConfig(config: string | URL | LoggingConfig, options: ReadOptions = {}): Plan {
  checkCallOptions('checkConfig', options, [
    'defaults',
    'encoding',
    'key',
    'watch',
    'disable_existing_loggers',
  ]);
  const source = isPath(config) ? readConfigFile(config, options) : new Source(undefined, config);
  return planOf(checkSource(source, options), source.warnings);
}

/** Checks a source, and applies nothing. */
export function checkSource(source: Source, options: ReadOptions): Steps {
  const configurator = configuratorFor(selectConfig(source, options), options);
  return (
    configurator.plan?.() ??
    Object.assign(new DictConfigurator(source.data as Mapping, options), { source }).plan()
  );
}

/** Applies a source. Every way of configuring ends here. */
export function applySource(source: Source, options: ReadOptions, applyOptions: ApplyOptions = {}): void {
  const configurator = configuratorFor(selectConfig(source, options), options);
  configurator.applyOptions = applyOptions;
  configurator.configure();
}

/** The `ini` package's reading of the dict schema has `version` outside any section. */
function readSectionsOrDict(parsed: Mapping, options: ReadOptions): Source {
  if (typeof parsed.version === 'object' || parsed.version === undefined)
    return readParsedSections(parsed, options);
  return Object.assign(new Source(undefined, parsed), { textOnly: true, numbersAsText: true });
}

function isPath(value: unknown): value is string | URL {
  return typeof value === 'string' || value instanceof URL;
}
