import { basicConfig, flush, getLogger, withContext } from '@log/core';
import { callOptions, chosenLevel, handlerOrigin, notice, readOptions, sharedSlot } from '@log/core/extend';
import { type LoggerOption, toLogger } from '../logger-option.ts';
import { withoutInput } from '../without-input.ts';
import { type AnyHandler, answerOf, originalOf } from './answer.ts';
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

/** What a handler returns. One that answers by a callback returns nothing, so there it is what the caller expects. */
// biome-ignore lint/suspicious/noConfusingVoidType: it is the return type of a handler
type Answer<Result, Expected> = [Result] extends [void] ? Expected : Awaited<Exclude<Result, void>>;

/**
 * Always `Args`. The other branch lets TypeScript infer the stream and the context inside
 * `streamifyResponse(…)`, where it infers nothing for `Args` because the event's type is still open.
 */
type ArgumentsOf<Args extends unknown[], AfterEvent extends unknown[]> = [Args] extends [never]
  ? [unknown, ...AfterEvent]
  : Args;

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
  if (root.handlers.every((handler) => handlerOrigin(handler) === 'implicit')) {
    if (chosenLevel(root) === null) root.setLevel('INFO');
    basicConfig({ stream: process.stdout, formatter: new LambdaFormatter() });
  }
  const level = process.env.AWS_LAMBDA_LOG_LEVEL?.trim();
  try {
    if (level) root.setLevel(level);
  } catch (error) {
    notice(`AWS_LAMBDA_LOG_LEVEL is ignored. ${(error as Error).message}`);
  }
}

/**
 * Wraps an AWS Lambda handler. Its records get `requestId` and `coldStart`, what it throws is logged, and the
 * handlers are flushed before Lambda freezes the process.
 * @example
 * export const handler = withLambda(async (event) => { log.info('invoked'); });
 */
export function withLambda<
  AfterEvent extends unknown[],
  Result,
  Expected = void,
  Args extends unknown[] = [event: unknown, ...rest: AfterEvent],
>(
  handler: (...args: Args) => Result,
  given?: WithLambdaOptions | LoggerOption,
): (...args: ArgumentsOf<Args, AfterEvent>) => Promise<Answer<Result, Expected>> {
  if (typeof handler !== 'function')
    throw new TypeError('withLambda needs the handler: withLambda(async (event) => …)');
  const { logger = 'lambda', flushTimeoutMs = 5000 } = readOptions<WithLambdaOptions>(OPTIONS, OPTIONS, [
    given,
  ]);
  const log = toLogger(logger, 'withLambda');

  const wrapped = async (...args: unknown[]): Promise<unknown> => {
    // A streaming handler gets the response's stream before the context.
    const isStreaming = typeof Object(args[2]).awsRequestId === 'string';
    const context: LambdaContext = Object(args[isStreaming ? 2 : 1]);
    const flushInTime = (): Promise<unknown> => {
      const left = (context.getRemainingTimeInMillis?.() ?? Infinity) - MARGIN_MS;
      return flush({ timeoutMs: Math.max(0, Math.min(flushTimeoutMs, left)) });
    };
    // If the handler never answers, the runtime does so at `beforeExit`, which is too late to start a flush.
    const run = (): unknown =>
      isStreaming ? handler(...(args as Args)) : answerOf(handler as AnyHandler, args, flushInTime);
    const invocation = originalOf(context);
    if (environment.handled.has(invocation)) return run();
    environment.handled.add(invocation);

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
        environment.handled.delete(invocation);
        await flushInTime();
      }
    });
  };
  // `awslambda.streamifyResponse` marks a handler with symbols, which the runtime must still find.
  return Object.assign(wrapped, handler) as (...args: unknown[]) => Promise<Answer<Result, Expected>>;
}
