import { DEBUG, ERROR, type Fields, INFO, WARNING } from '@log/core';
import { isError } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { describeQuery, type LibraryOptions, wantsParameters } from './parameters.ts';
import { send } from './send.ts';

/** What drizzle's option `logger` takes. */
export interface DrizzleLogger {
  logQuery(query: string, parameters: unknown[]): void;
}

/** What TypeORM's option `logger` takes. */
export interface TypeormLogger {
  logQuery(query: string, parameters?: unknown): void;
  logQueryError(error: string | Error, query: string, parameters?: unknown): void;
  logQuerySlow(durationMs: number, query: string, parameters?: unknown): void;
  logSchemaBuild(message: string): void;
  logMigration(message: string): void;
  log(level: 'log' | 'info' | 'warn', message: unknown): void;
}

type LogQuery = (level: number, sql: string, parameters: unknown, more?: Fields) => void;

function queryLogger(
  caller: string,
  name: LoggerOption,
  options: LibraryOptions | undefined,
  sourceLevel?: number,
): LogQuery {
  const logger = toLogger(name, caller);
  const showsParameters = wantsParameters(caller, options);
  return (level, sql, parameters, more) =>
    send(
      logger,
      level,
      () => {
        const { msg, fields } = describeQuery(sql, parameters, showsParameters);
        return { msg, fields: { ...fields, ...more }, stacklevel: 2 };
      },
      sourceLevel,
    );
}

/**
 * Logs drizzle's queries at DEBUG.
 * @example
 * const db = drizzle(client, { logger: drizzleLogger('app.db') });
 */
export function drizzleLogger(name: LoggerOption = 'drizzle', options?: LibraryOptions): DrizzleLogger {
  const logQuery = queryLogger('drizzleLogger', name, options);
  return { logQuery: (query, parameters) => logQuery(DEBUG, query, parameters) };
}

/**
 * Logs Sequelize's queries at DEBUG, with `durationMs` under its option `benchmark`.
 * @example
 * new Sequelize(url, { logging: sequelizeLogger('app.db') });
 */
export function sequelizeLogger(
  name: LoggerOption = 'sequelize',
  options?: LibraryOptions,
): (sql: string, ...details: unknown[]) => void {
  // Sequelize prints every query by default.
  const logQuery = queryLogger('sequelizeLogger', name, options, DEBUG);
  return (sql, ...details) => {
    // The query's options come last. They hold its values and models, and are never logged whole.
    const bind = (details.at(-1) as { bind?: unknown } | undefined)?.bind;
    const [durationMs] = details;
    // The text starts with the id of a transaction, which is no value of the query.
    const [start = '', transaction] = /^Execut(?:ing|ed) \(([^)]*)\): /.exec(sql) ?? [];
    logQuery(DEBUG, String(sql).slice(start.length), bind, {
      ...(transaction && transaction !== 'default' && { transaction }),
      ...(typeof durationMs === 'number' && { durationMs }),
    });
  };
}

/**
 * Logs TypeORM's queries at DEBUG, slow ones at WARNING, failed ones at ERROR, and migrations at INFO.
 * @example
 * new DataSource({ type: 'postgres', url, logger: typeormLogger('app.db') });
 */
export function typeormLogger(name: LoggerOption = 'typeorm', options?: LibraryOptions): TypeormLogger {
  const logger = toLogger(name, 'typeormLogger');
  const logQuery = queryLogger('typeormLogger', logger, options);
  const showsParameters = wantsParameters('typeormLogger', options);
  return {
    logQuery: (query, parameters) => logQuery(DEBUG, query, parameters),
    logQuerySlow: (durationMs, query, parameters) => logQuery(WARNING, query, parameters, { durationMs }),
    logQueryError(error, query, parameters) {
      // A driver's error may carry the row or the whole statement, beside its message and code.
      const brief = isError(error)
        ? { message: error.message, code: (error as { code?: unknown }).code }
        : error;
      logQuery(ERROR, query, parameters, { error: showsParameters ? error : brief });
    },
    logSchemaBuild: (msg) => send(logger, DEBUG, () => ({ msg })),
    logMigration: (msg) => send(logger, INFO, () => ({ msg })),
    log: (level, msg) => send(logger, level === 'warn' ? WARNING : INFO, () => ({ msg })),
  };
}
