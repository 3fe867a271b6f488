import type { MessagePort } from 'node:worker_threads';
import { atExit, flushFailures, isExiting, timeToDeadline } from '@log/core/internal';
import { builtin } from '../runtime/builtin.ts';
import { messageOf } from '../runtime/errors.ts';
import { Courier } from './courier.ts';
import type { Destination } from './destination.ts';
import { KeepAlive } from './keep-alive.ts';
import type { Link, Packet, Warn } from './link.ts';
import { openLink } from './links/open-link.ts';
import {
  type Backoff,
  type Failure,
  FINISHED,
  gateOf,
  makeCounters,
  type News,
  type Order,
  QUEUED,
  QUEUED_BYTES,
  weightOf,
} from './protocol.ts';
import { assignToThread } from './thread.ts';
import usualProgram from './worker.ts?inlined';

/** A close stops sending this long before its deadline, to have the time to count what is left. */
const REPORT_MARGIN_MS = 30;

/** Where a handler's packets go, and how. */
export interface Route {
  destination: Destination;
  /** The text of the thread's program, if not the usual one. */
  program?: string;
  /** Set if the link must run in this thread, because it calls the handler's own methods. */
  localLink?: (warn: Warn) => Link;
}

/** A handler's end of a queue. The other end is a courier, in the delivery thread wherever possible. */
export class Channel {
  readonly #onFailure: (failure: Failure) => void;
  readonly #counters = makeCounters();
  readonly #port: MessagePort;
  readonly #leaveThread: (() => void) | undefined;
  #cancelExitHook: (() => void) | undefined;
  readonly #keepAlive = new KeepAlive(() => this.#sent - this.queued);
  /** Who waits for which flush. A close waits for the last of all. */
  readonly #waiters = new Map<number, () => void>();
  #sent = 0;
  #flushes = 0;
  #isFailing = false;
  #closing: Promise<void> | undefined;
  #state: 'open' | 'closing' | 'exiting' | 'ended' = 'open';

  constructor(
    { destination, program = usualProgram(), localLink }: Route,
    backoff: Backoff,
    onFailure: (failure: Failure) => void,
  ) {
    const { port1, port2 } = new (builtin('worker_threads').MessageChannel)();
    const assignment = { port: port2, counters: this.#counters, destination, backoff };
    const onDeath = (error: unknown) => this.#end(`the delivery thread failed (${messageOf(error)})`);
    this.#onFailure = onFailure;
    this.#port = port1.on('message', (news: News) => this.#hear(news));
    this.#port.unref();
    this.#leaveThread = localLink ? undefined : assignToThread(program, assignment, onDeath);
    if (!this.#leaveThread) new Courier(assignment, localLink ?? ((warn) => openLink(assignment, warn)));
  }

  /** Whether it takes packets. */
  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** How many packets are not yet sent. */
  get queued(): number {
    return this.#state === 'ended' ? 0 : Atomics.load(this.#counters, QUEUED);
  }

  /** Queues a packet, unless the queue would then weigh more than `maxBytes`. */
  offer(packet: Packet, maxBytes: number): boolean {
    if (Atomics.load(this.#counters, QUEUED_BYTES) + weightOf(packet) > maxBytes) return false;
    Atomics.add(this.#counters, QUEUED_BYTES, weightOf(packet));
    Atomics.add(this.#counters, QUEUED, 1);
    this.#sent++;
    this.#order(packet);
    if (!this.#isFailing) this.#keepAlive.start();
    // An exit listener that runs after the package's own gets no later chance.
    if (isExiting()) atExit(this.#drainNow);
    else this.#cancelExitHook ??= atExit(() => this.#finishNow());
    return true;
  }

  /** Settles when all that is queued now has been sent or given up, or else at the deadline. */
  flush(): Promise<void> | undefined {
    if (this.#state !== 'open' || isExiting()) return this.#closing;
    const id = ++this.#flushes;
    const withinMs = Math.max(timeToDeadline() - 2 * REPORT_MARGIN_MS, 0);
    this.#order({ type: 'flush', id, withinMs });
    return this.#waitFor(id, withinMs);
  }

  /** Sends what it can until the deadline, and ends. */
  close(): Promise<void> | undefined {
    if (this.#state === 'ended' || this.#state === 'exiting') return undefined;
    if (this.#state === 'closing' && !isExiting()) return this.#closing;
    const timeMs = timeToDeadline();
    this.#state = isExiting() ? 'exiting' : 'closing';
    this.#order({ type: 'close', withinMs: Math.max(timeMs - REPORT_MARGIN_MS, 0), exiting: isExiting() });
    if (isExiting()) return undefined;
    this.#closing = this.#waitFor(Infinity, timeMs).then(() => this.#end('it closed'));
    return this.#closing;
  }

  /** Blocks until the queue is empty, and keeps the connection for the exit listener's next record. */
  readonly #drainNow = (): void => {
    if (this.#state === 'open' && this.#leaveThread) {
      this.#order({ type: 'flush', id: 0, withinMs: timeToDeadline() });
      for (let left = this.queued; left > 0 && timeToDeadline() > 0; left = this.queued) {
        Atomics.wait(this.#counters, QUEUED, left, timeToDeadline());
      }
      this.#hearFailuresNow();
    }
    if (this.#state !== 'open' || this.queued > 0) this.#finishNow();
  };

  /** Closes, and blocks until the courier has finished or the deadline has come. */
  #finishNow(): void {
    if (this.#state === 'ended') return;
    this.close();
    if (this.#leaveThread) Atomics.wait(this.#counters, FINISHED, 0, timeToDeadline());
    this.#hearFailuresNow();
    const advice = this.#leaveThread
      ? ''
      : '; this handler sends from the main thread, so await shutdown() first';
    this.#end('the process exited', advice);
  }

  #hearFailuresNow(): void {
    const { receiveMessageOnPort } = builtin('worker_threads');
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port)) {
      if (next.message.type === 'failed') this.#hear(next.message);
    }
  }

  #hear(news: News): void {
    if (news.type === 'flushed') this.#waiters.get(news.id)?.();
    else if (news.type === 'finished') this.#end('it closed');
    else if (news.type === 'failed') {
      this.#isFailing = news.retrying;
      if (news.retrying) this.#keepAlive.stop();
      this.#onFailure(news);
    } else if (news.type === 'recovered' || this.queued === 0) {
      this.#isFailing = false;
      if (this.queued > 0) this.#keepAlive.start();
      else this.#keepAlive.stop();
    }
  }

  #waitFor(id: number, ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.#waiters.get(id)?.(), Math.min(ms, 2 ** 31 - 1));
      this.#waiters.set(id, () => {
        clearTimeout(timer);
        this.#waiters.delete(id);
        resolve();
      });
    });
  }

  #end(why: string, advice = ''): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    this.#keepAlive.stop();
    this.#cancelExitHook?.();
    this.#port.close();
    gateOf(this.#counters).shut();
    if (!isExiting()) this.#leaveThread?.();
    const lost = Atomics.load(this.#counters, QUEUED);
    if (lost > 0)
      this.#onFailure({
        message: `${why} with records still queued${advice}`,
        code: 'UNDELIVERED',
        lost,
        retrying: false,
      });
    flushFailures();
    for (const wake of [...this.#waiters.values()]) wake();
  }

  #order(order: Order): void {
    this.#port.postMessage(order);
  }
}
