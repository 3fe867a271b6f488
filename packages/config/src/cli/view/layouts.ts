// The way back from each preset of JsonFormatter, and from LambdaFormatter. The tests hold the two sides together.
import { type Fields, getLevelName, TRACE } from '@log/core';
import { isMapping, own } from '../../base/mapping.ts';

/** The keys of one kind of line, and how to undo what it does to levels and fields. */
export interface Layout {
  readonly time: string;
  readonly level: string;
  readonly logger: string;
  readonly message: string;
  readonly error: string;
  /** Every key that all its lines have. */
  readonly always: readonly string[];
  /** A key that repeats the error as text. */
  readonly errorText?: string;
  /** Whether an Error in the field `err` is written as the record's error too. */
  readonly repeatsErr?: boolean;
  /** The level's name. Undefined if the value is no level of this layout. */
  levelName(level: unknown): string | undefined;
  /** The field that an entry stands for, if the layout has its own name or shape for it. */
  fieldOf?(key: string, value: unknown, line: Fields): [string, unknown] | undefined;
  /** The record's error as the default layout writes it. */
  errorOf?(written: unknown): unknown;
}

const DEFAULT = {
  time: 'time',
  level: 'level',
  logger: 'logger',
  message: 'message',
  error: 'error',
  levelName: (level: unknown) => (typeof level === 'string' ? level : undefined),
};

function layout(differences: Partial<Layout>, ...otherKeys: string[]): Layout {
  const all = { ...DEFAULT, ...differences };
  return { ...all, always: [all.time, all.level, all.logger, all.message, ...otherKeys] };
}

const OTHER_LEVEL_NAMES = { WARN: 'WARNING', FATAL: 'CRITICAL' };
const standardName = (name: string): string => own(OTHER_LEVEL_NAMES, name) ?? name;

const ECS_NAMES = { 'trace.id': 'trace_id', 'span.id': 'span_id' };
/** Where ECS has an object, a plain value is written under one of these keys. */
const ECS_MAIN_KEYS = {
  ...{ error: 'message', event: 'action', url: 'original', user_agent: 'original', file: 'path' },
  ...{ user: 'name', host: 'name', service: 'name', group: 'name', organization: 'name', process: 'name' },
  ...{ client: 'address', server: 'address', source: 'address', destination: 'address' },
  ...{ trace: 'id', span: 'id', transaction: 'id', container: 'id' },
};
/** In its other objects a plain value has no place, and gets an underscore. */
const ECS_OTHER_SETS =
  /^_(agent|cloud|data_stream|device|dll|dns|ecs|email|faas|http|labels|log|network|observer|orchestrator|package|registry|related|rule|threat|tls|vulnerability)$/;

const isRequest = (line: Fields): boolean => 'method' in line && 'path' in line;

function ecsField(key: string, value: unknown, line: Fields): [string, unknown] | undefined {
  if (key === 'destination.address' && isRequest(line)) return ['host', value];
  const name = ECS_OTHER_SETS.exec(key)?.[1] ?? own(ECS_NAMES, key);
  if (name) return [name, value];
  if (!isMapping(value) || Object.keys(value).length !== 1) return undefined;
  const mainKey = key === 'process' && 'pid' in value ? 'pid' : own(ECS_MAIN_KEYS, key.replace(/^_+/, ''));
  return mainKey && mainKey in value && !isMapping(value[mainKey]) ? [key, value[mainKey]] : undefined;
}

function gcpField(key: string, value: unknown): [string, unknown] | undefined {
  if (key === 'logging.googleapis.com/trace' && typeof value === 'string')
    return ['trace_id', value.replace(/^projects\/[^/]+\/traces\//, '')];
  if (key === 'logging.googleapis.com/spanId') return ['span_id', value];
  return key === 'logging.googleapis.com/trace_sampled' ? ['trace_flags', value ? '01' : '00'] : undefined;
}

const DATADOG_NAMES = { _host: 'host', _hostname: 'hostname', '_@timestamp': '@timestamp' };
const DATADOG_REQUEST_NAMES = { 'http.url_details.host': 'host', 'http.status_code': 'status' };

function datadogField(key: string, value: unknown, line: Fields): [string, unknown] | undefined {
  const name = own(DATADOG_NAMES, key) ?? (isRequest(line) ? own(DATADOG_REQUEST_NAMES, key) : undefined);
  return name ? [name, value] : undefined;
}

function datadogError(written: unknown): unknown {
  if (!isMapping(written) || typeof written.kind !== 'string') return written;
  const { kind, _kind, ...rest } = written;
  return { ...rest, type: kind, ...(_kind !== undefined && { kind: _kind }) };
}

function pinoLevel(level: unknown): string | undefined {
  if (typeof level !== 'number') return undefined;
  return level - 10 <= TRACE ? 'TRACE' : getLevelName(level - 10);
}

const PINO_KEYS = { logger: 'name', message: 'msg', error: 'err' };
const PINO_LABEL = /^(trace|debug|info|warn|error|fatal)$/;

/** pino itself may leave out the name and the message, and write a label for the level. */
const PINO_WITH_BASE = {
  ...DEFAULT,
  ...PINO_KEYS,
  always: ['time', 'level', 'pid', 'hostname'],
  levelName: (level: unknown) =>
    typeof level === 'string' ? standardName(level.toUpperCase()) : pinoLevel(level),
};
const PINO_WITHOUT_BASE = { ...PINO_WITH_BASE, always: ['time', 'level'] };

function pinoLayoutOf({ level, pid, hostname }: Fields): Layout | undefined {
  if (typeof level !== 'number' && typeof level !== 'string') return undefined;
  if (pid !== undefined && hostname !== undefined) return PINO_WITH_BASE;
  // Only the level is left to tell the line from another logger's.
  return (typeof level === 'number' ? level >= 10 : PINO_LABEL.test(level)) ? PINO_WITHOUT_BASE : undefined;
}

const LAYOUTS = [
  layout({}),
  layout({ ...PINO_KEYS, levelName: pinoLevel }, 'pid', 'hostname'),
  layout(
    {
      time: '@timestamp',
      level: 'log.level',
      logger: 'log.logger',
      repeatsErr: true,
      levelName: (level) =>
        DEFAULT.levelName(level)
          ?.toUpperCase()
          .replace(/^LEVEL /, 'Level '),
      fieldOf: ecsField,
    },
    'ecs.version',
  ),
  layout({ level: 'severity', errorText: 'stack_trace', repeatsErr: true, fieldOf: gcpField }),
  layout({
    time: 'timestamp',
    level: 'status',
    logger: 'logger.name',
    repeatsErr: true,
    levelName: (level) => DEFAULT.levelName(level)?.toUpperCase(),
    fieldOf: datadogField,
    errorOf: datadogError,
  }),
  layout({
    time: 'timestamp',
    levelName: (level) => (typeof level === 'string' ? standardName(level) : undefined),
  }),
];

/** The layout that wrote a line, if one did. */
export function layoutOf(line: Fields): Layout | undefined {
  const fitting = LAYOUTS.filter(
    ({ always, logger, message, level, levelName }) =>
      typeof line[logger] === 'string' &&
      typeof line[message] === 'string' &&
      always.every((key) => line[key] !== undefined) &&
      levelName(line[level]) !== undefined,
  );
  if (fitting.length < 2) return fitting[0] ?? pinoLayoutOf(line);
  // Fields may have the names of another layout's keys, but a layout's own keys come before the fields.
  const keys = Object.keys(line);
  const end = ({ always }: Layout): number => Math.max(...always.map((key) => keys.indexOf(key)));
  return fitting.sort((a, b) => end(a) - end(b))[0];
}
