import { parseArgs } from 'node:util';
import { nearest, setField } from '@log/core/extend';
import { show } from '../base/error.ts';
import { own } from '../base/mapping.ts';
import { DEFAULT_LOGGING_CONFIG_PORT } from '../listen/listen.ts';
import { checkServiceName } from '../listen/service-folder.ts';
import type { ReadOptions } from '../read/read-config.ts';
import type { Destination } from './ask.ts';
import type { Limits } from './remote.ts';

/** The text of `--help`. */
export const USAGE = `Usage: log-config COMMAND

  check FILE                 print what the file would set up, and its warnings
  tree FILE                  draw the file's tree of loggers
  explain FILE LOGGER LEVEL  say where a record would go, and why
  send FILE                  send the file to a process that called listen()
  level LOGGER LEVEL         set one level in such a process
  health                     print the health of its handlers; exit with 1 if one is failing
  tail LOGGER LEVEL          stream its records to this terminal, at any level
  top                        rank its loggers and messages by what they write
  view [FILE...]             print JSON lines from files, .gz archives or a pipe, for a person

With --service or --port and no FILE, tree and explain ask the running process.

  --key PATH           where the configuration is in a larger file, such as log.setup
  --profile NAME,NAME  the parts of the file's overrides to apply, in order (LOG_PROFILE)
  --strict             check: fail on warnings too
  --unknown-classes fallback
                       replace a class that cannot be found with a plain one
  --module NAME=PATH   import a module that the file names (repeatable)
  --define NAME=VALUE  give a value for %(NAME)s in an INI file (repeatable)
  --encoding NAME      the file's encoding, if it is not UTF-8 and has no BOM
  --for TIME           level: end the change after a time, such as 30s, 10m or 2h
                       top: count for this long (10s)
  --where FIELD=VALUE  level, explain, tail, view: only with this field (repeatable)
  --level LEVEL        view: only this level and above
  --service NAME       every process that called listen({ service: NAME })
  --port N             the listener's port (${DEFAULT_LOGGING_CONFIG_PORT})
  --secret-env NAME    sign with the secret in this environment variable

check, tree and explain open no handler. The exit code is 1 on an error, and 2 on wrong usage.`;

const OPERANDS = {
  check: ['FILE'],
  tree: ['FILE'],
  explain: ['FILE', 'LOGGER', 'LEVEL'],
  send: ['FILE'],
  level: ['LOGGER', 'LEVEL'],
  health: [],
  tail: ['LOGGER', 'LEVEL'],
  top: [],
  view: [],
};
const ALWAYS_REMOTE = ['send', 'level', 'health', 'tail', 'top'];
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000 };

/** A checked command line. */
export interface Invocation extends Limits, Destination {
  command: string;
  operands: string[];
  /** It talks to running processes. `tree` and `explain` then have no FILE. */
  isRemote: boolean;
  isStrict: boolean;
  modules: [string, string][];
  readOptions: ReadOptions;
  level: string | undefined;
}

/** Undefined if help is asked for. Throws on wrong usage. */
export function parseArguments(args: string[]): Invocation | undefined {
  const text = { type: 'string' } as const;
  const list = { type: 'string', multiple: true } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      module: list,
      define: list,
      where: list,
      encoding: text,
      key: text,
      profile: list,
      strict: { type: 'boolean' },
      'unknown-classes': text,
      for: text,
      level: text,
      port: text,
      service: text,
      'secret-env': text,
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, ...operands] = positionals;
  if (values.help || command === 'help') return undefined;
  if (command === undefined) throw new Error('no command was given');
  const wanted = own(OPERANDS, command);
  if (!wanted) {
    const near = nearest(command, Object.keys(OPERANDS));
    throw new Error(`${show(command)} is not a command${near ? `. Did you mean "${near}"?` : ''}`);
  }
  const canQuery = command === 'tree' || command === 'explain';
  const { service } = values;
  const isQuery = canQuery && (service ?? values.port) !== undefined && operands.length === wanted.length - 1;
  if (!isQuery && command !== 'view' && operands.length !== wanted.length)
    throw new Error(
      `${command} takes ${wanted.join(' ') || 'no operand'}${canQuery ? ', or --service NAME or --port N in place of FILE' : ''}`,
    );
  const isRemote = isQuery || ALWAYS_REMOTE.includes(command);
  if (service !== undefined) {
    if (values.port !== undefined) throw new Error('give either --service or --port, not both');
    if (!isRemote) throw new Error(`--service does not go with ${command}${canQuery ? ' FILE' : ''}`);
    checkServiceName(service);
  }
  const port = Number(values.port ?? DEFAULT_LOGGING_CONFIG_PORT);
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw new Error(`${show(values.port)} is not a port`);
  if (values.for !== undefined && command !== 'level' && command !== 'top')
    throw new Error('--for goes only with level and top');
  if (values.strict && command !== 'check') throw new Error('--strict goes only with check');
  if (values.where && !['level', 'explain', 'tail', 'view'].includes(command))
    throw new Error('--where goes only with level, explain, tail and view');
  if (values.level !== undefined && command !== 'view') throw new Error('--level goes only with view');
  const where = values.where && conditionsOf(values.where);
  if (command === 'explain' && Object.values(where ?? {}).some((each) => each.length > 1))
    throw new Error('explain looks at one context, so give each field of --where once');
  const { module = [], define = [], encoding, key, profile, 'unknown-classes': unknownClasses } = values;
  if (unknownClasses !== undefined && unknownClasses !== 'fallback' && unknownClasses !== 'error')
    throw new Error(`--unknown-classes is fallback or error, not ${show(unknownClasses)}`);
  if (unknownClasses === 'fallback' && command === 'send')
    throw new Error("the listener decides about unknown classes: give listen() unknownClasses: 'fallback'");
  return {
    command,
    operands,
    isRemote,
    isStrict: values.strict ?? false,
    modules: module.map(pairOf),
    readOptions: { defaults: Object.fromEntries(define.map(pairOf)), encoding, key, profile, unknownClasses },
    forMs: values.for === undefined ? undefined : readDuration(values.for),
    where,
    level: values.level,
    service,
    port,
    secretEnv: values['secret-env'],
  };
}

function pairOf(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new Error(`expected NAME=VALUE, not ${show(text)}`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** A field that is given twice may have either value. */
function conditionsOf(pairs: string[]): Record<string, string[]> {
  const conditions: Record<string, string[]> = {};
  for (const [field, value] of pairs.map(pairOf))
    setField(conditions, field, [...(own(conditions, field) ?? []), value]);
  return conditions;
}

/** `90s`, `10m` or `1h30m`. A bare number is refused, since its unit would be a guess. */
function readDuration(text: string): number {
  let total = 0;
  const rest = text.replace(/(\d+(?:\.\d+)?) ?(ms|min|s|m|h|d) ?/giy, (_, count: string, unit: string) => {
    total += Number(count) * (own(UNIT_MS, unit.toLowerCase()) as number);
    return '';
  });
  if (rest !== '' || total <= 0)
    throw new Error(`--for takes a time such as 30s, 10m or 2h, not ${show(text)}`);
  return total;
}
