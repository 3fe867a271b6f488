import { refusal } from '../base/error.ts';
import { valueIn } from '../base/mapping.ts';
import { applySource, checkSource } from '../configure/configure.ts';
import { decodeConfig, parseConfig, type ReadOptions } from '../read/read-config.ts';
import type { Reply, Session } from './answer.ts';
import { describeChange } from './describe-change.ts';
import { requireWarningsKept } from './keep-warnings.ts';
import { beyondLevels, HOW_TO_TRUST, requireLevelsOnly } from './levels-only.ts';
import { answerQuery, isQuery, unknownLoggersIn } from './query.ts';

/** How a listener reads messages, and whether their sender may do anything. */
export type MessageOptions = ReadOptions & { isTrusted: boolean };

/** Applies a configuration and reports it, or answers a query. Throws to refuse the message. */
export function takeMessage(
  bytes: Uint8Array,
  options: MessageOptions,
  report: (change: string) => void,
): Reply | Session {
  const { isTrusted } = options;
  const decoded = decodeConfig(bytes);
  // Python's INI resolves names as it is read, and YAML can be slow, so a stranger's is not even read.
  if (!isTrusted && (decoded.format === 'ini' || decoded.format === 'yaml'))
    throw beyondLevels(decoded.source);
  const source = parseConfig(decoded, options);
  if (isQuery(source.data)) {
    if (isTrusted) return answerQuery(source.data);
    throw refusal(
      `tree, explain, health, tail and top show what the process logs, and where; to allow them, ${HOW_TO_TRUST}`,
    );
  }
  // It would read this machine's files on a sender's word.
  if (valueIn(source.data, 'extends') !== undefined)
    throw source.error(['extends'], 'a message may not use extends; log-config send merges the files first');
  if (!isTrusted) requireLevelsOnly(source);
  // Before applying, which makes the loggers.
  const unknown = unknownLoggersIn(source.data);
  // A change of level has no overrides to choose from.
  const chosen = { ...options, profile: valueIn(source.data, 'overrides') ? options.profile : undefined };
  // The plan has each level as a number, however it was written. Planning uses a source up, so it gets its own.
  const steps =
    !isTrusted || valueIn(source.data, 'incremental')
      ? checkSource(parseConfig(decodeConfig(bytes), options), chosen)
      : undefined;
  if (steps && !isTrusted) requireWarningsKept(steps);
  applySource(source, chosen);
  report(`applied ${describeChange(steps, source.data)}`);
  return { warnings: [...unknown, ...source.warnings] };
}
