import {
  Handler,
  type HandlerOptions,
  type HandlerRouting,
  type LogRecord,
  type OptionSpecs,
} from '@log/core';
import {
  type Backlog,
  type Configurable,
  confirmationOf,
  isExiting,
  notice,
  readOptions,
  reportHandlerError,
} from '@log/core/extend';
import { threads } from '../runtime/threads.ts';
import { put } from './put.ts';
import { Queue } from './queue.ts';
import { kindOf, type QueueLike } from './queue-kinds.ts';
import { listenersOf, type QueueListener } from './queue-listener.ts';

/** The options of a QueueHandler. */
export interface QueueHandlerOptions extends HandlerOptions {
  /** A new Queue by default. */
  queue?: QueueLike | undefined;
}

/**
 * Puts records on a queue, for a QueueListener in this thread, another thread or another process.
 * @example
 * const queue = new Queue();
 * root.addHandler(new QueueHandler(queue));
 * new QueueListener({ queue, handlers: [new FileHandler('app.log')] }).start();
 */
export class QueueHandler extends Handler {
  static override name = 'QueueHandler';
  static override parameters: readonly string[] = ['queue'];
  static override optionSpecs: OptionSpecs = { queue: { type: ['object', 'array'] } };

  /** Tells @log/config to read the keys `queue`, `listener`, `handlers` and `respect_handler_level`. */
  static usesListener = true;

  /** Throws on a queue of an unknown kind, unless the class has its own `enqueue`. */
  static checkOptions({ queue }: QueueHandlerOptions, target: Configurable = QueueHandler): void {
    const { enqueue } = (target as typeof QueueHandler).prototype;
    if (queue && enqueue === QueueHandler.prototype.enqueue) kindOf(queue, 'QueueHandler: queue');
  }

  static override describeRouting(options: { respect_handler_level?: boolean | undefined }): HandlerRouting {
    return { checksTargetLevels: options.respect_handler_level };
  }

  queue: QueueLike;
  /** The listener that a configuration made for this handler. */
  listener: QueueListener | null = null;

  /** A subclass with its own `enqueue` takes a queue of any kind. */
  constructor(options: HandlerOptions & { queue: object });
  // This one is last, because `ConstructorParameters` takes the last overload.
  constructor(options?: QueueHandlerOptions | QueueLike);
  constructor(...args: unknown[]) {
    // `process` and a queue written as an object literal would pass for options.
    const isQueue =
      args.length === 1 && ['put_nowait', 'postMessage', 'send', 'on'].some((key) => key in Object(args[0]));
    const options = readOptions<QueueHandlerOptions>(
      QueueHandler,
      new.target,
      isQueue ? [{ queue: args[0] }] : args,
    );
    super(options);
    this.queue = options.queue ?? new Queue();
  }

  override emit(record: LogRecord): void {
    this.enqueue(this.prepare(record));
    const confirmation = confirmationOf(record);
    if (confirmation && this.forwardsTo().length === 0)
      confirmation.waitFor(this, Promise.reject('no listener of its queue can be followed from here'));
    // No later turn can be counted on once the process is exiting, or in a thread, which can be ended at any moment.
    if (isExiting() || !threads.isMainThread)
      for (const listener of listenersOf(this.queue)) listener.flush();
  }

  /** A snapshot with its message merged, by this handler's formatter if it has one. The error stays whole. */
  prepare(record: LogRecord): LogRecord {
    const copy = record.snapshot();
    const { exc_info, exc_text, stack_info } = copy;
    Object.assign(copy, { exc_info: null, exc_text: null, stack_info: null });
    const message = this.formatter ? this.format(copy) : copy.getMessage();
    return Object.assign(copy, { msg: message, message, args: [], exc_info, exc_text, stack_info });
  }

  /** Puts a prepared record on the queue. */
  enqueue(record: LogRecord): void {
    put(this.queue, record, (error) => reportHandlerError(this, record, error));
  }

  /** Lets the listeners in this thread handle what is queued. */
  override flush(): void {
    for (const listener of listenersOf(this.queue)) listener.flush();
  }

  override close(): void | Promise<void> {
    this.flush();
    const waiting = this.listener && (this.queue as Partial<Queue>).qsize?.();
    if (waiting)
      notice(`QueueHandler closed with ${waiting} records that no one took: call handler.listener.start()`);
    return super.close();
  }

  override forwardsTo(): Handler[] {
    return this.#listeners().flatMap((listener) => listener.handlers);
  }

  override describeRouting(): HandlerRouting {
    return { checksTargetLevels: this.#listeners().every((listener) => listener.respect_handler_level) };
  }

  /** A port or another process does not say what it holds. */
  override describeBacklog(): Backlog | undefined {
    const { queue } = this;
    return { queued: Array.isArray(queue) ? queue.length : ((queue as Partial<Queue>).qsize?.() ?? 0) };
  }

  #listeners(): QueueListener[] {
    return [...new Set([...listenersOf(this.queue), ...(this.listener ? [this.listener] : [])])];
  }
}
