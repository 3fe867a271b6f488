import { getLevelName } from '@log/core';
import { show } from '../base/error.ts';
import { valueIn } from '../base/mapping.ts';
import type { Steps } from '../plan/steps.ts';

const MAX_LISTED = 20;

/** What a message has changed, in one line. It has no option and no value of a field, since those may be secret. */
export function describeChange(steps: Steps | undefined, data: unknown): string {
  if (!steps?.incremental) {
    const namesIn = (key: string): string[] => Object.keys(valueIn(data, key) ?? {});
    const loggers = [...(valueIn(data, 'root') ? ['root'] : []), ...namesIn('loggers')];
    return `a whole configuration (loggers: ${list(loggers.map(show))}; handlers: ${list(namesIn('handlers').map(show))})`;
  }
  const setting = (kind: string, name: string, level: number | undefined, forMs?: number): string[] =>
    level === undefined
      ? []
      : [`${kind} ${show(name)} at ${getLevelName(level)}${forMs ? ` for ${forMs / 1000} s` : ''}`];
  const changes = [
    ...steps.loggers.flatMap(({ name, level, propagate }) => [
      ...setting('logger', name, level),
      ...(propagate === undefined ? [] : [`logger ${show(name)} with propagate ${propagate}`]),
    ]),
    ...steps.listedLevels.flatMap(({ name, level }) => setting('logger', name, level)),
    ...steps.temporaryLevels.flatMap(({ name, level, forMs }) => setting('logger', name, level, forMs)),
    ...steps.handlerLevels.flatMap(({ name, level }) => setting('handler', name, level)),
    ...steps.rules.map(
      ({ logger, level, where, forMs }) =>
        `${setting('a rule for', logger, level, forMs)} (fields: ${list(Object.keys(where).map(show))})`,
    ),
    ...[...steps.levelNames].flatMap(([name, level]) => `level name ${show(name)} for ${level}`),
  ];
  return `a change of levels: ${list(changes)}`;
}

function list(items: string[]): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '';
  return items.slice(0, MAX_LISTED).join(', ') + more || 'none';
}
