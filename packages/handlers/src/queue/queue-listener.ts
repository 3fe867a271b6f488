import { Handler, type HandlerRouting, type LogRecord, type OptionSpecs } from '@log/core';
import {
  type Configurable,
  checkOption,
  clock,
  holdRecords,
  isExiting,
  readOptions,
  reportFailure,
  sharedSlot,
} from '@log/core/extend';
import { unseal } from './envelope.ts';
import { put } from './put.ts';
import type { Queue } from './queue.ts';
import { kindOf, knownKindOf, type LocalQueue, type PortQueue, type QueueLike } from './queue-kinds.ts';
import { readAhead } from './read-ahead.ts';

/** The options of a QueueListener. */
export interface QueueListenerOptions {
  queue: QueueLike;
  handlers?: readonly Handler[] | undefined;
  /** Whether a handler's level is checked before it gets a record. False by default, as in Python. */
  respect_handler_level?: boolean | undefined;
}

/** How often to look at a queue that cannot say when it has a record. */
const POLL_MS = 10;
/** How many records are taken at once from a queue that does not tell its size, and may never run dry. */
const MAX_RECORDS_A_ROUND = 1_000_000;
/** How many records that arrive during a flush it also handles. A handler may feed its own queue for ever. */
const MAX_LATE_RECORDS = 1000;

const running = () => sharedSlot('handlers.listeners', () => new Set<QueueListener>());

/** The listeners in this thread that are running on a queue. */
export function listenersOf(queue: QueueLike): QueueListener[] {
  return [...running()].filter((listener) => listener.queue === queue);
}

/** Stands for a listener among the handlers, so that `flush`, `shutdown` and exit drain it before those it feeds. */
class ListenerIntake extends Handler {
  listener: QueueListener | undefined;

  override flush(): void {
    this.listener?.flush();
  }

  /** Stays open, since the listener runs on after a `shutdown`. */
  override close(): void {}

  override forwardsTo(): readonly Handler[] {
    return this.listener?.handlers ?? [];
  }

  /** It takes no records itself, so `health` leaves it out. */
  override describeRouting(): HandlerRouting {
    return { discards: true };
  }
}

/**
 * Takes records from a queue and hands them to handlers, outside the logging call.
 * @example
 * const queue = new Queue();
 * root.addHandler(new QueueHandler(queue));
 * new QueueListener({ queue, handlers: [new FileHandler('app.log')] }).start();
 */
export class QueueListener {
  static name = 'QueueListener';
  static parameters: readonly string[] = ['queue', 'handlers'];
  static optionSpecs: OptionSpecs = {
    queue: { type: ['object', 'array'], required: true },
    handlers: { type: 'array' },
    respect_handler_level: { type: 'boolean' },
  };

  /** Throws on a queue of an unknown kind, unless the class has its own `dequeue`. */
  static checkOptions(
    { queue, handlers = [] }: QueueListenerOptions,
    target: Configurable = QueueListener,
  ): void {
    const { dequeue } = (target as typeof QueueListener).prototype;
    if (dequeue === QueueListener.prototype.dequeue) kindOf(queue, 'QueueListener: queue');
    for (const handler of handlers)
      checkOption('QueueListener: an item of handlers', { type: 'handler' }, handler);
  }

  readonly queue: QueueLike;
  handlers: readonly Handler[];
  respect_handler_level: boolean;
  /** Messages that a channel has delivered and `dequeue` has not yet taken, the newest first. */
  #arrived: unknown[] = [];
  /** Records that have left the queue and wait for the handlers, the newest first. */
  #taken: LogRecord[] = [];
  #undo: (() => void)[] = [];
  #isFlushing = false;

  /** A subclass with its own `dequeue` takes a queue of any kind. */
  constructor(options: Omit<QueueListenerOptions, 'queue'> & { queue: object });
  // This one is last, because `ConstructorParameters` takes the last overload.
  constructor(options: QueueListenerOptions | QueueLike);
  constructor(...args: unknown[]) {
    const options = readOptions<QueueListenerOptions>(QueueListener, new.target, args);
    this.queue = options.queue;
    this.handlers = [...(options.handlers ?? [])];
    this.respect_handler_level = options.respect_handler_level ?? false;
  }

  /** Starts to take records. Throws if it has already started. */
  start(): void {
    if (running().has(this)) throw new Error('This QueueListener has already started');
    running().add(this);
    const intake = Object.assign(new ListenerIntake(), { listener: this as QueueListener | undefined });
    this.#undo = [this.#subscribe(), () => Object.assign(intake, { listener: undefined })];
    // Only a queue with `onPut` says when it has records. Any other may have some at any time.
    if (!('onPut' in this.queue)) this.#undo.push(holdRecords());
  }

  /** Whether it is taking records: it has been started, and not stopped since. */
  hasStarted(): boolean {
    return running().has(this);
  }

  /** Handles what is queued, then stops. What the handlers queue meanwhile stays. It can be started again. */
  stop(): void {
    this.#drain(0);
    this.#halt();
  }

  /** Handles what is queued now, if the listener is running. */
  flush(): void {
    this.#drain(MAX_LATE_RECORDS);
  }

  /** For `using`: handles what is queued when the block ends, even if `start` was never called, and stops. */
  [Symbol.dispose](): void {
    if (!running().has(this)) this.start();
    this.stop();
  }

  /** The next record, null for the sentinel, or undefined if there is none. It never blocks. */
  dequeue(_block?: boolean): LogRecord | null | undefined {
    const { queue } = this;
    if (Array.isArray(queue)) return queue.shift();
    if (kindOf(queue) === 'local') return (queue as LocalQueue).get_nowait?.();
    for (;;) {
      if (this.#arrived.length === 0) this.#arrived = readAhead(queue as PortQueue, this).reverse();
      if (this.#arrived.length === 0) return undefined;
      const record = unseal(this.#arrived.pop());
      if (record !== undefined) return record;
    }
  }

  /** What the handlers get for a record: by default, the record itself. */
  prepare(record: LogRecord): LogRecord {
    return record;
  }

  /** Hands one record to the handlers. */
  handle(record: LogRecord): void {
    const prepared = this.prepare(record);
    for (const handler of this.handlers) {
      if (!this.respect_handler_level || prepared.levelno >= handler.level) handler.handle(prepared);
    }
  }

  /** Puts the sentinel on the queue. The listener that takes it stops. */
  enqueue_sentinel(): void {
    put(this.queue, null, (error) => reportFailure(this, 'QueueListener could not send its sentinel', error));
  }

  #drain(maxLateRecords: number): void {
    // A handler that calls `process.exit` never returns to the flush that is running.
    if (this.#isFlushing && !isExiting()) return;
    this.#isFlushing = true;
    this.#handleTaken();
    const { queue } = this;
    const size = Array.isArray(queue) ? queue.length : ((queue as { qsize?(): number }).qsize?.() ?? 0);
    let count = this.#round(MAX_RECORDS_A_ROUND + size);
    for (let left = maxLateRecords; count > 0 && left > 0; left -= count) count = this.#round(left);
    this.#isFlushing = false;
  }

  /** Takes what is queued before it handles any, so that what the handlers add is left for a later round. */
  #round(limit: number): number {
    let count = 0;
    let hasMetSentinel = false;
    for (; count < limit && !hasMetSentinel && running().has(this); count++) {
      let record: LogRecord | null | undefined;
      try {
        record = this.dequeue(false);
      } catch (error) {
        reportFailure(this, 'QueueListener lost a record', error);
      }
      if (record === undefined) break;
      if (record === null) hasMetSentinel = true;
      else this.#taken.push(record);
    }
    this.#taken.reverse();
    this.#handleTaken();
    if (hasMetSentinel) this.#halt();
    return count;
  }

  #handleTaken(): void {
    for (let record = this.#taken.pop(); record !== undefined; record = this.#taken.pop()) {
      try {
        this.handle(record);
      } catch (error) {
        reportFailure(this, 'QueueListener lost a record', error);
      }
    }
  }

  #halt(): void {
    running().delete(this);
    for (const undo of this.#undo.splice(0)) undo();
  }

  /** Returns the function that unsubscribes. */
  #subscribe(): () => void {
    const kind = knownKindOf(this.queue);
    if ((kind === 'port' || kind === 'ipc') && 'on' in this.queue) {
      const onMessage = (message: unknown): void => {
        this.#arrived.unshift(message);
        this.flush();
      };
      (this.queue as PortQueue).on('message', onMessage);
      return () => (this.queue as PortQueue).off('message', onMessage);
    }
    if (!('onPut' in this.queue)) {
      const timer = clock.setInterval(() => this.flush(), POLL_MS).unref();
      return () => clock.clearInterval(timer);
    }
    const queue = this.queue as LocalQueue;
    let pending: object | undefined;
    let release: (() => void) | undefined;
    queue.onPut = () => {
      if (isExiting()) return this.flush();
      if (pending) return;
      release = holdRecords();
      pending = clock.setImmediate(() => {
        pending = undefined;
        release?.();
        this.flush();
      });
    };
    if ((queue as Partial<Queue>).qsize?.() !== 0) queue.onPut();
    return () => {
      clock.clearImmediate(pending);
      release?.();
      queue.onPut = undefined;
    };
  }
}
