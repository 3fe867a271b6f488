import { environment, hostname } from '#platform';
import type { LogRecord } from '../../record/record.ts';
import type { ByteWriter } from '../../text/byte-writer.ts';
import { renderError, toText } from '../../value/inspect.ts';
import { type JsonVisitor, toJson } from '../../value/json.ts';
import { type Fields, freeKey } from '../../value/kinds.ts';
import { PLAIN } from '../../value/plain.ts';
import { read } from '../../value/read.ts';
import { Walk } from '../../value/walk.ts';
import { thrownAsData } from './error.ts';
import { asKeyword, FIXED_TYPES, fixedTypesVisitor, withFixedTypes } from './fixed-types.ts';

/** The layouts of other tools that JsonFormatter can write. */
export type JsonPreset = 'pino' | 'ecs' | 'gcp' | 'datadog';

/** The keys of one kind of JSON line. */
export interface JsonLayout {
  /** What this layout calls each of the default layout's keys. */
  readonly keys: Readonly<Record<'time' | 'level' | 'logger' | 'message' | 'error', string>>;
  /** Whether the time is milliseconds since 1970, and not ISO text. */
  readonly epochTime?: boolean;
  /** What stands between the time and the message. It may depend on the logger, level and process alone. */
  beforeMessage(record: LogRecord): Fields;
  /** The same without the logger's name, in a layout where a field of that key takes the name's place. */
  readonly withoutLogger?: (record: LogRecord) => Fields;
  /** The same, after the message. */
  afterMessage?(record: LogRecord): Fields;
  /** The data for the record's error, if the system has a shape of its own for it. */
  readonly errorData?: (thrown: unknown) => unknown;
  /** Whether an Error in the field `err` or `error` serves as the error of a record that has none. */
  readonly takesErrorFromFields?: boolean;
  /** A key after the error, for the error as text. */
  readonly errorText?: { key: string; of(thrown: unknown): string };
  /** The entries for record attributes, in the system's own names. */
  attributes?(values: Fields): Fields;
  /** The fields that the system has names or shapes of its own for, and the entry that stands for one of them. */
  readonly special?: {
    keys: readonly string[];
    translate(key: string, value: unknown, fields: Fields): [string, unknown] | undefined;
    /** Other names for some of a record's own fields. They are given before the fields meet the defaults. */
    ownNames?(own: Fields, defaults: Fields | undefined): Map<string, string> | undefined;
    /** What writes the fields' values. */
    visitor?(out: ByteWriter): JsonVisitor;
  };
}

const DEFAULT_KEYS = { time: 'time', level: 'level', logger: 'logger', message: 'message', error: 'error' };

/** 0 below DEBUG, 1 for DEBUG, and so on up to 5 for CRITICAL. */
const rank = (record: LogRecord): number => Math.max(0, Math.min(5, Math.floor(record.levelno / 10)));

/** Whether these are the fields of a request's line, in which `host` is the other side and `status` is HTTP's. */
const isRequest = (fields: Fields): boolean =>
  Object.hasOwn(fields, 'method') && Object.hasOwn(fields, 'path');

function ecs(): JsonLayout {
  // ECS maps these names to objects, and Elasticsearch refuses a document that has a scalar there. Such a value
  // goes under the key given here. The other sets have no obvious place for it, so it gets an underscore.
  const mainKeys: Record<string, string> = {
    ...{ error: 'message', event: 'action', url: 'original', user_agent: 'original', file: 'path' },
    ...{ user: 'name', host: 'name', service: 'name', group: 'name', organization: 'name', process: 'name' },
    ...{ client: 'address', server: 'address', source: 'address', destination: 'address' },
    ...{ trace: 'id', span: 'id', transaction: 'id', container: 'id' },
  };
  const otherSets =
    'agent cloud data_stream device dll dns ecs email faas http labels log network observer orchestrator package registry related rule threat tls vulnerability';
  const sets = [...Object.keys(mainKeys), ...otherSets.split(' ')];
  const traceKeys: Record<string, string> = { trace_id: 'trace.id', span_id: 'span.id' };
  const attributeKeys: Record<string, string> = {
    ...{ filename: 'log.origin.file.name', lineno: 'log.origin.file.line', funcName: 'log.origin.function' },
    ...{ process: 'process.pid', processName: 'process.name' },
    ...{ thread: 'process.thread.id', threadName: 'process.thread.name' },
  };
  const setsByPath = new Map(Object.entries(mainKeys).map(([set, key]) => [`${set}.${key}`, set]));
  function translate(key: string, value: unknown, fields: Fields): [string, unknown] | undefined {
    if (Object.hasOwn(traceKeys, key)) return [traceKeys[key] as string, asKeyword(value)];
    if (!sets.includes(key)) return undefined;
    const isNested = /^\[?[{\]]/.test(toJson(value));
    const mainKey = key === 'process' && Number.isInteger(value) ? 'pid' : mainKeys[key];
    // `log` and `ecs` are ours, whatever they hold.
    if (!mainKey) return isNested && key !== 'log' && key !== 'ecs' ? undefined : [`_${key}`, value];
    let shown = isNested ? value : { [mainKey]: mainKey === 'pid' ? value : asKeyword(value) };
    if (key === 'error') shown = withFixedTypes(new Walk().visit(shown, FIXED_TYPES));
    // `service: { name }` and `service.name` are one key to Elasticsearch.
    const isSpeltTwice =
      Object.hasOwn(fields, `${key}.${mainKey}`) && read(shown as Fields, mainKey) !== undefined;
    return [isSpeltTwice ? `_${key}` : key, shown];
  }
  function ownNames(own: Fields, defaults: Fields | undefined): Map<string, string> | undefined {
    let names: Map<string, string> | undefined;
    // A field takes the spelling of the default that it replaces.
    for (const path in defaults) {
      const set = setsByPath.get(path);
      if (set && !Object.hasOwn(own, path) && typeof read(own, set) === 'string')
        names = new Map(names).set(set, path);
    }
    const isRemote = isRequest(own) && typeof read(own, 'host') === 'string';
    return isRemote ? new Map(names).set('host', 'destination.address') : names;
  }
  return {
    keys: { ...DEFAULT_KEYS, time: '@timestamp', level: 'log.level', logger: 'log.logger' },
    // The ecs-logging specification puts the time, the level and the message first.
    beforeMessage: (record) => ({ 'log.level': toText(record.levelname).toLowerCase() }),
    afterMessage: (record) => ({ 'ecs.version': '8.10.0', 'log.logger': record.name }),
    errorData: (thrown) => withFixedTypes(thrownAsData(thrown, FIXED_TYPES, 'stack_trace')),
    takesErrorFromFields: true,
    attributes(values) {
      const pathname = 'filename' in values ? 'log.origin.file.path' : attributeKeys.filename;
      const names: Record<string, string | undefined> = { ...attributeKeys, pathname };
      return Object.fromEntries(Object.entries(values).map(([name, value]) => [names[name] ?? name, value]));
    },
    special: {
      keys: [...sets, ...Object.keys(traceKeys)],
      translate,
      ownNames,
      visitor: fixedTypesVisitor,
    },
  };
}

function gcp(): JsonLayout {
  const prefix = 'logging.googleapis.com/';
  const project = environment('GOOGLE_CLOUD_PROJECT');
  function translate(key: string, value: unknown): [string, unknown] | undefined {
    if (key === 'trace_id')
      return [`${prefix}trace`, (project ? `projects/${project}/traces/` : '') + toText(value)];
    if (key === 'span_id') return [`${prefix}spanId`, toText(value)];
    return key === 'trace_flags'
      ? [`${prefix}trace_sampled`, Number.parseInt(toText(value), 16) % 2 === 1]
      : undefined;
  }
  return {
    keys: { ...DEFAULT_KEYS, level: 'severity' },
    beforeMessage: (record) => ({
      severity: ['DEBUG', 'DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL'][rank(record)],
      logger: record.name,
    }),
    takesErrorFromFields: true,
    // Error Reporting groups by a top-level `stack_trace`.
    errorText: { key: 'stack_trace', of: renderError },
    attributes(values) {
      const { pathname, filename, lineno, funcName, ...others } = values;
      if (Object.keys(others).length === Object.keys(values).length) return values;
      // The line is an int64, which Google's JSON writes as a string.
      const place = {
        file: pathname ?? filename,
        line: lineno == null ? undefined : `${lineno}`,
        function: funcName,
      };
      return { [`${prefix}sourceLocation`]: place, ...others };
    },
    special: {
      keys: ['trace_id', 'span_id', 'trace_flags'],
      translate,
    },
  };
}

function datadog(): JsonLayout {
  // Datadog would take these for the machine that logs, and for the time. Only a default may name the machine.
  const reserved = ['host', 'hostname', 'syslog.hostname', '@timestamp'];
  function ownNames(own: Fields): Map<string, string> | undefined {
    let names: Map<string, string> | undefined;
    for (const key of reserved) if (Object.hasOwn(own, key)) names = new Map(names).set(key, `_${key}`);
    if (!isRequest(own)) return names;
    return new Map(names).set('host', 'http.url_details.host').set('status', 'http.status_code');
  }
  return {
    keys: { ...DEFAULT_KEYS, time: 'timestamp', level: 'status', logger: 'logger.name' },
    // Datadog goes by the first letters of a status, so a level named AUDIT would be an alert.
    beforeMessage: (record) => ({
      status: ['debug', 'debug', 'info', 'warning', 'error', 'critical'][rank(record)],
      'logger.name': record.name,
    }),
    errorData(thrown) {
      const { type, kind, ...rest } = thrownAsData(thrown, PLAIN) as Fields;
      return { kind: type, ...rest, [freeKey('_kind', (key) => key in rest)]: kind };
    },
    takesErrorFromFields: true,
    attributes(values) {
      const names: Record<string, string> = {
        threadName: 'logger.thread_name',
        funcName: 'logger.method_name',
      };
      return Object.fromEntries(Object.entries(values).map(([name, value]) => [names[name] ?? name, value]));
    },
    special: { keys: [], translate: () => undefined, ownNames },
  };
}

/** The options that only the `pino` preset takes. They stand for those of pino that shape its lines. */
export interface PinoPresetOptions {
  /** Writes pino's name for the level, such as `warn`, in this letter case and in place of its number. */
  levelLabels?: 'lower' | 'upper' | null | undefined;
  /** Writes ISO time in place of milliseconds. */
  isoTime?: boolean | null | undefined;
  /** False leaves out `pid` and `hostname`. */
  base?: boolean | null | undefined;
}

function pinoLayout({ levelLabels, isoTime, base }: PinoPresetOptions): JsonLayout {
  function level(record: LogRecord): string | number {
    if (!levelLabels) return (rank(record) + 1) * 10;
    const isCustom = record.levelno % 10 !== 0 && record.levelname !== `Level ${record.levelno}`;
    const label = toText(
      isCustom ? record.levelname : ['trace', 'debug', 'info', 'warn', 'error', 'fatal'][rank(record)],
    );
    return levelLabels === 'upper' ? label.toUpperCase() : label.toLowerCase();
  }
  const beforeName = (record: LogRecord): Fields => ({
    level: level(record),
    ...(base !== false && { pid: record.process, hostname: hostname() }),
  });
  return {
    keys: { ...DEFAULT_KEYS, logger: 'name', message: 'msg', error: 'err' },
    epochTime: !isoTime,
    beforeMessage: (record) => ({
      ...beforeName(record),
      ...(record.name !== 'root' && { name: record.name }),
    }),
    withoutLogger: beforeName,
  };
}

export function jsonLayout(
  preset: JsonPreset | null | undefined,
  pinoOptions: PinoPresetOptions = {},
): JsonLayout {
  if (preset === 'ecs') return ecs();
  if (preset === 'gcp') return gcp();
  if (preset === 'datadog') return datadog();
  if (preset !== 'pino') {
    const beforeMessage = (record: LogRecord): Fields => ({ level: record.levelname, logger: record.name });
    return { keys: DEFAULT_KEYS, beforeMessage };
  }
  return pinoLayout(pinoOptions);
}
