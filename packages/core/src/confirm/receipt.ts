import { clock } from '#platform';
import { Handler } from '../handler/handler.ts';
import { LastResortHandler } from '../handler/last-resort.ts';
import type { OutputHandler } from '../handler/output-handler.ts';
import { callCounting } from '../handler/registry.ts';
import { nameOf, shown } from '../health/shown.ts';
import type { Confirmation } from '../record/confirmation.ts';
import { backlogOf } from '../report/counts.ts';
import { isThenable } from '../report/rejection.ts';
import { toText } from '../value/inspect.ts';

/** How often a queue is looked at that its own flush has not emptied. */
const POLL_MS = 5;

/** One call of `confirmLogged`. */
export interface Waiter {
  readonly timeoutMs: number;
  /** True once it has resolved or rejected. */
  readonly isOver: boolean;
  fail(reason: string): void;
  /** No handler has any more to say of this record. */
  settle(receipt: Receipt): void;
}

/** What a handler is called in a reason. Any object with a `handle` method can stand in for one. */
export function labelOf(handler: Handler): string {
  return handler._healthCounts ? nameOf(handler._healthCounts, handler) : 'a handler';
}

/** One record's way to safety, with each handler that takes it. What is safe at once makes no promise. */
export class Receipt implements Confirmation {
  /** The handlers that do not have it safe yet, once for each time that they took it. */
  readonly pending: Handler[] = [];
  /** Whether a handler that is no mere wrapper has it safe. */
  isKept = false;
  readonly #waiters: Waiter[];
  /** The handlers that have called `waitFor` in the `emit` that is running. */
  readonly #speaksForItself = new Set<object>();
  #isOffered = false;

  constructor(waiters: Waiter[]) {
    this.#waiters = waiters;
  }

  get timeoutMs(): number {
    return Math.max(...this.#waiters.map(({ timeoutMs }) => timeoutMs));
  }

  get isOver(): boolean {
    return this.#waiters.every(({ isOver }) => isOver);
  }

  fail(reason: string): void {
    for (const waiter of this.#waiters) waiter.fail(reason);
  }

  /** The logger has offered the record to all its handlers. */
  offered(): void {
    this.#isOffered = true;
    this.#settleIfDone();
  }

  waitFor(handler: object, safe?: PromiseLike<unknown>): void {
    this.#speaksForItself.add(handler);
    this.#track(handler as Handler, () => safe);
  }

  /**
   * Has a handler that took the record make it safe. Returns the wait if that rests on a flush, which does not say
   * which records it has lost.
   */
  took(handler: Handler, emitted: unknown): Promise<void> | undefined {
    if (!this.#speaksForItself.delete(handler))
      return this.#track(handler, () => this.#flush(handler, emitted));
    // The handler has said whether it keeps the record, so only a rejection counts here.
    if (isThenable(emitted)) this.#track(handler, () => emitted.then(() => false));
    return undefined;
  }

  #flush(handler: Handler, emitted: unknown): unknown {
    const { stream } = handler as OutputHandler;
    // Such a stream, as pino's destinations are, may call back before its lines have left.
    if (stream?.flush?.length && !('writableLength' in stream))
      throw 'its stream holds lines back, and does not say when they are written';
    const counts = handler._healthCounts;
    const place = counts ? counts.taken - counts.refused : 0;
    const untilLeft = (): unknown => {
      const waiting = counts ? backlogOf(handler).queued - counts.emitting : 0;
      if (waiting === 0 || counts.taken - counts.refused - waiting >= place || this.isOver) return undefined;
      return new Promise<void>((resolve) => clock.setTimeout(resolve, POLL_MS)).then(untilLeft);
    };
    const flush = (): unknown =>
      'flush' in handler && callCounting(handler, 'flush', (error) => this.#failIn(handler, error));
    return after(emitted, () => after(flush(), untilLeft));
  }

  #failIn(handler: Handler, error: unknown): void {
    this.fail(`${labelOf(handler)}: ${shown(toText(error))}`);
  }

  #track(handler: Handler, makeSafe: () => unknown): Promise<void> | undefined {
    const onError = (error: unknown): void => this.#failIn(handler, error);
    const onEnd = (): void => {
      this.pending.splice(this.pending.indexOf(handler), 1);
      this.#settleIfDone();
    };
    this.pending.push(handler);
    try {
      const work = after(makeSafe(), (result) => {
        this.isKept ||= result !== false && isDestination(handler);
      });
      if (isThenable(work)) return Promise.resolve(work).catch(onError).then(onEnd);
    } catch (error) {
      onError(error);
    }
    onEnd();
    return undefined;
  }

  #settleIfDone(): void {
    if (this.#isOffered && this.pending.length === 0) for (const waiter of this.#waiters) waiter.settle(this);
  }
}

/** Goes on at once, unless there is a promise to wait for. */
function after(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** The last resort is none, since it writes what has reached no handler. */
function isDestination(handler: Handler): boolean {
  const passesOn = handler.forwardsTo?.().length > 0 || handler.describeRouting?.()?.discards;
  return !passesOn && handler.constructor.name !== LastResortHandler.name;
}

/** Whether one record's failure in this handler says nothing of the others, since it holds none back. */
export function holdsNothing(handler: Handler): boolean {
  return handler.flush === Handler.prototype.flush && handler.describeBacklog() === undefined;
}
