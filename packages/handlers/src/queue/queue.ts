import type { LogRecord, OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { Fifo } from '../runtime/fifo.ts';

/** The options of a Queue. */
export interface QueueOptions {
  /** How many records it holds before `put_nowait` throws. 0, the default, or less means no limit. */
  maxsize?: number | undefined;
}

/**
 * A queue within one thread, between a QueueHandler and a QueueListener. Null is the listener's sentinel.
 * @example
 * root.addHandler(new QueueHandler(new Queue({ maxsize: 10_000 })));
 */
export class Queue<Item = LogRecord | null> {
  static name = 'Queue';
  static parameters: readonly string[] = ['maxsize'];
  static optionSpecs: OptionSpecs = { maxsize: { type: 'integer' } };

  readonly maxsize: number;
  /** Called after each put. A listener sets it while it runs. */
  onPut: (() => void) | undefined;
  readonly #items = new Fifo<Item>();

  constructor(options?: QueueOptions | number);
  constructor(...args: unknown[]) {
    this.maxsize = readOptions<QueueOptions>(Queue, new.target, args).maxsize ?? 0;
  }

  /** Adds an item. Throws if the queue is full. */
  put_nowait(item: Item): void {
    if (this.full()) throw new RangeError(`the queue is full at ${this.maxsize} records`);
    this.#items.push(item);
    this.onPut?.();
  }

  /** Takes the oldest item; undefined if there is none. */
  get_nowait(): Item | undefined {
    return this.#items.shift();
  }

  /** How many items it holds. */
  qsize(): number {
    return this.#items.length;
  }

  /** Whether it holds nothing. */
  empty(): boolean {
    return this.qsize() === 0;
  }

  /** Whether it holds `maxsize` items. */
  full(): boolean {
    return this.maxsize > 0 && this.qsize() >= this.maxsize;
  }
}
