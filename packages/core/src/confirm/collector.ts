import type { Handler } from '../handler/handler.ts';
import { healthOf } from '../health/health.ts';
import { labelOf, type Receipt, type Waiter } from './receipt.ts';

/** One call of `confirmLogged`: the records that it still waits for, and its verdict. */
export class Collector implements Waiter {
  readonly timeoutMs: number;
  /** Resolves to the reason for a rejection, or to nothing. The first word counts. */
  readonly verdict: Promise<Error | undefined>;
  /** False once the function has finished. A timer that it has left behind is not waited for. */
  isOpen = true;
  isOver = false;
  readonly #unsettled = new Set<Receipt>();
  #hasRecords = false;
  #decide!: (error?: Error) => void;

  constructor(timeoutMs: number) {
    this.timeoutMs = timeoutMs;
    this.verdict = new Promise((resolve) => {
      this.#decide = resolve;
    });
  }

  add(receipt: Receipt): void {
    this.#hasRecords = true;
    this.#unsettled.add(receipt);
  }

  fail(reason: string): void {
    this.#refuse('LOG_LOST', `a record was not logged: ${reason}`);
  }

  settle(receipt: Receipt): void {
    this.#unsettled.delete(receipt);
    if (!receipt.isKept) this.#refuse('LOG_NO_HANDLER', 'a record reached no handler; explain() says why');
    if (!this.isOpen && this.#unsettled.size === 0) this.#decide();
  }

  /** The function has finished. */
  close(): void {
    this.isOpen = false;
    if (!this.#hasRecords)
      this.#refuse('LOG_NO_RECORD', 'the function made no record; its level may be turned off');
    if (this.#unsettled.size === 0) this.#decide();
  }

  /** The time is up. */
  giveUp(): void {
    const describe = (handler: Handler): string => {
      const health = handler._healthCounts && healthOf(handler);
      return labelOf(handler) + (health?.ok === false ? ` (${health.lastError})` : '');
    };
    const late = [...new Set([...this.#unsettled].flatMap(({ pending }) => pending))].map(describe);
    this.#refuse('LOG_TIMEOUT', `after ${this.timeoutMs} ms a record still waits for ${late.join(', ')}`);
  }

  #refuse(code: string, reason: string): void {
    this.#decide(Object.assign(new Error(`confirmLogged: ${reason}`), { code }));
  }
}
