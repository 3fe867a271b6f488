import { clock } from '#platform';
import { bindContext, withContext } from '../context/context.ts';
import { flags } from '../flags.ts';
import type { DeclaredFields } from '../log-types.ts';
import { checkOption, hasMethod } from '../options/option-spec.ts';
import { readOptions } from '../options/read-options.ts';
import { findCallerAt, withCaller } from '../record/caller.ts';
import { merge, toFields } from '../record/fields.ts';
import { callOptions } from '../record/log-options.ts';
import { reportBrokenCall } from '../report/failure.ts';
import { isThenable } from '../report/rejection.ts';
import { isError } from '../value/kinds.ts';
import type { LoggerLike } from './logger-like.ts';

/**
 * The options of `withTask`.
 * @example
 * withTask(log, 'send-receipt', () => log.info('sent'), { fields: { jobId: 7 } });
 */
export interface TaskOptions {
  /** More fields for the task's context, such as a job's id. */
  fields?: DeclaredFields | undefined;
}

const OPTIONS = { name: 'withTask', optionSpecs: { fields: { type: 'object' } } } as const;

/** Anything can be thrown, and a call takes only an Error for its error. As `exc_info`, a boolean is a switch. */
const asErrorArgument = (thrown: unknown): unknown =>
  isError(thrown) ? thrown : callOptions({ exc_info: typeof thrown === 'boolean' ? `${thrown}` : thrown });

/**
 * Runs `fn` in a scope with the field `task`, and returns its result. It ends in one line with `durationMs`:
 * `task finished` at INFO, or `task failed` at ERROR with the error, which is thrown on.
 * @example
 * await withTask(log, 'send-receipt', async () => log.info('sent'), { fields: { jobId: 7 } });
 */
export function withTask<R extends PromiseLike<unknown>>(
  logger: LoggerLike,
  name: string,
  fn: () => R,
  options?: TaskOptions,
  // The test is for an untyped result, which matches this signature too and need not be a promise.
): 0 extends 1 & R ? R : Promise<Awaited<R>>;
/** A synchronous `fn` stays synchronous. */
export function withTask<R>(logger: LoggerLike, name: string, fn: () => R, options?: TaskOptions): R;
export function withTask(
  logger: LoggerLike,
  name: string,
  fn: () => unknown,
  options?: TaskOptions,
): unknown {
  if (!hasMethod(logger, 'info') || typeof fn !== 'function')
    throw new TypeError("withTask needs a logger, a name and a function: withTask(log, 'name', () => …)");
  // A generator's body runs only after the call has returned, outside the scope and after the closing line.
  if (Object.prototype.toString.call(fn).endsWith('GeneratorFunction]'))
    throw new TypeError(
      'withTask cannot run a generator function. Give it a function that loops over the generator',
    );
  checkOption('withTask: name', { type: 'string' }, name);
  const { fields } = options === undefined ? {} : readOptions<TaskOptions>(OPTIONS, OPTIONS, [options]);
  // Found now, because the caller has left the stack by the time that an async task ends.
  const caller = flags.logCaller ? findCallerAt(withTask, 0, false, 1) : undefined;

  return withContext(merge(toFields(fields), { task: name }), () => {
    const startedAt = clock.now();
    // Bound, so that the line has the context even on a runtime that loses it at an await.
    const end = bindContext((...failure: [] | [thrown: unknown]) => {
      const timing = { durationMs: Math.round((clock.now() - startedAt) * 10) / 10 };
      try {
        withCaller(caller, () => {
          if (failure.length === 0) logger.info('task finished', timing);
          else logger.error('task failed', asErrorArgument(failure[0]), timing);
        });
      } catch (error) {
        reportBrokenCall(error);
      }
    });
    const finish = (result: unknown): unknown => {
      end();
      return result;
    };
    const fail = (thrown: unknown): never => {
      end(thrown);
      throw thrown;
    };
    try {
      const result = fn();
      // A query builder runs its query at each `then`, so the caller gets a promise in its place.
      return isThenable(result) ? Promise.resolve(result).then(finish, fail) : finish(result);
    } catch (thrown) {
      return fail(thrown);
    }
  });
}
