import type { Level } from '../levels.ts';
import type { Argument, CallArguments } from '../log-types.ts';
import { forward } from '../record/frames.ts';
import { reportBrokenCall } from '../report/failure.ts';
import { configureRoot } from './basic-config.ts';
import { getLogger } from './get-logger.ts';
import type { LogEntry } from './log-call.ts';

type Method = 'trace' | 'debug' | 'info' | 'warning' | 'error' | 'critical' | 'exception' | 'log';

function onRoot(method: Method, args: unknown[]): void {
  try {
    const root = getLogger();
    if (root.handlers.length === 0) configureRoot({}, 'implicit');
    forward['@log:2'](root, root[method], ...args);
  } catch (error) {
    reportBrokenCall(error);
  }
}

/**
 * Logs at TRACE on the root, after `basicConfig()` if that has no handler.
 * @example
 * trace('entering checkout');
 */
export function trace<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('trace', args);
}

/**
 * Logs at DEBUG on the root, after `basicConfig()` if that has no handler.
 * @example
 * debug('read %d rows', 3);
 */
export function debug<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('debug', args);
}

/**
 * Logs at INFO on the root, after `basicConfig()` if that has no handler.
 * @example
 * info('listening on port %d', 8080);
 */
export function info<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('info', args);
}

/**
 * Logs at WARNING on the root, after `basicConfig()` if that has no handler.
 * @example
 * warning('slow query', { ms: 812 });
 */
export function warning<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('warning', args);
}

/**
 * Logs at ERROR on the root, after `basicConfig()` if that has no handler.
 * @example
 * error('payment failed', { orderId: 42 });
 */
export function error<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('error', args);
}

/**
 * Logs at CRITICAL on the root, after `basicConfig()` if that has no handler.
 * @example
 * critical('out of disk space');
 */
export function critical<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('critical', args);
}

/**
 * Logs at ERROR on the root, with what was thrown.
 * @example
 * try { await pay(); } catch (thrown) { exception('payment failed', thrown); }
 */
export function exception<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('exception', args);
}

/**
 * Python's other name for `warning`.
 * @example
 * warn('slow query', { ms: 812 });
 */
export function warn<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('warning', args);
}

/**
 * Python's other name for `critical`.
 * @example
 * fatal('out of disk space');
 */
export function fatal<Args extends Argument[]>(...args: CallArguments<Args>): void {
  onRoot('critical', args);
}

/**
 * Logs at any level on the root.
 * @example
 * log('INFO', 'listening on port %d', 8080);
 */
export function log<Args extends Argument[]>(level: Level | LogEntry, ...args: CallArguments<Args>): void {
  onRoot('log', [level, ...args]);
}
