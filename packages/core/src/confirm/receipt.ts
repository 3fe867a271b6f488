import { clock } from '#platform';
import { Handler } from '../handler/handler.ts';
import { LastResortHandler } from '../handler/last-resort.ts';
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
  isOver: boolean;
  fail(reason: string): void;
}

/** What a handler is called in a reason. Any object with a `handle` method can stand in for one. */
export function labelOf(handler: Handler): string {
  return handler._healthCounts ? nameOf(handler._healthCounts, handler) : 'a handler';
}

/** One record's way to safety, with each handler that takes it. */
export class Receipt implements Confirmation {
  /** It can grow while it is awaited, as a wrapper passes the record on. None rejects. */
  readonly work: Promise<void>[] = [];
  /** The handlers that do not have it safe yet, once for each time that they took it. */
  readonly pending: Handler[] = [];
  /** Whether a handler that is no mere wrapper has it safe. */
  isKept = false;
  readonly #waiters: Waiter[];
  /** The handlers that have called `waitFor` in the `emit` that is running. */
  readonly #speaksForItself = new Set<object>();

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

  waitFor(handler: object, safe?: PromiseLike<unknown>): void {
    this.#speaksForItself.add(handler);
    this.#track(handler as Handler, async () => safe);
  }

  /**
   * Has a handler that took the record make it safe. Returns the wait if that rests on a flush, which does not say
   * which records it has lost.
   */
  took(handler: Handler, emitted: unknown): Promise<void> | undefined {
    if (!this.#speaksForItself.delete(handler))
      return this.#track(handler, () => this.#flush(handler, emitted));
    // The handler has said whether it keeps the record, so only a rejection counts here.
    if (isThenable(emitted)) this.#track(handler, () => Promise.resolve(emitted).then(() => false));
    return undefined;
  }

  async #flush(handler: Handler, emitted: unknown): Promise<void> {
    const counts = handler._healthCounts;
    const place = counts ? counts.taken - counts.refused : 0;
    const hasLeft = (): boolean =>
      !counts || counts.taken - counts.refused - (backlogOf(handler).queued - counts.emitting) >= place;
    if (isThenable(emitted)) await emitted;
    const flushed =
      'flush' in handler && callCounting(handler, 'flush', (error) => this.#failIn(handler, error));
    if (flushed) await flushed;
    while (!hasLeft() && !this.isOver)
      await new Promise<void>((resolve) => clock.setTimeout(resolve, POLL_MS));
  }

  #failIn(handler: Handler, error: unknown): void {
    this.fail(`${labelOf(handler)}: ${shown(toText(error))}`);
  }

  #track(handler: Handler, makeSafe: () => Promise<unknown>): Promise<void> {
    this.pending.push(handler);
    const work = makeSafe()
      .then((result) => {
        // The last resort writes what has reached no handler.
        const isEnd = !handler.forwardsTo?.().length && handler.constructor.name !== LastResortHandler.name;
        this.isKept ||= isEnd && result !== false;
      })
      .catch((error) => this.#failIn(handler, error))
      .finally(() => this.pending.splice(this.pending.indexOf(handler), 1));
    this.work.push(work);
    return work;
  }
}

/** Whether one record's failure in this handler says nothing of the others, since it holds none back. */
export function holdsNothing(handler: Handler): boolean {
  return handler.flush === Handler.prototype.flush && handler.describeBacklog() === undefined;
}
