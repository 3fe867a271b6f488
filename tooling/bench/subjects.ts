// Each logger at its fastest documented settings. They load on demand, so a process holds only the one it measures.
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** `sync` writes each record before the call returns. `buffered` and `text` are as fast as the logger can be. */
export type Mode = 'sync' | 'buffered' | 'text' | 'text, sync';

/** The calls that all the loggers have in some form. */
export interface Log {
  debug(...args: unknown[]): void;
  info(...args: unknown[]): void;
  error(...args: unknown[]): void;
}

export interface Subject {
  logger(name: string): Log;
  bind(log: Log, fields: Record<string, unknown>): Log;
  /** Where a call's fields or error go: before the message, as in pino, or after it. */
  fieldsFirst: boolean;
  /** Writes what is left. */
  finish(): Promise<unknown>;
}

/** What a workload asks of its logger. */
export interface Needs {
  /** How we are told the secrets: by `keys` on the handler, or by the preset on the root. pino gets exact paths. */
  redact?: 'keys' | 'preset';
  /** We write our text format, while the others write JSON. */
  text?: boolean;
  /** The lines go to stdout, through `basicConfig` and pino's default destination. */
  stdout?: boolean;
  rotate?: boolean;
  caller?: boolean;
  /** Fields that follow async work. pino reads them by a `mixin`. */
  context?: boolean;
}

type Factory = (file: string, mode: Mode, needs: Needs) => Promise<Subject & { inContext?: InContext }>;
export type InContext = <T>(fields: object, fn: () => T) => T;

const TEXT_FORMAT = '%(asctime)s %(levelname)s %(name)s %(message)s';

const ours: Factory = async (filename, mode, needs) => {
  const core = await import('@log/core');
  const { FileHandler, RotatingFileHandler } = await import('@log/handlers');
  const json = new core.JsonFormatter({
    preset: 'pino',
    attributes: needs.caller ? ['filename', 'lineno'] : [],
  });
  const formatter = mode.startsWith('text') || needs.text ? new core.Formatter(TEXT_FORMAT) : json;
  if (needs.redact === 'preset') core.root.addFilter(new core.RedactFilter({ preset: 'secrets' }));
  const filters =
    needs.redact === 'keys' ? [new core.RedactFilter({ keys: ['password', 'authorization'] })] : [];
  const options = { filename, formatter, filters, bufferSize: mode.endsWith('sync') ? 0 : 16_000 };
  const rotation = { maxBytes: 5_000_000, backupCount: 100 };
  if (needs.stdout) core.basicConfig({ stream: process.stdout, formatter });
  else if (needs.rotate) core.root.addHandler(new RotatingFileHandler({ ...options, ...rotation }));
  else core.root.addHandler(new FileHandler(options));
  core.root.setLevel('INFO');
  return {
    logger: core.getLogger,
    bind: (log, fields) => (log as typeof core.root).bind(fields),
    inContext: core.withContext,
    fieldsFirst: true,
    finish: () => core.shutdown(),
  };
};

const pinoFrom =
  (specifier: string): Factory =>
  async (file, mode, needs) => {
    const { default: create }: { default: typeof import('pino').pino } = await import(specifier);
    const { AsyncLocalStorage } = await import('node:async_hooks');
    const storage = new AsyncLocalStorage<object>();
    const destination = create.destination({
      dest: needs.stdout ? 1 : file,
      sync: true,
      minLength: mode === 'sync' ? 0 : 1024,
    });
    const paths = ['user.password', 'headers.authorization', ...(needs.redact === 'preset' ? ['token'] : [])];
    const options = {
      ...(needs.redact && { redact: { paths, censor: '[REDACTED]' } }),
      ...(needs.context && { mixin: () => ({ ...storage.getStore() }) }),
    };
    const root = create(options, destination);
    return {
      logger: (name) => root.child({ name }) as Log,
      bind: (log, fields) => (log as typeof root).child(fields) as Log,
      inContext: (fields, fn) => storage.run(fields, fn),
      fieldsFirst: true,
      finish: async () => destination.flushSync(),
    };
  };

const winston: Factory = async (filename, mode) => {
  const { createLogger, format, transports } = (await import('winston')).default;
  const text = format.printf(
    (info) => `${info.timestamp} ${info.level.toUpperCase()} ${info.name} ${info.message}`,
  );
  const file = new transports.File({ filename });
  const root = createLogger({
    format: format.combine(
      format.splat(),
      format.timestamp(),
      mode === 'text' ? text : format.json({ deterministic: false }),
    ),
    transports: [file],
  });
  return {
    logger: (name) => root.child({ name }) as Log,
    bind: (log, fields) => (log as typeof root).child(fields) as Log,
    fieldsFirst: false,
    async finish() {
      // Ending it with records still on their way to the transport throws "write after end".
      while (root.readableLength > 0 || root.writableLength > 0) await setImmediate();
      root.end();
      await once(file, 'finish');
    },
  };
};

const log4js: Factory = async (filename, mode) => {
  const library = (await import('log4js')).default;
  const { format } = await import('node:util');
  // It has no JSON layout of its own; its manual adds one like this.
  library.addLayout('json', () => ({ startTime, level, categoryName, context, data }) => {
    const last = data.at(-1);
    const error =
      last instanceof Error ? { err: { type: last.name, message: last.message, stack: last.stack } } : last;
    const [fields, msg] = typeof last === 'object' ? [error, data[0]] : [{}, format(...data)];
    return JSON.stringify({
      time: +startTime,
      level: level.levelStr,
      name: categoryName,
      ...context,
      ...fields,
      msg,
    });
  });
  const layout = mode === 'text' ? { type: 'pattern', pattern: '%d %p %c %m' } : { type: 'json' };
  library.configure({
    appenders: { file: { type: 'file', filename, layout } },
    categories: { default: { appenders: ['file'], level: 'info' } },
  });
  return {
    logger: (name) => library.getLogger(name),
    bind(log, fields) {
      const child = library.getLogger((log as unknown as { category: string }).category);
      for (const [key, value] of Object.entries(fields)) child.addContext(key, value);
      return child;
    },
    fieldsFirst: false,
    finish: () => new Promise((resolve) => library.shutdown(resolve)),
  };
};

const logtape: Factory = async (file) => {
  const { configure, dispose, getLogger, jsonLinesFormatter } = await import('@logtape/logtape');
  // Its other file sink syncs to disk at every flush, and is far slower.
  const { getStreamFileSink } = await import('@logtape/file');
  await configure({
    sinks: { file: getStreamFileSink(file, { formatter: jsonLinesFormatter }) },
    loggers: [
      { category: 'app', sinks: ['file'], lowestLevel: 'info' },
      { category: ['logtape', 'meta'], sinks: [], lowestLevel: 'fatal' },
    ],
  });
  return {
    logger: (name) => getLogger(name.split('.')) as Log,
    bind: (log, fields) => (log as ReturnType<typeof getLogger>).with(fields) as Log,
    fieldsFirst: false,
    finish: dispose,
  };
};

/** No logger: a ready-made line, written the way that ours is. */
const floor: Factory = async (file, mode) => {
  const { openSync, writeSync } = await import('node:fs');
  const fd = openSync(file, 'a');
  const line = `{"level":30,"time":1700000000000,"pid":1234,"hostname":"localhost","name":"app","msg":"ready-made"}\n`;
  let held = '';
  const flush = (): void => {
    writeSync(fd, held);
    held = '';
  };
  const write = (): void => {
    held += line;
    if (mode === 'sync' || held.length >= 16_000) flush();
  };
  const log = { debug() {}, info: write, error: write };
  return { logger: () => log, bind: () => log, fieldsFirst: true, finish: async () => flush() };
};

/** A logger that does nothing, but keeps its arguments so that the engine must still make them. */
const none: Factory = async () => {
  const kept: unknown[] = [];
  const keep = (first: unknown, second: unknown, third: unknown): void => {
    kept[0] = first;
    kept[1] = second;
    kept[2] = third;
  };
  const log = { debug: keep, info: keep, error: keep };
  return { logger: () => log, bind: () => log, fieldsFirst: true, finish: async () => kept };
};

export const SUBJECTS = {
  ours,
  pino: pinoFrom('pino'),
  'pino stand-in': pinoFrom('@log/integrations/pino'),
  winston,
  log4js,
  logtape,
  floor,
  none,
};

export type SubjectName = keyof typeof SUBJECTS;
