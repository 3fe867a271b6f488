import { createScopeStorage } from '#platform';
import type { DeclaredFields, KnownFields } from '../log-types.ts';
import { readOptions } from '../options/read-options.ts';
import { assignFields, toFields } from '../record/fields.ts';
import { notice } from '../report/notice.ts';
import { sharedSlot } from '../state.ts';
import { currentScope, OpenScope, scopes } from './scope.ts';

/**
 * The options of `withContext`.
 * @example
 * withContext({ job: 'sweep' }, () => log.info('has no request id'), { inherit: false });
 */
export interface ContextOptions {
  /** False starts from an empty context, outside every running scope. True by default. */
  inherit?: boolean | undefined;
}

const OPTIONS = { name: 'withContext', optionSpecs: { inherit: { type: 'boolean' } } } as const;

/**
 * Runs `fn`, and puts `fields` on every record that it and its awaits, timers and callbacks make.
 * @example
 * await withContext({ requestId: 'r-1' }, async () => log.info('has the request id'));
 */
export function withContext<R>(fields: DeclaredFields, fn: () => R, options?: ContextOptions): R {
  if (typeof fn !== 'function')
    throw new TypeError('withContext needs a function to run: withContext(fields, () => …)');
  scopes.storage ??= createScopeStorage(() =>
    noticeOnce(
      'context',
      'this runtime has no AsyncLocalStorage, so a context ends at its first await. ' +
        'On Cloudflare Workers, turn on the nodejs_compat flag.',
    ),
  );
  const inherits =
    options === undefined || (readOptions<ContextOptions>(OPTIONS, OPTIONS, [options]).inherit ?? true);
  return scopes.storage.run(new OpenScope(inherits ? currentScope() : undefined, toFields(fields)), fn);
}

/**
 * A copy of the fields of the running scope. Outside any scope it is empty.
 * @example
 * await fetch(url, { headers: { 'x-request-id': String(getContext().requestId) } });
 */
export function getContext(): KnownFields {
  return assignFields({}, currentScope()?.fields.values, true);
}

/**
 * Adds fields to the running scope, for every later record in it and in the scopes inside it.
 * @example
 * addContext({ userId: 42 }); // every later record of this request has it
 */
export function addContext(fields: DeclaredFields): void {
  const scope = currentScope() as OpenScope | undefined;
  if (scope) scope.add(toFields(fields));
  else noticeOnce('addContext', 'addContext() does nothing outside withContext() or a request logger');
}

/**
 * Returns a function that runs `fn` in the scope that is running now, whoever calls it.
 * @example
 * emitter.on('done', bindContext(() => log.info('still has the request id')));
 */
export function bindContext<This, Args extends unknown[], R>(
  fn: (this: This, ...args: Args) => R,
): (this: This, ...args: Args) => R {
  if (typeof fn !== 'function') throw new TypeError('bindContext needs a function');
  const scope = currentScope();
  function bound(this: This, ...args: Args): R {
    return scopes.storage ? scopes.storage.run(scope, () => fn.apply(this, args)) : fn.apply(this, args);
  }
  // Express tells error middleware by its number of parameters. Defining it is slow, and 0 is there already.
  return fn.length === 0 ? bound : Object.defineProperty(bound, 'length', { value: fn.length });
}

function noticeOnce(topic: string, text: string): void {
  sharedSlot(`notice about ${topic}`, () => notice(text));
}
