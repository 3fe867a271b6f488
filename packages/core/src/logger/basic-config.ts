import { FileOutput, standardError } from '#outputs';
import { environment, hasProcess } from '#platform';
import { Formatter } from '../format/text/formatter.ts';
import { STYLES, type Style } from '../format/text/styles.ts';
import { type FormatterLike, type Handler, isPermanent } from '../handler/handler.ts';
import { OutputHandler } from '../handler/output-handler.ts';
import { attempt } from '../handler/registry.ts';
import type { Level } from '../levels.ts';
import { checkOption } from '../options/option-spec.ts';
import { type Configurable, readOptions } from '../options/read-options.ts';
import type { FileOutputOptions, TextStream } from '../output/output.ts';
import { notice } from '../report/notice.ts';
import { getLogger } from './get-logger.ts';
import { handlerOrigin, type Origin, origins } from './handler-origin.ts';
import { setLevels } from './set-levels.ts';

/** The format that `basicConfig` uses unless it is given one. */
export const BASIC_FORMAT = '%(levelname)s:%(name)s:%(message)s';

/** The options of `basicConfig`. Give at most one of `filename`, `stream` and `handlers`. */
export interface BasicConfigOptions {
  filename?: string | URL | null | undefined;
  /** `a`, the default, appends; `w` empties the file first. */
  filemode?: string | undefined;
  format?: string | null | undefined;
  datefmt?: string | null | undefined;
  style?: Style | undefined;
  /** The root's level. Without it, LOG_LEVEL is read as `setLevels` would. */
  level?: Level | null | undefined;
  /** stderr by default. */
  stream?: TextStream | null | undefined;
  /** Those without a formatter get one. */
  handlers?: readonly Handler[] | null | undefined;
  /** Closes and replaces the root's handlers. Without it, a root that has been given any is left alone. */
  force?: boolean | undefined;
  encoding?: string | null | undefined;
  errors?: string | null | undefined;
  /** A ready formatter, in place of `format`, `datefmt` and `style`. */
  formatter?: FormatterLike | null | undefined;
}

const TEXT = { type: 'string' } as const;
export const BASIC_OPTIONS: Configurable = {
  name: 'basicConfig',
  optionSpecs: {
    filename: { type: 'path' },
    filemode: TEXT,
    format: TEXT,
    datefmt: TEXT,
    style: { type: 'string', oneOf: ['%', '{', '$'] },
    level: { type: 'level' },
    stream: { type: 'object', method: 'write' },
    handlers: { type: 'array' },
    force: { type: 'boolean' },
    encoding: TEXT,
    errors: TEXT,
    formatter: { type: 'object', method: 'format' },
  },
  checkOptions(options: BasicConfigOptions) {
    for (const handler of options.handlers ?? [])
      checkOption(`${this.name}: a handler`, { type: 'handler' }, handler);
    for (const group of [
      'filename stream handlers',
      'formatter format',
      'formatter datefmt',
      'formatter style',
    ]) {
      const given = group.split(' ').filter((name) => name in options);
      if (given.length > 1) throw new TypeError(`${this.name} cannot take ${given.join(' and ')} together`);
    }
  },
};

function makeHandler({ filename, filemode: mode, encoding, errors, stream }: BasicConfigOptions): Handler {
  // `readOptions` has left out every null.
  const file = filename && new FileOutput(filename, { mode, encoding, errors } as FileOutputOptions);
  const handler = new OutputHandler();
  if (file) handler.useOutput(file);
  else handler.stream = stream ?? standardError();
  return handler;
}

/** The handlers that the options ask for. It throws before anything has changed. */
export function openHandlers(options: BasicConfigOptions): readonly Handler[] {
  // The old handlers may hold lines for the file that is about to be opened again.
  for (const old of getLogger().handlers) attempt(old, 'flush');
  return options.handlers ?? [makeHandler(options)];
}

/** Puts `handlers` on the root in place of `replaced`, and closes those. */
export function replaceHandlers(
  replaced: readonly Handler[],
  handlers: readonly Handler[],
  origin: Origin,
): void {
  const root = getLogger();
  for (const old of replaced) {
    if (hasProcess && isPermanent(old)) continue;
    root.removeHandler(old);
    origins.delete(old);
    if (!handlers.includes(old)) attempt(old, 'close');
  }
  for (const handler of handlers) {
    root.addHandler(handler);
    origins.set(handler, origin);
  }
}

/** The default format would flatten the fields of a handler that sends them as data. */
export function needsFormatter(handler: Handler, options: BasicConfigOptions): boolean {
  const keepsOwnFormat = !options.formatter && !options.format && handler.hasOwnFormat?.();
  return !handler.formatter && !keepsOwnFormat;
}

/** Sets the root's level, or else the levels of LOG_LEVEL. */
export function applyLevel({ level }: BasicConfigOptions): void {
  if (level != null) getLogger().setLevel(level);
  else if (hasProcess) setLevelsFromEnvironment();
}

function setLevelsFromEnvironment(): void {
  try {
    setLevels(environment('LOG_LEVEL') ?? '');
  } catch (error) {
    notice(`LOG_LEVEL is ignored. ${(error as Error).message}`);
  }
}

export function configureRoot(options: BasicConfigOptions, origin: Origin): void {
  const root = getLogger();
  if (!options.force && root.handlers.some((handler) => handlerOrigin(handler) !== 'implicit')) return;
  const { style = '%', format = STYLES[style].basic, datefmt } = options;
  const formatter = options.formatter ?? new Formatter({ fmt: format, datefmt, style });
  const handlers = openHandlers(options);
  origins.set(formatter, origin);
  replaceHandlers(root.handlers, handlers, origin);
  for (const handler of handlers) if (needsFormatter(handler, options)) handler.setFormatter(formatter);
  applyLevel(options);
}

/**
 * Gives the root a handler and a level, unless it has handlers already. The one that a top-level `warning()` or its
 * like has added does not count, and is replaced.
 * @example
 * basicConfig({ level: 'INFO', format: '%(asctime)s %(levelname)s %(name)s: %(message)s' });
 */
export function basicConfig(given?: BasicConfigOptions): void {
  configureRoot(readOptions<BasicConfigOptions>(BASIC_OPTIONS, BASIC_OPTIONS, [given]), 'basicConfig');
}
