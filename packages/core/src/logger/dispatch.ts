import { hasProcess } from '#platform';
import { currentScope } from '../context/scope.ts';
import { probing } from '../filter/probe.ts';
import { flags } from '../flags.ts';
import { echoes } from '../platform/echo.ts';
import { type Call, type CallParts, callFromParts, parseCall } from '../record/call.ts';
import { calls, toSite } from '../record/caller.ts';
import { factories } from '../record/factory.ts';
import { assignFields, type FieldSet, merge } from '../record/fields.ts';
import { type LogRecord, newData } from '../record/record.ts';
import { PROXY } from '../record/slots.ts';
import { callFailures, reportEarlierLosses, reportFailure } from '../report/failure.ts';
import type { Logger } from './logger.ts';
import { tree } from './tree.ts';

// A handler may log, and so may that record's handler. Past this depth it is taken for a loop.
const MAX_NESTING = 4;

function makeRecordByHooks(logger: Logger, call: Call): LogRecord {
  let sinfo: string | null = null;
  if (call.wantsStack || (logger._overridesRecordHooks() && flags.logCaller)) {
    const [pathname, lineno, funcName, stack] = logger.findCaller(call.wantsStack, call.stacklevel);
    if (flags.logCaller) call.site = toSite(pathname, lineno, funcName);
    sinfo = stack ?? null;
  }
  const { level, msg, args, exc_info, site } = call;
  const { pathname, lineno, funcName } = site ?? {};
  const extra = assignFields({}, call.fields);
  try {
    return logger.makeRecord(
      logger.name,
      level,
      pathname,
      lineno,
      msg,
      args,
      exc_info,
      funcName,
      extra,
      sinfo,
    );
  } catch (error) {
    reportFailure(logger, 'the record factory failed, so a plain record was made', error, 0);
    return newData(call, Date.now())[PROXY];
  }
}

/**
 * Takes a call to the logger's `handle`, without checking its level. `args` are the arguments of a logging call,
 * or the parts that an adapter has found in them. The caller is two frames above the function that calls this.
 * `isOn` is the adapter's test of the level, if it is not the logger's own. A live tail asks it again.
 */
export function dispatch(
  logger: Logger,
  level: number,
  bound: FieldSet | undefined,
  args: unknown[] | CallParts,
  isOn?: () => boolean,
): void {
  const outer = calls.current;
  if (probing.isRunning) return;
  if (hasProcess && echoes.awaited?.isRepeatedBy(Array.isArray(args) ? args : [args.msg])) return;
  if (callFailures.unreported > 0 && !outer) reportEarlierLosses();
  const depth = outer ? outer.depth + 1 : 0;
  if (depth > MAX_NESTING) {
    const why = `a handler, filter, formatter or value logs to '${logger.name}' in turn`;
    reportFailure(callFailures, 'logging loops', why);
    return;
  }
  const isExtra = tree.taps?.isExtra(logger, level, isOn);
  const call = Array.isArray(args) ? parseCall(args) : callFromParts(args);
  const own = bound ?? call.bound;
  const shared = (currentScope()?.fields.with(own) ?? own)?.values;
  if (shared) call.fields = call.fields ? merge(shared, call.fields) : shared;
  call.logger = logger;
  call.level = level;
  call.boundary = dispatch;
  call.depth = depth;
  calls.current = call;
  try {
    const isPlain = !call.wantsStack && !factories.own && !logger._overridesRecordHooks();
    const record = isPlain ? newData(call, Date.now())[PROXY] : makeRecordByHooks(logger, call);
    if (isExtra) tree.taps?.takeExtra(logger, record);
    else logger.handle(record);
  } finally {
    calls.current = outer;
  }
}

/** Whether a logging call is on the stack. */
export function isDispatching(): boolean {
  return calls.current !== undefined;
}
