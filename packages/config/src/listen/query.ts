import { existingLoggers, explain, health, loggerTree, withContext } from '@log/core';
import { nearest, toLevel } from '@log/core/extend';
import { messageOf, refusal, show } from '../base/error.ts';
import { isMapping, type Mapping, valueIn } from '../base/mapping.ts';
import { levelOf } from '../plan/entry.ts';
import { loggerNameOf } from '../read/logger-name.ts';
import type { Reply, Session } from './answer.ts';
import { tailSession } from './tail.ts';
import { topSession } from './top.ts';

const MAX_WARNINGS = 5;
const MAX_NAMES_COMPARED = 10_000;

/** Whether a message asks about the process. A configuration has a `version`, and a query has none. */
export function isQuery(data: unknown): data is Mapping {
  return isMapping(data) && Object.hasOwn(data, 'query') && valueIn(data, 'version') === undefined;
}

/** Answers a query, or returns the session that will. docs/configuration/listen.md lists the queries. */
export function answerQuery(data: Mapping): Reply | Session {
  const { query, logger = '', level = 'INFO' } = data;
  if (query === 'tree') return { warnings: [], text: loggerTree() };
  if (query === 'health') return { warnings: [], health: health() };
  if (query === 'top') return topSession(data.forMs);
  if (query !== 'explain' && query !== 'tail')
    throw refusal(`the queries are "tree", "explain", "health", "tail" and "top", not ${show(query)}`);
  const name = loggerNameOf({ value: logger });
  const where = isMapping(data.where) ? data.where : {};
  const warnings = warningsOfUnknown([name]);
  if (query === 'explain') return { warnings, text: explainIn(where, name, level) };
  return tailSession(
    { logger: name, level: tailLevelOf(level), where, color: data.color === true },
    warnings,
  );
}

/** `levelOf` would give advice about a configuration, and a tail has none. */
function tailLevelOf(level: unknown): number {
  try {
    return toLevel(typeof level === 'string' && /^\d+$/.test(level) ? Number(level) : level);
  } catch (error) {
    throw refusal(messageOf(error));
  }
}

/** What `explain` says inside a context with these fields. */
export function explainIn(context: Mapping, logger: string, level: unknown): string {
  return withContext(context, () => String(explain(logger, levelOf({ value: level }))));
}

/** Warnings for the loggers that an incremental configuration names, and that the process does not have. */
export function unknownLoggersIn(data: unknown): string[] {
  if (!valueIn(data, 'incremental')) return [];
  const items = ['levelRules', 'temporaryLevels'].flatMap((key) => Object.values(valueIn(data, key) ?? {}));
  const names = [
    ...Object.keys(valueIn(data, 'loggers') ?? {}),
    ...items.map((item) => valueIn(item, 'logger')),
  ];
  return warningsOfUnknown(names.filter((name) => typeof name === 'string'));
}

function warningsOfUnknown(names: string[]): string[] {
  // `app` counts as known if only `app.db` has been made.
  const known = new Set(['root']);
  for (const { name } of existingLoggers())
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) known.add(name.slice(0, end));
  const unknown = names.filter((name) => name !== '' && !known.has(name)).slice(0, MAX_WARNINGS);
  return unknown.map((name) => {
    const candidates = [...known].slice(0, MAX_NAMES_COMPARED);
    const near = candidates.find((each) => each.endsWith(`.${name}`)) ?? nearest(name, candidates);
    return `the process has no logger ${show(name)}${near ? `. Did you mean ${show(near)}?` : ''}`;
  });
}
