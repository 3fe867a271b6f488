import { basicConfig, flush, getLogger, WARNING, withContext } from '@log/core';
import { callOptions, notice, readOptions, sharedSlot } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { withoutInput } from '../without-input.ts';
import { LambdaFormatter } from './lambda-formatter.ts';

/** The options of `withLambda`. */
export interface WithLambdaOptions {
  /** The logger for an uncaught error. `lambda` by default. */
  logger?: LoggerOption | undefined;
  /** The longest that an invocation waits for its records to be delivered. 5000 by default. */
  flushTimeoutMs?: number | undefined;
}

interface LambdaContext {
  awsRequestId?: string;
  getRemainingTimeInMillis?(): number;
}

const OPTIONS = {
  name: 'withLambda',
  parameters: ['logger'],
  optionSpecs: { logger: { type: ['string', 'object'] }, flushTimeoutMs: { type: 'number', min: 0 } },
} as const;

/** Left for the runtime to send the result, so that a slow log server cannot make an invocation time out. */
const MARGIN_MS = 100;

const environment = /* @__PURE__ */ sharedSlot('lambda', () => ({
  isWarm: false,
  /** The invocations that a wrapper has taken on, so that one inside another steps aside. */
  handled: new WeakSet<object>(),
}));

/** Runs at the first invocation, after the module's own set-up. */
function setUp(): void {
  const root = getLogger();
  if (root.handlers.length === 0) {
    if (root.level === WARNING) root.setLevel('INFO');
    basicConfig({ stream: process.stdout, formatter: new LambdaFormatter() });
  }
  const level = process.env.AWS_LAMBDA_LOG_LEVEL?.trim();
  try {
    if (level) root.setLevel(level);
  } catch (error) {
    notice(`AWS_LAMBDA_LOG_LEVEL is ignored. ${(error as Error).message}`);
  }
}

/** A handler with a third parameter that returns no promise answers through that callback. */
function invoke(handler: (...args: unknown[]) => unknown, args: unknown[], isStreaming: boolean): unknown {
  if (handler.length < 3 || isStreaming) return handler(...args);
  return new Promise((resolve, reject) => {
    const result = handler(args[0], args[1], (error: unknown, value: unknown) =>
      error == null ? resolve(value) : reject(error),
    );
    (result as Partial<Promise<unknown>> | undefined)?.then?.(resolve, reject);
  });
}

/**
 * Wraps an AWS Lambda handler. Its records get `requestId` and `coldStart`, what it throws is logged, and the
 * handlers are flushed before Lambda freezes the process.
 * @example
 * export const handler = withLambda(async (event) => { log.info('invoked'); });
 */
export function withLambda<Args extends unknown[], Result>(
  handler: (...args: Args) => Result,
  given?: WithLambdaOptions | LoggerOption,
): (...args: Args) => Promise<Awaited<Result>> {
  if (typeof handler !== 'function')
    throw new TypeError('withLambda needs the handler: withLambda(async (event) => …)');
  const { logger = 'lambda', flushTimeoutMs = 5000 } = readOptions<WithLambdaOptions>(OPTIONS, OPTIONS, [
    given,
  ]);
  const log = toLogger(logger, 'withLambda');

  const wrapped = async (...args: Args): Promise<unknown> => {
    // A streaming handler gets the response's stream before the context.
    const isStreaming = typeof Object(args[2]).awsRequestId === 'string';
    const context: LambdaContext = Object(args[isStreaming ? 2 : 1]);
    const run = (): unknown => invoke(handler as (...args: unknown[]) => unknown, args, isStreaming);
    if (environment.handled.has(context)) return run();
    environment.handled.add(context);

    // With provisioned concurrency the process was started ahead, and no caller has waited for that.
    const coldStart =
      !environment.isWarm && process.env.AWS_LAMBDA_INITIALIZATION_TYPE !== 'provisioned-concurrency';
    if (!environment.isWarm) setUp();
    environment.isWarm = true;
    return withContext({ requestId: context.awsRequestId, coldStart }, async () => {
      try {
        return await run();
      } catch (error) {
        log.error('invocation failed', callOptions({ exc_info: withoutInput(error) }));
        throw error;
      } finally {
        environment.handled.delete(context);
        const left = (context.getRemainingTimeInMillis?.() ?? Infinity) - MARGIN_MS;
        await flush({ timeoutMs: Math.max(0, Math.min(flushTimeoutMs, left)) });
      }
    });
  };
  // `awslambda.streamifyResponse` marks a handler with symbols, which the runtime must still find.
  return Object.assign(wrapped, handler) as (...args: Args) => Promise<Awaited<Result>>;
}
